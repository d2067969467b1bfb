"""A backfill adds a past cycle to history, and touches nothing of the current run."""

import hashlib
import zipfile

import pytest

from project import Project, plan

pytestmark = pytest.mark.slow

MONTHS = [f"{year}-{month:02}" for year in (2024, 2025, 2026) for month in range(1, 13)]
SALES = [
    {"item_id": item, "period": month, "units": units + at % 3, "revenue": 5 * units}
    for item, units in {"a": 90, "b": 10}.items()
    for at, month in enumerate(MONTHS)
]
CURRENT = ["items", "stock_levels", "stock_backtest", "scenarios", "inputs where as_of_date = '2027-01-01'"]
OF_HISTORY = ("decisions", "partitions", "class_history", "class_changes", "class_periods", "cycles", "runs", "inputs")
BACKFILL = {"abcd_backfill": True, "abcd_as_of": "2026-01", "abcd_items_file": None}


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    project = Project(tmp_path_factory.mktemp("current"), abcd_as_of="2027-01", abcd_passes=[])
    project.give(forecasts=plan({"a": 900, "b": 50}), items="item_id,lead_time_months\na,3\nb,3\n", sales=SALES).build()
    assert all(current_marts(project))
    assert {"abcd.xlsx", "report.html", "abcd__stock_levels.csv", "abcd__items.parquet"} < set(current_files(project))
    return project


@pytest.fixture
def project(original, tmp_path):
    project = original.copy(tmp_path)
    (project.folder / "last_year.csv").write_text("item_id,revenue\na,5\nb,700\n")
    return project


def current_marts(project):
    return [project.rows(f"from abcd__{mart} order by all") for mart in CURRENT]


def current_files(project):
    files = {str(path.relative_to(project.exports)): content for path, content in project.exported().items()}
    return {name: own for name, own in files.items() if name.split(".")[0].removeprefix("abcd__") not in OF_HISTORY}


@pytest.mark.parametrize(
    "settings",
    [{"abcd_safety_factors": {"A": 9}}, pytest.param({"abcd_sales_file": None}, marks=pytest.mark.slow)],
    ids=["with sales", "with no sales"],
)
def test_a_backfill_changes_history_alone(original, project, settings):
    project.build("--full-refresh", abcd_forecasts_file="last_year.csv", **BACKFILL, **settings)
    assert current_marts(project) == current_marts(original)
    assert current_files(project) == current_files(original)
    for mart in OF_HISTORY:
        exported = project.rows(f"from '{project.exports}/abcd__{mart}.parquet' order by all")
        assert (
            exported
            == project.rows(f"from abcd__{mart} order by all")
            != original.rows(f"from abcd__{mart} order by all")
        )

    sha256 = hashlib.sha256((project.folder / "forecasts.csv").read_bytes()).hexdigest()[:12]
    with zipfile.ZipFile(project.exports / "abcd.xlsx") as book:
        texts = [book.read("xl/worksheets/sheet1.xml").decode(), (project.exports / "report.html").read_text()]
    assert all("forecasts.csv" in text and sha256 in text and "last_year.csv" not in text for text in texts)

    # The working tables are now the backfill's, so nothing is written of the current run from them.
    outcome = project.dbt("run", "--select", "abcd__exports")
    assert outcome.named("success") == set()
    assert "abcd__exports cannot be built on its own" in outcome.console
    assert current_files(project) == current_files(original)


def test_a_backfill_may_not_replace_the_current_cycles_run(original, project):
    console = project.refused(abcd_backfill=True, abcd_threshold_a=0.5)
    assert "2027-01 is the current cycle, and a backfill may not replace its run" in console
    assert project.history_sizes() == original.history_sizes()
    assert current_marts(project) == current_marts(original)


def test_a_history_may_begin_with_a_backfill(original, tmp_path):
    project = original.copy(tmp_path)
    project.database.unlink()
    project.settings["abcd_export_dir"] = False
    project.build(**BACKFILL)
    assert project.rows("from abcd__stock_levels") == project.rows("from abcd__items") == []
    project.build()
    assert current_marts(project)[:-1] == current_marts(original)[:-1]
