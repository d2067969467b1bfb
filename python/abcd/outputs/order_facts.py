"""What the console and the report say of the orders."""

from abcd.outputs.current import Current, Row

LISTED = 50
LARGEST = 10


def order_facts(current: Current) -> Row | None:
    """None with no inventory."""
    if not current.has_orders:
        return None
    orders = current.mart("abcd__orders")
    classes = current.query(f"""
        select
            abcd_class, count(priority) as order_count, coalesce(sum(order_value), 0) as order_value,
            count(*) filter (is_short) as short_count, count(*) filter (excess_units > 0) as excess_count,
            coalesce(sum(excess_value), 0) as excess_value,
            count(*) filter (priority is not null and order_value is null) as unpriced_count
        from {orders} group by abcd_class order by abcd_class
    """)

    def total(name: str) -> int:
        return round(float(sum(row[name] for row in classes)))

    def named(where: str, first: str, most: int) -> list[Row]:
        return current.query(f"""
            select own.*, item_name, {current.count(f"{orders} where {where}")} as row_count
            from (from {orders} where {where} order by {first} desc nulls last, item_id, location limit {most}) as own
            left join abcd_items using (item_id) order by {first} desc nulls last, item_id, location
        """)

    unpriced = f", but for {total('unpriced_count'):,} with no price" if total("unpriced_count") else ""
    short_a = sum(row["short_count"] for row in classes if row["abcd_class"] == "A")
    return {
        "classes": classes,
        "sentence": f"Orders to place: {total('order_count'):,}, worth {total('order_value'):,}{unpriced}. "
        f"A's that will run out first: {short_a:,}. Stock in excess: {total('excess_value'):,}.",
        "short": named("is_short and abcd_class = 'A'", "order_value", LISTED),
        "excess": named("excess_units > 0", "excess_value", LARGEST),
    }
