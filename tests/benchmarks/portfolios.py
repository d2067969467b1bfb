"""Seeded power-law portfolios. Every figure is a hash of its keys, so no thread order changes it."""

from pathlib import Path

import duckdb

ITEMS = 20_000


def uniform(*keys: object) -> str:
    return f"((hash(concat_ws('/', {', '.join(map(str, keys))})) % 1000000 + 0.5) / 1000000)"


def write_items(path: Path, count: int = ITEMS) -> Path:
    """Write 500 brands and 40 categories of uneven size, with 8% launches and 2% promotional items."""
    duckdb.sql(f"""
        copy (
            select
                format('SKU-{{:06}}', item) as item_id,
                'Brand ' || floor(500 * {uniform("item", 1)} ** 2)::integer as brand,
                'Category ' || floor(40 * {uniform("item", 2)} ** 1.5)::integer as category,
                if({uniform("item", 3)} < 0.08, date '2026-09-01', date '2020-01-01') as first_sale_date,
                {uniform("item", 4)} < 0.02 as is_promotional
            from range(1, {count + 1}) as items (item)
        ) to '{path}'
    """)
    return path


def write_forecasts(path: Path, item_locations: int, as_of: str = "2027-01-01", items: int = ITEMS) -> Path:
    """Write twelve months for each item-location, as CSV or Parquet by the path's suffix."""
    duckdb.sql(f"""
        copy (
            select item_id, location, period, (units * price)::decimal(18, 2) as revenue, units
            from (
                select *, ceil(demand * (0.5 + hash(pair, period) % 1000 / 1000))::integer as units
                from (
                    select
                        pair,
                        format('SKU-{{:06}}', pair % {items} + 1) as item_id,
                        'DC ' || pair // {items} as location,
                        5 + 95 * {uniform(f"pair % {items}", 5)} as price,
                        50000 / (pair % {items} + 1) ** 0.8 * (0.2 + {uniform("pair", 6)}) as demand,
                        unnest([(date '{as_of}' + to_months(month::integer))::date for month in range(12)]) as period
                    from range({item_locations}) as pairs (pair)
                )
            )
        ) to '{path}'
    """)
    return path
