"""What the threshold review needs: the what-if tables, a verdict on the bands, and a remedy for tiny A's."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from abcd.outputs.current import Current, Row
from abcd.session import literal, records_of

# Tiny A's are worth a notice from this number, and this share of all A's.
MANY_TINY, MANY_TINY_SHARE = 5, 0.05


def review_facts(current: Current, groups: pd.DataFrame, total: float, is_in_units: bool) -> Row:
    of_run = f"run_id = {literal(current.run['run_id'])} and (segment = 'promotional') = {is_in_units}"
    scenarios = over_segments(current.session.sql(f"from {current.mart('abcd__scenarios', of_run)}").df(), total)
    if not scenarios:
        return {}

    def rows(name: str) -> list[Row]:
        return [row for row in scenarios if row["scenario"] == name]

    (today,), (no_bands,) = rows("current"), rows("no_bands")
    later = later_groups(groups, current.method)
    has_bands = bool(current.method["concentration_bands"])
    return {
        "today": today,
        "first_passes": [
            own for own in rows("first_pass") if own["first_pass_threshold"] != today["first_pass_threshold"]
        ],
        "bands": [*([no_bands] if has_bands else []), *rows("concentration")],
        "concentration": records_of(spread_of_h(later)),
        "verdict": verdict_on_bands(later, today, no_bands)
        if has_bands
        else "No bands are set, so no group is raised.",
        "against_tiny": against_tiny(today, rows("min_share")),
    }


def over_segments(scenarios: pd.DataFrame, total: float) -> list[Row]:
    settings = [
        "scenario",
        "first_pass_threshold",
        "min_hhi",
        "raised_threshold",
        "min_share",
        "settings",
        "tiny_below",
    ]
    summed = scenarios.groupby(settings, as_index=False, dropna=False).agg(
        a_count=("a_item_count", "sum"),
        changed=("items_changed", "sum"),
        a_value=("a_value", "sum"),
        tiny_count=("tiny_a_count", "sum"),
    )
    value = summed["a_value"]
    return records_of(summed.assign(productivity=value / summed["a_count"], value_share=value / total))


def later_groups(groups: pd.DataFrame, method: Row) -> pd.DataFrame:
    """Those that the later passes do not skip."""
    later = groups[(groups["pass_number"] > 1) & ~groups["is_skipped"]]
    base = later["pass_name"].map({own["name"]: float(own["threshold_a"]) for own in method["passes"]})
    return later.assign(is_raised=(later["threshold_a"] - base.astype(float)).round(6) > 0)


def spread_of_h(groups: pd.DataFrame) -> pd.DataFrame:
    """In ten bins for each tenfold of H."""
    binned = groups.assign(bin=(10 * np.log10(groups["hhi"].clip(lower=1))).astype(int).clip(0, 39))
    return binned.groupby("bin", as_index=False).agg(group_count=("hhi", "size"))


def verdict_on_bands(groups: pd.DataFrame, today: Row, no_bands: Row) -> str:
    raised = groups[groups["is_raised"]]
    if raised.empty:
        return "The bands raise no group, so they make no difference to the global classes."
    effect = (
        f"With them the passes give {today['a_count']:,} A's and {today['value_share']:.1%} of value, "
        f"and without them {no_bands['a_count']:,} and {no_bands['value_share']:.1%}."
    )
    if 2 * len(raised) <= len(groups):
        return f"The bands single out {len(raised):,} of {len(groups):,} groups. {effect}"
    few = int((raised["item_count"] < 5).sum())
    return (
        f"The bands raise {len(raised):,} of {len(groups):,} groups, which singles nothing out. "
        + (
            f"H is high in any small group, and {few:,} of those have under five items. "
            if 4 * few > len(raised) > 4
            else ""
        )
        + f"{effect} Unless you want most thresholds raised, start them at a higher H, or turn them off."
    )


def against_tiny(today: Row, skipping: Sequence[Row]) -> Row | None:
    """The least min_share that ends nine in ten of the tiny A's or, failing that, as many as any does."""
    if today["tiny_count"] < max(MANY_TINY, MANY_TINY_SHARE * today["a_count"]) or not skipping:
        return None
    enough = max(today["tiny_count"] // 10, min(row["tiny_count"] for row in skipping))
    best = next(row for row in skipping if row["tiny_count"] <= enough)
    return best if best["tiny_count"] < today["tiny_count"] else None
