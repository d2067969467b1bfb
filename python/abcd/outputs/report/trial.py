"""What a trial tried, and which of the current run's classes it would change."""

import json

from abcd.calibration import written
from abcd.outputs.current import Current, Row
from abcd.outputs.report.named import LISTED
from abcd.session import CURRENT_RUN_FILE, file_literal


def trial_facts(current: Current) -> Row | None:
    """None unless its baseline is the current run, which the launcher saves with that run's settings."""
    paths = [own["source_name"] for own in current.sources() if own["input_name"] == "baseline"]
    if not (current.is_trial and paths and paths[0].endswith(CURRENT_RUN_FILE)):
        return None
    saved = f"select decode(value) as text from parquet_kv_metadata({file_literal(paths[0])})"
    if not (found := current.query(f"{saved} where key = 'abcd_settings'")):
        return None
    today, tried = (as_settings(own) for own in (json.loads(found[0]["text"]), current.method))
    differing = [name for name in tried if tried[name] != today.get(name)]
    changed = current.mart("int_abcd__compared_classes", "is_update or abcd_class is null")
    return {
        "tried": differing and written.as_vars(**{name: tried[name] for name in differing}),
        "today": differing and written.as_vars(**{name: today.get(name) for name in differing}),
        "changes": current.query(f"""
            select
                item_id, item_name, location, baseline_code as today, own.abcd_class, own.measure_value,
                count(*) over () as row_count
            from {changed} as own left join abcd_items using (item_id)
            order by location is not null, own.measure_value desc nulls last, item_id, location limit {LISTED}
        """),
    }


def as_settings(method: Row) -> Row:
    own = {name: value for name, value in method.items() if name not in ("is_demo", "method_version")}
    return own | {"as_of": method["as_of"][:7], "passes": written.passes(method, method["threshold_a"], lambda _: {})}
