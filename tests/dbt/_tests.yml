version: 2

# Configs are in the tests' own files: when a macro changes, dbt's partial parse forgets those set here.
data_tests:
  - name: abcd_every_partition_has_an_a
    description: "{{ doc('abcd_gate_every_partition_has_an_a') }}"
  - name: abcd_a_share_reaches_its_threshold
    description: "{{ doc('abcd_gate_a_share_reaches_its_threshold') }}"
  - name: abcd_no_pass_adds_more_than_it_needs
    description: "{{ doc('abcd_gate_no_pass_adds_more_than_it_needs') }}"
  - name: abcd_partitions_match_a_recount
    description: "{{ doc('abcd_gate_partitions_match_a_recount') }}"
  - name: abcd_no_item_is_a_in_two_passes
    description: "{{ doc('abcd_gate_no_item_is_a_in_two_passes') }}"
  - name: abcd_one_class_per_item_and_scope
    description: "{{ doc('abcd_gate_one_class_per_item_and_scope') }}"
  - name: abcd_equal_values_share_a_class
    description: "{{ doc('abcd_gate_equal_values_share_a_class') }}"
  - name: abcd_remainder_is_in_value_order
    description: "{{ doc('abcd_gate_remainder_is_in_value_order') }}"
  - name: abcd_hhi_is_within_bounds
    description: "{{ doc('abcd_gate_hhi_is_within_bounds') }}"
  - name: abcd_holds_and_overrides_have_a_source
    description: "{{ doc('abcd_gate_holds_and_overrides_have_a_source') }}"
  - name: abcd_totals_reconcile_with_the_input
    description: "{{ doc('abcd_gate_totals_reconcile_with_the_input') }}"
  - name: abcd_receipt_adds_up
    description: "{{ doc('abcd_gate_receipt_adds_up') }}"
  - name: abcd_staging_is_up_to_date
    description: "{{ doc('abcd_gate_staging_is_up_to_date') }}"
  - name: abcd_input_has_no_warnings
    description: Warns, with the count, when `abcd__input_issues` holds warnings. It does not stop publication.
