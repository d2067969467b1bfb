version: 2

# Configs are in the tests' own files: when a macro changes, dbt's partial parse forgets those set here.
data_tests:
  - name: abcd_every_partition_has_an_a
    description: Every group with value has at least one A, unless `min_share` or `min_items` skips it.
  - name: abcd_a_share_reaches_its_threshold
    description: After its pass, a group's A's hold at least the share that the settings call for.
  - name: abcd_no_pass_adds_more_than_it_needs
    description: Without the smallest value that a pass added, the group would fall short.
  - name: abcd_partitions_match_a_recount
    description: The groups' figures equal a recount from the decisions, and each pass took from the top.
  - name: abcd_no_item_is_a_in_two_passes
    description: Each A comes from exactly one pass, which its decision names.
  - name: abcd_one_class_per_item_and_scope
    description: Each item has exactly one class in each scope, changed only by a hold or an override.
  - name: abcd_equal_values_share_a_class
    description: In a remainder pool, equal values have the same class.
  - name: abcd_remainder_is_in_value_order
    description: In a remainder pool no lower class outranks a higher one, and the cuts are those of Eq. 4.
  - name: abcd_hhi_is_within_bounds
    description: H lies between 10,000 / n and 10,000.
  - name: abcd_holds_and_overrides_have_a_source
    description: The overrides are those that the planners gave, and each hold follows from the last cycle's run.
  - name: abcd_totals_reconcile_with_the_input
    description: Each item's value, globally and summed over its locations, is what staging read.
  - name: abcd_receipt_adds_up
    description: The rows and amounts of each input add up to what was read, and those in the horizon to what was staged.
  - name: abcd_input_has_no_warnings
    description: Warns, with the count, when `abcd__input_issues` holds warnings. It does not stop publication.
