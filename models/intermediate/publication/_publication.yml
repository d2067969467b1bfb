version: 2

models:
  - name: int_abcd__gates
    description: >
      The result of each gate for the run being built, and the digests of the rows that the gates saw. A gate is a
      property that the method must have, and is a step of the SQL that gives the rows without it. Once a run is
      published, a build checks its rows against their seal instead. `abcd__runs` publishes from this, however the dbt
      tests of the same names are configured.
    columns:
      - {name: gate, description: "The property, named as its test is, without `abcd_`."}
      - {name: violation_count, description: "The rows that do not have it. Null if the gate was not worked out again."}
      - {name: matched_seal, description: "In that case, the seal that the run's rows were found to match."}
      - {name: digests, description: "The run's digest in each history table, as JSON objects."}
      - {name: is_deferred, description: "Whether any of those tables was another target's, as under `--defer`."}
      - {name: previous_run_id, description: "{{ doc('abcd_previous_run_id') }}"}
      - {name: invocation_id, description: The dbt invocation that recorded the result.}
      - {name: run_id, description: "{{ doc('abcd_run_id') }}"}
      - {name: receipt_id, description: "{{ doc('abcd_receipt_id') }}"}
      - {name: settings, description: "{{ doc('abcd_settings') }}"}
      - {name: portfolio_id, description: "{{ doc('abcd_portfolio_id') }}"}
      - {name: staging_settings_id, description: "{{ doc('abcd_settings_id') }}"}
      - {name: method_settings_id, description: "{{ doc('abcd_settings_id') }}"}
      - {name: forecasts_id, description: "{{ doc('abcd_input_id') }}"}
      - {name: items_id, description: "{{ doc('abcd_input_id') }}"}
      - {name: overrides_id, description: "{{ doc('abcd_input_id') }}"}
      - {name: sales_id, description: "{{ doc('abcd_input_id') }}"}

  - name: int_abcd__publication_log
    description: >
      The one place where earlier publications are looked up. It copies them from `abcd__runs`, which comes later in
      the graph, so that look-up is no edge. As a second record, it also shows when `abcd__runs` has lost rows,
      and keeps the seal of a publication that was pruned. Append-only.
    columns:
      - {name: publication_number, description: "The publication, as in `abcd__runs`."}
      - {name: invocation_id, description: The dbt invocation that published it.}
      - {name: is_backfill, description: Whether it left the current marts as they were.}
      - {name: is_pruned, description: Whether this row records its pruning. Such a row has a seal of its own.}
      - {name: write_off_reason, description: "The reason given, if the pruning was by `write_off_run`."}
      - {name: sealed_at, description: "{{ doc('abcd_sealed_at') }}"}
      - {name: digests, description: "{{ doc('abcd_digests') }}"}
      - {name: previous_seal, description: "{{ doc('abcd_previous_seal') }}"}
      - {name: seal, description: "{{ doc('abcd_seal') }}"}
      - {name: as_of_date, description: "{{ doc('abcd_as_of_date') }}"}
      - {name: is_demo, description: "{{ doc('abcd_is_demo') }}"}
      - {name: measure, description: "{{ doc('abcd_measure') }}"}
      - {name: item_count, description: "{{ doc('abcd_item_count') }}"}
      - {name: valued_item_count, description: "{{ doc('abcd_valued_item_count') }}"}
      - {name: item_location_count, description: "{{ doc('abcd_item_location_count') }}"}
      - {name: total_value, description: "{{ doc('abcd_total_value') }}"}
      - {name: run_id, description: "{{ doc('abcd_run_id') }}"}

  - name: int_abcd__receipts
    description: The receipts of all runs built, published or not. Append-only.
    columns:
      - {name: run_id, description: "{{ doc('abcd_run_id') }}"}
      - {name: receipt_id, description: "{{ doc('abcd_receipt_id') }}"}
      - {name: input_name, description: "{{ doc('abcd_receipt_input_name') }}"}
      - {name: source_name, description: "{{ doc('abcd_receipt_source_name') }}"}
      - {name: file_bytes, description: "{{ doc('abcd_receipt_file_bytes') }}"}
      - {name: sha256, description: "{{ doc('abcd_receipt_sha256') }}"}
      - {name: sheet, description: "{{ doc('abcd_receipt_sheet') }}"}
      - {name: columns_used, description: "{{ doc('abcd_receipt_columns_used') }}"}
      - {name: columns_ignored, description: "{{ doc('abcd_receipt_columns_ignored') }}"}
      - {name: period_column_count, description: "{{ doc('abcd_receipt_period_column_count') }}"}
      - {name: first_period, description: "{{ doc('abcd_receipt_first_period') }}"}
      - {name: last_period, description: "{{ doc('abcd_receipt_last_period') }}"}
      - {name: rows_read, description: "{{ doc('abcd_receipt_rows_read') }}"}
      - {name: rows_in_horizon, description: "{{ doc('abcd_receipt_rows_in_horizon') }}"}
      - {name: rows_outside_horizon, description: "{{ doc('abcd_receipt_rows_outside_horizon') }}"}
      - {name: rows_filtered_out, description: "{{ doc('abcd_receipt_rows_filtered_out') }}"}
      - {name: rows_that_are_totals, description: "{{ doc('abcd_receipt_rows_that_are_totals') }}"}
      - {name: rows_that_are_bad, description: "{{ doc('abcd_receipt_rows_that_are_bad') }}"}
      - {name: rows_without_data, description: "{{ doc('abcd_receipt_rows_without_data') }}"}
      - {name: amount_read, description: "{{ doc('abcd_receipt_amount_read') }}"}
      - {name: amount_in_horizon, description: "{{ doc('abcd_receipt_amount_in_horizon') }}"}
      - {name: amount_outside_horizon, description: "{{ doc('abcd_receipt_amount_outside_horizon') }}"}
      - {name: amount_filtered_out, description: "{{ doc('abcd_receipt_amount_filtered_out') }}"}
      - {name: amount_in_totals, description: "{{ doc('abcd_receipt_amount_in_totals') }}"}
      - {name: amount_in_bad_rows, description: "{{ doc('abcd_receipt_amount_in_bad_rows') }}"}
      - {name: units_in_horizon, description: "{{ doc('abcd_receipt_units_in_horizon') }}"}
      - {name: reading_settings, description: "{{ doc('abcd_receipt_reading_settings') }}"}
