version: 2

anchors:
  - &codes
    input: ref('stg_abcd__class_codes')
    rows:
      - {abcd_class: A, class_code: "01", code_key: "1", is_given: true}
      - {abcd_class: C, class_code: "03", code_key: "3", is_given: true}
      - {abcd_class: D, class_code: "03", code_key: "3", is_given: true}
  - &items {input: "ref('stg_abcd__known_items')", rows: [{item_id: a}, {item_id: b}, {item_id: "007"}]}
  - &at_dc {input: "ref('stg_abcd__forecasts')", rows: [{location: DC, has_horizon_rows: true, is_rejected: false}]}
  - &by_location {input: "ref('stg_abcd__settings')", rows: [{is_local: true}]}
  - &local_only
    input: ref('stg_abcd__baseline')
    rows: [{item_id: a, location: dc, written_location: dc, scope_key: dc, baseline_code: "03", code_key: "3", is_rejected: false}]
  - &nothing {rows: [{issue: null}]}
  - &run {input: "ref('abcd__published_runs')", rows: [{run_id: r, is_current: true}, {run_id: old, is_current: false}]}
  - &classes
    input: ref('abcd__published_decisions')
    rows:
      - {scope: "", item_id: a, abcd_class: A, is_current: true}
      - {scope: "", item_id: b, abcd_class: D, is_current: true}
      - {scope: "", item_id: c, abcd_class: C, is_current: true}
      - {scope: "", item_id: d, abcd_class: C, is_current: true}
      - {scope: "", item_id: gone, abcd_class: C, is_current: false}
      - {scope: DC, item_id: a, abcd_class: C, is_current: true}
      - {scope: DC, item_id: b, abcd_class: A, is_current: true}
      - {scope: Shop, item_id: b, abcd_class: A, is_current: true}

