{#
    Stops unless every publication is in both lists and still has its rows. Nothing is added or deleted before this.
    It only counts, and so is quick enough for every build. What the rows hold is for their seals to show.
#}
{% macro require_whole_history() %}
    {% if not execute or flags.WHICH not in ['build', 'run', 'retry', 'run-operation'] or (model and model.resource_type == 'unit_test') %}
        {{ return(none) }}
    {% endif %}
    {% set runs, log = abcd.own_table('abcd__runs'), abcd.own_table('int_abcd__publication_log') %}
    {% if not log and not runs %}
        {{ return(abcd.require_no_decisions() if flags.WHICH == 'run-operation' else none) }}
    {% endif %}
    {% set is_format_1 = runs and 'is_deferred' not in abcd.column_names(runs) %}

    {% set query %}
        with listed as (
            select * from {{ runs or log }}
            where {{ 'false' if not runs else 'true' if is_format_1 else 'not coalesce(is_deferred, false)' }}
        ),

        published as (
            select * from {{ log or 'listed' }}
            where {{ 'publication_number not in (select publication_number from ' ~ log ~ ' where is_pruned)' if log else 'false' }}
        ),

        gaps as (
            select 'abcd__runs' as table_name, published.run_id from published
            left join listed on published.publication_number = listed.publication_number
            where listed.publication_number is null
            union all
            {# These are the columns by which a build finds the run that holds are read from. #}
            select 'int_abcd__publication_log' as table_name, listed.run_id from listed
            left join {{ log or 'published' }} as logged
                on listed.publication_number = logged.publication_number and listed.run_id = logged.run_id
                and listed.as_of_date = logged.as_of_date and listed.is_demo = logged.is_demo
                {{ 'and not logged.is_pruned' if log }}
            where logged.run_id is null
            {% for name, due in abcd.rows_due().items() %}
            {% set table = abcd.own_table(name) %}
            union all
            select '{{ name }}' as table_name, published.run_id from published
            left join (
                select run_id, {{ 'count(*)' if table else 0 }} as row_count from {{ table or 'published' }} group by run_id
            ) as stored on published.run_id = stored.run_id
            where not (coalesce(row_count, 0) {{ due }})
            {% endfor %}
        )

        select table_name, count(distinct run_id) as run_count, min(run_id) as example
        from gaps
        group by table_name
        order by table_name
    {% endset %}
    {% set found = abcd.query_rows(query) %}
    {% if found %}
        {% do abcd.refuse_broken_history(found) %}
    {% endif %}
{% endmacro %}


{# For when there is no list of publications. The log is older than any decision, so these show that one was lost. #}
{% macro require_no_decisions() %}
    {% set decisions = abcd.own_table('int_abcd__decisions') %}
    {% set stored = abcd.query_rows(
        "select 'abcd__runs' as table_name, count(distinct run_id) as run_count, min(run_id) as example from " ~ decisions
    ) if decisions else [] %}
    {% if stored and stored[0].run_count %}
        {% do abcd.refuse_broken_history(stored) %}
    {% endif %}
{% endmacro %}


{# The history tables in which every published run has rows, with the test of their number. #}
{% macro rows_due() %}
    {{ return({
        'int_abcd__decisions': '= item_count + item_location_count',
        'int_abcd__partitions': '> 0 or valued_item_count = 0',
        'int_abcd__a_pass_unconstrained': '> 0 or valued_item_count = 0',
    }) }}
{% endmacro %}


{% macro refuse_broken_history(gaps) %}
    {% set lines = [] %}
    {% for gap in gaps %}
        {% set node = abcd.node_of(gap.table_name) %}
        {% do lines.append(
            '  ' ~ (node.schema ~ '.' ~ node.alias if node else gap.table_name) ~ ' lacks ' ~ gap.run_count
            ~ ' run(s) as they were published, such as ' ~ gap.example
        ) %}
    {% endfor %}
    {% do exceptions.raise_compiler_error(
        'abcd: history is not whole, so nothing was added or deleted.\n' ~ lines | join('\n')
        ~ '\nIf a schema, database or alias was changed, undo that, or move the history tables to the new place: abcd__runs, '
        ~ 'int_abcd__publication_log, int_abcd__decisions, int_abcd__partitions, int_abcd__receipts, each int_abcd__a_pass_*, '
        ~ 'and any int_abcd__trial_passes and int_abcd__solved_first_pass. If int_abcd__publication_log was only left out of '
        ~ "the build, build it. The export folder's abcd__runs.parquet is a copy of abcd__runs.\nOtherwise rows were lost or added. "
        ~ abcd.how_to_recover(gaps[0].example)
    ) %}
{% endmacro %}
