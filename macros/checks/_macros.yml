version: 2

macros:
  - name: doubted_totals
    description: The rules on lines that look like totals and do not add up.
  - name: total_remedy
    description: What to do about a line that may be a total.
  - name: label_rules
    description: The rules on currencies, filters and repeated rows.
  - name: rejected_rows
    description: The rules that name each row which was left out as a total or as unreadable.
  - name: stop_on_input_errors
    description: Prints the first issues of each kind, and stops the build if any is an error.
  - name: issue_lines
    description: The first issues of one kind, as lines for the console.
  - name: with_outcome
    description: The step that adds to some issues the row which says that the checks were made.
