"""One company over four cycles, with a hold of two."""

import datetime
import hashlib
import json
import re
from collections import defaultdict
from decimal import Decimal
from types import SimpleNamespace

import duckdb
import pytest

from marts import assert_periods_are_the_history
from project import ROOT, Project
from workbooks import summary_of, table

STEADY = {"c": 150, "d": 100, "e": 60, "f": 5}
PLANS = {
    0: {"a": 500, "b": 250} | STEADY,
    1: {"a": 500, "b": 250, "gone": 1} | STEADY,
    2: {"a": 250, "b": 500, "launch": 40} | STEADY,
    3: {"a": 250, "b": 500, "launch": 40} | STEADY,
}
OVERRIDES = """item_id,location,abcd_class,reason,valid_from,valid_to,approved_by
f,,a,Key account,2027-01-01,2027-02-15,Sales
c,north,D,Recalled,2027-03-01,,
nobody,,A,Mistyped,,,
d,*,C,Agreed,2027-03-01,2027-05-31,
"""
MONTHS = [datetime.date(2026, 12, 1), *(datetime.date(2027, month, 1) for month in (1, 2, 3))]
CURRENT = "select item_id, abcd_class || computed_class || ' ' || reason from abcd__items"


@pytest.fixture(scope="module")
def story(tmp_path_factory):
    settings = {"abcd_passes": [], "abcd_demote_after": 2}
    project = Project(tmp_path_factory.mktemp("story"), **settings)

    def build(cycle, values=None, **more):
        rows = [
            {"item_id": item, "location": "North", "revenue": value}
            | {"first_sale_date": "2027-02-01" if item == "launch" else "2020-01-01"}
            for item, value in (values or PLANS[cycle]).items()
        ]
        project.give(forecasts=rows, overrides=OVERRIDES).settings["abcd_as_of"] = str(MONTHS[cycle])
        project.console = project.build(**more).console
        return dict(project.rows(CURRENT))

    return SimpleNamespace(
        project=project,
        january=build(1),
        february=build(2, PLANS[2] | {"e": 61}),
        explanations=project.classes("explanation"),
        february_again=build(2),
        march=build(3),
        after_backfill=build(0, abcd_backfill=True),
    )


@pytest.fixture
def project(story, tmp_path):
    """A copy of the story's end, with the backfill's plan staged."""
    copy = story.project.copy(tmp_path)
    copy.settings["abcd_backfill"] = True
    return copy


def test_an_override_wins_while_in_date_and_changes_no_other_class(story):
    assert story.january == {
        "a": "AA a_pass",
        "b": "BB remainder",
        "c": "BB remainder",
        "d": "CC remainder",
        "e": "CC remainder",
        "f": "AD override",
        "gone": "DD remainder",
    }
    assert (story.february["f"], story.march["f"]) == ("AD override", "DD remainder")
    assert story.explanations["f"].startswith("A by override (Key account, approved by Sales); computed D: ")
    local = "select item_id, abcd_class, global_class from abcd__item_locations where reason = 'override'"
    assert set(story.project.rows(local)) == {("c", "D", "B"), ("d", "C", "C")}
    assert story.project.issues("issue, value, row_number") == {("unknown_item", "nobody", 4)}


def test_the_overrides_of_the_current_run_outlast_a_backfill_and_the_report_has_those_that_end(story):
    assert dict(story.project.rows("select item_id, status from abcd__overrides")) == {
        "f": "expired",
        "c": "applied",
        "nobody": "unknown_item",
        "d": "same_as_computed",
    }
    ending = (story.project.exports / "report.html").read_text().partition('id="ending"')[2].partition("</table>")[0]
    assert re.findall(r"<tr><th>(\w+) <.*>(Everywhere):.*>(2027-05-31)<", ending) == [("d", "Everywhere", "2027-05-31")]
    assert ending.count("<tr>") == 2


def test_the_tail(story):
    assert story.project.rows("select item_id, cycles_as_d, best_local_class from abcd__tail") == [("f", 1, "D")]
    assert [(row["Item"], row["D since"]) for row in table(story.project.exports, "Tail")] == [("f", "2027-03")]


def test_a_promotion_applies_at_once_and_a_demotion_after_two_cycles_not_two_builds(story):
    assert story.february["b"] == story.february["launch"] == "AA a_pass"
    assert story.february["a"] == story.february_again["a"] == "AB held"
    assert story.explanations["a"].startswith("A held, in cycle 1 of the 2 that a demotion takes; computed B: ")
    assert story.march["a"] == "BB remainder"


