"""Postgres, Spark, and emulators of BigQuery and Snowflake against DuckDB, row for row."""

import csv
import json
import re
from collections import Counter
from decimal import Decimal
from functools import partial

import pytest

import reference
import stock_cases
from converted import RATES, converted_inputs
from engines import DuckDbProject, PostgresProject, SparkProject, postgres_server
from generated import LOCAL_PASSES, assert_classic_is_the_references, by_location, input_rows
from project import LEAN, ROOT, copy_source, plan, write_csv
from warehouses import BigQueryProject, SnowflakeProject, emulator

pytestmark = pytest.mark.engines

ENGINES = ["spark", "bigquery", "postgres", "snowflake"]
PRUNE = ("run-operation", "prune_runs", "--args", "{confirm: true}")
ISSUES = [
    "select issue, value, severity, message from abcd__input_issues where issue <> 'bad_row'",
    "select issue, value, severity from abcd__input_issues",
]
FROM_INPUTS = [*ISSUES, "select * from abcd__overrides"]
FROM_HISTORY = [
    "select publication_number, run_id, total_value, forecast_row_count, is_deferred from abcd__runs",
    "select * from abcd__decisions",
    "select item_id, location, explanation from abcd__item_locations",
    "select as_of_date, location, item_id, old_class, new_class, direction, cause from abcd__class_changes",
    "select * from abcd__class_periods",
    "select * from abcd__tail",
    "select as_of_date, run_id, is_current from abcd__cycles",
    "select publication_number, run_id from int_abcd__publication_log",
    "select run_id, pass_name, location, segment, group_name, hhi, threshold_a, a_limit, a_items_added "
    "from abcd__partitions",
    "select location, segment, abcd_class, item_count, measure_value from abcd__class_summary",
    "select segment, item_count, cumulative_share, is_optimum from abcd__productivity_curve",
    "select input_name, lower(columns_used), first_period, rows_read, rows_filtered_out, rows_that_are_totals, "
    "amount_read, amount_in_horizon from abcd__inputs",
]
MARTS = FROM_INPUTS + FROM_HISTORY
UPDATES = "select * from abcd__class_updates"
LEVELS = (
    "select location, item_id, order_up_to, lead_time_months, lead_time_days, month_count, is_small_brand, "
    "safety_factor, round(safety_stock, 3) as safety_stock, round(sigma, 3) as sigma, basis, "
    "round(planned_demand, 3) as planned_demand, is_against_plan, has_one_big_month, explanation "
    "from abcd__stock_levels"
)
AWKWARD_TEXT = [
    {"item_id": item, "location": place, "revenue": value, "units": "1"}
    for item, place, value in [
        (" Crème ", "Orléans", "10"),
        ("CRÈME", "ORLÉANS", "10"),
        ("éclat", "Orléans\u2028", "3.00005"),
        ("l'eau \\ 5%", "İzmir", "0.0001"),
        ("${x}", "izmir\u00a0", "40000000000000.0001"),
        ("bad", "ΟΔΟΣ", "ten"),
        ("huge", "ΟΔΟΣ", "100000000000000"),
        ("οδός", "οδος", "1e2"),
        ("Skin Total", "x\tx", "5"),
    ]
]
# The hard cases are awkward on purpose, so every doubt is answered.
KINDS = re.findall(
    r"'(?:doubt|change)', '(\w+)', '?(\w+)", (ROOT / "models/checks/int_abcd__issue_kinds.sql").read_text()
)
DOUBTS = sorted({cause if shown_as == "none" else shown_as for cause, shown_as in KINDS})
SINGLE_PASS = {
    "table 1": ("100 90 80 70 60 50 40 30 20 10", "AABBBCCCCD"),
    "dominant": ("900 50 30 20", "ABBC"),
    "ties": ("85 85 85 85", "AAAA"),
    "boundary": ("25 24 23 15 13", "ABBCC"),
    "floats": ("0.6 0.3 0.3 0.3 0.3 0.2 0.2 0.2", "ABBBBCCC"),
    "returns": ("100 50 10 -60", "ABCD"),
    "zeros": ("100 50 0 0", "ABDD"),
    "a hair under": ("24999999999999.9999 24000000000000 23000000000000 15000000000000 13000000000000.0001", "AABBC"),
}
# With t_b = 0.8, the item with 33 of the remaining 45 ahead of it starts the C's. In floats it is a B.
WORKED = SINGLE_PASS | {"float limit": ("100 20 13 12", "ABBC")}


