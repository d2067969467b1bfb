version: 2

# The paper's equations, and then the macros that a host project may call. The others are internal, and each has a comment.
macros:
  - name: f_k
    description: >
      The paper's f(k), Eq. 2. An item takes the first class whose limit, a threshold times the group's total, is above the value
      that ranks strictly ahead of it. So an item that straddles a threshold is pulled up. That equal values share a class, and that
      an item with exactly the limit ahead of it starts the next class, are our choices.

  - name: hhi
    description: >
      The paper's H, Eq. 6: 10,000 times the sum of the squared shares of a group's items. Ten equal items give 1,000, and one item
      10,000. We round it half up to four places, by long division in whole numbers, so that every engine agrees.

  - name: adjusted_threshold
    description: >
      A group's t_a in a pass: the largest of the pass's own threshold and that of each *band* that the group's H reaches. The paper
      says that a concentrated group needs a higher t_a, and gives no rule. The bands are ours: by default 40% from an H of 800, and
      55% from 2,500.

  - name: new_a_items
    description: >
      The steps of one pass, Eq. 3. It groups the items, works out each group's H and t_a, ranks the items that are not yet A's, and
      adds them by f(k) until the group's A's hold t_a of its value.

  - name: a_pass
    description: The whole body of an A pass's model.
    arguments:
      - name: name
        type: string
        description: The pass's name in `abcd_passes`. The model must be called `int_abcd__a_pass_` and that name.

  - name: prune_runs
    description: Lists or deletes the runs that a later one of their cycle replaced, and those that were never published.
    arguments:
      - name: confirm
        type: bool
        description: Whether to delete them. By default they are only listed.

  - name: verify_history
    description: Checks every publication against its seal, and fails with each run and table that differs.
    arguments:
      - name: seal
        type: optional[string]
        description: A seal that was kept elsewhere, which must then be in the chain too.

  - name: write_off_run
    description: Deletes a damaged run that has no backup, and keeps that on record.
    arguments:
      - name: run_id
        type: string
        description: The run to give up.
      - name: reason
        type: string
        description: Why. `verify_history` prints it from then on.
      - name: confirm
        type: bool
        description: Whether to delete it. By default the command only says what it would do.