def test_a_backfill_enters_history_and_leaves_the_current_marts(story):
    assert story.after_backfill == story.march
    runs = story.project.rows("select as_of_date, is_backfill from abcd__runs order by publication_number")
    assert runs == [(MONTHS[cycle], cycle == 0) for cycle in (1, 2, 2, 3, 0)]
    cycles = story.project.rows("select as_of_date, is_current from abcd__cycles order by 1")
    assert cycles == [(month, month == MONTHS[3]) for month in MONTHS]


def test_history_has_each_cycles_last_run_and_decisions_have_all(story):
    of_e = "select as_of_date, measure_value from {} where item_id = 'e' and location is null order by all"
    history = story.project.rows(of_e.format("abcd__class_history"))
    assert history == [(month, 60) for month in MONTHS]
    assert story.project.rows(of_e.format("abcd__decisions")) == sorted([*history, (MONTHS[2], 61)])


def test_changes(story):
    changes = story.project.rows("""
        select month(as_of_date), item_id, old_class, new_class, old_value, new_value, direction
        from abcd__class_changes where location is null order by all
    """)
    assert changes == [
        (1, "f", "D", "A", 5, 5, "up"),
        (1, "gone", None, "D", None, 1, "entry"),
        (2, "b", "B", "A", 250, 500, "up"),
        (2, "gone", "D", None, 1, None, "exit"),
        (2, "launch", None, "A", None, 40, "entry"),
        (3, "a", "A", "B", 250, 250, "down"),
        (3, "f", "A", "D", 5, 5, "down"),
    ]


def test_summary_and_partitions(story):
    assert story.project.rows("""
        select abcd_class, item_count, measure_value, productivity, value_share from abcd__class_summary
        where location is null and segment = 'in_line' order by all
    """) == [
        ("A", 1, 500, 500, Decimal("0.469484")),
        ("B", 2, 400, 200, Decimal("0.375587")),
        ("C", 2, 160, 80, Decimal("0.150235")),
        ("D", 1, 5, 5, Decimal("0.004695")),
    ]
    assert story.project.rows("""
        select segment, item_count, group_total, a_items_added, a_share_before, a_share_after from abcd__partitions
        where location = 'North' and as_of_date = '2027-03-01' order by all
    """) == [("in_line", 6, 1065, 1, 0, Decimal("0.469484")), ("new", 1, 40, 1, 0, 1)]


def test_exports_equal_the_marts(story):
    exports = list(story.project.exports.glob("*.parquet"))
    marts = story.project.column("select table_name from information_schema.tables where table_name ^@ 'abcd__'")
    not_exported = ["exports", "summary"]
    not_exported += ["published_runs", "published_decisions", "published_setting_changes"]
    assert {path.stem for path in exports} == set(marts) - {f"abcd__{name}" for name in not_exported}
    may_be_empty = ("abcd__ignored_columns", "abcd__item_attributes")
    for path in exports:
        assert story.project.rows(f"from '{path}'") or path.stem in may_be_empty, path
        # A backfill leaves the copy of the current run's issues.
        if path.stem != "abcd__input_issues":
            copied = story.project.rows(f"from '{path}' order by all")
            assert copied == story.project.rows(f"from {path.stem} order by all")


def test_every_past_class_is_rederived_from_two_exports_alone(story):
    with duckdb.connect() as auditor:
        for mart in ("abcd__decisions", "abcd__runs"):
            auditor.execute(f"create view {mart} as from '{story.project.exports / mart}.parquet'")
        rows = auditor.execute((ROOT / "docs/rederive.sql").read_text()).fetchall()
    assert len(rows) == 2 * (4 * 7 + 6)
    assert all(is_match and published == rederived for *_, published, rederived, _, is_match in rows)


def test_the_report_shows_the_migration(story):
    page = (story.project.exports / "report.html").read_text()
    assert story.project.column("select seal from abcd__runs where as_of_date = '2027-03-01'")[0] in page
    was_a = page.partition("<th>Was A</th>")[2].partition("</tr>")[0]
    assert [cell.rpartition(">")[2] for cell in was_a.split("</td>")[:-1]] == ["2", "1", "0", "1", "0"]


def test_periods_are_the_history(story):
    assert_periods_are_the_history(story.project)


def test_the_workbook_has_the_causes(story):
    changes = table(story.project.exports, "Changes")
    rows = {(row["Location"], row["Item"]): row["Why"] for row in changes}
    assert rows["(all)", "a"] == "Its hold ran out"
    assert all(rows.values())


def test_each_run_is_stored_in_the_order_that_takes_least_room(story):
    stored = "select list((scope, group_name, value_ahead) order by rowid) from int_abcd__decisions group by run_id"
    runs = story.project.column(stored)
    assert len(runs) == 5
    assert all(rows == sorted(rows) for rows in runs)


