{#
    Generic, so that it goes off with its model. dbt warns about a described singular test that is off.
    The scenarios are its one parent, so no tool runs it before they are built.
#}
{% test abcd_matches_the_passes(model) %}
{%- do config(enabled=abcd.is_enabled() and abcd.settings().output.calibration) -%}
{%- set decisions, items = abcd.readable_table('abcd__decisions'), abcd.readable_table('abcd__items') -%}
{%- if not abcd.is_testing() -%}
select * from {{ model }} where false
{%- elif not decisions or not items -%}
{%- do exceptions.raise_compiler_error('abcd: abcd__decisions and abcd__items have not been built. Run dbt build.') -%}
{%- else -%}
{#- Only an id that is written out lets DuckDB skip the other runs. -#}
{%- set run = abcd.query_rows(
    'select coalesce((select min(run_id) from ' ~ model ~ '), (select min(run_id) from ' ~ items ~ ')) as run_id'
) | first -%}
with simulated as (
    select
        run_id,
        segment,
        unnest(cast(a_item_ids as varchar[])) as item_id
    from {{ model }}
    where is_current
),

-- With no scenarios at all, the current run's A's are missing from them.
decided as (
    select
        run_id,
        segment,
        item_id
    from {{ decisions }}
    where computed_class = 'A' and location is null and run_id = {{ abcd.literal(run.run_id) }}
)

select
    coalesce(simulated.item_id, decided.item_id) as item_id,
    decided.item_id is not null as is_a_in_sql
from simulated
full outer join decided
    on simulated.run_id = decided.run_id and simulated.segment = decided.segment and simulated.item_id = decided.item_id
where simulated.item_id is null or decided.item_id is null
{%- endif %}

{% endtest %}
