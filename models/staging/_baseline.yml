version: 2

anchors:
  - &built_at {name: built_at, description: "{{ doc('abcd_built_at') }}"}
  - &settings_id {name: settings_id, description: "{{ doc('abcd_settings_id') }}"}
  - &code_key {name: code_key, description: "The code in lower case and without leading zeros, as codes are compared."}

models:
  - name: stg_abcd__baseline
    description: The classes that another system holds today, one row per input row. With none, one row is blank.
    columns:
      - {name: item_id, description: "{{ doc('abcd_item_id') }}"}
      - {name: location, description: The location as it is compared. Null for the global class.}
      - {name: written_location, description: The location as that system spells it.}
      - {name: scope_key, description: "The location in lower case, or empty text for the global class."}
      - {name: baseline_code, description: "The class there, in that system's code. Null if it has none."}
      - *code_key
      - {name: source_file, description: "{{ doc('abcd_source_file') }}"}
      - {name: source_row, description: "{{ doc('abcd_source_row') }}"}
      - {name: columns_id, description: "{{ doc('abcd_columns_id') }}"}
      - {name: source_number, description: "{{ doc('abcd_source_number') }}"}
      - {name: shape_problem, description: "What is wrong with the row's number of cells, if anything."}
      - {name: unread_column, description: The first column whose cell could not be read.}
      - {name: unread_value, description: That cell.}
      - {name: rejected_as, description: "{{ doc('abcd_rejected_as') }}"}
      - {name: is_rejected, description: "{{ doc('abcd_is_rejected') }}"}
      - *built_at
      - *settings_id

  - name: stg_abcd__class_codes
    description: Each of our classes with its code in the other system, from `abcd_class_codes`.
    columns:
      - {name: abcd_class, description: Our class.}
      - {name: class_code, description: Its code there.}
      - {name: is_given, description: Whether `abcd_class_codes` has it.}
      - *code_key
      - *built_at
      - *settings_id