@pytest.fixture(scope="session")
def on_postgres():
    with postgres_server() as server:
        yield partial(PostgresProject, server=server)


@pytest.fixture(scope="session")
def on_spark(tmp_path_factory):
    return partial(SparkProject, home=tmp_path_factory.mktemp("spark"))


@pytest.fixture(scope="session")
def on_bigquery():
    with emulator("bigquery") as port:
        yield partial(BigQueryProject, port=port)


@pytest.fixture(scope="session")
def on_snowflake():
    with emulator("snowflake") as port:
        yield partial(SnowflakeProject, port=port)


@pytest.fixture(params=[pytest.param(name, marks=pytest.mark.xdist_group(name)) for name in ENGINES])
def engine(request):
    return request.param


@pytest.fixture
def both(engine, request, tmp_path_factory):
    starts = (DuckDbProject, request.getfixturevalue(f"on_{engine}"))
    return [start(tmp_path_factory.mktemp("engine"), **LEAN) for start in starts]


def assert_alike(both, queries):
    for query in queries:
        ours, theirs = (Counter(project.rows(query)) for project in both)
        assert (theirs - ours, ours - theirs) == ({}, {}), query
        assert ours or re.search("input_issues|class_changes|overrides", query), query


def digests_of_runs(project):
    """The other digests are of rows that name an invocation, a time or the input's table."""
    listed = project.column("select digests from abcd__runs order by publication_number")
    return [
        {own["table"]: own for own in json.loads(digests) if not re.search("runs|log|receipts", own["table"])}
        for digests in listed
    ]


def build_alike(both, *arguments, **settings):
    for project in both:
        project.build(*arguments, **settings)
    assert_alike(both, MARTS)
    assert digests_of_runs(both[1]) == digests_of_runs(both[0])
    assert "int_abcd__decisions" in digests_of_runs(both[1])[-1]
    if "abcd_sales" in both[0].settings:
        assert_alike(both, [LEVELS])
        assert both[1].column("select count(*) from abcd__stock_levels where order_up_to > 0") > [20]
    assert_classic_is_the_references(both[1], settings.get("abcd_classic", {}))


def load(both, **inputs):
    for project in both:
        for name, rows in inputs.items():
            write_csv(project.folder / "rows.csv", rows)
            project.load(name, f"from read_csv('{project.folder}/rows.csv', all_varchar = true)")


def give_hard_cases(both, seed):
    """Generated ties and boundaries, awkward text, and the worked values, each at a location of its own."""
    rows = input_rows(by_location(30, seed))
    for name, (values, _) in WORKED.items():
        rows["forecasts"] += plan({f"{name} {n}": value for n, value in enumerate(values.split())}, location=name)
    overrides = [{"item_id": "Crème", "location": "orléans", "abcd_class": "d", "reason": "It's recalled"}]
    overrides += [{"item_id": "Crème", "location": "*", "abcd_class": "B", "reason": "Key", "valid_to": "2027-05-01"}]
    load(both, forecasts=rows["forecasts"] + AWKWARD_TEXT, items=rows["items"], overrides=overrides)
    for project in both:
        project.settings |= {"abcd_on_bad_rows": "skip", "abcd_demote_after": 2, "abcd_accepted_warnings": DOUBTS}


def computed_classes(project, location):
    query = f"select computed_class from abcd__item_locations where location = '{location}' order by item_id"
    return "".join(project.column(query))


