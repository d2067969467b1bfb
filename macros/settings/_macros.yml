version: 2

macros:
  - name: checked_as_of
    description: The planning cycle, from `abcd_as_of` or from today's date.
  - name: shift_month
    description: The first of the month, some months earlier or later.
  - name: horizon
    description: The horizon's start, its end and its months.
  - name: month_number
    description: SQL for a date's month, counted from 1 at the start of the horizon.
  - name: refuse_setting
    description: Stops the build with a setting's name, what was given and what is allowed.
  - name: complaint
    description: Says what a setting is, and what it must be.
  - name: rendered
    description: A setting's value, with any Jinja in it rendered.
  - name: is_spelt
    description: Whether all of a setting fits a pattern.
  - name: checked_choice
    description: A setting that must be one of a few words.
  - name: checked_switch
    description: A setting that must be true or false.
  - name: checked_integer
    description: A setting that must be a whole number in a range.
  - name: checked_decimal
    description: A setting that must be a number of up to four places, returned as exact text.
  - name: decimal_complaint
    description: What is wrong with a decimal setting, or none.
  - name: checked_list
    description: A setting that must be a list.
  - name: checked_decimals
    description: A setting that must be a list of numbers.
  - name: is_text
    description: Whether a setting is text, or a number, and not blank.
  - name: checked_text
    description: A setting that must be text, if it is given.
  - name: classic_settings
    description: The validated `abcd_classic`.
  - name: written_vars
    description: The vars as they were written, as far as dbt shows them.
  - name: package_folder
    description: Where this package is installed.
  - name: setting_defaults
    description: Every setting, with its default.
  - name: method_version
    description: The version of the method, which is part of every run's id.
  - name: package_version
    description: The package's version.
  - name: hierarchy_columns
    description: The paper's six dimensions.
  - name: given_settings
    description: Every setting as the user gave it, or its default, unchecked.
  - name: hand_over_to_python
    description: The pre-hook of a Python model that writes results.
  - name: hand_over_to_reader
    description: The pre-hook of a Python model that reads files.
  - name: set_python_variables
    description: SQL that gives a Python model its settings and its modules' folder.
  - name: report_python_failure
    description: Fails a Python model with the message that it left, and no traceback.
  - name: is_demo
    description: Whether the build reads the demo seeds.
  - name: checked_inputs
    description: The table or file that is named for each input.
  - name: named_input
    description: Where one input is, and any problem with how it is named.
  - name: checked_passes
    description: The passes in order, the unconstrained one first, each with all its options.
  - name: checked_rule
    description: A pass's threshold, adjustment and limits on small groups, validated.
  - name: rules_by_scope
    description: A pass's options globally, and in locations.
  - name: checked_pass_columns
    description: The columns that one pass groups by.
  - name: checked_bands
    description: The concentration bands, in a fixed order.
  - name: pass_columns
    description: Every column that some pass groups by.
  - name: dimensions
    description: Each dimension's name, with its column in SQL.
  - name: reading_settings
    description: The checked settings for how input is read.
  - name: checked_names
    description: A setting as a list of names.
  - name: checked_columns
    description: "`abcd_columns`, with a list of headers for each column."
  - name: checked_sheets
    description: "`abcd_sheet`, as a sheet for each input."
  - name: settings
    description: The checked settings, with the ids that stamps have of them.
  - name: method_settings
    description: The validated settings that decide a run. They are stored with it and hashed into its id.
  - name: output_settings
    description: The validated settings for what the Python models write.
  - name: has_stock
    description: Whether the stock models are on.
  - name: has_backtest
    description: Whether the backtest is on too.
  - name: stock_settings
    description: The settings of the stock models, and their problems.
  - name: months_an_order_may_cover
    description: The months of the plan that stock levels may need.
  - name: advice_on_levels
    description: The kinds of warning that are listed and printed, but are no warning of dbt's.
  - name: never_strict
    description: The kinds of warning that stop no stock levels, even with `abcd_strict`.
  - name: stock_decimal
    description: A decimal setting of the stock models, whose problem is listed and not raised.
  - name: sales_settings
    description: The settings as they apply to the sales.
  - name: checked_conditions
    description: Checks a setting that picks rows by their cells.
  - name: checked_rates
    description: Checks `abcd_exchange_rates`.
  - name: checked_total
    description: Checks `abcd_control_total`.
