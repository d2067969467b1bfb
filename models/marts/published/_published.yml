version: 2

# BigQuery takes no precision in the casts with which dbt checks a contract.
anchors:
  - &amount "{{ 'numeric' if target.type == 'bigquery' else 'decimal(18,4)' }}"
  - &total "{{ 'numeric' if target.type == 'bigquery' else 'decimal(20,4)' }}"
  - &share "{{ 'numeric' if target.type == 'bigquery' else 'decimal(9,6)' }}"
  - &index "{{ 'numeric' if target.type == 'bigquery' else 'decimal(9,4)' }}"

models:
  - name: abcd__published_runs
    description: >
      One row for each run that `abcd__runs` lists, however often it was published. The last publication that is no
      backfill makes its run the current one.
    columns:
      - {name: run_id, data_type: string, description: "{{ doc('abcd_run_id') }}"}
      - {name: as_of_date, data_type: date, description: "{{ doc('abcd_as_of_date') }}"}
      - {name: is_demo, data_type: boolean, description: "{{ doc('abcd_is_demo') }}"}
      - {name: measure, data_type: string, description: "{{ doc('abcd_measure') }}"}
      - {name: demote_after, data_type: integer, description: "The run's `abcd_demote_after`."}
      - {name: is_current, data_type: boolean, description: "{{ doc('abcd_is_current') }}"}
      - {name: is_last_of_cycle, data_type: boolean, description: "{{ doc('abcd_is_last_of_cycle') }}"}
      - {name: pass_mode, data_type: string, description: "The run's `abcd_pass_mode`."}

  - name: abcd__published_setting_changes
    description: Each setting of the method that differs between a cycle's run and that of the cycle before.
    columns:
      - {name: as_of_date, data_type: date, description: "{{ doc('abcd_as_of_date') }}"}
      - {name: run_id, data_type: string, description: "{{ doc('abcd_run_id') }}"}
      - {name: setting, data_type: string, description: "The var's name, or `method_version`."}
      - {name: old_value, data_type: string, description: Its value in the cycle before.}
      - {name: new_value, data_type: string, description: Its value in this cycle.}
      - {name: is_local_only, data_type: boolean, description: "Whether only the passes' `local` options differ."}

  - name: abcd__published_decisions
    description: >
      The decisions of the published runs, each with a sentence that words its evidence. The other marts of classes
      select from this. The name and the hierarchy are on global rows only.
    columns:
      - {name: run_id, data_type: string, description: "{{ doc('abcd_run_id') }}"}
      - {name: as_of_date, data_type: date, description: "{{ doc('abcd_as_of_date') }}"}
      - {name: is_demo, data_type: boolean, description: "{{ doc('abcd_is_demo') }}"}
      - {name: is_current, data_type: boolean, description: "{{ doc('abcd_is_current') }}"}
      - {name: is_last_of_cycle, data_type: boolean, description: "{{ doc('abcd_is_last_of_cycle') }}"}
      - {name: scope, data_type: string, description: "{{ doc('abcd_scope') }}"}
      - {name: item_id, data_type: string, description: "{{ doc('abcd_item_id') }}"}
      - {name: item_name, data_type: string, description: "{{ doc('abcd_item_name') }}"}
      - {name: division, data_type: string, description: "{{ doc('abcd_dimension') }}"}
      - {name: brand, data_type: string, description: "{{ doc('abcd_dimension') }}"}
      - {name: major_category, data_type: string, description: "{{ doc('abcd_dimension') }}"}
      - {name: category, data_type: string, description: "{{ doc('abcd_dimension') }}"}
      - {name: subcategory, data_type: string, description: "{{ doc('abcd_dimension') }}"}
      - {name: application, data_type: string, description: "{{ doc('abcd_dimension') }}"}
      - {name: pass_groups, data_type: string, description: "{{ doc('abcd_pass_groups') }}"}
      - {name: segment, data_type: string, description: "{{ doc('abcd_segment') }}"}
      - {name: measure, data_type: string, description: "{{ doc('abcd_measure') }}"}
      - {name: measure_value, data_type: *amount, description: "{{ doc('abcd_measure_value') }}"}
      - {name: abcd_class, data_type: string, description: "{{ doc('abcd_abcd_class') }}"}
      - {name: held_class, data_type: string, description: "{{ doc('abcd_held_class') }}"}
      - {name: computed_class, data_type: string, description: "{{ doc('abcd_computed_class') }}"}
      - {name: reason, data_type: string, description: "{{ doc('abcd_reason') }}"}
      - {name: a_pass, data_type: string, description: "{{ doc('abcd_a_pass') }}"}
      - {name: configured_pass_number, data_type: integer, description: "{{ doc('abcd_configured_pass_number') }}"}
      - {name: group_name, data_type: string, description: "{{ doc('abcd_group_name') }}"}
      - {name: value_ahead, data_type: *total, description: "{{ doc('abcd_value_ahead') }}"}
      - {name: group_total, data_type: *total, description: "{{ doc('abcd_group_total') }}"}
      - {name: hhi, data_type: *index, description: "{{ doc('abcd_hhi') }}"}
      - {name: base_threshold, data_type: *share, description: "{{ doc('abcd_base_threshold') }}"}
      - {name: threshold_applied, data_type: *share, description: "{{ doc('abcd_threshold_applied') }}"}
      - {name: previous_class, data_type: string, description: "{{ doc('abcd_previous_class') }}"}
      - {name: cycles_lower, data_type: integer, description: "{{ doc('abcd_cycles_lower') }}"}
      - {name: override_reason, data_type: string, description: "{{ doc('abcd_override_reason') }}"}
      - {name: override_approved_by, data_type: string, description: "{{ doc('abcd_override_approved_by') }}"}
      - {name: xyz_class, data_type: string, description: "{{ doc('abcd_xyz_class') }}"}
      - {name: coefficient_of_variation, data_type: *index, description: "{{ doc('abcd_coefficient_of_variation') }}"}
      - {name: explanation, data_type: string, description: "{{ doc('abcd_explanation') }}"}
      - {name: location, data_type: string, description: "{{ doc('abcd_location') }}"}
