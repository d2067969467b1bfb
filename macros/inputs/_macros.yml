version: 2

macros:
  - name: row_amounts
    description: SQL for a forecast row's revenue and measure, from whichever columns the inputs have.
  - name: column_kinds
    description: Every input column but the dimensions, with how it is read.
  - name: wanted_columns
    description: The columns that this build reads from one input, each with the headers it may have.
  - name: common_spellings
    description: SQL that maps spellings differing only by case to one name.
  - name: describe_files
    description: Fills in an input's description from what its Python model detected.
  - name: describe_input
    description: What one input holds, whether it is a table or files, and the SQL for its rows.
  - name: check_required_columns
    description: Adds a problem to an input for each required column that it lacks.
  - name: ways_to_give
    description: The columns from which a measure can be had, in words.
  - name: missing_column_message
    description: The message for a missing column, with the headers found.
  - name: describe_table
    description: Fills in an input's description from a table's columns.
  - name: header_key
    description: A header without case, spaces or underscores, for matching.
  - name: can_read
    description: Whether an input table can be queried in this command.
  - name: table_field
    description: SQL that reads one of a table's columns as the type we need.
  - name: blank_pattern
    description: A regular expression for a run of spaces of any kind.
  - name: trimmed
    description: SQL for text without surrounding spaces, or null if it is blank.
  - name: tidied
    description: SQL for trimmed text with single spaces inside, or null if it is blank.
  - name: flag_value
    description: SQL for yes/no text as a boolean, or null.
  - name: is_total_label
    description: SQL for whether text is a spreadsheet's Total label.
  - name: has_total_word
    description: SQL for whether text starts or ends with the word Total.
  - name: is_unusable_text
    description: SQL for whether text is a spreadsheet error or too long to be a name.
  - name: typed_rows
    description: SQL for an input's rows, with every wanted column present and typed.
  - name: is_rejected
    description: SQL for whether a row takes no part.
  - name: item_attributes
    description: The select list of an item's tidied name, hierarchy, first sale and flag.
