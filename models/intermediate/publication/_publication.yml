version: 2

models:
  - name: int_abcd__gates
    description: >
      How many rows break each gate's rule in the run being built, with the digests of the rows that the gates saw. `abcd__runs`
      publishes only if there are none, however the gates' dbt tests are configured.
    columns:
      - {name: run_id, description: "{{ doc('abcd_run_id') }}"}
      - {name: gate, description: "The gate, named as its test is, without `abcd_`."}
      - {name: violation_count, description: "The rows that break its rule."}
      - {name: invocation_id, description: "The dbt invocation that counted them."}
      - {name: built_at, description: "{{ doc('abcd_built_at') }}"}
      - {name: settings_id, description: "{{ doc('abcd_settings_id') }}"}

  - name: int_abcd__digests
    description: A hash of the run's rows in each history table, for its seal.
    columns:
      - {name: digests, description: "The digests, as JSON objects."}
      - {name: is_deferred, description: "Whether any of those tables is another target's, as under `--defer`."}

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
      - {name: warnings, description: "{{ doc('abcd_receipt_warnings') }}"}

  - name: int_abcd__checked_receipt
    description: The latest receipts of the plan, its lists and the sales, with what the checks said of each. `abcd__inputs` has the columns.
    columns:
      - {name: receipt_id, description: Identifies the receipt that is kept with the run. Null for the sales.}
      - {name: warnings, description: "{{ doc('abcd_receipt_warnings') }}"}
