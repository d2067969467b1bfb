"""Prints each benchmark beside its baseline: `make bench`, or `make bench ONLY='demo million'`."""

import json
import os
import subprocess
import sys
import tempfile
import time
from functools import cached_property
from itertools import count
from pathlib import Path

import duckdb

from portfolios import write_forecasts, write_items
from timing import ROOT, Build, Timing, compare, print_row, time_query

MILLION = 1_000_000
NAMES = ["small_plan", "demo", "million", "host", "next_cycle", "ten_million", "orders"]


class Benchmarks:
    def __init__(self, folder: Path) -> None:
        self.folder = folder

    def portfolio(self, name: str, item_locations: int) -> Build:
        forecasts = write_forecasts(self.folder / f"{name}.parquet", item_locations)
        item_list = write_items(self.folder / f"{name}_items.parquet")
        settings = {"abcd_forecasts_file": forecasts, "abcd_items_file": item_list, "abcd_as_of": "2027-01-01"}
        return Build(self.folder / name, {setting: str(value) for setting, value in settings.items()})

    @cached_property
    def large(self) -> Build:
        return self.portfolio("large", MILLION)

    @cached_property
    def empty(self) -> Build:
        project = self.folder / "empty_project"
        (project / "models").mkdir(parents=True)
        (project / "dbt_project.yml").write_text("name: empty\nprofile: abcd\n")
        (project / "models/one.sql").write_text("select 1 as one")
        return Build(self.folder / "empty", {}, project)

    def small_plan(self) -> None:
        plan, years = self.folder / "plan.csv", count(2027)
        plan.write_text("item_id,brand,revenue\n" + "".join(f"P{n},B{n % 2},{800 // n}\n" for n in range(1, 9)))
        settings = json.dumps({"abcd_export_dir": str(self.folder / "small_exports")})
        variables = os.environ | {"ABCD_DUCKDB_PATH": str(self.folder / "small.duckdb")}

        def classify() -> Timing:
            command = [sys.executable, "run.py", "classify", str(plan), "--as-of", f"{next(years)}-01"]
            start = time.perf_counter()
            subprocess.run(
                [*command, "--vars", settings], cwd=ROOT, env=variables, input=b"", stdout=subprocess.PIPE, check=True
            )
            return Timing(time.perf_counter() - start)

        classify()
        compare("`classify` of eight items in a new month, against the empty build", classify, self.empty.first)

    def demo(self) -> None:
        compare("The demo, against the empty build", Build(self.folder / "demo", {}).first, self.empty.first)

    def floor(self) -> Timing:
        running_sum = f"""
            create or replace table floor as
            select *, sum(revenue) over (partition by location order by revenue desc) as running_sum
            from (
                select item_id, location, sum(revenue) as revenue
                from '{self.large.settings["abcd_forecasts_file"]}' group by all
            )
        """
        return Timing(self.empty.first().seconds + time_query(self.empty.database, running_sum).seconds)

    def million(self) -> None:
        compare("1M item-locations, against the floor", self.large.first, self.floor)

    def host(self) -> None:
        build = Build(self.folder / "host", self.large.settings | {"abcd_export_dir": False, "abcd_calibration": False})
        compare("The same with no exports or calibration", build.first, self.floor)

    def next_cycle(self) -> None:
        second = write_forecasts(self.folder / "second.parquet", MILLION, "2027-02-01")
        build, sizes = Build(self.folder / "cycles", self.large.settings), []

        def cycle(settings: dict[str, object], is_first: bool) -> Timing:
            build.settings = self.large.settings | settings
            timing = build.first() if is_first else build.again()
            # The file also has free blocks, where working tables were, and the next build uses those again.
            with duckdb.connect(build.database, read_only=True) as connection:
                (used,) = connection.sql("select used_blocks * block_size from pragma_database_size()").fetchall()[0]
            sizes.append(used + sum(path.stat().st_size for path in build.state.rglob("*.parquet")))
            return timing

        later: dict[str, object] = {"abcd_as_of": "2027-02-01", "abcd_forecasts_file": str(second)}
        compare("The second cycle at 1M, against the first", lambda: cycle(later, False), lambda: cycle({}, True))
        print_row("What it adds to the database and the Parquet files", f"{(sizes[-1] - sizes[-2]) / 1e6:.0f} MB")

    def ten_million(self) -> None:
        huge = self.portfolio("huge", 10 * MILLION)
        compare("10M item-locations with DuckDB capped at 4 GB, against 1M", huge.first, self.large.first)

    def orders(self) -> None:
        if not os.environ.get("ABCD_REAL_DATA"):
            print("Iowa is left out: ABCD_REAL_DATA is not set.", file=sys.stderr)
            return
        data, inventory = Path(os.environ["ABCD_REAL_DATA"], "iowa").absolute(), self.folder / "inventory.parquet"
        sales = str(data / "sales_by_store_2021.parquet")
        duckdb.execute(f"""
            copy (
                select item_id, location, greatest(sum(units), 0) * (hash(item_id, location) % 5) // 12 as on_hand
                from '{sales}' group by item_id, location
            ) to '{inventory}'
        """)
        files = {"abcd_forecasts_file": sales, "abcd_sales_file": sales, "abcd_items_file": str(data / "items.csv")}
        levels = Build(self.folder / "levels", files | {"abcd_as_of": "2022-01-01", "abcd_horizon_months": -12})
        orders = Build(self.folder / "orders", levels.settings | {"abcd_inventory_file": str(inventory)})
        compare("Iowa by store with levels and orders, against levels alone", orders.first, levels.first)


if __name__ == "__main__":
    if unknown := set(sys.argv[1:]) - set(NAMES):
        sys.exit(f"No benchmark is called {', '.join(unknown)}. They are: {' '.join(NAMES)}")
    print("| Work | Measured | Baseline | Ratio | Peak memory |\n|---|---|---|---|---|")
    duckdb.execute("set enable_progress_bar = false")
    with tempfile.TemporaryDirectory() as scratch:
        benchmarks = Benchmarks(Path(scratch))
        for name in sys.argv[1:] or NAMES:
            getattr(benchmarks, name)()
