version: 2

macros:
  - name: a_pass
    description: Public. The whole body of a pass model, given the pass's name in `abcd_passes`.
  - name: pass_model
    description: The model of a pass. Stops, with the file to write, if it has none.
  - name: adjusted_threshold
    description: SQL for a group's A threshold, raised by each concentration band that its H reaches.
  - name: f_k
    description: Eq. 2. SQL for the first class whose limit the value ahead has not reached.
  - name: ranking
    description: Eq. 1. The two window sums whose difference is the value ranked ahead of an item.
  - name: group_sums
    description: The count, total and sum of squares of a group's values.
  - name: hhi
    description: Eq. 6. The steps that give a group its H, exactly.
  - name: new_a_items
    description: Eq. 3. The steps of one A pass.
  - name: group_in
    description: An item's group in a pass, from a row of the portfolio.
  - name: productivity_curve
    description: Eqs. 7, 10 and 13. The steps that give productivity at each length of the first pass, and the best.
  - name: halved
    description: Half of a whole number, rounded up.
  - name: exact_share
    description: SQL for a share rounded half up to six places, alike on every engine.
  - name: ratio
    description: SQL for a quotient that is only displayed.
  - name: is_skipped
    description: SQL for whether a pass leaves a group out.
  - name: by_scope
    description: SQL that is one thing globally and another in locations.
  - name: history_model
    description: The ref of a history model, which for a pass may be the host's.
