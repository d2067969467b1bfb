"""What the launcher shows of a build."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from pathlib import Path

from abcd.outputs.current import Current
from abcd.outputs.order_facts import order_facts
from abcd.session import say

TO_OPEN = ("abcd.xlsx", "report.html", "abcd__items.csv", "abcd__item_locations.csv")


def print_summary(current: Current, paths: Sequence[Path], is_backfill: bool) -> None:
    lines = [*what_was_read(current), *what_was_added(current), *classes(current)]
    if is_backfill:
        lines.append("\nThis was a backfill. The classes above, the workbook and the report are the current run's.")
    else:
        lines += beside_the_classes(current)
    print("\n".join(lines) + "\n", end="", flush=True)
    for name in TO_OPEN:
        for path in (own for own in paths if own.name == name):
            say(f"Open {path}")


def figure(amount: Decimal) -> str:
    return f"{amount:,.2f}".removesuffix(".00")


def what_was_read(current: Current) -> Iterator[str]:
    for source in current.receipt():
        periods = f", {source['first_period']} to {source['last_period']}" if source["first_period"] else ""
        used = "" if source["lines"] else f", {source['rows_in_horizon']:,} of {source['rows_read']:,} rows used"
        yield f"\n{source['input_name'].capitalize()}: {source['source_name']}{periods}{used}"
        for label, rows, amount in source["lines"]:
            unit = ("cell" if source["period_column_count"] else "row") + (" " if rows == 1 else "s")
            yield f"  {label.lower():<14}{rows:>12,} {unit}{amount:>20,.2f} {source['measure'].replace('_', ' ')}"
        if source["columns_ignored"]:
            yield f"  ignored: {source['columns_ignored']}"


def what_was_added(current: Current) -> Iterator[str]:
    for number, split in enumerate(current.splits()):
        yield from ["\nAdded together:"] * (number == 0)
        parts = ", ".join(f"{part['value']} {figure(part['amount'])}" for part in split["parts"])
        yield f"  {split['input_name']}, {split['header']}: {parts}"


def classes(current: Current) -> Iterator[str]:
    items, measure = current.mart("abcd__items", "segment <> 'promotional'"), current.run["measure"].replace("_", " ")
    rows = current.query(f"""
        select abcd_class, count(*) as item_count, sum(greatest(measure_value, 0)) as total
        from {items} group by abcd_class order by abcd_class
    """)
    if not rows:
        return
    yield f"\nGlobal classes as of {current.run['as_of_date']}, promotional items aside:\n"
    for row in rows:
        count, share = row["item_count"], row["total"] / (sum(own["total"] for own in rows) or 1)
        yield f"  {row['abcd_class']}{count:>9,} item{' ' if count == 1 else 's'}{share:>8.1%} of {measure}"
    yield "\nThe largest items:"
    for item in current.query(f"from {items} order by measure_value desc, item_id limit 3"):
        yield f"{item['measure_value']:>20,.2f}  {item['item_id'][:40]}  {(item['item_name'] or '')[:40]}".rstrip()


def beside_the_classes(current: Current) -> Iterator[str]:
    if current.has_stock:
        count = current.count(current.mart("abcd__stock_levels", "location is null and order_up_to > 0"))
        yield f"\nStock levels for {count:,} {'item' if count == 1 else 'items'} are in abcd__stock_levels."
    if orders := order_facts(current):
        yield f"\n{orders['sentence']} See the sheet Orders."
    if current.has_baseline:
        ours, updates, unknown = (
            current.count(current.mart("int_abcd__compared_classes", where))
            for where in ("abcd_class is not null", "is_update", "is_update and not is_known_there")
        )
        but = f", but for {unknown:,} whose id or location it lacks" if unknown else ""
        yield f"\nClasses that differ from the baseline: {updates:,} of {ours:,}. They are in abcd__class_updates{but}."
