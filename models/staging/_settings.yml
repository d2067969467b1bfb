version: 2

models:
  - name: stg_abcd__settings
    description: This build's settings, checked, in one row. Everything else in staging waits for it.
    columns:
      - {name: as_of_date, description: "The cycle's first day."}
      - {name: cycle_month, description: "The same, as in 2027-01."}
      - {name: measure, description: "`abcd_measure`."}
      - {name: horizon_months, description: "`abcd_horizon_months`."}
      - {name: horizon_start, description: "The horizon's first day."}
      - {name: horizon_end, description: "The first day after it."}
      - {name: horizon_in_words, description: "Its first and last month, for messages."}
      - {name: is_demo, description: "Whether no plan is named."}
      - {name: is_local, description: "`abcd_local`."}
      - {name: is_backfill, description: "`abcd_backfill`."}
      - {name: is_strict, description: "`abcd_strict`."}
      - {name: is_dry_run, description: "Whether dbt was called with `--empty` or `--sample`."}
      - {name: expects_change, description: "Whether `abcd_expect_change` names this cycle."}
      - {name: drop_share, description: "`abcd_drop_warning_share`."}
      - {name: are_passes_chosen, description: "Whether `abcd_passes` is set."}
      - {name: has_item_list, description: "Whether an item list is named."}
      - {name: reverses_signs, description: "Whether `abcd_reverse_signs` is true."}
      - {name: stock_follows_plan, description: "Whether `abcd_stock_basis` is `plan`."}
      - {name: usual_lead_time_days, description: "`abcd_lead_time_months`, with 30 days to a month."}
      - {name: has_backtest, description: "Whether this build has a stock backtest."}
      - {name: for_python, description: "What the Python models need, as JSON."}
      - {name: built_at, description: "{{ doc('abcd_built_at') }}"}
      - {name: settings_id, description: "{{ doc('abcd_settings_id') }}"}

  - name: stg_abcd__inputs
    description: Each input that this build reads, with the settings by which it is read.
    columns:
      - {name: input_name, description: "{{ doc('abcd_receipt_input_name') }}"}
      - {name: is_of_run, description: "Whether classes rest on it."}
      - {name: is_list, description: "Whether it is staged row by row, and not summed."}
      - {name: required_columns, description: "Those that it cannot do without."}
      - {name: is_file, description: "Whether it is read from files."}
      - {name: measure, description: "What its amounts are. For the sales that is revenue."}
      - {name: skips_bad_rows, description: "Whether `abcd_on_bad_rows` is `skip`."}
      - {name: expects_its_columns, description: "Whether `abcd_ignore` is set."}
      - {name: has_rates, description: "Whether `abcd_exchange_rates` is set."}
      - {name: period_dates, description: "`abcd_period_dates`."}
      - {name: control_total, description: "`abcd_control_total`."}
      - {name: reading_settings, description: "All such settings, as JSON."}
      - {name: has_amounts, description: "True for the plan and the sales."}
      - {name: where_to_set, description: "The words that a remedy adds for the sales."}
      - {name: built_at, description: "{{ doc('abcd_built_at') }}"}
      - {name: settings_id, description: "{{ doc('abcd_settings_id') }}"}

  - name: stg_abcd__contract
    description: Every column that an input may have.
    columns:
      - {name: column_name, description: "Our name for it."}
      - {name: name_key, description: "That name as headers are compared."}
      - {name: kind, description: "How it is read: text, note, date, flag, amount, price or multiple."}
      - {name: read_from, description: "The inputs that this build reads it from."}
      - {name: is_harmless, description: "Whether it can go unread without changing what the rows mean."}
      - {name: built_at, description: "{{ doc('abcd_built_at') }}"}
      - {name: settings_id, description: "{{ doc('abcd_settings_id') }}"}

  - name: stg_abcd__setting_entries
    description: Every header, value or other name that a setting lists. With none, one row is blank.
    columns:
      - {name: input_name, description: "The input that it is for, or `settings`."}
      - {name: setting, description: "The var. It is `unknown` for one that looks like ours and is not."}
      - {name: name, description: "What it lists."}
      - {name: name_key, description: "That name as headers are compared."}
      - {name: detail, description: "For `abcd_columns` our column, and for a filter one of its values."}
      - {name: slot, description: "For a filter, the slot of the column that it looks in."}
      - {name: is_negated, description: "Whether the filter leaves that value out."}
      - {name: built_at, description: "{{ doc('abcd_built_at') }}"}
      - {name: settings_id, description: "{{ doc('abcd_settings_id') }}"}
