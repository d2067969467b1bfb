version: 2

models:
  - name: int_abcd__plan_issues
    description: Warnings on the plan as a whole, and on lines that may be totals. Each rule is a step of its own.
    columns:
      - {name: issue, description: The kind of problem.}
      - {name: value, description: The item or location concerned.}
      - {name: message, description: The cause and its remedy.}

  - name: int_abcd__repeat_issues
    description: >
      Warnings on rows that share an item, a location and a period, and differ in an ignored column or in their
      file, as stacked versions and key figures do.
    columns:
      - {name: column_name, description: The ignored column. Null for files.}
      - {name: message, description: The cause and its remedy.}
