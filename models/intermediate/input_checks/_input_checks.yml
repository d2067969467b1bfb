version: 2

models:
  - name: int_abcd__plan_issues
    description: Warnings on the plan as a whole, and on lines that may be totals. Each rule is a step of its own.
    columns:
      - {name: issue, description: The kind of problem.}
      - {name: value, description: The item or location concerned.}
      - {name: staged_from, description: "{{ doc('abcd_staged_from') }}"}
      - {name: message, description: The cause and its remedy.}

  - name: int_abcd__repeat_issues
    description: >
      Warnings on rows that share an item, a location and a period, and differ in an ignored column or in their
      file, as stacked versions and key figures do.
    columns:
      - {name: column_name, description: The ignored column. Null for files.}
      - {name: staged_from, description: "{{ doc('abcd_staged_from') }}"}
      - {name: message, description: The cause and its remedy.}

  - name: int_abcd__issues
    description: Every problem found in the latest input. `abcd__input_issues` describes the columns more fully.
    columns:
      - {name: input_name, description: The input concerned.}
      - {name: file_name, description: "{{ doc('abcd_file_name') }}"}
      - {name: row_number, description: The row of the file.}
      - {name: column_name, description: The column concerned.}
      - {name: value, description: The offending value or item.}
      - {name: severity, description: "`error` or `warning`."}
      - {name: issue, description: The kind of problem.}
      - {name: message, description: The cause and its remedy.}
      - {name: staged_from, description: "{{ doc('abcd_staged_from') }}"}
