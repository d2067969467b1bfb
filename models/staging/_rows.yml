version: 2

models:
  - name: stg_abcd__amounts
    description: >
      Each row of the plan and of the sales under our names and types, with what it is worth in the measure. Every one of our
      columns is present: null where the input lacks it, and 1 for a factor or a rate. Units are brought to the base unit,
      priced if there is no column for revenue or cost, and converted to one currency.
    columns:
      - {name: input_name, description: "{{ doc('abcd_receipt_input_name') }}"}
      - {name: plain_id, description: "A file's id in one Unicode form, if it is not ASCII."}
      - {name: written_location, description: "A file's location, before it is given one Unicode form."}
      - {name: cell_1, description: "A column that is none of ours. See `slot` in `stg_abcd__headers`."}
      - {name: lead_time_months, description: "As it is written."}
      - {name: lead_time_days, description: "As it is written."}
      - {name: lead_time_weeks, description: "As it is written."}
      - {name: min_order, description: "The least that can be ordered. It is read only with an inventory."}
      - {name: order_multiple, description: "What an order must be a multiple of. It is read only with an inventory."}
      - {name: currency, description: "As it is written."}
      - {name: item_id, description: "The id, as it is written."}
      - {name: location, description: "As it is written. Null only if the input has no such column."}
      - {name: period, description: "The row's date."}
      - {name: counted_on, description: "The same or, with `abcd_period_dates`, the middle of its period."}
      - {name: month_number, description: "The period's month, where the horizon's first is 1. In the sales, 12 is the last before the cycle."}
      - {name: is_in_horizon, description: "Whether the row counts."}
      - {name: revenue, description: "As given, in the row's currency, after `abcd_reverse_signs`."}
      - {name: cost, description: "As given, in the row's currency, after `abcd_reverse_signs`."}
      - {name: gross_profit, description: "As given, in the row's currency, after `abcd_reverse_signs`."}
      - {name: units, description: "As given, in the row's unit, after `abcd_reverse_signs`."}
      - {name: planned_units, description: "In the sales, what had been planned."}
      - {name: unit_price, description: "As given, for `price_per` of the row's units."}
      - {name: unit_cost, description: "As given, for `price_per` of the row's units."}
      - {name: unit_factor, description: "The base units in one of the row's."}
      - {name: price_per, description: "The number of units that the price and the cost are for."}
      - {name: exchange_rate, description: "What one unit of the row's currency is worth in the reporting one."}
      - {name: item_name, description: "{{ doc('abcd_item_name') }}"}
      - {name: division, description: "{{ doc('abcd_dimension') }}"}
      - {name: brand, description: "{{ doc('abcd_dimension') }}"}
      - {name: major_category, description: "{{ doc('abcd_dimension') }}"}
      - {name: category, description: "{{ doc('abcd_dimension') }}"}
      - {name: subcategory, description: "{{ doc('abcd_dimension') }}"}
      - {name: application, description: "{{ doc('abcd_dimension') }}"}
      - {name: first_sale_date, description: "{{ doc('abcd_first_sale_date') }}"}
      - {name: is_promotional, description: "{{ doc('abcd_is_promotional') }}"}
      - {name: has_period, description: "Whether the input has this column."}
      - {name: has_revenue, description: "Whether the input has this column."}
      - {name: has_cost, description: "Whether the input has this column."}
      - {name: has_gross_profit, description: "Whether the input has this column."}
      - {name: has_planned_units, description: "Whether the input has this column."}
      - {name: has_currency, description: "Whether the input has this column."}
      - {name: has_first_sale_date, description: "Whether the input has this column."}
      - {name: is_ranked_by_units, description: "Whether that is `abcd_measure`."}
      - {name: is_ranked_by_profit, description: "Whether that is `abcd_measure`."}
      - {name: columns_id, description: "{{ doc('abcd_columns_id') }}"}
      - {name: source_number, description: "{{ doc('abcd_source_number') }}"}
      - {name: source_file, description: "{{ doc('abcd_source_file') }}"}
      - {name: source_row, description: "{{ doc('abcd_source_row') }}"}
      - {name: month_header, description: "In a plan with a column for each period, the cell's header."}
      - {name: is_first_cell, description: "Whether it is the first cell of its row there."}
      - {name: shape_problem, description: "What is wrong with the row's number of cells, if anything."}
      - {name: unread_column, description: "The first column whose cell could not be read."}
      - {name: unread_value, description: "That cell."}
      - {name: left_out_as, description: "Why the row takes no part, as far as it shows by itself or by its place in a file."}
      - {name: built_at, description: "{{ doc('abcd_built_at') }}"}
      - {name: settings_id, description: "{{ doc('abcd_settings_id') }}"}
      - {name: list_unit_price, description: "That of the item list."}
      - {name: list_unit_cost, description: "That of the item list."}
      - {name: list_price_per, description: "That of the item list."}
      - {name: list_exchange_rate, description: "That of the item list."}
      - {name: base_units, description: "Units times `unit_factor`."}
      - {name: planned_base_units, description: "In the sales, the same for `planned_units`."}
      - {name: local_revenue, description: "As given, or else units at a price, in that price's currency."}
      - {name: local_cost, description: "As given, or else units at a price, in that price's currency."}
      - {name: revenue_rate, description: "The exchange rate of that currency."}
      - {name: cost_rate, description: "The exchange rate of that currency."}
      - {name: converted_revenue, description: "In the reporting currency."}
      - {name: converted_cost, description: "In the reporting currency."}
      - {name: converted_profit, description: "In the reporting currency."}
      - {name: measure_value, description: "The row's amount of the measure."}
      - {name: lacks_price, description: "Whether that rests on units that have no price."}

  - name: stg_abcd__cells
    description: >
      What no class rests on, for the checks: a row for each row of the plan, the sales or the item list, and each of its
      slots. Its other columns are those of that row, and of the slot in `stg_abcd__columns`.
    columns:
      - {name: slot, description: "As in `stg_abcd__columns`."}
      - {name: header, description: "As in `stg_abcd__columns`."}
      - {name: hint, description: "As in `stg_abcd__columns`."}
      - {name: setting, description: "As in `stg_abcd__columns`."}
      - {name: holds, description: "As in `stg_abcd__columns`."}
      - {name: cell, description: "The cell, as text."}
      - {name: is_counted, description: "Whether the row is used."}
      - {name: built_at, description: "{{ doc('abcd_built_at') }}"}
      - {name: settings_id, description: "{{ doc('abcd_settings_id') }}"}

  - name: stg_abcd__splits
    description: What each value of an unused column with few values added to the plan or the sales. With none, one row is blank.
    columns:
      - {name: input_name, description: "{{ doc('abcd_receipt_input_name') }}"}
      - {name: header, description: "The column's header."}
      - {name: hint, description: "What it seems to hold, if nothing explains it."}
      - {name: setting, description: "The filter that leaves some of its values open."}
      - {name: value_key, description: "The value as a filter compares it."}
      - {name: value, description: "One of its spellings."}
      - {name: value_count, description: "The column's values."}
      - {name: shared_item_id, description: "An item that has this value and another."}
      - {name: item_count, description: "The items that have it."}
      - {name: row_count, description: "The rows used that have it."}
      - {name: amount, description: "Their measure."}
      - {name: units, description: "Their base units."}
      - {name: built_at, description: "{{ doc('abcd_built_at') }}"}
      - {name: settings_id, description: "{{ doc('abcd_settings_id') }}"}

  - name: stg_abcd__lines
    description: >
      Every input as it was staged, in one shape: a line for each sum of the plan or the sales, and for each row of a list.
      Its other columns are those of the model that the line is from.
    columns:
      - {name: input_name, description: "{{ doc('abcd_receipt_input_name') }}"}
      - {name: rejected_as, description: "{{ doc('abcd_rejected_as') }}"}
      - {name: built_at, description: "{{ doc('abcd_built_at') }}"}
      - {name: settings_id, description: "{{ doc('abcd_settings_id') }}"}
