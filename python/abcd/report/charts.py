"""Draws the report's charts as inline SVG."""

import io
import textwrap
import warnings
from collections.abc import Mapping, Sequence
from itertools import groupby
from typing import Any

import matplotlib
import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import EngFormatter, MaxNLocator, NullLocator, PercentFormatter

Rows = Sequence[Mapping[str, Any]]

# From Okabe and Ito's palette, which readers with colour blindness can tell apart.
BLUE, SKY, ORANGE, GREY, VERMILION = "#0072B2", "#56B4E9", "#E69F00", "#BBBBBB", "#D55E00"
GROUPS_DRAWN = 12
STYLE: dict[Any, Any] = {
    "svg.fonttype": "none",
    "svg.hashsalt": "abcd",
    "font.size": 9,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "legend.frameon": False,
    # A name holding dollar signs is text, not mathematics.
    "text.parse_math": False,
}


def draw_charts(facts: Mapping[str, Any]) -> dict[str, str]:
    charts = {}
    with matplotlib.rc_context(STYLE), warnings.catch_warnings():
        # The browser draws the text, with its own fonts.
        warnings.filterwarnings("ignore", "Glyph .* missing")
        if facts["pareto"]:
            charts["pareto"] = pareto(facts["pareto"], facts["measure"])
            charts["passes"] = passes(facts["passes"])
        if facts["concentration"]:
            charts["concentration"] = concentration(facts["concentration"], facts["method"]["concentration_bands"])
        for dimension, groups in facts["shares"].items():
            if any(group["name"] != "(none)" for group in groups):
                charts[dimension] = a_shares(groups[:GROUPS_DRAWN])
        if facts["curve"]:
            charts["productivity"] = productivity(facts["curve"])
        if facts["stock"] and facts["stock"]["policies"]:
            charts["stock"] = stock_curves(facts["stock"]["policies"])
    return charts


def new_axes(height: float = 2.7, left: float = 0.15, width: float = 4.8) -> Axes:
    """Fixed margins, as automatic layout would draw each chart twice."""
    figure = Figure(figsize=(width, height))
    return figure.add_axes((left, 0.5 / height, 0.95 - left, 1 - 0.8 / height))


def legend_above(axes: Axes) -> None:
    axes.legend(loc="lower left", bbox_to_anchor=(0, 1), ncols=4, borderaxespad=0, columnspacing=1.2)


def svg(axes: Axes) -> str:
    buffer = io.StringIO()
    figure = axes.get_figure(root=True)
    assert figure is not None
    figure.savefig(buffer, format="svg", metadata=dict.fromkeys(("Date", "Creator", "Format", "Type")))
    return "<svg" + buffer.getvalue().partition("<svg")[2]


def short(name: str) -> str:
    return name if len(name) <= 24 else name[:23] + "…"


def pareto(slices: Rows, measure: str) -> str:
    """Later passes scatter A's down the ranking, so each slice is shaded by its mix of classes."""
    axes = new_axes()
    counts = [0, *(row["item_count"] for row in slices)]
    shares = [0, *(row["share"] for row in slices)]
    heights = np.repeat(shares, 2)[1:-1]
    mixes = np.repeat([row["mix"] for row in slices], 2, axis=0).T
    axes.stackplot(np.repeat(counts, 2)[1:-1], mixes * heights, labels=list("ABCD"), colors=[BLUE, SKY, ORANGE, GREY])
    axes.plot(counts, shares, color="black", linewidth=1.2)
    axes.set(xlabel="Items with value, largest first", ylabel=f"Cumulative {measure}")
    axes.set(xlim=(0, counts[-1]), ylim=(0, 1.02))
    axes.xaxis.set_major_locator(MaxNLocator(5, integer=True))
    axes.yaxis.set_major_formatter(PercentFormatter(1))
    legend_above(axes)
    return svg(axes)


def passes(rows: Rows) -> str:
    axes = new_axes(left=0.25)
    added = [row["added"] for row in rows]
    bars = axes.barh(range(len(rows)), added, height=0.6, color=BLUE)
    axes.bar_label(bars, [f"{count:,}" for count in added], padding=3)
    axes.set_yticks(range(len(rows)), [textwrap.fill(row["pass_name"], 14) for row in rows])
    axes.set(xlabel="A items added", xticks=[], xlim=(0, max(added) * 1.15), ylim=(max(len(rows), 3) - 0.5, -0.5))
    return svg(axes)