def test_the_demo(both, engine):
    # BigQuery's emulator joins row by row, so it gets a part of the plan, and every engine a part of the sales.
    for project in both if engine == "bigquery" else []:
        assert project.dbt("seed", abcd_stock=False).succeeded
        project.rows("delete from abcd_demo_forecasts where item_id not like 'WRE%' and item_id not like '%08'")
    build_alike(both, *(["--exclude-resource-type", "seed"] if engine == "bigquery" else []), abcd_stock=False)
    assert_alike(both, [UPDATES])
    for project in both:
        project.load("sales", f"from '{ROOT}/seeds/abcd_demo_sales.csv' where item_id ^@ 'WRE'")
        project.load("inventory", f"from '{ROOT}/seeds/abcd_demo_inventory.csv'")
    build_alike(both, "--exclude-resource-type", "seed")
    if engine == "bigquery":
        assert both[1].client.get_table("abcd.int_abcd__decisions").clustering_fields == ["run_id"]
        assert bare_decimals(both[1]) == {"0.00006"}  # The tolerance of a recount in floats.


def test_levels_and_orders_that_follow_the_plan_through_a_backfill(both):
    load(both, forecasts=stock_cases.rows(stock_cases.PLANNED, lambda _: stock_cases.AHEAD))
    held = [{"item_id": item, "location": place, "on_hand": "70.5"} for item, place in stock_cases.PLANNED]
    items = [{"item_id": item, "order_multiple": "12", "Planner": "Ann"} for item in dict(stock_cases.PLANNED.keys())]
    load(both, sales=stock_cases.sales(), inventory=held, items=items)
    for project in both:
        project.settings |= stock_cases.SETTINGS | {"abcd_stock_basis": "plan", "abcd_horizon_months": 3}
        project.settings["abcd_keep"] = ["Planner"]
        project.build()
    before = set(both[0].rows(LEVELS))
    load(both, forecasts=[{"item_id": "launch", "period": "2026-12", "units": 9, "revenue": 9}])
    for project in both:
        project.build(abcd_backfill=True, abcd_as_of="2026-12")
    assert_alike(both, [LEVELS, "select * from abcd__orders", "select item_id, value from abcd__item_attributes"])
    assert set(both[0].rows(LEVELS)) == before
    assert ("Uneven", "launch", 137) in {row[:3] for row in before}


def bare_decimals(project):
    """On BigQuery each is a float."""
    compiled = "".join(path.read_text() for path in project.folder.glob("target/compiled/abcd/models/**/*.sql"))
    return set(re.findall(r"\d\.\d+", re.sub(r"'(?:\\.|[^'\\])*'|--.*", "", compiled)))


def test_hard_cases_through_two_cycles_with_a_hold_and_pruning(both):
    engine = both[1]
    give_hard_cases(both, 1)
    build_alike(both, abcd_passes=[], abcd_threshold_b=0.8, abcd_classic={"limits": [0.5, 0.8], "straddler": "down"})
    assert computed_classes(engine, "float limit") == "ABBC"
    assert ("suspect_id", "Skin Total") in engine.issues()

    build_alike(both, abcd_passes=[], abcd_classic={"by": "item_share", "limits": [0.2, 0.7]})
    assert {name: computed_classes(engine, name) for name in SINGLE_PASS} == {
        name: classes for name, (_, classes) in SINGLE_PASS.items()
    }

    give_hard_cases(both, 2)
    sold = [(location, item.item_id) for location, items in by_location(30, 2).items() for item in items[:1]]
    sales = [
        {"item_id": item, "location": place, "period": f"{2023 + month // 12}-{month % 12 + 1:02}", "revenue": month}
        | {"units": (month * number % 7 - 1) / 4, "lead_time_months": ["", "0", "3.0", "13"][number % 4]}
        for number, (place, item) in enumerate([*sold, ("ORLÉANS", "Crème")])
        for month in range(number + 10, 50)
    ]
    held = [("Crème", "ORLÉANS", "4"), ("Crème", None, "a"), ("éclat", "Orléans", "x"), ("ΟΔΌΣ", "οδος", None)]
    load(
        both, sales=sales, baseline=[dict(zip(("item_id", "location", "abcd_class"), row, strict=True)) for row in held]
    )
    settings = {
        "abcd_passes": LOCAL_PASSES,
        "abcd_solve_first_pass": True,
        "abcd_class_codes": {"D": "04", "C": "It's"},
    }
    build_alike(both, abcd_as_of="2027-02-01", abcd_classic={"by": "amount", "limits": [20, 0.3]}, **settings)
    assert set(engine.rows("select item_id, computed_class, a_pass from abcd__item_locations")) > {
        (item_id, *decision)
        for items in by_location(30, 2).values()
        for item_id, decision in reference.classify(items, settings, is_local=True).items()
    }
    assert engine.rows("select 1 from abcd__decisions where reason = 'held' limit 1")
    assert_alike(both, [UPDATES])

    for project in both:
        assert project.dbt(*PRUNE).succeeded
    assert engine.column("select count(distinct run_id) from int_abcd__decisions") == [2]
    assert_alike(both, ["select * from abcd__class_history"])
    assert "2 publication(s) match their seals, and 1 that were pruned" in engine.verify()


