version: 2

# Each rule is a named step, with a comment that states it. A model that finds nothing stores one blank row.
models:
  - name: int_abcd__issues
    description: Every problem that the checks found in the latest input. `abcd__input_issues` describes the columns more fully.
    columns: &columns
      - {name: input_name, description: "The input concerned."}
      - {name: file_name, description: "{{ doc('abcd_file_name') }}"}
      - {name: row_number, description: "The row of the file."}
      - {name: column_name, description: "The column concerned."}
      - {name: value, description: "The offending value or item."}
      - {name: severity, description: "`error` or `warning`."}
      - {name: issue, description: "The kind of problem. Null on the one row of a table that has none."}
      - {name: message, description: "The cause and its remedy."}
      - {name: built_at, description: "{{ doc('abcd_built_at') }}"}
      - {name: settings_id, description: "{{ doc('abcd_settings_id') }}"}

  - name: int_abcd__column_issues
    description: Checks of the headers against what the method and the settings need, and whatever stopped an input from being read.
    columns: *columns

  - name: int_abcd__row_issues
    description: Each row that was left out as a total or as unreadable, and dates that mark periods of four or five weeks.
    columns: *columns

  - name: int_abcd__value_issues
    description: Checks of what the unused columns say of the rows that were added up, and of what the settings expect.
    columns: *columns

  - name: int_abcd__item_issues
    description: Checks of each item's description, id, price and size.
    columns: *columns

  - name: int_abcd__total_issues
    description: Checks for items and locations that may be totals, and were kept.
    columns: *columns

  - name: int_abcd__plan_issues
    description: Checks of the plan as a whole. To find a sudden drop, it looks up the current run in `int_abcd__publication_log`.
    columns: *columns

  - name: int_abcd__filter_issues
    description: Checks of what the filters kept, and of the run that this build would replace, which it looks up in `abcd__runs`.
    columns: *columns

  - name: int_abcd__override_issues
    description: Checks of the planners' overrides.
    columns: *columns

  - name: int_abcd__sales_row_issues
    description: The checks of `int_abcd__row_issues`, for the sales.
    columns: *columns

  - name: int_abcd__sales_value_issues
    description: The checks of `int_abcd__value_issues`, for the sales.
    columns: *columns

  - name: int_abcd__sales_issues
    description: Checks of the sales as a whole, against the plan, and of the lead times.
    columns: *columns

  - name: int_abcd__past_plan_issues
    description: Checks that the sales' `planned_units` are fit for the backtest to score.
    columns: *columns

  - name: int_abcd__level_issues
    description: Finds the levels that cannot follow the plan, that contradict it, or that rest on one big month.
    columns: *columns

  - name: int_abcd__stock_issues
    description: Every problem with the sales, the lead times and the stock settings. None of them can stop the classes.
    columns:
      - {name: is_stopping, description: "Whether it leaves no stock levels: an error, or with `abcd_strict` a warning."}
