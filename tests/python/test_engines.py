"""Postgres and Spark against DuckDB, row for row."""

import time
from functools import partial

import pytest

from engines import DuckDbProject, PostgresProject, SparkProject, postgres_server
from generated import by_location, input_rows
from project import LEAN, ROOT, write_csv

pytestmark = pytest.mark.engines

EXACT = [
    "select * from abcd__decisions",
    "select item_id, location, explanation from abcd__item_locations",
    "select as_of_date, location, item_id, old_class, new_class, direction from abcd__class_changes",
    "select as_of_date, run_id, is_current from abcd__cycles",
    "select publication_number, run_id, total_value, forecast_row_count, is_deferred from abcd__runs",
    "select publication_number, run_id from int_abcd__publication_log",
    "select run_id, pass_name, location, segment, group_name, hhi, threshold_a, a_limit, a_items_added "
    "from abcd__partitions",
    "select location, segment, abcd_class, item_count, measure_value from abcd__class_summary",
    "select segment, item_count, cumulative_share, is_optimum from abcd__productivity_curve",
    "select issue, value, severity, message from abcd__input_issues where issue <> 'bad_row'",
    "select issue, value, severity from abcd__input_issues",
    "select input_name, columns_used, first_period, rows_read, rows_filtered_out, rows_that_are_totals, "
    "amount_read, amount_in_horizon from abcd__inputs",
]
ACCENTS = [
    {"item_id": item, "location": place, "revenue": value, "units": "1"}
    for item, place, value in [
        (" Crème ", "Orléans", "10"),
        ("CRÈME", "ORLÉANS", "10"),
        ("l'eau \\ 5%", "İzmir", "0.0001"),
        ("${x}", "izmir\u00a0", "40000000000000.0001"),
        ("bad", "ΟΔΟΣ", "ten"),
        ("οδός", "οδος", "1e2"),
    ]
]


@pytest.fixture(scope="session")
def on_postgres():
    with postgres_server() as server:
        yield partial(PostgresProject, server=server)


@pytest.fixture(scope="session")
def on_spark(tmp_path_factory):
    return partial(SparkProject, home=tmp_path_factory.mktemp("spark"))


@pytest.fixture(params=["spark", "postgres"])
def on_engine(request):
    return request.getfixturevalue(f"on_{request.param}")


@pytest.fixture
def both(on_engine, tmp_path_factory):
    return [start(tmp_path_factory.mktemp("engine"), **LEAN) for start in (DuckDbProject, on_engine)]


def build_alike(both, *arguments, **settings):
    for project in both:
        project.build(*arguments, **settings)
    for query in EXACT:
        ours, theirs = (sorted(project.rows(query), key=str) for project in both)
        assert theirs == ours, query


def load(both, **inputs):
    for project in both:
        for name, rows in inputs.items():
            write_csv(project.folder / "rows.csv", rows)
            project.load(name, f"from read_csv('{project.folder}/rows.csv', all_varchar = true)")


def go_through_cycles(both, next_cycle=lambda: None):
    for project in both:
        project.settings["abcd_demote_after"] = 2
    build_alike(both)
    next_cycle()
    build_alike(both, abcd_as_of="2027-02-01")
    sizes = both[1].history_sizes()
    build_alike(both, "--full-refresh", abcd_as_of="2027-02-01")
    assert both[1].history_sizes() == sizes
    build_alike(both, abcd_as_of="2027-02-01", abcd_solve_first_pass=True)
    assert both[1].rows("select 1 from abcd__decisions where reason = 'held' limit 1")


def test_the_demo(both):
    go_through_cycles(both)
    engine = both[1]
    assert engine.dbt("run-operation", "prune_runs", "--args", "{confirm: true}").succeeded
    assert engine.column("select count(distinct run_id) from int_abcd__decisions") == [2]
    sizes = engine.history_sizes()
    engine.build("--empty", "--exclude-resource-type", "seed")
    assert engine.history_sizes() == sizes
    assert "Load the file into a table" in engine.refused(abcd_forecasts_file="plan.csv")


def test_ties_boundaries_accents_and_extreme_amounts(both):
    def give(seed):
        rows = input_rows(by_location(60, seed))
        overrides = [{"item_id": "Crème", "location": "orléans", "abcd_class": "d", "reason": "It's recalled"}]
        load(both, forecasts=rows["forecasts"] + ACCENTS, items=rows["items"], overrides=overrides)

    for project in both:
        project.settings |= {
            "abcd_on_bad_rows": "skip",
            "abcd_passes": ["brand", {"name": "subcategory", "min_share": 0.1}],
        }
    give(1)
    go_through_cycles(both, partial(give, 2))


