{#
    The body of a gate's dbt test. Its one parent is int_abcd__gates, so no tool runs it before the run is whole.
    It passes only on evidence from this invocation, the first of these that there is:
      - int_abcd__gates was just built, and worked the gate out or found the run's rows to match their seal;
      - the gate is worked out again here;
      - staging has moved on, but the run's rows still match the digests that were taken when it passed.
#}
{% macro gate_test(gate) %}
    {% set results = ref('int_abcd__gates') %}
    {% set of_gate = 'select * from ' ~ results ~ " where gate = '" ~ gate ~ "'" %}
    {% set recorded = of_gate ~ ' and (violation_count > 0 or (violation_count is null and matched_seal is null))' %}
    {% if not abcd.is_testing() %}
        {{ return(recorded) }}
    {% endif %}

    {% set result = abcd.query_rows(of_gate) | first %}
    {% if not result or not result.get('digests') %}
        {{ return(abcd.failure(['int_abcd__gates has no result for this gate. Run dbt build.'])) }}
    {% elif result.violation_count %}
        {% do log('abcd: run ' ~ result.run_id ~ ' fails ' ~ model.name ~ '. ' ~ abcd.way_past_a_gate(result), info=true) %}
    {% elif result.invocation_id == invocation_id %}
        {{ return(recorded) }}
    {% endif %}

    {% set relations = {} %}
    {% for name in abcd.gate_parents() %}
        {% do relations.update({name: abcd.readable_table(name)}) %}
    {% endfor %}
    {% if relations.values() | select('none') | list | length == 0 %}
        {% set staged, ids, differing = {}, {}, [] %}
        {% for name in abcd.stamped_gate_parents() %}
            {% do staged.update({name: relations[name]}) %}
        {% endfor %}
        {% for stamp in [result] + abcd.stamps_of(staged).values() | list %}
            {% do differing.extend(abcd.merge_ids(ids, stamp)) %}
        {% endfor %}
        {% if not differing and abcd.has_rows(abcd.rows_of_run(result, abcd.readable_table('int_abcd__run'), '1')) %}
            {{ return(abcd.gate_violations(gate, result, fromjson(result.settings), relations)) }}
        {% endif %}
    {% endif %}
    {{ return(recorded if result.violation_count else abcd.failure(abcd.changed_since_gates(result))) }}
{% endmacro %}


{# Whether a test is being run on real rows. dbt has no status for one that had none to look at, so it says so itself. #}
{% macro is_testing() %}
    {% set is_run = execute and flags.WHICH in ['build', 'test', 'retry'] %}
    {% if is_run and abcd.is_dry_run() %}
        {% do log('abcd: ' ~ model.name ~ ' was skipped, as the build is empty or a sample. It has checked nothing.', info=true) %}
    {% endif %}
    {{ return(is_run and not abcd.is_dry_run()) }}
{% endmacro %}


{# A test's query that has a row for each fault. The console would show only their number, so they are printed too. #}
{% macro failure(faults) %}
    {% set rows = [] %}
    {% for fault in faults %}
        {% do log('abcd: ' ~ model.name ~ ': ' ~ fault, info=true) %}
        {% do rows.append([fault]) %}
    {% endfor %}
    {{ return(abcd.literal_rows({'fault': abcd.types().text}, rows)) }}
{% endmacro %}
