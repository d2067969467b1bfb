version: 2

models:
  - name: stg_abcd__inventory
    description: What is on hand and on order, one row per input row. With none, one row is blank.
    columns:
      - {name: item_id, description: "{{ doc('abcd_item_id') }}"}
      - {name: location, description: "Null if the inventory has no locations."}
      - {name: scope_key, description: "The location in lower case, or empty text with none."}
      - {name: on_hand, description: "Units in stock. Negative where orders wait for them."}
      - {name: on_order, description: "Units that are ordered and have not arrived."}
      - {name: source_file, description: "{{ doc('abcd_source_file') }}"}
      - {name: source_row, description: "{{ doc('abcd_source_row') }}"}
      - {name: columns_id, description: "{{ doc('abcd_columns_id') }}"}
      - {name: source_number, description: "{{ doc('abcd_source_number') }}"}
      - {name: shape_problem, description: "What is wrong with the row's number of cells, if anything."}
      - {name: unread_column, description: The first column whose cell could not be read.}
      - {name: unread_value, description: That cell.}
      - {name: rejected_as, description: "{{ doc('abcd_rejected_as') }}"}
      - {name: is_rejected, description: "{{ doc('abcd_is_rejected') }}"}
      - {name: built_at, description: "{{ doc('abcd_built_at') }}"}
      - {name: settings_id, description: "{{ doc('abcd_settings_id') }}"}

  - name: stg_abcd__order_sizes
    description: Each item's limits on the size of an order, with the first row that gives them. With none, one row is blank.
    columns:
      - {name: input_name, description: "{{ doc('abcd_receipt_input_name') }}"}
      - {name: item_id, description: "{{ doc('abcd_item_id') }}"}
      - {name: min_order, description: "The least that can be ordered. It is read only with an inventory."}
      - {name: order_multiple, description: "What an order must be a multiple of. It is read only with an inventory."}
      - {name: source_file, description: "{{ doc('abcd_source_file') }}"}
      - {name: source_row, description: "{{ doc('abcd_source_row') }}"}
      - {name: built_at, description: "{{ doc('abcd_built_at') }}"}
      - {name: settings_id, description: "{{ doc('abcd_settings_id') }}"}
