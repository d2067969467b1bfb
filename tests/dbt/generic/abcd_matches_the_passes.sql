{# Generic, so that it goes off with its model. dbt warns about a described singular test that is off. #}
{% test abcd_matches_the_passes(model) %}

with simulated as (
    select
        run_id,
        segment,
        unnest(cast(a_item_ids as varchar[])) as item_id
    from {{ model }}
    where is_current
),

decided as (
    select
        run_id,
        segment,
        item_id
    from {{ ref('abcd__items') }}
    where computed_class = 'A'
)

select
    coalesce(simulated.item_id, decided.item_id) as item_id,
    decided.item_id is not null as is_a_in_sql
from simulated
full outer join decided
    on simulated.run_id = decided.run_id and simulated.segment = decided.segment and simulated.item_id = decided.item_id
where (simulated.item_id is null or decided.item_id is null){{ ' and false' if flags.EMPTY }}

{% endtest %}
