version: 2

# A gate selects the rows of the run being built that break its rule. Its dbt test fails if there are any.
models:
  - name: int_abcd__gate_every_partition_has_an_a
    description: "{{ doc('abcd_gate_every_partition_has_an_a') }}"
  - name: int_abcd__gate_a_share_reaches_its_threshold
    description: "{{ doc('abcd_gate_a_share_reaches_its_threshold') }}"
  - name: int_abcd__gate_no_pass_adds_more_than_it_needs
    description: "{{ doc('abcd_gate_no_pass_adds_more_than_it_needs') }}"
  - name: int_abcd__gate_partitions_match_a_recount
    description: "{{ doc('abcd_gate_partitions_match_a_recount') }}"
  - name: int_abcd__gate_no_item_is_a_in_two_passes
    description: "{{ doc('abcd_gate_no_item_is_a_in_two_passes') }}"
  - name: int_abcd__gate_one_class_per_item_and_scope
    description: "{{ doc('abcd_gate_one_class_per_item_and_scope') }}"
  - name: int_abcd__gate_equal_values_share_a_class
    description: "{{ doc('abcd_gate_equal_values_share_a_class') }}"
  - name: int_abcd__gate_remainder_is_in_value_order
    description: "{{ doc('abcd_gate_remainder_is_in_value_order') }}"
  - name: int_abcd__gate_hhi_is_within_bounds
    description: "{{ doc('abcd_gate_hhi_is_within_bounds') }}"
  - name: int_abcd__gate_holds_and_overrides_have_a_source
    description: "{{ doc('abcd_gate_holds_and_overrides_have_a_source') }}"
  - name: int_abcd__gate_totals_reconcile_with_the_input
    description: "{{ doc('abcd_gate_totals_reconcile_with_the_input') }}"
  - name: int_abcd__gate_receipt_adds_up
    description: "{{ doc('abcd_gate_receipt_adds_up') }}"
  - name: int_abcd__gate_staging_is_up_to_date
    description: "{{ doc('abcd_gate_staging_is_up_to_date') }}"
    columns:
      - {name: cause, description: "Which table is out of date, and why."}