def test_the_seal_is_in_the_log_and_the_workbook(story, project):
    *_, march, backfill = project.column("select seal from abcd__runs order by publication_number")
    assert re.fullmatch("[0-9a-f]{32}", march)
    assert backfill in story.project.console
    assert "5 publication(s) match their seals" in project.verify(seal=march)
    assert march in str(summary_of(project.exports))


def md5(text):
    return hashlib.md5(text.encode()).hexdigest()


def test_a_seal_is_what_the_docs_say_it_is(story):
    (_, first, _, _), (previous, seal, digests, run_id), *_ = story.project.rows(
        "select previous_seal, seal, digests, run_id from abcd__runs order by publication_number"
    )
    assert (previous, seal) == (first, md5(first + digests))

    (digest,) = (own for own in json.loads(digests) if own["table"] == "int_abcd__decisions")
    columns = digest["columns"].replace(" ", ", ")
    rows = story.project.rows(f"select {columns} from {digest['table']} where run_id = '{run_id}'")
    buckets = defaultdict(list)
    for row in rows:
        hashed = md5("\x1f".join("\x1e" if value is None else str(value) for value in row))
        buckets[hashed[:2]].append(hashed)
    assert digest["rows"] == len(rows) == 14
    assert digest["digest"] == md5("".join(sorted(md5("".join(sorted(bucket))) for bucket in buckets.values())))


def test_a_column_added_later_breaks_no_seal(project):
    for name in ("abcd__runs", "int_abcd__publication_log", "int_abcd__decisions"):
        project.rows(f"alter table {name} add column added_later text default 'x'")
    project.verify()


def test_stored_names_never_become_sql(project):
    for name in ("abcd__runs", "int_abcd__publication_log"):
        project.rows(f"""update {name} set digests = replace(digests, '"run_id scope', '"error(''ran'') scope')""")
        project.rows(f"update {name} set seal = md5(coalesce(previous_seal, '') || digests)")
    assert "int_abcd__decisions cannot be found" in project.faults()


def test_with_nothing_published_nothing_is_verified(project):
    project.database.unlink()
    assert "no publication to check" in project.faults()


def test_an_edited_run_does_not_verify_and_is_not_exported(project):
    project.rows("update int_abcd__decisions set abcd_class = 'D' where item_id = 'b'")
    assert "int_abcd__decisions has changed" in project.faults()
    assert "which is current, is broken" in project.refused("--select", "abcd__exports")


def test_a_published_run_that_lacks_a_row_stops_the_build(project):
    project.rows("delete from int_abcd__decisions where item_id = 'gone'")
    assert "main.int_abcd__decisions lacks 1 run(s)" in project.refused("--select", "int_abcd__run")


def test_stale_staging_is_refused(project):
    assert "built with other settings" in project.refused("--select", "int_abcd__portfolio+", abcd_measure="units")
    project.rows("update stg_abcd__known_items set built_at = '2000'")
    assert "stg_abcd__known_items is older than" in project.refused("--select", "int_abcd__portfolio+")


def test_pruning_takes_only_the_superseded_run_and_only_when_confirmed(project):
    history, sizes = project.rows("from abcd__class_history order by all"), project.history_sizes()
    assert project.operation("prune_runs").succeeded
    assert project.history_sizes() == sizes
    assert project.operation("prune_runs", confirm=True).succeeded
    for name in sizes:
        assert set(project.column(f"select run_id from {name}")) == {row[1] for row in history}
    assert project.rows("from abcd__class_history order by all") == history
    assert "4 publication(s) match their seals, and 1 that were pruned" in project.verify()


@pytest.mark.slow
def test_a_failed_build_leaves_the_last_result_and_the_same_input_in_another_form_adds_no_rows(story, project):
    assert "not a number" in project.give(forecasts="item_id,revenue\na,lots\n").refused()
    assert dict(project.rows(CURRENT)) == story.march
    assert ("bad_row", "lots") in project.issues()

    lines = [
        f"{part},00; {item};North;2020-01-01\n" for item, value in reversed(PLANS[0].items()) for part in (value - 1, 1)
    ]
    project.give(forecasts="Revenue;Item ID;Location;First sale date\n" + "".join(lines))
    project.build("--select", "+abcd__runs")
    assert project.history_sizes() == story.project.history_sizes()
    compiled = next(project.folder.glob("target/compiled/**/int_abcd__a_pass_unconstrained.sql")).read_text()
    assert "and false -- The run is published, so its rows are final." in compiled