def test_totals_filters_weeks_zones_and_numeric_ids_in_a_table(both):
    for project in both:
        project.load(
            "forecasts",
            """
            select * from (values
                ('P1', 'N', 'Base', 'EUR', 2027, '2027-W05', 60), ('P1', 'N', 'Low', 'EUR', 2027, '2027-W05', 50),
                ('1234', 'N', 'Base', 'EUR', 2027, '7', 30), ('1234', 'N', 'High', 'JPY', 2027, '7', 999),
                ('1234', 'S.', 'Base', 'EUR', 2027, 'Mar', 4),
                ('P3', 'S', 'Base', 'EUR', 2027, '2026-12-31T22:00:00Z', 7),
                ('P3', 'S', 'Base', 'EUR', 2027, '2027-01-01T06:30:00+0100', 7),
                ('P3', 'S', 'Base', 'EUR', 2027, '2027-01-01 06:30:00+01', 7),
                ('Итого', 'N', 'Base', 'EUR', 2027, '2027-02', 140), ('Total', 'S', 'Base', 'EUR', 2027, '2027-02', 2)
            ) as plan (item_id, location, version, currency, year, period, units)
            cross join (select 1.00004999::decimal(12, 8) as unit_price)
            """,
        )
        project.load(
            "items", "select 1234::decimal(9, 2) as item_id, timestamptz '2026-01-02 03:00+00' first_sale_date"
        )
        project.settings |= {
            "abcd_filter": {"Version": {"not": ["high", "It's\nnot \\ ${there}"]}},
            "abcd_fiscal_offset_months": -6,
            "abcd_time_zone": "America/Chicago",
            "abcd_passes": [],
        }
        project.build("--select", "+abcd__input_issues")
    # Snowflake has the headers in capitals.
    ours, theirs = ({str(row).lower() for row in project.rows(ISSUES[0])} for project in both)
    assert theirs == ours
    assert set(both[1].rows("select item_id, segment, is_listed, measure_value from stg_abcd__known_items")) == {
        (item, "in_line", item == "1234", Decimal(value))
        for item, value in {"P1": "110.0055", "1234": "34.0017", "P3": "0", "Total": "2.0001"}.items()
    }
    kinds = {"total_row", "suspect_id", "repeated_rows", "short_plan", "similar_names", "unlisted_item"}
    assert {issue for issue, _ in both[1].issues()} == kinds | {"unmatched_filter"}
    assert ("unmatched_filter", "It's\nnot \\ ${there}") in both[1].issues()


