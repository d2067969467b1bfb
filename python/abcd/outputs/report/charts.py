"""Draws the report's charts."""

import math
from collections.abc import Mapping, Sequence
from itertools import groupby
from typing import Any

from abcd.outputs.report.plot import INK, Plot, round_ticks

Rows = Sequence[Mapping[str, Any]]

# From Okabe and Ito's palette, which readers with colour blindness can tell apart.
BLUE, SKY, ORANGE, GREY, VERMILION, GREEN = "#0072B2", "#56B4E9", "#E69F00", "#BBBBBB", "#D55E00", "#009E73"
CLASS_COLOURS = {"A": BLUE, "B": SKY, "C": ORANGE, "D": GREY}
HALO: dict[str, Any] = {"stroke": "white", "stroke_width": 3, "paint_order": "stroke"}
SHARES = round_ticks((0, 1), "{:.0%}".format)


def draw_charts(facts: Mapping[str, Any]) -> dict[str, Plot]:
    plots = {}
    if facts["pareto"]:
        plots["pareto"] = pareto(facts["pareto"], facts["measure"], facts["method"])
    if bins := facts["review"].get("concentration"):
        plots["concentration"] = concentration(bins, facts["method"]["concentration_bands"])
    if facts["curve"]:
        plots["productivity"] = productivity(facts["curve"])
    if facts["stock"] and facts["stock"]["policies"]:
        plots["stock"] = stock_curves(facts["stock"]["policies"])
    return plots


def in_brief(number: float) -> str:
    """1.5M for 1,500,000."""
    thousands = min(int(math.log10(max(number, 1))) // 3, 4)
    return f"{number / 1000**thousands:g}{['', 'k', 'M', 'bn', 'tn'][thousands]}"


def pareto(slices: Rows, measure: str, method: Mapping[str, Any]) -> Plot:
    """Later passes scatter A's down the ranking, so each slice is shaded by its mix of classes."""
    curve = [(0, 0), *((row["item_count"], row["share"]) for row in slices)]
    plot = Plot((0, curve[-1][0]), (0, 1.02))
    # Each class is painted over those after it, up to its own and the earlier classes' part of the slice.
    for place, colour in reversed(list(enumerate(CLASS_COLOURS.values(), 1))):
        parts = [sum(row["mix"][:place]) for row in slices]
        top = [(count, share * part) for n, part in enumerate(parts) for count, share in curve[n : n + 2]]
        plot.area([*top, (curve[-1][0], 0)], colour)
    plot.line(curve, INK)
    for name, words in (("a", "first pass"), ("b", "B"), ("c", "C")):
        limit = float(method[f"threshold_{name}"])
        plot.line([(0, limit), (curve[-1][0], limit)], INK, is_dashed=True)
        # The first label stands to the left, as its line may be close under B's.
        plot.text((curve[-1][0], limit), f"{words} to {limit * 100:g}%", "end", (-80 if name == "a" else -4, 9), **HALO)
    plot.x_axis("Items with value, largest first", round_ticks(plot.x, in_brief, finest=1))
    plot.y_axis(f"Cumulative {measure}", SHARES)
    plot.legend = [("■", colour, name) for name, colour in CLASS_COLOURS.items()]
    return plot


def concentration(bins: Rows, bands: Rows) -> Plot:
    """The x axis is the logarithm of H, and a bin is a tenth of a power of ten."""
    cuts = [math.log10(max(float(band["min_hhi"]), 1)) for band in bands]
    first = math.floor(min(bins[0]["bin"] / 10, *cuts, 3))
    plot = Plot((first, 4), (0, 1.05 * max(row["group_count"] for row in bins)))
    for row in bins:
        plot.bar((row["bin"] / 10, row["bin"] / 10 + 0.09), (0, row["group_count"]), SKY)
    for cut, band in zip(cuts, bands, strict=True):
        plot.line([(cut, 0), (cut, plot.y[1])], VERMILION, is_dashed=True)
        plot.text((cut, plot.y[1]), f"{float(band['threshold_a']):.0%}", "middle", (0, -9), fill=VERMILION)
    plot.x_axis("H (10,000 is a single item)", {power: f"{10**power:,}" for power in range(first, 5)})
    plot.y_axis("Groups", round_ticks(plot.y, in_brief, finest=1))
    return plot


def productivity(curve: Rows) -> Plot:
    segments = {name: list(rows) for name, rows in groupby(curve, key=lambda row: row["segment"])}
    drawn = [name for name in segments if name != "promotional"] or list(segments)
    plot = Plot((0, 1), (0, 1.05 * max(row["blended"] for name in drawn for row in segments[name]) or 1))
    legend, signs = [], [("is_configured", "○", "configured"), ("is_optimum", "★", "optimum")]
    for name, colour in zip(drawn, (BLUE, ORANGE), strict=False):
        plot.line([(row["share"], row["blended"]) for row in segments[name]], colour)
        legend.append(("━", colour, name.replace("_", "-")))
        for row, sign in ((row, sign) for row in segments[name] for flag, sign, _ in signs if row[flag]):
            plot.mark((row["share"], row["blended"]), sign)
    plot.x_axis("Share of value taken by the first pass", SHARES)
    plot.y_axis("Value per A item", round_ticks(plot.y, in_brief))
    plot.legend = legend + [(sign, INK, meaning) for _, sign, meaning in signs]
    return plot


def stock_curves(policies: Rows) -> Plot:
    """The view ends below the dearest points, which would flatten the rest."""
    target = float(policies[0]["target_fill_rate"])
    lowest = min(target, *(policy["fill_rate"] for policy in policies))
    most = max(max(policy["average_stock"], policy["stock_at_target"] or 0) for policy in policies)
    plot = Plot((max(lowest - 0.08, 0), 1), (0, 1.4 * most or 1))
    plot.line([(target, 0), (target, plot.y[1])], GREY, is_dashed=True)
    colours = list(zip(policies, (INK, BLUE, VERMILION, ORANGE, GREEN), strict=False))
    for policy, colour in colours:
        plot.line([(own["fill_rate"], own["average_stock"]) for own in policy["curve"] or []], colour)
        plot.mark((policy["fill_rate"], policy["average_stock"]), "●", colour)
    plot.x_axis("Achieved fill rate (dashed: the target)", round_ticks(plot.x, "{:.0%}".format, finest=0.01))
    plot.y_axis("Average stock", round_ticks(plot.y, in_brief))
    plot.legend = [("●", colour, policy["label"]) for policy, colour in colours]
    return plot
