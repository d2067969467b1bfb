"""Lays out the workbook's sheets on the backtest."""

from collections.abc import Iterator
from typing import Any

from abcd.calibration import written
from abcd.outputs.current import Row
from abcd.outputs.workbook.book import Block, Book, Share
from abcd.outputs.workbook.sheets import cut_to_fit

CURVES = "Stock curves"


def add_backtest(book: Book, stock: Row) -> None:
    sheet, policies = book.add_blocks("Stock backtest", blocks(stock)), stock["policies"]
    if not policies:
        return
    brands = [[row["name"], row["demand"], *map(Share, row["fill_rates"])] for row in stock["by_brand"]]
    book.add_table("Fill rate by brand", ["Brand", "Demand", *labels(stock)], *cut_to_fit(brands))

    chart = book.book.add_chart({"type": "scatter", "subtype": "straight"})
    points: list[list[Any]] = []
    for policy in policies:
        first = len(points) + 1
        points += [
            [policy["label"], Share(own["fill_rate"]), own["average_stock"]] for own in policy["curve"] or [policy]
        ]
        cells = {"categories": [CURVES, first, 1, len(points), 1], "values": [CURVES, first, 2, len(points), 2]}
        marker = {"type": "circle", "size": 8} if len(points) == first else {"type": "none"}
        chart.add_series(cells | {"name": policy["label"], "marker": marker})
    book.add_table(CURVES, ["Policy", "Achieved fill rate", "Average stock"], points, None)

    lowest = min(policy["fill_rate"] for policy in policies)
    most = max(max(policy["average_stock"], policy["stock_at_target"] or 0) for policy in policies)
    chart.set_x_axis(
        {"name": "Achieved fill rate", "num_format": "0%", "min": max(round(lowest - 0.1, 1), 0), "max": 1}
    )
    chart.set_y_axis({"name": "Average stock", "num_format": "#,##0", "min": 0, "max": float(f"{1.5 * most:.2g}")})
    chart.set_size({"width": 820, "height": 400})
    sheet.insert_chart(sheet.dim_rowmax + 2, 0, chart)


def labels(stock: Row) -> list[str]:
    return [policy["label"] for policy in stock["policies"]]


def blocks(stock: Row) -> Iterator[Block]:
    if stock["policies"]:
        yield (
            "The settings to paste",
            [],
            [[line] for line in (stock["advice"], written.WHERE_THEY_GO, stock["settings"])],
        )
    yield "From class to stock", [], [[sentence] for sentence in stock["sentences"]]
    if not stock["policies"]:
        return
    yield (
        "What each policy would have achieved, with stock at selling prices",
        ["Policy", "z for A to D", "Fill rate", "Mean brand", "Average stock", "Stock at the target"],
        [
            [
                *(
                    policy["label"],
                    policy["factors"],
                    Share(policy["fill_rate"]),
                    Share(policy["mean_brand_fill_rate"]),
                ),
                policy["average_stock"],
                policy["off_curve"] or policy["stock_at_target"],
            ]
            for policy in stock["policies"]
        ],
    )
    rows = [[row["name"], *map(Share, row["fill_rates"])] for row in stock["by_class"]]
    yield "Fill rate by class", ["Class", *labels(stock)], rows
