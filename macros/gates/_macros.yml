version: 2

macros:
  - name: a_share_reaches_its_threshold
    description: The rows that fail `abcd_a_share_reaches_its_threshold`.
  - name: equal_values_share_a_class
    description: The rows that fail `abcd_equal_values_share_a_class`.
  - name: every_partition_has_an_a
    description: The rows that fail `abcd_every_partition_has_an_a`.
  - name: gate_test
    description: The body of a gate's dbt test.
  - name: is_testing
    description: Whether a test is being run on real rows.
  - name: failure
    description: A test's query that has a row for each fault.
  - name: gates
    description: The names of the gates.
  - name: gate_parents
    description: The models that the gates read.
  - name: stamped_gate_parents
    description: The working tables that the gates read.
  - name: gate_violations
    description: A gate's query, on one run's rows.
  - name: require_gates
    description: Stops unless the recorded results show that the run passed every gate.
  - name: changed_since_gates
    description: The tables that no longer match the digests that the gates took.
  - name: way_past_a_gate
    description: What to do about a run that fails a gate.
  - name: hhi_is_within_bounds
    description: The rows that fail `abcd_hhi_is_within_bounds`.
  - name: holds_and_overrides_have_a_source
    description: The rows that fail `abcd_holds_and_overrides_have_a_source`.
  - name: no_item_is_a_in_two_passes
    description: The rows that fail `abcd_no_item_is_a_in_two_passes`.
  - name: no_pass_adds_more_than_it_needs
    description: The rows that fail `abcd_no_pass_adds_more_than_it_needs`.
  - name: one_class_per_item_and_scope
    description: The rows that fail `abcd_one_class_per_item_and_scope`.
  - name: partitions_match_a_recount
    description: The rows that fail `abcd_partitions_match_a_recount`.
  - name: receipt_adds_up
    description: The rows that fail `abcd_receipt_adds_up`.
  - name: remainder_is_in_value_order
    description: The rows that fail `abcd_remainder_is_in_value_order`.
  - name: totals_reconcile_with_the_input
    description: The rows that fail `abcd_totals_reconcile_with_the_input`.
