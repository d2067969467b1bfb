version: 2

# The macros that a host project may call. The others are internal, and each has a comment.
macros:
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
