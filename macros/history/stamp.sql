{# A working table's stamp, as two columns: when it was built, and with which settings. The gate staging_is_up_to_date reads them. #}
{% macro stamp() -%}
    {%- set text, now = abcd.types().text, modules.datetime.datetime.now(modules.pytz.utc).strftime('%Y-%m-%d %H:%M:%S.%f') -%}
    cast('{{ now }}' as {{ text }}) as built_at,
    cast('{{ abcd.settings_id() }}' as {{ text }}) as settings_id
{%- endmacro %}


{# All the rows of a step, stamped. If it has none, one blank row carries the stamp, as an empty table may be stale too. #}
{% macro stamped_even_if_empty(step) -%}
select
    {{ step }}.*,
    {{ abcd.stamp() }}
from (select 1 as one) as one_row
left join {{ step }} on true
{%- endmacro %}


{% macro settings_id() %}
    {{ return(local_md5(tojson([abcd.settings(), abcd.package_version(), abcd.is_dry_run()], sort_keys=true))[:12] if execute else '') }}
{% endmacro %}
