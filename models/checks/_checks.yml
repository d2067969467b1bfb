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
    description: >
      Stops the build if the total has fallen by over a fifth or risen by over a half, if items or a location have gone, or if an
      earlier cycle, another filter or the demo would replace the current run. It looks that run up in the history tables.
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
    description: Checks of the headers against what the method and the settings need, and whatever stopped an input from being read.
    columns: *columns

  - name: int_abcd__row_issues
    description: Each row that was left out as a total or as unreadable, and dates that mark periods of four or five weeks.
    columns: *columns

  - name: int_abcd__value_issues
    description: Checks of what the unused columns say of the rows that were added up.
    columns: *columns

  - name: int_abcd__item_issues
    description: Checks of each item's description, id, price and size.
    columns: *columns

  - name: int_abcd__total_issues
    description: Checks for items and locations that may be totals and were kept, and for sums that do not agree.
    columns: *columns

  - name: int_abcd__plan_issues
    description: Stops the build if no row is in the horizon, no item has value, or two groups are spelt nearly alike.
    columns: *columns

  - name: int_abcd__filter_issues
    description: Checks that each filter's values are there, and that the item list's filter keeps up with the plan's.
    columns: *columns

  - name: int_abcd__override_issues
    description: Checks of the planners' overrides.
    columns: *columns

  - name: int_abcd__repeat_issues
    description: Checks for rows that were added up, and are copies or versions of one another.
    columns: *columns

  - name: int_abcd__baseline_issues
    description: Checks that the baseline's ids, locations and codes fit ours.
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

  - name: int_abcd__inventory_issues
    description: Checks that the inventory is whole and is of our items and locations, and that the order sizes can be used.
    columns: *columns
