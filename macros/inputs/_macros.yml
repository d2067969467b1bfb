version: 2

macros:
  - name: row_amounts
    description: SQL for the revenue and measure of a row of forecasts or sales, from whichever columns the inputs have.
  - name: column_facts
    description: The inputs' headers, and the settings that name them, as rows for the column checks.
  - name: column_kinds
    description: Every input column but the dimensions, with how it is read.
  - name: wanted_columns
    description: The columns that this build reads from one input, each with the headers it may have.
  - name: common_spellings
    description: SQL that maps spellings differing only by case to one name.
  - name: describe_files
    description: Fills in an input's description from what its Python model detected.
  - name: require_unchanged_files
    description: Stops if a file was saved again since it was described.
  - name: reader_options
    description: What the Python reader needs to know about one input.
  - name: describe_input
    description: What one input holds, whether it is a table or files, and the SQL for its rows.
  - name: describe_inputs
    description: The description of each input, by name.
  - name: check_required_columns
    description: Adds a problem to an input for each required column that it lacks.
  - name: headers_of
    description: Every header of an input, once.
  - name: ways_to_give
    description: The columns from which a measure can be had, in words.
  - name: missing_column_message
    description: The message for a missing column, with the headers found.
  - name: describe_table
    description: Fills in an input's description from a table's columns.
  - name: match_table_columns
    description: Our columns, each with the header of a table that it is read from.
  - name: can_read
    description: Whether an input table can be queried in this command.
  - name: table_text
    description: SQL that reads one of a table's columns as text.
  - name: no_origin
    description: The select list of what only a file's rows have, left empty.
  - name: header_key
    description: A header without case, spaces or punctuation, for matching.
  - name: matching_headers
    description: The headers that a name matches.
  - name: header_hints
    description: What the header of an ignored column suggests that it holds.
  - name: unexplained_columns
    description: The ignored columns of an input that nothing explains.
  - name: our_name
    description: Which of our columns a header stands for, whether or not it is read.
  - name: is_lead_time
    description: Whether a header is that of an item's own lead time.
  - name: lead_time_columns
    description: The columns of an input that hold lead times.
  - name: columns_to_check_for_repeats
    description: The columns across which rows should not repeat.
  - name: currency_columns
    description: An input's columns that could show its currency.
  - name: stop_on_input_errors
    description: Prints the first issues of each kind, and stops the build if any is an error.
  - name: issue_lines
    description: The first issues of one kind, as lines for the console.
  - name: table_date
    description: SQL for ISO text as a date, or null.
  - name: table_period
    description: SQL for a table's period, which may be a week or need its year.
  - name: week_thursday
    description: SQL for the Thursday of an ISO week.
  - name: blank_pattern
    description: A regular expression for a run of spaces of any kind.
  - name: trimmed
    description: SQL for text without surrounding spaces, or null if it is blank.
  - name: tidied
    description: SQL for trimmed text with single spaces inside, or null if it is blank.
  - name: tidied_name
    description: SQL for a location or a dimension, tidied.
  - name: flag_value
    description: SQL for yes/no text as a boolean, or null.
  - name: is_unusable_text
    description: SQL for whether text is a spreadsheet error or too long to be a name.
  - name: fill_down_hint
    description: SQL for the sentence that names `abcd_fill_down`.
  - name: total_patterns
    description: The patterns of a total's label, from the surest to the loosest.
  - name: total_label
    description: SQL for how surely text labels a total.
  - name: adds_up
    description: SQL for whether an amount is the sum of its parts, allowing for rounding.
  - name: typed_rows
    description: SQL for an input's rows, with every wanted column present and typed.
  - name: filter_key
    description: SQL for text as `abcd_filter` compares it.
  - name: listed_row_left_out_as
    description: SQL for why a row of the item list or the overrides is left out.
  - name: item_attributes
    description: The select list of an item's tidied name, hierarchy, first sale and flag.
