{#
    A query for the digest of each of the parts. A part is a mapping:
      table      the name of a history table
      rows       the from and where of its rows
      columns    those to cover, if not today's
      in_place   SQL to take in place of any of them
#}
{% macro digests(parts) -%}
{%- set text, types = abcd.types().text, abcd.sealed_types() -%}
with covered as (
    {%- for part in parts %}
    select
        '{{ part.table }}' as table_name,
        concat(
            {%- for names in (part.columns or abcd.sealed_columns(part.table)) | batch(4) %}
            '{{ ' ' if not loop.first }}{{ names | join(' ') }}'{{ ',' if not loop.last }}
            {%- endfor %}
        ) as column_names
    {{- '\n    union all' if not loop.last }}
    {%- endfor %}
),

-- Control character 31 stands between a row's values, and 30 for a null.
row_texts as (
    {%- for part in parts %}
    select
        '{{ part.table }}' as table_name,
        concat(
            {%- for name in part.columns or abcd.sealed_columns(part.table) %}
            coalesce({{ abcd.stored_text((part.in_place or {}).get(name, name), types.get(name)) | indent(8) }}, chr(30)){{ ', chr(31),' if not loop.last }}
            {%- endfor %}
        ) as row_text
    {{ part.rows | indent(4) }}
    {{- '\n    union all' if not loop.last }}
    {%- endfor %}
),

row_hashes as (
    select table_name, {{ dbt.hash('row_text') }} as row_hash from row_texts
),

-- A digest is a hash of the rows' hashes, sorted. Going by 256 buckets keeps each sort and each text small.
buckets as (
    select table_name, count(*) as row_count, {{ dbt.hash(abcd.joined('row_hash', '')) }} as bucket_hash
    from row_hashes
    group by table_name, left(row_hash, 2)
)

select
    covered.table_name,
    covered.column_names,
    cast(coalesce(sum(buckets.row_count), 0) as bigint) as row_count,
    {{ dbt.hash('coalesce(' ~ abcd.joined('buckets.bucket_hash', '') ~ ", '')") }} as digest
from covered
left join buckets on covered.table_name = buckets.table_name
group by covered.table_name, covered.column_names
{%- endmacro %}


{# A query for one text, which lists those digests as JSON objects. #}
{% macro digests_as_json(parts) -%}
with digests as (
    {{ abcd.digests(parts) | indent(4) }}
),

digest_objects as (
    select concat(
        '{"table": "', table_name, '", "rows": ', cast(row_count as {{ abcd.types().text }}), ', "digest": "', digest,
        '", "columns": "', column_names, '"}'
    ) as digest_object
    from digests
)

select {{ abcd.joined('digest_object') }} as objects from digest_objects
{%- endmacro %}


{# Which rows of a history table a publication's digest covers. #}
{% macro covered_rows(table, publication) %}
    {% if table in ['abcd__runs', 'int_abcd__publication_log'] %}
        {% set pruning = '' if table == 'abcd__runs' else ' and is_pruned' if publication.is_pruned else ' and is_pruned is not true' %}
        {{ return('publication_number = ' ~ publication.publication_number | int ~ pruning) }}
    {% endif %}
    {% set receipt = ' and receipt_id = ' ~ abcd.literal(publication.receipt_id or '') if table == 'int_abcd__receipts' else '' %}
    {{ return('run_id = ' ~ abcd.literal(publication.run_id) ~ receipt) }}
{% endmacro %}


{% macro rows_to_digest(publication, table, relation) %}
    {{ return({'table': table, 'rows': 'from ' ~ relation ~ '\nwhere ' ~ abcd.covered_rows(table, publication)}) }}
{% endmacro %}


{# Takes the digests again, and says of each table that no longer matches what is wrong with it. #}
{% macro changed_tables(publication, digests) %}
    {% set faults, parts, taken = [], [], {} %}
    {% for digest in digests %}
        {# The names are stored text, and are about to become SQL. #}
        {% set relation = abcd.readable_table(digest.table) if abcd.is_spelt('[a-z0-9_]+', digest.table) else none %}
        {% if relation and abcd.is_spelt('[a-z0-9_]+( [a-z0-9_]+)*', digest.columns) %}
            {% do parts.append(dict(abcd.rows_to_digest(publication, digest.table, relation), columns=digest.columns.split())) %}
            {% do taken.update({digest.table: digest}) %}
        {% else %}
            {% do faults.append(digest.table ~ ' cannot be found. If it is there, give the vars that turn its model on') %}
        {% endif %}
    {% endfor %}

    {% for now in (abcd.query_rows(abcd.digests(parts) ~ ' order by table_name') if parts else []) %}
        {% set then = taken[now.table_name] %}
        {% if now.row_count != then.rows %}
            {% do faults.append(now.table_name ~ ' has ' ~ now.row_count ~ ' row(s), not ' ~ then.rows) %}
        {% elif now.digest != then.digest %}
            {% do faults.append(now.table_name ~ ' has changed') %}
        {% endif %}
    {% endfor %}
    {{ return(faults) }}
{% endmacro %}
