{% macro setting_defaults() %}
    {% set writes_files = project_name == 'abcd' and abcd.is_dbt_1() %}
    {{ return({
        'abcd_forecasts': none,
        'abcd_items': none,
        'abcd_overrides': none,
        'abcd_sales': none,
        'abcd_forecasts_file': none,
        'abcd_items_file': none,
        'abcd_overrides_file': none,
        'abcd_sales_file': none,
        'abcd_columns': {},
        'abcd_as_of': none,
        'abcd_cycle': 'month',
        'abcd_horizon_months': 12,
        'abcd_measure': 'revenue',
        'abcd_threshold_a': 0.25,
        'abcd_threshold_b': 0.65,
        'abcd_threshold_c': 0.95,
        'abcd_passes': ['brand', 'category'],
        'abcd_pass_mode': 'top_up',
        'abcd_concentration_bands': [
            {'min_hhi': 800, 'threshold_a': 0.40},
            {'min_hhi': 2500, 'threshold_a': 0.55},
        ],
        'abcd_new_item_months': 12,
        'abcd_remainder_by_segment': false,
        'abcd_local': true,
        'abcd_solve_first_pass': false,
        'abcd_demote_after': 1,
        'abcd_xyz_limits': [0.5, 1.0],
        'abcd_classic': {},
        'abcd_drop_warning_share': 0.2,
        'abcd_on_bad_rows': 'fail',
        'abcd_backfill': false,
        'abcd_export_dir': 'exports' if writes_files else false,
        'abcd_calibration': writes_files,
        'abcd_scenario_thresholds': [0.1, 0.15, 0.2, 0.25, 0.3, 0.35, 0.4, 0.45, 0.5, 0.55, 0.6],
        'abcd_scenario_min_hhi': [400, 800, 1500, 2500],
        'abcd_scenario_raised_thresholds': [0.3, 0.4, 0.5, 0.6],
        'abcd_date_format': none,
        'abcd_decimal_mark': none,
        'abcd_encoding': none,
        'abcd_sheet': none,
        'abcd_filter': {},
        'abcd_sum_across': [],
        'abcd_fill_down': [],
        'abcd_not_totals': [],
        'abcd_period_columns': none,
        'abcd_period_labels': [],
        'abcd_fiscal_offset_months': none,
        'abcd_reverse_signs': false,
        'abcd_exchange_rates': {},
        'abcd_period_dates': none,
        'abcd_ignore': none,
        'abcd_control_total': none,
        'abcd_time_zone': none,
        'abcd_strict': false,
        'abcd_accepted_warnings': [],
        'abcd_stock': true,
        'abcd_stock_basis': 'sales',
        'abcd_sales_settings': {},
        'abcd_lead_time_months': 1,
        'abcd_safety_factors': {'A': 2, 'B': 1.75, 'C': 1.25, 'D': 1},
        'abcd_small_brand_floor': 2,
        'abcd_target_fill_rate': 0.95,
    }) }}
{% endmacro %}


{# Raise the version whenever the same portfolio and settings could give different stored rows. #}
{% macro method_version() %}
    {{ return(1) }}
{% endmacro %}


{# That of dbt_project.yml, which a macro cannot read. #}
{% macro package_version() %}
    {{ return('1.2.0') }}
{% endmacro %}


{% macro hierarchy_columns() %}
    {{ return(['division', 'brand', 'major_category', 'category', 'subcategory', 'application']) }}
{% endmacro %}


{# var() would follow a table's ref(), and so make that table a parent of every model and test. #}
{% macro given_settings() %}
    {% set given = {} %}
    {% set written = abcd.written_vars() %}
    {% for name, default in abcd.setting_defaults().items() %}
        {% set is_table = name in ['abcd_forecasts', 'abcd_items', 'abcd_overrides', 'abcd_sales'] %}
        {% set value = written.get(name, name if var.has_var(name) else none) if is_table else var(name, none) %}
        {% do given.update({name: default if value is none else value}) %}
    {% endfor %}
    {# Here alone, null does not ask for the default. #}
    {% do given.update({'abcd_export_dir': var('abcd_export_dir', given.abcd_export_dir)}) %}
    {{ return(given) }}
{% endmacro %}
