version: 2

# Each rule is a named step, with a comment that states it. The checks are ephemeral, so none can be out of date.
models:
  - name: int_abcd__column_issues
    description: >
      Checks of the inputs' headers, against what the method needs and the settings that name them, with whatever
      stopped an input from being read.

  - name: int_abcd__item_issues
    description: "Checks of each item: its description, its id, its price and its size."

  - name: int_abcd__total_issues
    description: Checks for items and locations that may be totals, and were kept.

  - name: int_abcd__plan_issues
    description: >
      Checks of the plan as a whole. To find a sudden drop, it looks up the current publication in
      `int_abcd__publication_log`.

  - name: int_abcd__override_issues
    description: Checks of the planners' overrides.

  - name: int_abcd__issues
    description: >
      Every problem that the checks found in the latest input. `abcd__input_issues` describes the columns more
      fully.
    columns:
      - {name: input_name, description: The input concerned.}
      - {name: file_name, description: "{{ doc('abcd_file_name') }}"}
      - {name: row_number, description: The row of the file.}
      - {name: column_name, description: The column concerned.}
      - {name: value, description: The offending value or item.}
      - {name: severity, description: "`error` or `warning`. One row is `info`, and says whether the checks were made."}
      - {name: issue, description: The kind of problem.}
      - {name: message, description: The cause and its remedy.}
      - {name: staging_settings_id, description: "{{ doc('abcd_settings_id') }}"}
      - {name: method_settings_id, description: "{{ doc('abcd_settings_id') }}"}
      - {name: forecasts_id, description: "{{ doc('abcd_input_id') }}"}
      - {name: items_id, description: "{{ doc('abcd_input_id') }}"}
      - {name: overrides_id, description: "{{ doc('abcd_input_id') }}"}
      - {name: sales_id, description: "{{ doc('abcd_input_id') }}"}
