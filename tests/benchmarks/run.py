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
from portfolios import write_forecasts, write_items
from timing import Build, Timing, compare, time_query

MILLION = 1_000_000
NAMES = ["demo", "million", "rerun", "passes", "csv", "scenarios", "iowa", "cycles", "ten_million"]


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
        compare("The demo, against the empty build", Build(self.folder / "demo", {}).first, self.empty.first, 4)

    def million(self) -> None:
        running_sum = f"""
            create or replace table floor as
            select *, sum(revenue) over (partition by location order by revenue desc) as running_sum
            from (
                select item_id, location, sum(revenue) as revenue
                from '{self.large.settings["abcd_forecasts_file"]}' group by all
            )
        """

        def floor() -> Timing:
            return Timing(self.empty.first().seconds + time_query(self.empty.database, running_sum).seconds)

        compare("1M item-locations × 12 months, against the floor", self.large.first, floor, 6)

    def rerun(self) -> None:
        compare("An unchanged re-run at 1M, against the first", self.large.again, self.large.first, 0.6)

    def passes(self) -> None:
        self.large.first("--select", "+int_abcd__a_pass_category")
        for name in ("unconstrained", "brand", "category"):
            groups = "scope, segment" + ("" if name == "unconstrained" else f", group_{name}")
            running_sum = f"""
                select {groups}, item_id, sum(measure_value) over (partition by {groups} order by measure_value desc)
                from int_abcd__portfolio
            """
            own, bare = (
                partial(time_query, self.large.database, f"create temporary table timed as {query}")
                for query in (self.large.compiled(f"int_abcd__a_pass_{name}"), running_sum)
            )
            compare(f"The {name} pass at 1M, against a bare running sum", own, bare, 1)

    def csv(self) -> None:
        build = self.portfolio("csv", MILLION, "csv")
        bare = f"""
            create or replace table bare as select item_id, location, sum(revenue), sum(units)
            from read_csv('{build.settings["abcd_forecasts_file"]}') group by all
        """

        build.first("--select", "+stg_abcd__forecasts")
        staged = ";".join(
            f"create or replace table timed_{model} as {build.compiled(f'stg_abcd__forecast_{model}')}"
            for model in ("sums", "totals")
        )
        options = Options.from_json(build.evaluated("abcd.reader_options('forecasts')"))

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
        if not os.environ.get("ABCD_REAL_DATA"):
            print("Iowa is left out: ABCD_REAL_DATA is not set.", file=sys.stderr)
            return
        from inventorize import productmix_storelevel

        data = Path(os.environ["ABCD_REAL_DATA"], "iowa").absolute()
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
        for label, pattern in (("database", "abcd.duckdb"), ("exports", "exports/**/*.parquet")):
            late, early = (sum(path.stat().st_size for path in b.state.glob(pattern)) for b in (build, self.large))
            print(f"A run at 1M adds {(late - early) / 23e6:.0f} MB to the {label}.", file=sys.stderr)

    def ten_million(self) -> None:
        huge = self.portfolio("huge", 10 * MILLION)
        compare("10M item-locations with DuckDB capped at 4 GB, against 1M", huge.first, self.large.first, 12)


if __name__ == "__main__":
    if unknown := set(sys.argv[1:]) - set(NAMES):
        sys.exit(f"No benchmark is called {', '.join(unknown)}. They are: {' '.join(NAMES)}")
    print("| Work | Time | Baseline | Ratio | Limit | Peak memory |\n|---|---|---|---|---|---|")
    duckdb.execute("set enable_progress_bar = false")
    with tempfile.TemporaryDirectory() as scratch:
        benchmarks = Benchmarks(Path(scratch))
        for name in sys.argv[1:] or NAMES:
            getattr(benchmarks, name)()
