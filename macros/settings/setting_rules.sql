{#
    Every var, with its kind and its default. A default is written as checked_value would return it, and is null if it is left
    out. Numbers have a range, and `words` say what is allowed where the kind alone would not.
#}
{% macro setting_rules() %}
    {% set writes_files = project_name == 'abcd' and abcd.is_dbt_1() %}
    {% set share, measures = [0.0001, 1], ['revenue', 'gross_profit', 'units'] %}
    {{ return({
        'abcd_enabled': {'kind': 'switch', 'default': true},

        'abcd_forecasts': {'kind': 'input'},
        'abcd_items': {'kind': 'input'},
        'abcd_overrides': {'kind': 'input'},
        'abcd_sales': {'kind': 'input'},
        'abcd_forecasts_file': {'kind': 'input'},
        'abcd_items_file': {'kind': 'input'},
        'abcd_overrides_file': {'kind': 'input'},
        'abcd_sales_file': {'kind': 'input'},

        'abcd_columns': {'kind': 'columns', 'default': {}},
        'abcd_filter': {'kind': 'conditions', 'default': []},
        'abcd_items_filter': {'kind': 'conditions', 'default': []},
        'abcd_sum_across': {'kind': 'names', 'default': []},
        'abcd_ignore': {'kind': 'names'},
        'abcd_keep': {'kind': 'names', 'default': []},
        'abcd_control_total': {'kind': 'total'},
        'abcd_not_totals': {'kind': 'names', 'default': []},
        'abcd_fill_down': {'kind': 'names', 'default': []},
        'abcd_period_columns': {'kind': 'choice', 'choices': measures},
        'abcd_period_labels': {'kind': 'names', 'default': []},
        'abcd_fiscal_offset_months': {'kind': 'whole', 'range': [-12, 12]},
        'abcd_reverse_signs': {'kind': 'switch or conditions', 'default': false},
        'abcd_exchange_rates': {'kind': 'rates', 'default': {}},
        'abcd_period_dates': {'kind': 'choice', 'choices': ['start', 'end']},
        'abcd_time_zone': {'kind': 'zone'},
        'abcd_on_bad_rows': {'kind': 'choice', 'choices': ['fail', 'skip'], 'default': 'fail'},
        'abcd_date_format': {'kind': 'text'},
        'abcd_decimal_mark': {'kind': 'choice', 'choices': ['.', ',']},
        'abcd_encoding': {'kind': 'text'},
        'abcd_sheet': {'kind': 'sheets', 'default': {'forecasts': none}},
        'abcd_strict': {'kind': 'switch', 'default': false},
        'abcd_accepted_warnings': {'kind': 'names', 'default': []},
        'abcd_expect_change': {'kind': 'month'},
        'abcd_drop_warning_share': {'kind': 'decimal', 'range': [0, 1], 'default': '0.2000'},

        'abcd_as_of': {'kind': 'month'},
        'abcd_cycle': {'kind': 'choice', 'choices': ['month', 'quarter'], 'default': 'month'},
        'abcd_horizon_months': {'kind': 'whole', 'range': [-120, 120], 'default': 12},
        'abcd_backfill': {'kind': 'switch', 'default': false},
        'abcd_demote_after': {'kind': 'whole', 'range': [1, 120], 'default': 1},

        'abcd_measure': {'kind': 'choice', 'choices': measures, 'default': 'revenue'},
        'abcd_threshold_a': {'kind': 'decimal', 'range': share, 'default': '0.2500'},
        'abcd_threshold_b': {'kind': 'decimal', 'range': share, 'default': '0.6500'},
        'abcd_threshold_c': {'kind': 'decimal', 'range': share, 'default': '0.9500'},
        'abcd_passes': {'kind': 'list', 'words': 'a list, such as [brand, category]', 'default': ['brand', 'category']},
        'abcd_pass_mode': {'kind': 'choice', 'choices': ['top_up', 'rerank'], 'default': 'top_up'},
        'abcd_concentration_bands': {'kind': 'bands', 'default': [
            {'min_hhi': '2500.0000', 'threshold_a': '0.5500'}, {'min_hhi': '800.0000', 'threshold_a': '0.4000'},
        ]},
        'abcd_new_item_months': {'kind': 'whole', 'range': [0, 1200], 'default': 12},
        'abcd_remainder_by_segment': {'kind': 'switch', 'default': false},
        'abcd_local': {'kind': 'switch', 'default': true},
        'abcd_solve_first_pass': {'kind': 'switch', 'default': false},
        'abcd_xyz_limits': {'kind': 'decimals', 'range': [0.0001, 100], 'default': ['0.5000', '1.0000']},
        'abcd_classic': {'kind': 'classic', 'default': {'by': 'value_share', 'limits': ['0.8000', '0.9500'], 'straddler': 'up'}},

        'abcd_stock': {'kind': 'switch', 'default': true},
        'abcd_stock_basis': {'kind': 'choice', 'choices': ['sales', 'plan'], 'default': 'sales'},
        'abcd_lead_time_months': {'kind': 'whole', 'range': [0, 12], 'default': 1},
        'abcd_safety_factors': {
            'kind': 'decimal by class', 'range': [0, 10], 'default': {'A': '2.0000', 'B': '1.7500', 'C': '1.2500', 'D': '1.0000'},
        },
        'abcd_small_brand_floor': {'kind': 'decimal', 'range': [0, 10], 'default': '2.0000'},
        'abcd_target_fill_rate': {'kind': 'decimal', 'range': [0.5, 1], 'default': '0.9500'},
        'abcd_inventory': {'kind': 'input'},
        'abcd_inventory_file': {'kind': 'input'},
        'abcd_sales_settings': {'kind': 'input', 'default': {}},

        'abcd_baseline': {'kind': 'input'},
        'abcd_baseline_file': {'kind': 'input'},
        'abcd_class_codes': {'kind': 'code by class', 'default': {}},

        'abcd_export_dir': {'kind': 'folder', 'default': 'exports' if writes_files else none},
        'abcd_trial': {'kind': 'switch', 'default': false},
        'abcd_calibration': {'kind': 'switch', 'default': writes_files},
        'abcd_scenario_thresholds': {'kind': 'decimals', 'range': share, 'default': [
            '0.1000', '0.1500', '0.2000', '0.2500', '0.3000', '0.3500', '0.4000', '0.4500', '0.5000', '0.5500', '0.6000',
        ]},
        'abcd_scenario_min_hhi': {'kind': 'decimals', 'range': [0, 10000], 'default': ['400.0000', '800.0000', '1500.0000', '2500.0000']},
        'abcd_scenario_raised_thresholds': {'kind': 'decimals', 'range': share, 'default': ['0.3000', '0.4000', '0.5000', '0.6000']},
    }) }}
{% endmacro %}


{# Raise the version whenever the same portfolio and settings could give different stored rows. #}
{% macro method_version() %}
    {{ return(1) }}
{% endmacro %}


{# That of dbt_project.yml, which a macro cannot read. #}
{% macro package_version() %}
    {{ return('2.0.0') }}
{% endmacro %}


{% macro hierarchy_columns() %}
    {{ return(['division', 'brand', 'major_category', 'category', 'subcategory', 'application']) }}
{% endmacro %}