def test_conversions_and_what_rows_mean(both):
    inputs, expected = converted_inputs("gross_profit", count=24)
    header, *lines = inputs["forecasts"].split(" / ")
    extras = ["2027-01-03,Invoice,Open", "2027-01-31,Credit Note,Open", "2027-02-28,Invoice,Storniert"]
    plan = [f"{header},period,type,status", *(f"{line},{extras[at % 3]}" for at, line in enumerate(lines))]
    sold = {"i1": (1234, 2345), "i2": (517, 33), "i3": (83, 907)}
    sales = ["item_id,period,units,revenue,uom,lead_time_weeks"] + [
        f"{item},{day},{units},1,{'Case' if day[-1] == '1' else 'Each'},1.5"
        for item, own in sold.items()
        for day, units in zip(("2026-10-03", "2026-10-31", "2026-11-28"), (own[0], 0, own[1]), strict=True)
    ]
    rows = {"forecasts": plan, "items": inputs["items"].split(" / "), "sales": sales}
    load(both, **{name: list(csv.DictReader(own)) for name, own in rows.items()})
    for project in both:
        project.settings |= {
            "abcd_passes": [],
            "abcd_measure": "gross_profit",
            "abcd_horizon_months": 3,
            "abcd_exchange_rates": RATES,
            "abcd_reverse_signs": {"type": "credit note"},
            "abcd_period_dates": "start",
            "abcd_ignore": ["status"],
            "abcd_control_total": 1,
            "abcd_sales_settings": {"abcd_period_dates": None, "abcd_reverse_signs": False},
        }
        assert (run := project.dbt("run", "--select", "+abcd__input_issues +abcd__ignored_columns")).succeeded, (
            run.console
        )

    # Snowflake has the headers in capitals.
    for query in (
        f"{ISSUES[0]} and issue <> 'short_history'",
        "select * from abcd__ignored_columns",
        "select item_id, lead_time_days from stg_abcd__lead_times",
    ):
        ours, theirs = ({str([exact(cell) for cell in row]).lower() for row in project.rows(query)} for project in both)
        assert theirs == ours
    assert dict(both[1].rows("select item_id, measure_value from stg_abcd__known_items")) == {
        item: -value if int(item[1:]) % 3 == 1 else value for item, value in expected.items()
    }
    kinds = {
        "cancelled_rows",
        "control_total",
        "new_column",
        "mixed_units",
        "period_dates",
    }
    assert kinds <= {issue for issue, _ in both[1].issues()}


def exact(cell):
    return Decimal(cell).normalize() if isinstance(cell, Decimal | int) else cell


def test_full_refresh_empty_and_rerank_lose_nothing(both):
    engine = both[1]
    give_hard_cases(both, 3)
    build_alike(both, abcd_pass_mode="rerank")
    sizes = engine.history_sizes()
    build_alike(both, "--full-refresh", abcd_pass_mode="rerank")
    engine.build("--empty")
    assert engine.history_sizes() == sizes
    assert_alike(both, FROM_HISTORY)
    assert "Load the file into a table" in engine.refused(abcd_forecasts=None, abcd_forecasts_file="plan.csv")


@pytest.mark.xdist_group("postgres")
def test_on_postgres_a_published_view_drops_no_mart_and_a_file_is_refused(on_postgres, tmp_path):
    project = on_postgres(tmp_path, **LEAN, abcd_passes=[])
    project.load("forecasts", "select 'a' as item_id, 1 as revenue")
    project.build()
    project.build("--select", "abcd__published_runs abcd__published_decisions")
    assert project.classes() == {"a": "A"}
    assert "only DuckDB reads files" in project.refused(abcd_sales_file="sales.csv")


@pytest.mark.xdist_group("postgres")
def test_on_postgres_an_empty_build_runs_every_model(on_postgres, tmp_path):
    """There, --empty turns each ref into a subquery with an alias, so a model may not add one of its own."""
    project = on_postgres(tmp_path)
    outcome = project.build("--empty")
    assert {"int_abcd__decisions", "abcd__productivity_curve", "abcd__stock_levels"} <= outcome.named("success")
    assert project.column("select count(*) from abcd__runs") == [0]


