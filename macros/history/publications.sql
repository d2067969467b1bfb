{# This target's log of publications, or none if it has only another target's. #}
{% macro publication_log() %}
    {% set name = 'int_abcd__publication_log' %}
    {% set log = ref(name) %}
    {{ return(log if not abcd.is_building() or abcd.is_own(log, name) else abcd.own_table(name)) }}
{% endmacro %}


{# This target's publications so far, but for those that were pruned. The log has a second row for each of those. #}
{% macro earlier_publications() -%}
    {%- set log = abcd.publication_log() -%}
    {%- if log -%}
with logged as (
    select * from {{ log }}
)

select * from logged
where publication_number not in (select pruned.publication_number from logged as pruned where pruned.is_pruned)
    {%- else -%}
select * from {{ ref('int_abcd__publication_log') }}
where false -- It is another target's.
    {%- endif -%}
{%- endmacro %}


{# The log's columns and their types, with the one that Spark partitions by last. #}
{% macro log_columns() %}
    {% set types = abcd.types() %}
    {{ return({
        'publication_number': 'integer', 'invocation_id': types.text, 'as_of_date': 'date', 'is_demo': 'boolean',
        'is_backfill': 'boolean', 'measure': types.text, 'item_count': 'bigint', 'valued_item_count': 'bigint',
        'item_location_count': 'bigint', 'total_value': types.total, 'is_pruned': 'boolean', 'write_off_reason': types.text,
        'sealed_at': 'timestamp', 'digests': types.text, 'previous_seal': types.text, 'seal': types.text, 'run_id': types.text,
    }) }}
{% endmacro %}


{# The publications that the log lacks, as its rows. One that stands on another target's rows is not this target's history. #}
{% macro unlogged_publications(runs, log) -%}
{%- set stored = abcd.column_names(runs) -%}
select
    {%- for name, type in abcd.log_columns().items() %}
    {{ name if name in stored else 'cast(' ~ ('false' if name == 'is_pruned' else 'null') ~ ' as ' ~ type ~ ') as ' ~ name }}
    {{- ',' if not loop.last }}
    {%- endfor %}
from {{ runs }}
where
    {{ 'not coalesce(is_deferred, false)' if 'is_deferred' in stored else 'true' }}
    {%- if log %}
    and publication_number not in (select publication_number from {{ log }})
    {%- endif %}
{%- endmacro %}


{# Post-hook of abcd__runs, so that no selection can publish without leaving a second record and printing the seal. #}
{% macro log_publication() -%}
    {%- set copies = abcd.own_table('int_abcd__publication_log') if abcd.is_building() else none -%}
    {%- if copies -%}
        {%- do log('abcd: ' ~ abcd.last_seal(this), info=true) -%}
        {#- A transaction of DuckDB's writes to one database. Should the build stop in between, the next logs it. -#}
        {%- if target.type == 'duckdb' and copies.database | lower != this.database | lower -%}
            {%- do adapter.commit() -%}
        {%- endif -%}
    insert into {{ copies }} ({{ abcd.log_columns() | join(', ') }})
    {{ abcd.unlogged_publications(this, copies) }}
    {%- endif -%}
{%- endmacro %}


{# A run's last row in this target's abcd__runs, or none. One that stands on another target's rows does not count. #}
{% macro last_publication_of(run_id) %}
    {{ return(abcd.publication_rows('abcd__runs', 'run_id = ' ~ abcd.literal(run_id)) | rejectattr('is_deferred') | list | last or none) }}
{% endmacro %}
