version: 2

anchors:
  - &input_name {name: input_name, description: "The input concerned."}
  - &file_name {name: file_name, description: "{{ doc('abcd_file_name') }}"}
  - &row_number {name: row_number, description: "The row of the file."}
  - &column_name {name: column_name, description: "The column concerned."}
  - &value {name: value, description: "The offending value or item."}
  - &severity {name: severity, description: "`error` or `warning`."}
  - &issue {name: issue, description: "The kind of problem."}
  - &message {name: message, description: "The cause and its remedy."}
  - &staged_from {name: staged_from, description: "{{ doc('abcd_staged_from') }}"}

models:
  - name: int_abcd__item_issues
    description: >
      Checks of each item: its description, its id, its price and its size. Each rule is a step of its own.
    columns: [*input_name, *file_name, *row_number, *column_name, *value, *severity, *issue, *message, *staged_from]

  - name: int_abcd__total_issues
    description: >
      Checks for items and locations that may be totals, and were kept. Each rule is a step of its own.
    columns: [*value, *issue, *message, *staged_from]

  - name: int_abcd__plan_issues
    description: >
      Checks of the plan as a whole. Each rule is a step of its own. To find a sudden drop, it looks up the current
      publication in `int_abcd__publication_log`.
    columns: [*column_name, *value, *severity, *issue, *message, *staged_from]

  - name: int_abcd__override_issues
    description: >
      Checks of the planners' overrides. Each rule is a step of its own.
    columns: [*file_name, *row_number, *column_name, *value, *severity, *issue, *message, *staged_from]

  - name: int_abcd__issues
    description: >
      Every problem that the checks found in the latest input. `abcd__input_issues` describes the columns more
      fully.
    columns: [*input_name, *file_name, *row_number, *column_name, *value, *severity, *issue, *message, *staged_from]

  - name: int_abcd__stock_issues
    description: >
      Every problem with the sales, the lead times and the stock settings. Each rule is a step of its own. None of them
      can stop the classes.
    columns:
      [*input_name, *file_name, *row_number, *column_name, *value, *severity, *issue, *message, *staged_from,
      {name: is_stopping, description: "Whether it leaves no stock levels: an error, or with `abcd_strict` a warning."}]
