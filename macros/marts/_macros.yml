version: 2

macros:
  - name: print_summary
    description: Prints the current global classes, and what to try next.
  - name: print_receipt
    description: Prints what the latest build read.
  - name: figure
    description: A number as the summary prints it.
  - name: offer_ignore_setting
    description: Logs the `abcd_ignore` to paste, until it is set.
  - name: ignore_setting_to_paste
    description: The `abcd_ignore` that lists today's unused columns.
  - name: print_ignored_columns
    description: Prints what was added together across each unused column.
