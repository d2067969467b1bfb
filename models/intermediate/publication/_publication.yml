version: 2

models:
  - name: int_abcd__gates
    description: >
      The result of each gate for the run being built. It is worked out afresh in every build until the run is
      published. `abcd__runs` publishes from this, however the dbt tests of the same names are configured.
    columns:
      - {name: gate, description: "The property, named as its test is, without `abcd_`."}
      - {name: violation_count, description: The rows that do not have it.}
      - {name: invocation_id, description: The dbt invocation that recorded the result.}
      - {name: run_id, description: "{{ doc('abcd_run_id') }}"}
      - {name: settings, description: "{{ doc('abcd_settings') }}"}
      - {name: staged_from, description: "{{ doc('abcd_staged_from') }}"}

  - name: int_abcd__publication_log
    description: >
      A second record of each publication, and of each that was pruned. It shows when `abcd__runs` has lost rows,
      and it is where earlier steps look up earlier publications. It copies them from `abcd__runs`, which comes
      later in the graph, so that look-up is no edge. Append-only.
    columns:
      - {name: publication_number, description: "The publication, as in `abcd__runs`."}
      - {name: invocation_id, description: The dbt invocation that published it.}
      - {name: is_backfill, description: Whether it left the current marts as they were.}
      - {name: is_pruned, description: Whether this row records its pruning.}
      - {name: as_of_date, description: "{{ doc('abcd_as_of_date') }}"}
      - {name: is_demo, description: "{{ doc('abcd_is_demo') }}"}
      - {name: measure, description: "{{ doc('abcd_measure') }}"}
      - {name: item_count, description: "{{ doc('abcd_item_count') }}"}
      - {name: valued_item_count, description: "{{ doc('abcd_valued_item_count') }}"}
      - {name: item_location_count, description: "{{ doc('abcd_item_location_count') }}"}
      - {name: total_value, description: "{{ doc('abcd_total_value') }}"}
      - {name: run_id, description: "{{ doc('abcd_run_id') }}"}
