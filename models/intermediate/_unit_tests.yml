version: 2

# Each case is a location of its own. They run with the demo, whose graph they are written for.
# What they are given is SQL, for which dbt need not look up and fill in every other column.
anchors:
  - &with_the_demo
    tags: [abcd]
    enabled: >-
      {{ (var('abcd_enabled', true) | string | lower != 'false'
      and project_name == 'abcd' and target.type == 'duckdb' and dbt_version < '2' and var('abcd_forecasts', none) is none
      and var('abcd_forecasts_file', none) is none and var('abcd_passes', none) is none
      and not var('abcd_solve_first_pass', false)) | as_bool }}
  - &paper_settings
    macros: {is_incremental: false}
    vars:
      abcd_threshold_a: 0.25
      abcd_threshold_b: 0.65
      abcd_threshold_c: 0.95
      abcd_pass_mode: top_up
      abcd_concentration_bands: []
  - &run
    input: ref('int_abcd__run')
    format: sql
    rows: |
      select 'none' as run_id, 0.25 as threshold_a, 0.65 as threshold_b, 0.95 as threshold_c, false as remainder_by_segment
  - &worked_values
    input: ref('int_abcd__portfolio')
    format: sql
    rows: |
      select scope, 'in_line' as segment,
          generate_subscripts(amounts, 1)::text as item_id, unnest(amounts)::decimal(18, 4) as measure_value
      from (values
          ('table 1', [100, 90, 80, 70, 60, 50, 40, 30, 20, 10]),
          ('dominant', [900, 50, 30, 20]),
          ('boundary', [25, 24, 23, 15, 13]),
          ('returns', [100, 50, 10, -60])
      ) as cases (scope, amounts)

unit_tests:
  - name: abcd_table_1_first_pass
    description: The item that straddles 25% is an A, and one with exactly 25% ahead of it is not.
    model: int_abcd__a_pass_unconstrained
    config: *with_the_demo
    overrides: *paper_settings
    given: [*run, *worked_values]
    expect:
      format: csv
      rows: |
        scope,item_id,value_ahead,group_total
        table 1,1,0,550
        table 1,2,100,550
        dominant,1,0,1000
        boundary,1,0,100
        returns,1,0,160

  - name: abcd_table_1_remainder
    description: B, C and D by Eq. 4. Item 9 of Table 1 straddles 95%, so it is a C, though the paper prints D.
    model: int_abcd__remainder
    config: *with_the_demo
    overrides: *paper_settings
    given:
      - *run
      - *worked_values
      - input: ref('int_abcd__a_items')
        format: sql
        rows: |
          select * from (values
              ('table 1', '1'), ('table 1', '2'), ('dominant', '1'), ('boundary', '1'), ('returns', '1')
          ) as a_items (scope, item_id)
    expect:
      format: csv
      rows: |
        scope,item_id,computed_class
        table 1,3,B
        table 1,4,B
        table 1,5,B
        table 1,6,C
        table 1,7,C
        table 1,8,C
        table 1,9,C
        table 1,10,D
        dominant,2,B
        dominant,3,B
        dominant,4,C
        boundary,2,B
        boundary,3,B
        boundary,4,C
        boundary,5,C
        returns,2,B
        returns,3,C
        returns,4,D

  - name: abcd_table_2_tops_up_a_category
    description: >
      Of a portfolio of 20,000, the first pass leaves category Q with 800 of its 4,000, so Q gains an item.
      P and R already have their 25%, and gain none.
    model: int_abcd__a_pass_category
    config: *with_the_demo
    overrides: *paper_settings
    given:
      - *run
      - input: ref('int_abcd__portfolio')
        format: sql
        rows: |
          select '' as scope, 'in_line' as segment, group_category,
              group_category || generate_subscripts(amounts, 1) as item_id,
              unnest(amounts)::decimal(18, 4) as measure_value
          from (values
              ('P', [1000, 950, 900, 850] || repeat([500], 20)),
              ('Q', [800, 700, 600, 500, 500, 500, 400]),
              ('R', [750, 700, 450, 400])
          ) as categories (group_category, amounts)
      - input: ref('int_abcd__a_pass_unconstrained')
        format: sql
        rows: select 'none' as run_id, '' as scope, unnest(['P1', 'P2', 'P3', 'P4', 'Q1', 'R1']) as item_id
      - input: ref('int_abcd__a_pass_brand')
        format: sql
        rows: select 'none' as run_id, '' as scope, '' as item_id where false
    expect:
      rows:
        - {item_id: Q2, value_ahead: 800, group_total: 4000}

  - name: abcd_tables_3_and_4_concentration
    description: H is 3754 where one item holds half the value, and 2500 for four equal items, which are all A's.
    model: int_abcd__a_pass_unconstrained
    config: *with_the_demo
    overrides: *paper_settings
    given:
      - *run
      - input: ref('int_abcd__portfolio')
        format: sql
        rows: |
          select scope, 'in_line' as segment,
              generate_subscripts(amounts, 1)::text as item_id, unnest(amounts)::decimal(18, 4) as measure_value
          from (values ('table 3', [180, 90, 50, 20]), ('table 4', [85, 85, 85, 85])) as cases (scope, amounts)
    expect:
      format: csv
      rows: |
        scope,item_id,hhi
        table 3,1,3754.3253
        table 4,1,2500
        table 4,2,2500
        table 4,3,2500
        table 4,4,2500
