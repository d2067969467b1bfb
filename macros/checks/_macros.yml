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
  - name: partly_settled_columns
    description: Columns that a setting looks at, and leaves some values of open.
  - name: columns_to_check_for_repeats
    description: The columns across which rows should not repeat.
  - name: currency_columns
    description: An input's columns that could show its currency.
  - name: price_per_columns
    description: Ignored columns that may say how many units a price is for.
  - name: lead_time_columns
    description: The columns of an input that hold lead times.
  - name: contract_rules
    description: The rules of `abcd_ignore` and `abcd_control_total`.
  - name: period_rules
    description: The rule on dates that mark periods of four or five weeks.
  - name: row_issues
    description: The step that gathers what the checks of rows have found.
  - name: value_rules
    description: The rules on statuses, credit notes, units and prices.
  - name: value_patterns
    description: The words that show what an ignored column's values mean.
