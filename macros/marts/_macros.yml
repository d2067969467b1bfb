version: 2

macros:
  - name: current_classes
    description: The body of `abcd__items` and `abcd__item_locations`.
  - name: explanation
    description: SQL for one sentence on why an item has its class.
  - name: percent
    description: SQL that spells a share as a percentage.
  - name: print_summary
    description: Prints the current global classes, and what to try next.
  - name: published_runs
    description: SQL for each published run, and whether it is the current one or its cycle's last.
  - name: published_decisions
    description: SQL for the decisions of published runs, with the name and hierarchy on every row.
  - name: print_receipt
    description: Prints what the latest build read.