@pytest.mark.xdist_group("postgres")
def test_on_postgres_history_of_format_1_takes_a_new_cycle(on_postgres, tmp_path):
    project = on_postgres(tmp_path, **LEAN | {"abcd_as_of": "2027-03-01"}, abcd_demote_after=3)
    project.rows(re.sub(r"\bDOUBLE\b", "float8", (ROOT / "tests/cases/stored/format_1.sql").read_text()))
    plan = "from (values ('a', 'Big', 50), ('b', 'Big', 900), ('c', 'Wee', 30), ('d', 'Big', 20))"
    project.load("forecasts", f"select *, 'DC' as location, 'Skin' as category {plan} plan (item_id, brand, revenue)")
    project.build()
    assert project.classes("reason")["a"] == "held"
    assert project.column("select count(*) from abcd__decisions") == [24]
    assert "1 publication(s) match their seals" in project.verify()


@pytest.mark.xdist_group("spark")
def test_on_an_external_spark_table_a_run_that_is_written_again_is_not_doubled(on_spark, tmp_path):
    source = copy_source(tmp_path / "source")
    config = source / "dbt_project.yml"
    external = f"    intermediate:\n      int_abcd__decisions: {{+location_root: {tmp_path / 'external'}}}\n"
    config.write_text(config.read_text().replace("    intermediate:\n", external))
    project = on_spark(tmp_path, root=source, **LEAN, abcd_passes=[])
    project.load("forecasts", "from (values ('a', 9), ('b', 1)) as plan (item_id, revenue)")
    project.build("--select", "+int_abcd__decisions")
    project.build("--select", "int_abcd__run+1 int_abcd__decisions")
    assert list((tmp_path / "external").glob("int_abcd__decisions/run_id=*"))
    assert project.column("select count(*) from int_abcd__decisions") == [2]


def test_a_hold_and_damage_that_is_written_off(engine, request, tmp_path):
    project = request.getfixturevalue(f"on_{engine}")(tmp_path, **LEAN, abcd_passes=[], abcd_demote_after=2)
    plan = "from (values ('a', {}), ('b', {}), ('c', 30)) as plan (item_id, revenue)"
    project.load("forecasts", plan.format(900, 50))
    assert project.dbt("run", "--select", "+abcd__runs").succeeded
    project.load("forecasts", plan.format(50, 900))
    assert project.dbt("run", "--select", "+abcd__items", abcd_as_of="2027-02-01").succeeded
    assert project.classes("reason")["a"] == "held"
    assert "2 publication(s) match their seals" in project.verify()

    run_id = project.column("select run_id from abcd__runs order by publication_number")[0]
    project.rows(f"insert into int_abcd__partitions select * from int_abcd__partitions where run_id = '{run_id}'")
    assert f"(run {run_id}): int_abcd__partitions has 2 row(s), not 1" in project.faults()
    assert project.operation("write_off_run", run_id=run_id, reason="Bob's slip", confirm=True).succeeded
    assert "Bob's slip" in project.verify()


@pytest.mark.parametrize(
    ("start", "column"),
    [
        pytest.param("on_postgres", "text collate blind", marks=pytest.mark.xdist_group("postgres")),
        pytest.param("on_spark", "string collate utf8_lcase", marks=pytest.mark.xdist_group("spark")),
    ],
)
def test_ids_in_a_case_blind_column_stay_apart(start, column, request, tmp_path):
    project = request.getfixturevalue(start)(tmp_path, **LEAN, abcd_passes=[])
    if start == "on_postgres":
        project.rows("create collation blind (provider = icu, locale = 'und-u-ks-level2', deterministic = false)")
    project.rows(f"create table blind_plan (item_id {column}, revenue integer)")
    project.rows("insert into blind_plan values ('ab', 9), ('AB', 1)")
    assert project.column("select count(distinct item_id) from blind_plan") == [1]
    project.build("--select", "+stg_abcd__known_items", abcd_forecasts=f"{project.schema}.blind_plan")
    assert set(project.rows("select item_id, measure_value from stg_abcd__known_items")) == {("ab", 9), ("AB", 1)}
