version: 2

models:
  - name: stg_abcd__columns
    description: >
      The forecasts, the item list and the overrides, described once: a row for each header of each table or file, with
      what it is read as or why it is ignored. A header that is read as two columns has two rows. Whatever the reading
      found wrong or doubtful has a row too. Only the models of typed rows shape their SQL by it.
    columns: &columns
      - {name: input_name, description: "{{ doc('abcd_receipt_input_name') }}"}
      - {name: source_number, description: "The place of the table or file among the input's, from 1."}
      - {name: column_number, description: "The header's place there, from 1."}
      - {name: header, description: "The header. On a row with an `issue`, the column concerned."}
      - {name: is_named, description: "False for a column with no header, which is called by its number."}
      - {name: header_type, description: "For a table, what the column holds: text, number, float, date, moment or other."}
      - {name: read_as, description: Our column that it is read as.}
      - {name: listed_for, description: Our column that `abcd_columns` names it for.}
      - {name: filled_as, description: Its name in `abcd_fill_down`.}
      - {name: stands_for, description: "Our column that it answers to, whether or not that is read."}
      - {name: ignored_because, description: Why it is ignored. Null if it is used.}
      - {name: is_unlisted, description: "Whether it is unused, and neither the layout, `abcd_ignore` nor `abcd_sum_across` accounts for it."}
      - {name: ignored_as, description: The name under which the checks can read an ignored column.}
      - {name: hint, description: "What it seems to hold, if it is ignored and nothing explains it."}
      - {name: may_be_period, description: Whether such a column looks like the period.}
      - {name: may_be_price, description: Whether the header is that of a price.}
      - {name: file_name, description: The file that has the issue.}
      - {name: issue, description: The kind of problem.}
      - {name: message, description: The cause and its remedy.}
      - {name: source_name, description: "{{ doc('abcd_receipt_source_name') }}"}
      - {name: relation_name, description: "The table, or for files the view that gives their rows."}
      - {name: columns_id, description: "A hash of a table's columns, which shows if they change before a run is published."}
      - {name: file_bytes, description: "{{ doc('abcd_receipt_file_bytes') }}"}
      - {name: sha256, description: "{{ doc('abcd_receipt_sha256') }}"}
      - {name: sheet, description: "{{ doc('abcd_receipt_sheet') }}"}
      - {name: row_count, description: The file's rows under its header.}
      - {name: period_column_count, description: "{{ doc('abcd_receipt_period_column_count') }}"}
      - {name: has_currency_signs, description: Whether the file has such signs among its amounts.}
      - {name: is_content_assumed, description: Whether nothing in the file says what its period columns hold.}
      - {name: built_at, description: "{{ doc('abcd_built_at') }}"}
      - {name: settings_id, description: "{{ doc('abcd_settings_id') }}"}

  - name: stg_abcd__sales_columns
    description: The same for the sales. It is a table of its own, so that no class waits for them.
    columns: *columns

  - name: stg_abcd__baseline_columns
    description: The same for the baseline.
    columns: *columns
