"""Portfolios and settings drawn by hypothesis, and the input rows that spell them."""

import random
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction

from hypothesis import given, seed, settings
from hypothesis import strategies as st

import reference
from reference import Item

# Small whole numbers give ties and exact boundaries, and tenths give those that floats miss.
VALUE_RANGES = [
    st.integers(-1, 6).map(Fraction),
    st.integers(0, 8).map(lambda tenths: Fraction(tenths, 10)),
    st.sampled_from([5, 10, 15, 20, 25, 50, 100]).map(Fraction),
    st.integers(-50, 3000).map(Fraction),
    st.one_of(st.integers(1, 3), st.integers(10**16, 10**17)).map(lambda ticks: Fraction(ticks, 10_000)),
]
THRESHOLDS = st.sampled_from(["0.1", "0.2", "0.25", "0.3333", "0.4", "0.5"])


def items_with(values, segments=("in_line", "in_line", "in_line", "new", "promotional")):
    names = st.sampled_from("xyz")
    item = st.builds(Item, st.just(""), values, st.sampled_from(segments), names, names, names)
    return st.integers(1, 14).flatmap(lambda size: st.lists(item, min_size=size, max_size=size)).map(numbered)


def numbered(items, prefix=""):
    return [replace(item, item_id=f"{prefix}{number}") for number, item in enumerate(items)]


PORTFOLIOS = st.one_of([items_with(values) for values in VALUE_RANGES])
OPTIONS = {
    "threshold_a": THRESHOLDS,
    "adjust_for_concentration": st.booleans(),
    "min_share": st.sampled_from(["0.1", "0.25"]),
    "min_items": st.integers(1, 4),
}
PASSES = st.fixed_dictionaries(
    {"name": st.sampled_from(["brand", "category", "subcategory"])},
    optional=OPTIONS | {"by": st.just(["brand", "category"]), "local": st.fixed_dictionaries({}, optional=OPTIONS)},
)
# Every option, one way globally and another in locations.
LOCAL_PASSES = [
    {
        "name": "brand",
        "min_items": 60,
        "local": {"min_items": 2, "adjust_for_concentration": False, "threshold_a": "0.5"},
    },
    {"name": "subcategory", "min_share": "0.1", "adjust_for_concentration": False, "local": {"min_share": "0.25"}},
]
BANDS = st.fixed_dictionaries(
    {"min_hhi": st.sampled_from([0, 2500, 5000, 10_000]), "threshold_a": st.sampled_from(["0.3", "0.5", "0.75", "1"])}
)
SETTINGS = st.fixed_dictionaries(
    {
        "abcd_threshold_a": THRESHOLDS,
        "abcd_threshold_b": st.sampled_from(["0.6", "0.65", "0.75"]),
        "abcd_threshold_c": st.sampled_from(["0.8", "0.95", "1"]),
        "abcd_passes": st.lists(PASSES, min_size=1, max_size=3, unique_by=lambda rule: rule["name"]),
        "abcd_concentration_bands": st.lists(BANDS, max_size=2),
        "abcd_remainder_by_segment": st.booleans(),
    }
)


def examples(strategy, count, seed_number):
    """Draw many examples for one build, since a build for each would take hours."""
    drawn = []

    @seed(seed_number)
    @settings(max_examples=count)
    @given(strategy)
    def draw(example):
        drawn.append(example)

    draw()
    return drawn


def by_location(count, seed_number):
    portfolios = examples(PORTFOLIOS, count, seed_number)
    return {f"L{number}": numbered(items, f"L{number}-") for number, items in enumerate(portfolios)}


def decimal(value):
    return f"{Decimal(value.numerator) / value.denominator:f}"


def input_rows(portfolios):
    """Return shuffled forecasts and items. Each value is split over two rows, which must add up."""
    forecasts, item_list = [], []
    for location, items in portfolios.items():
        for item in items:
            is_promotional = item.segment == "promotional"
            for part in (item.value - 1, Fraction(1)):
                revenue, units = ("7", decimal(part)) if is_promotional else (decimal(part), "7")
                forecasts.append({"item_id": item.item_id, "location": location, "revenue": revenue, "units": units})
            item_list.append(
                {column: getattr(item, column) for column in ("item_id", "brand", "category", "subcategory")}
                | {"first_sale_date": "2026-06-01" if item.segment == "new" else "2020-01-01"}
                | {"is_promotional": "yes" if is_promotional else "no"}
            )
    for rows in (forecasts, item_list):
        random.Random(len(rows)).shuffle(rows)
    return {"forecasts": forecasts, "items": item_list}


def assert_classic_is_the_references(project, settings):
    portfolios = {}
    query = "select location, item_id, measure_value, segment from abcd__item_locations"
    for location, item_id, value, segment in project.rows(query) + project.rows(
        "select null, item_id, measure_value, segment from abcd__items"
    ):
        portfolios.setdefault(location, []).append(Item(item_id, Fraction(value), segment))
    assert None in portfolios, "There are no items to compare"
    assert set(project.rows("select location, item_id, classic_class from abcd__classic")) == {
        (location, *decision)
        for location, items in portfolios.items()
        for decision in reference.classic(items, **settings).items()
    }


def as_recorded(chosen):
    """Spell the settings as abcd__runs does."""
    base = {"threshold_a": chosen["abcd_threshold_a"], "adjust_for_concentration": True, "min_share": "0"}
    later = [
        base | {"by": ["category", "subcategory"] if rule["name"] == "subcategory" else [rule["name"]]} | rule
        for rule in chosen["abcd_passes"]
    ]
    recorded = {name.removeprefix("abcd_"): value for name, value in chosen.items()}
    return recorded | {"passes": [base | {"by": [], "adjust_for_concentration": False}, *later]}
