version: 2

macros:
  - name: a_pass
    description: Public. The whole body of a pass model, given the pass's name in `abcd_passes`.
  - name: pass_query
    description: SQL for one pass of the run, reading the models of the passes before it.
  - name: solved_limits
    description: SQL for the solved first pass's limits, or none if the pass is not solved.
  - name: a_items
    description: SQL for the A's that the given passes added in this run.
  - name: a_item_columns
    description: The columns that every pass model has.
  - name: pass_model
    description: The model of a pass. Stops, with the file to write, if it has none.
  - name: pass_option
    description: SQL that looks up one of a pass's options by the pass's number.
  - name: adjusted_threshold
    description: SQL for a group's A threshold, raised by each concentration band that its H reaches.
  - name: computed_classes
    description: SQL for the class of every item with value, and its evidence.
  - name: f_k
    description: Eq. 2. SQL for the first class whose limit the value ahead has not reached.
  - name: value_ahead
    description: SQL for the value ranked strictly ahead of an item in its group.
  - name: hhi
    description: Eq. 6. An aggregate that gives H exactly, rounded half up to four places.
  - name: cycles_lower
    description: SQL for the cycles running in which an item was computed below the class that it kept.
  - name: new_a_items
    description: Eq. 3. SQL for the items that one pass adds to the A's.
  - name: group_name
    description: SQL for an item's group in a pass.
  - name: pass_items
    description: SQL for the items with value, each with its group and any pass that made it an A.
  - name: pass_groups
    description: SQL for a pass's groups, with each one's total, H, threshold and limit.
  - name: productivity_curve
    description: SQL for S_p and T_p at every p, with the optimum marked (Eqs. 7, 10 and 13).
  - name: exact_share
    description: SQL for a share rounded half up to six places, alike on every engine.
  - name: ratio
    description: SQL for a quotient that is only displayed.
  - name: remainder_threshold
    description: Eq. 4's threshold for the remainder, as a numerator and a denominator.
  - name: remainder_class
    description: SQL for B, C or D, by f(k) with the thresholds of Eq. 4.
  - name: remainder_pool
    description: SQL for the pool in which an item that is not an A is ranked.
  - name: sum_of_squared_months
    description: An aggregate that adds up the squares of an item's monthly totals.
  - name: coefficient_of_variation
    description: SQL for the population standard deviation over the mean.
  - name: xyz_class
    description: SQL for X, Y or Z from a coefficient of variation.