unit_tests:
  - name: what_is_wrong_with_a_baseline_is_named_and_a_repeat_is_not
    model: int_abcd__baseline_issues
    given:
      - *codes
      - *items
      - *at_dc
      - *by_location
      - input: ref('stg_abcd__baseline')
        rows:
          - {source_row: 2, item_id: a, scope_key: "", baseline_code: "01", code_key: "1", is_rejected: false}
          - {source_row: 3, item_id: a, scope_key: "", baseline_code: "1", code_key: "1", is_rejected: false}
          - {source_row: 4, item_id: a, location: DC, scope_key: dc, baseline_code: X, code_key: x, is_rejected: false}
          - {source_row: 5, item_id: b, scope_key: "", baseline_code: "01", code_key: "1", is_rejected: false}
          - {source_row: 6, item_id: b, scope_key: "", is_rejected: false}
          - {source_row: 7, item_id: "7", scope_key: "", is_rejected: false}
          - {source_row: 8, rejected_as: bad_row, is_rejected: true}
          - {source_row: 9, rejected_as: blank, is_rejected: true}
    expect:
      rows:
        - {row_number: null, value: X, issue: unknown_code}
        - {row_number: 6, value: b, issue: conflicting_baseline}
        - {row_number: null, value: "7", issue: unmatched_baseline}
        - {row_number: null, value: "007", issue: not_in_baseline}

  - name: a_baseline_may_have_only_local_classes
    model: int_abcd__baseline_issues
    given: [*codes, &one_item {input: "ref('stg_abcd__known_items')", rows: [{item_id: a}]}, *at_dc, *by_location, *local_only]
    expect: *nothing

  - name: but_not_if_the_run_has_none
    model: int_abcd__baseline_issues
    given: [*codes, *one_item, *at_dc, {input: "ref('stg_abcd__settings')", rows: [{is_local: false}]}, *local_only]
    expect:
      rows: [{column_name: location, issue: unmatched_baseline}]

  - name: a_plant_that_differs_by_its_zeros_is_doubted_and_one_that_the_baseline_lacks_is_named
    model: int_abcd__baseline_issues
    given:
      - *codes
      - *one_item
      - *by_location
      - input: ref('stg_abcd__forecasts')
        format: csv
        rows: |
          location,has_horizon_rows,is_rejected
          DC,true,false
          (none),true,false
          100,true,false
      - input: ref('stg_abcd__baseline')
        rows:
          - {item_id: a, location: dc, scope_key: dc, is_rejected: false}
          - {item_id: a, location: "0100", scope_key: "0100", is_rejected: false}
    expect:
      rows: [{value: "0100", issue: unmatched_baseline}, {value: "100", issue: not_in_baseline}, {value: (none), issue: not_in_baseline}]

  - name: a_baseline_of_other_items_in_other_codes
    model: int_abcd__baseline_issues
    given:
      - *codes
      - *one_item
      - *at_dc
      - *by_location
      - {input: "ref('stg_abcd__baseline')", rows: [{item_id: z, scope_key: "", baseline_code: A, code_key: a, is_rejected: false}]}
    expect:
      rows: [{issue: unknown_code}, {issue: unmatched_baseline}, {issue: not_in_baseline}]

  - name: codes_differ_by_more_than_zeros_and_a_letter_must_be_given_or_held
    model: int_abcd__baseline_issues
    given:
      - input: ref('stg_abcd__class_codes')
        rows:
          - {abcd_class: A, class_code: "03", code_key: "3", is_given: false}
          - {abcd_class: B, class_code: "01", code_key: "1", is_given: true}
          - {abcd_class: C, class_code: "1", code_key: "1", is_given: true}
          - {abcd_class: D, class_code: D, code_key: d, is_given: false}
      - *one_item
      - *at_dc
      - *by_location
      - *local_only
    expect:
      rows: [{issue: bad_setting, value: "1"}, {issue: unknown_code, value: D}]

  - name: a_global_baseline_is_compared_with_the_global_classes_by_code
    model: int_abcd__compared_classes
    given:
      - *run
      - *codes
      - *classes
      - input: ref('stg_abcd__baseline')
        rows:
          - {item_id: a, scope_key: "", baseline_code: "03", code_key: "3", is_rejected: false}
          - {item_id: b, scope_key: "", baseline_code: "3", code_key: "3", is_rejected: false}
          - {item_id: b, scope_key: "", baseline_code: "03", code_key: "3", is_rejected: false}
          - {item_id: c, scope_key: "", is_rejected: false}
          - {item_id: d, scope_key: "", baseline_code: "03", code_key: "3", is_rejected: true}
          - {item_id: gone, scope_key: "", baseline_code: "01", code_key: "1", is_rejected: false}
    expect:
      rows:
        - {run_id: r, item_id: a, baseline_code: "03", class_code: "01", is_update: true}
        - {run_id: r, item_id: b, baseline_code: "03", class_code: "03", is_update: false}
        - {run_id: r, item_id: c, baseline_code: null, class_code: "03", is_update: true}
        - {run_id: r, item_id: d, baseline_code: null, class_code: "03", is_update: true}
        - {run_id: r, item_id: gone, baseline_code: "01", class_code: null, is_update: false}

  - name: a_local_baseline_is_compared_with_the_local_classes_in_its_own_spelling
    model: int_abcd__compared_classes
    given: [*run, *codes, *classes, *local_only]
    expect:
      rows:
        - {location: dc, item_id: a, is_update: false, is_known_there: true}
        - {location: dc, item_id: b, is_update: true, is_known_there: false}
        - {location: Shop, item_id: b, is_update: true, is_known_there: false}

  - name: a_letter_is_spelt_as_the_baseline_has_it_and_a_known_id_is_not_loaded_at_an_unknown_location
    model: int_abcd__compared_classes
    given:
      - *run
      - *classes
      - {input: "ref('stg_abcd__class_codes')", rows: [{abcd_class: A, class_code: A, code_key: a, is_given: false}]}
      - input: ref('stg_abcd__baseline')
        rows: [{item_id: b, written_location: DC, scope_key: dc, baseline_code: a, code_key: a, is_rejected: false}]
    expect:
      rows: [{location: DC, class_code: a, is_known_there: true}, {location: Shop, class_code: a, is_known_there: false}]

  - name: only_the_current_runs_updates_are_listed
    model: abcd__class_updates
    given:
      - input: ref('int_abcd__compared_classes')
        format: csv
        rows: |
          run_id,scope,item_id,is_update,is_known_there
          r,DC,a,true,true
          r,Shop,a,true,false
          r,DC,b,false,true
          old,DC,c,true,true
      - input: ref('abcd__published_decisions')
        format: csv
        rows: |
          run_id,is_current,scope,item_id,explanation
          r,true,DC,a,Here
          r,true,Shop,a,Elsewhere
          r,true,DC,b,Same
          r,true,DC,c,Not compared
          old,false,DC,c,Past
    expect:
      rows: [{item_id: a, explanation: Here}]
