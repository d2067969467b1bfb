version: 2

macros:
  - name: row_amounts
    description: SQL for the revenue and measure of a row of forecasts or sales, from whichever columns the inputs have.
  - name: common_spellings
    description: SQL that maps spellings differing only by case to one name.
  - name: covered_months
    description: The steps that say which months of the horizon the plan covers.
  - name: inputs_in_files
    description: Those of some inputs that are given as files.
  - name: file_readings
    description: The reader's row for each file of an input.
  - name: files_state
    description: A hash of some files' content, and of how they are read.
  - name: describe_files
    description: Fills in an input's description from what its Python model detected.
  - name: reader_options
    description: What the Python reader needs to know about one input.
  - name: describe_inputs
    description: Looks at each input once, and gives the rows of its description.
  - name: unreadable
    description: A reason why an input cannot be read, as a row of its description.
  - name: missing_columns
    description: Such a reason for each required column that an input lacks.
  - name: ways_to_give
    description: The columns from which a measure can be had, in words.
  - name: description_steps
    description: The steps that give a description's rows.
  - name: input_table
    description: The table that an input names, or the demo's.
  - name: describe_table
    description: Fills in an input's description from a table's columns.
  - name: table_state
    description: A table's columns, and whether a list has rows.
  - name: table_columns
    description: Our columns, each with the header of a table that it is read from.
  - name: can_read
    description: Whether an input table can be queried in this command.
  - name: described
    description: What is stored of one input's description.
  - name: final_roles
    description: The steps that give each summed row its final role.
  - name: header_hints
    description: What the header of an ignored column suggests that it holds.
  - name: header_rows
    description: The rows that describe the headers of a table or a file.
  - name: listed_headers
    description: The headers that `abcd_columns` names.
  - name: input_columns
    description: Every input column but the dimensions, with how it is read and which inputs may have it.
  - name: wanted_columns
    description: The columns that this build reads from one input, each with the headers it may have.
  - name: harmless_columns
    description: Our columns that are known not to matter where they are not read.
  - name: header_names
    description: Every name that a header may answer to.
  - name: match_headers
    description: The headers of a table that each name matches.
  - name: header_keys
    description: Texts without case, width, spaces or punctuation, for matching.
  - name: receipt_steps
    description: The steps to a receipt.
  - name: receipt_columns
    description: The columns of a receipt.
  - name: table_cells
    description: The steps that give a table's columns our names and types.
  - name: table_text
    description: SQL that reads one of a table's columns as text.
  - name: no_origin
    description: The select list of what only a file's rows have, left empty.
  - name: table_date
    description: SQL for ISO text as a date, or null.
  - name: table_period
    description: SQL for a table's period, which may be a week or need its year.
  - name: week_thursday
    description: SQL for the Thursday of an ISO week.
  - name: odd_blanks
    description: The characters that count as a space besides the space itself, for a class in a regular expression.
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
  - name: total_lines
    description: The steps that judge which summed lines are totals.
  - name: typed_rows
    description: SQL for an input's rows, with every wanted column present and typed.
  - name: filter_key
    description: SQL for text as `abcd_filter` compares it.
  - name: listed_row_left_out_as
    description: SQL for why a row of the item list or the overrides is left out.
  - name: origin_columns
    description: The columns that say where a row is, and what could not be read in it.
  - name: item_attributes
    description: The select list of an item's tidied name, hierarchy, first sale and flag.
  - name: valued_rows
    description: The steps that type the rows of the forecasts or the sales, and give each its month and amounts.
  - name: tidied_keys
    description: The tidied id, location and file of a summed row.
  - name: summed_row_left_out_as
    description: Why a summed row takes no part, or null.
  - name: rate_of
    description: The exchange rate of a row's currency.
  - name: has_money
    description: Whether a row has an amount or a price to convert.
  - name: ignored_values
    description: The steps that divide the forecasts or the sales by their ignored columns.
  - name: is_counted_month
    description: Whether a month of the forecasts or the sales counts.
  - name: columns_with_few_values
    description: The ignored columns that may have few values.
  - name: lead_time_units
    description: The lead time columns, each with the days in its unit.
  - name: row_conditions
    description: The conditions of `abcd_filter` and `abcd_reverse_signs`, for one input.
  - name: period_spacings
    description: The steps that say how far each date is from those beside it.
  - name: period_middles
    description: The steps that give the middle day of each period of four or five weeks.
  - name: summary_rows
    description: The steps that find items whose figures sum up the others.
  - name: statistic_patterns
    description: How a mean, a largest or a smallest is labelled.
  - name: meets_all
    description: Whether a row meets every one of some conditions.