def a_shares(groups: Rows) -> str:
    axes = new_axes(height=1.0 + 0.23 * max(len(groups), 4), left=0.39)
    places = range(len(groups))
    axes.barh(places, [group["after"] for group in groups], height=0.7, color=SKY, label="All passes")
    axes.barh(places, [group["before"] for group in groups], height=0.7, color=BLUE, label="First pass alone")
    axes.set_yticks(places, [short(group["name"]) for group in groups], fontsize=8)
    axes.set(xlabel="A share of the group's value", xlim=(0, 1), ylim=(len(groups) - 0.4, -0.6))
    axes.xaxis.set_major_formatter(PercentFormatter(1))
    legend_above(axes)
    return svg(axes)


def concentration(bins: Rows, bands: Rows) -> str:
    axes = new_axes()
    lefts = np.array([row["bin"] / 10 for row in bins])
    axes.bar(lefts, [row["group_count"] for row in bins], width=0.09, align="edge", color=SKY)
    cuts = [np.log10(max(float(band["min_hhi"]), 1)) for band in bands]
    for cut, band in zip(cuts, bands, strict=True):
        axes.axvline(cut, color=VERMILION, linestyle="--", linewidth=1)
        label = f"{float(band['threshold_a']):.0%}"
        axes.text(cut, 1.02, label, transform=axes.get_xaxis_transform(), ha="center", color=VERMILION)
    axes.set_xticks(range(5), [f"{10**power:,}" for power in range(5)])
    axes.set(xlabel="H (10,000 is a single item)", ylabel="Groups", xlim=(np.floor(min(lefts[0], *cuts, 3)), 4))
    axes.yaxis.set_major_locator(MaxNLocator(4, integer=True))
    return svg(axes)


def productivity(curve: Rows) -> str:
    axes = new_axes()
    segments = {name: list(rows) for name, rows in groupby(curve, key=lambda row: row["segment"])}
    drawn = [name for name in segments if name != "promotional"] or list(segments)
    for name, colour in zip(drawn, (BLUE, ORANGE), strict=False):
        rows = segments[name]
        axes.plot([r["share"] for r in rows], [r["blended"] for r in rows], color=colour, label=name.replace("_", "-"))
    for flag, marker, label in (("is_configured", "o", "configured"), ("is_optimum", "*", "optimum")):
        marked = [row for row in curve if row[flag] and row["segment"] in drawn]
        points = [row["share"] for row in marked], [row["blended"] for row in marked]
        axes.plot(*points, marker, color="black", fillstyle="none", markersize=8, label=label, clip_on=False)
    axes.set(xlabel="Share of value taken by the first pass", ylabel="Value per A item", xlim=(0, 1), ylim=(0, None))
    axes.xaxis.set_major_formatter(PercentFormatter(1))
    axes.yaxis.set_major_formatter(EngFormatter(sep=""))
    axes.yaxis.set_minor_locator(NullLocator())
    legend_above(axes)
    return svg(axes)


def stock_curves(policies: Rows) -> str:
    """The view ends below the dearest points, which would flatten the rest."""
    axes = new_axes(height=3.3)
    for policy, colour in zip(policies, ("black", BLUE, VERMILION, ORANGE), strict=True):
        curve = policy["curve"] or []
        axes.plot([own["fill_rate"] for own in curve], [own["average_stock"] for own in curve], color=colour)
        axes.plot(policy["fill_rate"], policy["average_stock"], "o", color=colour, label=policy["label"], clip_on=False)
    target = float(policies[0]["target_fill_rate"])
    axes.axvline(target, color=GREY, linestyle="--", linewidth=1, zorder=0)
    lowest = min(target, *(policy["fill_rate"] for policy in policies))
    most = max(max(policy["average_stock"], policy["stock_at_target"] or 0) for policy in policies)
    axes.set(xlabel="Achieved fill rate (dashed: the target)", ylabel="Average stock")
    axes.set(xlim=(max(lowest - 0.08, 0), 1), ylim=(0, 1.4 * most or 1))
    axes.xaxis.set_major_locator(MaxNLocator(6, steps=[1, 2, 5, 10]))
    axes.xaxis.set_major_formatter(PercentFormatter(1, decimals=0))
    axes.yaxis.set_major_formatter(EngFormatter(sep=""))
    axes.legend(loc="upper left")
    return svg(axes)
