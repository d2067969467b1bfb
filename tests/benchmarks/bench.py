"""Prints each benchmark beside its baseline: `make bench`, or `make bench ONLY='demo million'`."""

import os
import shutil
import sys
import tempfile
import time
from functools import cached_property, partial
from pathlib import Path

import duckdb

from abcd.reading.files import read_files
from abcd.reading.types import Options
from portfolios import write_copies, write_forecasts, write_items
from timing import Build, Timing, compare, print_row, time_query

MILLION = 1_000_000
NAMES = ["demo", "million", "host", "many_items", "rerun", "seal", "ten_million", "csv", "cycles", "scenarios"]
NAMES += ["iowa", "stock"]


def bytes_in(folder: Path, pattern: str) -> int:
    return sum(path.stat().st_size for path in folder.glob(pattern))


def iowa_folder() -> Path | None:
    if not os.environ.get("ABCD_REAL_DATA"):
        print("Iowa is left out: ABCD_REAL_DATA is not set.", file=sys.stderr)
        return None
    return Path(os.environ["ABCD_REAL_DATA"], "iowa").absolute()


class Benchmarks:
    def __init__(self, folder: Path) -> None:
        self.folder = folder

    def portfolio(self, name: str, item_locations: int, suffix: str = "parquet", items: int = 20_000) -> Build:
        forecasts = write_forecasts(self.folder / f"{name}.{suffix}", item_locations, items=items)
        item_list = write_items(self.folder / f"{name}_items.parquet", items)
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

    def demo(self) -> None:
        classes, with_stock = Build(self.folder / "demo", {"abcd_stock": False}), Build(self.folder / "stocked", {})
        compare("The demo without its stock models, against the empty build", classes.first, self.empty.first, 2.8)
        compare("The demo with them, against the demo without", with_stock.first, classes.first, None)

    def floor(self, build: Build) -> Timing:
        running_sum = f"""
            create or replace table floor as
            select *, sum(revenue) over (partition by location order by revenue desc) as running_sum
            from (
                select item_id, location, sum(revenue) as revenue
                from '{build.settings["abcd_forecasts_file"]}' group by all
            )
        """
        return Timing(self.empty.first().seconds + time_query(self.empty.database, running_sum).seconds)

    def million(self) -> None:
        compare("1M item-locations, whole, against the floor", self.large.first, partial(self.floor, self.large), 4.5)

    def host(self) -> None:
        build = Build(self.folder / "host", self.large.settings | {"abcd_export_dir": False, "abcd_calibration": False})
        # Unit tests do not reach a host either.
        work = partial(build.first, "--exclude-resource-type", "unit_test")
        compare("1M as a host has it, with no exports or calibration", work, partial(self.floor, build), 3.5)

    def many_items(self) -> None:
        build = self.portfolio("wide", MILLION, items=100_000)
        compare("1M as 100,000 items in 10 locations, against the floor", build.first, partial(self.floor, build), None)

    def rerun(self) -> None:
        compare("An unchanged re-run at 1M, against the first", self.large.again, self.large.first, None)

    def seal(self) -> None:
        def digests() -> Timing:
            query = self.large.compiled("int_abcd__digests")
            return time_query(self.large.database, f"create temporary table timed as {query}")

        compare("A run's digests at 1M, against the whole build", digests, self.large.first, 0.05)

    def csv(self) -> None:
        build = self.portfolio("csv", MILLION, "csv")
        bare = f"""
            create or replace table bare as select item_id, location, sum(revenue), sum(units)
            from read_csv('{build.settings["abcd_forecasts_file"]}') group by all
        """

        build.first("--select", "+stg_abcd__forecasts")
        staged = ";".join(
            f"create or replace table timed_{model} as {build.compiled(f'stg_abcd__{model}')}"
            for model in ("forecast_sums", "totals")
        )
        options = Options.from_json(build.evaluated("abcd.reader_options('forecasts', abcd.settings())"))

        def staging() -> Timing:
            start = time.perf_counter()
            read_files(duckdb.connect(), str(build.settings["abcd_forecasts_file"]), options, self.folder / "copies")
            return Timing(time.perf_counter() - start + time_query(build.database, staged).seconds)

        compare("Staging a 12M-row CSV, against `read_csv`", staging, lambda: time_query(build.database, bare), 3)

    def scenarios(self) -> None:
        build = self.portfolio("scenarios", 100_000, items=100_000)

        def grid() -> Timing:
            build.first()
            return build.model_time("abcd__scenarios")

        compare("The scenario grid on 100,000 items, against the empty build", grid, self.empty.first, 1)

    def iowa(self) -> None:
        if not (data := iowa_folder()):
            return
        from inventorize import productmix_storelevel

        sales = str(data / "sales_by_store_2021.parquet")
        settings = {
            "abcd_forecasts_file": sales,
            "abcd_items_file": str(data / "items.csv"),
            "abcd_as_of": "2021-01-01",
        }
        summed = duckdb.execute(f"""
            select item_id, location, sum(units)::double as units, sum(revenue)::double as revenue
            from read_parquet('{sales}') group by all
        """).df()

        def single_pass() -> Timing:
            start = time.perf_counter()
            productmix_storelevel(summed["item_id"], summed["units"], summed["revenue"], summed["location"])
            return Timing(time.perf_counter() - start)

        compare("Iowa by store, against inventorize", Build(self.folder / "iowa", settings).first, single_pass, 0.8)

    def with_sales(self, data: Path, copies: int) -> Build:
        sales = write_copies(self.folder / f"sales_{copies}.parquet", data / "../demand/iowa.parquet", copies)
        items = write_copies(self.folder / f"items_{copies}.parquet", data / "items.csv", copies)
        files = {"abcd_forecasts_file": str(sales), "abcd_sales_file": str(sales), "abcd_items_file": str(items)}
        return Build(self.folder / f"stock_{copies}", files | {"abcd_as_of": "2022-01-01", "abcd_horizon_months": -12})

    def stock(self) -> None:
        if not (data := iowa_folder()):
            return
        iowa, tenfold = self.with_sales(data, 1), self.with_sales(data, 10)
        without = Build(self.folder / "no_stock", iowa.settings | {"abcd_stock": False})
        own, other = compare(
            "Iowa's three years with all stock models, against without", iowa.first, without.first, None
        )
        print_row("What they add", f"{own.seconds - other.seconds:.2f} s", "", "", "10 s", "")

        tenfold.first()
        at_rest = self.empty.first().peak_bytes

        def backtest(build: Build) -> Timing:
            peak = build.dbt("run", "--select", "abcd__stock_backtest").peak_bytes
            return Timing(build.model_time("abcd__stock_backtest").seconds, peak - at_rest)

        label = "The backtest on ten times Iowa's items, against Iowa"
        own, other = compare(label, partial(backtest, tenfold), partial(backtest, iowa), 10)
        sizes = (f"{timing.peak_bytes / 1e6:.0f} MB" for timing in (own, other))
        print_row(
            "Its memory, beyond the empty build's", *sizes, f"{own.peak_bytes / other.peak_bytes:.2f}×", "10×", ""
        )

    def cycles(self) -> None:
        build, kept = self.portfolio("cycles", MILLION), self.folder / "after_23"
        for cycle in range(24):
            build.settings["abcd_as_of"] = as_of = f"{2027 + cycle // 12}-{cycle % 12 + 1:02}-01"
            write_forecasts(Path(str(build.settings["abcd_forecasts_file"])), MILLION, as_of)
            if cycle < 23:
                build.dbt("build")
        build.state.rename(kept)

        def last_cycle() -> Timing:
            shutil.rmtree(build.state, ignore_errors=True)
            shutil.copytree(kept, build.state)
            os.sync()
            return build.again()

        compare("The 24th cycle at 1M, against the first", last_cycle, self.large.first, 1.2)
        database, exports = (
            (bytes_in(build.state, pattern) - bytes_in(self.large.state, pattern)) / 23e6
            for pattern in ("abcd.duckdb", "exports/**/*.parquet")
        )
        label = f"Storage for a cycle at 1M: {database:.0f} MB of database and {exports:.0f} MB of Parquet"
        print_row(label, f"{database + exports:.0f} MB", "", "", "55 MB", "")

    def ten_million(self) -> None:
        huge = self.portfolio("huge", 10 * MILLION)
        compare("10M item-locations with DuckDB capped at 4 GB, against 1M", huge.first, self.large.first, 10)


if __name__ == "__main__":
    if unknown := set(sys.argv[1:]) - set(NAMES):
        sys.exit(f"No benchmark is called {', '.join(unknown)}. They are: {' '.join(NAMES)}")
    print("| Work | Measured | Baseline | Ratio | Target | Peak memory |\n|---|---|---|---|---|---|")
    duckdb.execute("set enable_progress_bar = false")
    with tempfile.TemporaryDirectory() as scratch:
        benchmarks = Benchmarks(Path(scratch))
        for name in sys.argv[1:] or NAMES:
            getattr(benchmarks, name)()
