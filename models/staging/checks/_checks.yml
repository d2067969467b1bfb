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
  - name: stg_abcd__column_issues
    description: >
      Checks of the inputs' headers, against what the method needs and the settings that name them, with whatever
      stopped an input from being read. Each rule is a step of its own.
    columns: [*input_name, *file_name, *column_name, *severity, *issue, *message, *staged_from]

  - name: stg_abcd__row_issues
    description: >
      Each row that was left out as a total or as unreadable, with the cell that shows why.
    columns: [*input_name, *file_name, *row_number, *column_name, *value, *severity, *issue, *message, *staged_from]

  - name: stg_abcd__label_issues
    description: >
      Checks of the columns that the method does not read, for rows that should not be added up: several currencies,
      stacked versions, and values of `abcd_filter` that no row has. Each rule is a step of its own.
    columns: [*input_name, *file_name, *column_name, *value, *severity, *issue, *message, *staged_from]

  - name: stg_abcd__sales_issues
    description: The same checks of rows and labels for the sales, with whatever stopped them from being read.
    columns: [*input_name, *file_name, *row_number, *column_name, *value, *severity, *issue, *message, *staged_from]
