version: 2

# Each rule is a named step, with a comment that states it. A model that finds nothing stores one blank row.
models:
  - name: int_abcd__issues
    description: Every problem that the checks found in any input, and whether it stops the build. `abcd__input_issues` has the other columns.
    columns:
      - {name: is_answered, description: Whether a setting says that it is right as it is.}
      - {name: is_advice, description: Whether sound inputs get this warning too.}
      - {name: is_stopping, description: "Whether it is an error, a doubt with no answer, or such a warning under `abcd_strict`."}

  - name: int_abcd__issue_kinds
    description: The severity of every cause that a check can find.
    columns:
      - {name: cause, description: What a check calls it.}
      - {name: issue, description: The kind that users see.}
      - {name: severity, description: "`error`, `doubt` or `warning`."}
      - {name: is_about_change, description: Whether `abcd_expect_change` answers it.}
      - {name: is_advice, description: Whether `abcd_strict` lets it pass.}

  - name: int_abcd__change_issues
    description: "{{ doc('abcd_change_issues') }}"
    columns: &columns
      - {name: input_name, description: "The input concerned."}
      - {name: file_name, description: "{{ doc('abcd_file_name') }}"}
      - {name: row_number, description: "The row of the file."}
      - {name: column_name, description: "The column concerned."}
      - {name: value, description: "The offending value or item."}
      - {name: issue, description: "The cause, as in `int_abcd__issue_kinds`. Null on the one row of a table that has none."}
      - {name: message, description: "The cause in words, and its remedy."}
      - {name: built_at, description: "{{ doc('abcd_built_at') }}"}
      - {name: settings_id, description: "{{ doc('abcd_settings_id') }}"}

  - name: int_abcd__column_issues
    description: "{{ doc('abcd_column_issues') }}"
    columns: *columns

  - name: int_abcd__row_issues
    description: "{{ doc('abcd_row_issues') }}"
    columns: *columns

  - name: int_abcd__value_issues
    description: "{{ doc('abcd_value_issues') }}"
    columns: *columns

  - name: int_abcd__item_issues
    description: "{{ doc('abcd_item_issues') }}"
    columns: *columns

  - name: int_abcd__total_issues
    description: "{{ doc('abcd_total_issues') }}"
    columns: *columns

  - name: int_abcd__plan_issues
    description: "{{ doc('abcd_plan_issues') }}"
    columns: *columns

  - name: int_abcd__filter_issues
    description: "{{ doc('abcd_filter_issues') }}"
    columns: *columns

  - name: int_abcd__override_issues
    description: "{{ doc('abcd_override_issues') }}"
    columns: *columns

  - name: int_abcd__repeat_issues
    description: "{{ doc('abcd_repeat_issues') }}"
    columns: *columns

  - name: int_abcd__baseline_issues
    description: "{{ doc('abcd_baseline_issues') }}"
    columns: *columns

  - name: int_abcd__sales_issues
    description: "{{ doc('abcd_sales_issues') }}"
    columns: *columns

  - name: int_abcd__past_plan_issues
    description: "{{ doc('abcd_past_plan_issues') }}"
    columns: *columns

  - name: int_abcd__level_issues
    description: "{{ doc('abcd_level_issues') }}"
    columns: *columns

  - name: int_abcd__inventory_issues
    description: "{{ doc('abcd_inventory_issues') }}"
    columns: *columns
