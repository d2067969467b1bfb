"""Writes changes to a run's method as the vars that would make them."""

from collections.abc import Callable, Mapping
from decimal import Decimal
from typing import Any

import yaml

Options = dict[str, Any]
DECIMALS = ("threshold_a", "min_share", "min_hhi")
WHERE_THEY_GO = "Give this to classify or to dbt build as --vars, in double quotes:"


def as_vars(**settings: Any) -> str:
    """On one line, as --vars takes them."""
    named = {f"abcd_{name}": with_numbers(name, value) for name, value in settings.items()}
    text: str = yaml.safe_dump(named, default_flow_style=True, sort_keys=False, width=10**6)
    return text.strip()


def with_numbers(name: str, value: Any) -> Any:
    """A run's decimals are stored as text."""
    if isinstance(value, dict):
        return {key: with_numbers(key, own) for key, own in value.items()}
    if isinstance(value, list):
        return [with_numbers(name, own) for own in value]
    if name in DECIMALS or name.startswith("threshold_"):
        return int(float(value)) if float(value).is_integer() else float(value)
    return value


def passes(method: Mapping[str, Any], threshold_a: str, change: Callable[[Options], Options]) -> list[Options]:
    """The later passes, each with a `change`, and without what would be the default under this abcd_threshold_a."""
    entries = []
    for rule in method["passes"][1:]:
        by = ["category", "subcategory"] if rule["name"] == "subcategory" else [rule["name"]]
        usual = {"by": by, "threshold_a": threshold_a, "adjust_for_concentration": True, "min_share": "0.0000"}
        usual |= {"number": rule.get("number")}
        changed = rule | change(rule)
        entries.append({"name": rule["name"]} | {key: own for key, own in changed.items() if own != usual.get(key)})
    return entries


def thresholds_with(method: Mapping[str, Any], threshold: str) -> Options | None:
    """Those that change with this first pass. They must rise, so B and C may keep their shares of what is left."""
    old, new = Decimal(method["threshold_a"]), Decimal(threshold)
    if new < Decimal(method["threshold_b"]):
        return {"threshold_a": threshold}
    b, c = (round(1 - (1 - Decimal(method[f"threshold_{own}"])) * (1 - new) / (1 - old), 4) for own in "bc")
    return {"threshold_a": threshold, "threshold_b": b, "threshold_c": c} if new < b < c else None


def for_first_pass(method: Mapping[str, Any], threshold: str) -> str | None:
    """abcd_threshold_a is also the later passes' default, so they are given their own. None if no settings would do."""
    if not (settings := thresholds_with(method, threshold)):
        return None
    if method["passes"][1:]:
        settings["passes"] = passes(method, threshold, lambda _: {})
    return as_vars(**settings, **({"solve_first_pass": False} if method["solve_first_pass"] else {}))


def for_min_share(method: Mapping[str, Any], share: str) -> str:
    def raised(rule: Options) -> Options:
        return {"min_share": max(rule["min_share"], share, key=Decimal)}

    return as_vars(passes=passes(method, method["threshold_a"], raised))
