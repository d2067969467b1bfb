version: 2

models:
  - name: stg_abcd__headers
    description: >
      A row for each header of each table or file, and another for each further way in which it is read. Whatever the
      reader found wrong or doubtful in a file has a row too.
    columns:
      - {name: input_name, description: "{{ doc('abcd_receipt_input_name') }}"}
      - {name: columns_id, description: "{{ doc('abcd_columns_id') }}"}
      - {name: source_number, description: "{{ doc('abcd_source_number') }}"}
      - {name: source_name, description: "{{ doc('abcd_receipt_source_name') }}"}
      - {name: file_bytes, description: "{{ doc('abcd_receipt_file_bytes') }}"}
      - {name: sha256, description: "{{ doc('abcd_receipt_sha256') }}"}
      - {name: sheet, description: "{{ doc('abcd_receipt_sheet') }}"}
      - {name: row_count, description: "The file's rows under its header."}
      - {name: period_column_count, description: "{{ doc('abcd_receipt_period_column_count') }}"}
      - {name: is_content_assumed, description: "Whether nothing in the file says what its period columns hold."}
      - {name: column_number, description: "The header's place, from 1. Null on a row that is of no one column."}
      - {name: header, description: "The header."}
      - {name: header_key, description: "The header as it is compared with a name."}
      - {name: is_named, description: "False for a column with no header, which is called by its number."}
      - {name: read_as, description: "Our column that it is read as."}
      - {name: slot, description: "For a column that is none of ours, the `cell_1`, `cell_2` and so on that carries it."}
      - {name: filled_as, description: "Its name in `abcd_fill_down`."}
      - {name: holds, description: "What the reader saw in a file's cells, such as currencies or periods."}
      - {name: issue, description: "A problem that the reader found."}
      - {name: value, description: "The id that such a row is about."}
      - {name: message, description: "The cause and its remedy."}
      - {name: header_type, description: "For a table, what the column holds: text, number, float, date, moment or other."}
      - {name: is_used, description: "Whether it is read, or a filter looks in it."}
      - {name: left_out_because, description: "Why the file's layout leaves it out."}
      - {name: built_at, description: "{{ doc('abcd_built_at') }}"}
      - {name: settings_id, description: "{{ doc('abcd_settings_id') }}"}

  - name: stg_abcd__columns
    description: The rows of `stg_abcd__headers`, with what the settings and each header's words say of it.
    columns:
      - {name: setting, description: "The filter that looks in it."}
      - {name: stands_for, description: "Our column that it answers to, whether or not that is read."}
      - {name: listed_for, description: "Our column that `abcd_columns` names it for."}
      - {name: ignored_because, description: "Why it is ignored. Null if it is used."}
      - {name: is_unlisted, description: "Whether it is unused, and neither the layout, `abcd_ignore` nor `abcd_sum_across` accounts for it."}
      - {name: hint, description: "What it seems to hold, if nothing explains it."}
      - {name: may_be_period, description: "Whether such a column looks like the period."}
      - {name: may_be_price, description: "Whether the header is that of a price."}
      - {name: built_at, description: "{{ doc('abcd_built_at') }}"}
      - {name: settings_id, description: "{{ doc('abcd_settings_id') }}"}