def test_totals_filters_weeks_and_zones_in_a_table(both):
    for project in both:
        project.load(
            "forecasts",
            """
            select *, timestamptz '2026-01-02 03:00:00+00' as first_sale_date from (values
                ('P1', 'N', 'Base', 'EUR', 2027, '2027-W05', 60), ('P1', 'N', 'Low', 'EUR', 2027, '2027-W05', 50),
                ('P2', 'N', 'Base', 'EUR', 2027, '7', 30), ('P2', 'N', 'High', 'JPY', 2027, '7', 999),
                ('P2', 'S.', 'Base', 'EUR', 2027, 'Mar', 4),
                ('P3', 'S', 'Base', 'EUR', 2027, '2026-12-31T22:00:00Z', 7),
                ('Итого', 'N', 'Base', 'EUR', 2027, '2027-02', 140), ('Total', 'S', 'Base', 'EUR', 2027, '2027-02', 2)
            ) as plan (item_id, location, version, currency, year, period, revenue)
            """,
        )
        project.settings |= {
            "abcd_filter": {"Version": {"not": ["high", "Missing"]}},
            "abcd_fiscal_offset_months": -6,
            "abcd_time_zone": "America/Chicago",
            "abcd_passes": [],
        }
    build_alike(both)
    assert set(both[1].rows("select item_id, segment, measure_value from abcd__items")) == {
        (item, "in_line", value) for item, value in {"P1": 110, "P2": 34, "P3": 0, "Total": 2}.items()
    }
    kinds = {"total_row", "suspect_id", "repeated_rows", "unmatched_filter", "short_plan", "similar_names"}
    assert set(both[1].column("select issue from abcd__input_issues")) == kinds


def test_history_of_release_1_takes_a_new_cycle(on_engine, release_1, tmp_path):
    project = on_engine(tmp_path, **LEAN, abcd_passes=[], abcd_demote_after=2)
    plan = "from (values ('a', {}), ('b', {}), ('c', 30)) as plan (item_id, revenue)"
    project.switch_to(release_1)
    project.load("forecasts", plan.format(900, 50))
    project.build()
    before = set(project.rows("select * from abcd__decisions"))

    project.switch_to(ROOT)
    project.load("forecasts", plan.format(50, 900))
    project.build(abcd_as_of="2027-02-01")
    assert set(project.rows("select * from abcd__decisions")) > before
    assert project.classes("reason")["a"] == "held"
    assert project.column("select publication_number from abcd__inputs") == [2]

    project.rows("drop table abcd__runs" + " cascade" * isinstance(project, PostgresProject))
    assert "abcd__runs lacks 2 run(s)" in project.refused("--select", "+int_abcd__run")


@pytest.fixture(scope="session")
def on_spark_cluster(tmp_path_factory):
    """Executors of its own. A process has one Spark session, so this cannot run beside on_spark."""
    return partial(SparkProject, home=tmp_path_factory.mktemp("cluster"), master="local-cluster[2,1,4096]")


def timed_build(project, label, capsys, **settings):
    began = time.perf_counter()
    project.build(**settings)
    with capsys.disabled():
        print(f"\n{label} took {time.perf_counter() - began:.0f} s on {project.environment['ABCD_TARGET']}")


@pytest.mark.long
@pytest.mark.parametrize("engine", ["on_postgres", "on_spark_cluster"])
def test_iowa_by_store(request, engine, real_data, tmp_path_factory, capsys):
    classes = []
    for start in (DuckDbProject, request.getfixturevalue(engine)):
        project = start(tmp_path_factory.mktemp("iowa"), **LEAN)
        project.load("forecasts", f"from '{real_data}/iowa/sales_by_store_2021.parquet'")
        project.load("items", f"from read_csv('{real_data}/iowa/items.csv', all_varchar = true)")
        timed_build(project, "Iowa by store", capsys, abcd_as_of="2021-01-01")
        classes.append(set(project.rows("select location, item_id, abcd_class, a_pass from abcd__decisions")))
    assert len(classes[0]) == 563_342 + 6484
    assert classes[0] == classes[1]


@pytest.mark.long
def test_a_million_items_in_one_portfolio_on_spark(on_spark_cluster, tmp_path_factory, capsys):
    summaries = []
    for start in (DuckDbProject, on_spark_cluster):
        project = start(tmp_path_factory.mktemp("million"), **LEAN)
        columns = "n::text as item_id, (n % 500)::text as brand, (n % 41)::text as category, 10000000 // n as revenue"
        project.load("forecasts", f"select {columns} from range(1, 1000001) as items (n)")
        timed_build(project, "A million items", capsys)
        summaries.append(set(project.rows("select abcd_class, item_count, measure_value from abcd__class_summary")))
    assert summaries[0] == summaries[1]
