"""The method for one portfolio, written to be read: exact fractions, and no thought for speed."""

from dataclasses import dataclass
from fractions import Fraction
from math import floor

DEFAULTS = {
    "abcd_threshold_a": "0.25",
    "abcd_threshold_b": "0.65",
    "abcd_threshold_c": "0.95",
    "abcd_passes": [{"name": "brand"}, {"name": "category"}],
    "abcd_pass_mode": "top_up",
    "abcd_concentration_bands": [{"min_hhi": 800, "threshold_a": "0.4"}, {"min_hhi": 2500, "threshold_a": "0.55"}],
    "abcd_remainder_by_segment": False,
    "abcd_solve_first_pass": False,
}


@dataclass(frozen=True)
class Item:
    item_id: str
    value: Fraction
    segment: str = "in_line"
    brand: str = "x"
    category: str = "x"
    subcategory: str = "x"


def total(items):
    return sum(item.value for item in items)


def ahead(item, items):
    return total(other for other in items if other.value > item.value)


def grouped(items, key):
    return [[item for item in items if key(item) == name] for name in {key(item) for item in items}]


def hhi(items):
    exact = 10_000 * sum(item.value**2 for item in items) / total(items) ** 2
    return Fraction(floor(exact * 10_000 + Fraction(1, 2)), 10_000)


def later_passes(items, first, settings):
    passes = dict.fromkeys(first, "unconstrained")
    for rule in settings["abcd_passes"]:
        by = rule.get("by", ["category", "subcategory"] if rule["name"] == "subcategory" else [rule["name"]])
        for group in grouped(items, lambda item, by=by: tuple(getattr(item, column) for column in by)):
            if total(group) < Fraction(rule.get("min_share", 0)) * total(items) or len(group) < rule.get(
                "min_items", 1
            ):
                continue
            bands = settings["abcd_concentration_bands"] if rule.get("adjust_for_concentration", True) else []
            reached = [band["threshold_a"] for band in bands if hhi(group) >= Fraction(band["min_hhi"])]
            limit = max(map(Fraction, [rule.get("threshold_a", settings["abcd_threshold_a"]), *reached])) * total(group)
            others = [item for item in group if item not in passes]
            ranked = others if settings["abcd_pass_mode"] == "top_up" else group
            head_start = total(group) - total(ranked)
            passes |= {item: rule["name"] for item in others if head_start + ahead(item, ranked) < limit}
    return passes


def a_passes(items, settings, first_threshold=None):
    """Map each A of one segment's items with value to its pass."""
    limit = Fraction(first_threshold or settings["abcd_threshold_a"]) * total(items)
    first = {item for item in items if ahead(item, items) < limit}
    passes = later_passes(items, first, settings)
    if not settings["abcd_solve_first_pass"]:
        return passes
    frozen = passes.keys() - first
    cuts = sorted({item.value for item in items}, reverse=True)
    tops = [top for cut in cuts if (top := {item for item in items if item.value >= cut}) >= first]
    return later_passes(items, max(tops, key=lambda top: total(top | frozen) / len(top | frozen)), settings)


def classify(items, settings, is_local=False):
    """Map each item's id to its class and its pass."""
    settings = DEFAULTS | settings
    if is_local:
        settings["abcd_passes"] = [rule | rule.get("local", {}) for rule in settings["abcd_passes"]]
    a, b, c = (Fraction(settings[f"abcd_threshold_{name}"]) for name in "abc")
    result = {item.item_id: ("D", None) for item in items}
    valued = [item for item in items if item.value > 0]
    for segment in grouped(valued, lambda item: item.segment):
        result |= {item.item_id: ("A", name) for item, name in a_passes(segment, settings).items()}

    left = [item for item in valued if result[item.item_id][0] != "A"]
    by_segment = settings["abcd_remainder_by_segment"]
    for pool in grouped(left, lambda item: item.segment if by_segment else item.segment == "promotional"):
        for item in pool:
            share = ahead(item, pool) / total(pool)
            result[item.item_id] = (
                "B" if share < (b - a) / (1 - a) else "C" if share < (c - a) / (1 - a) else "D",
                None,
            )
    return result


def classic(items, by="value_share", limits=(0.8, 0.95), straddler="up"):
    """Map each item's id to its class in one Pareto cut."""
    ranked = [item for item in items if item.value > 0 and item.segment != "promotional"]
    size = total if by == "value_share" else len
    whole = 1 if by == "item_count" else size(ranked)

    def is_within(item, limit):
        if by == "amount":
            return item.value >= limit
        if straddler == "up":
            return size([other for other in ranked if other.value > item.value]) < limit * whole
        return size([other for other in ranked if other.value >= item.value]) <= limit * whole

    def letter(item):
        fits = [item in ranked and is_within(item, Fraction(str(limit))) for limit in limits]
        return "ABCDEFGHIJ"[[*fits, True].index(True)]

    return {item.item_id: letter(item) for item in items}
