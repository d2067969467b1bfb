"""Real builds in processes of their own, killed, starved of disk or run at once."""

import random
import re
import shutil
import signal
import sys
import time
from types import SimpleNamespace

import duckdb
import pytest

from project import HISTORY, LEAN, Project

pytestmark = pytest.mark.slow

MARTS = ["items", "item_locations", "class_summary", "class_history", "class_changes", "decisions", "partitions"]
# The steps that write history or files.
WRITERS = [
    *("int_abcd__publication_log", "int_abcd__a_pass_unconstrained", "int_abcd__a_pass_brand", "int_abcd__decisions"),
    *("int_abcd__partitions", "int_abcd__receipts", "abcd__runs", "abcd__exports"),
]
# Starts a command under a limit on file size, past which a write fails as on a full disk.
WITH_LIMIT = (
    "import os, resource, sys; resource.setrlimit(resource.RLIMIT_FSIZE, (int(sys.argv[1]),) * 2); "
    "os.execv(sys.argv[2], sys.argv[2:])"
)


def write_plan(project, cycle):
    duckdb.sql(f"""
        select n % 2000 as item_id, 'DC ' || n // 2000 as location, 'Brand ' || n % 20 as brand, 'c' as category,
            hash(n, {cycle}) % 100000 as revenue
        from range(20000) as pairs (n)
    """).write_parquet(str(project.folder / "plan.parquet"))
    project.settings |= {"abcd_forecasts_file": "plan.parquet", "abcd_as_of": f"2027-0{cycle}-01"}


def digests(project, relations):
    with duckdb.connect(project.database) as connection:
        query = "select count(*), sum(md5_number_lower(row::text)) from {} as row"
        return [connection.execute(query.format(relation)).fetchone() for relation in relations]


def marts(project):
    return digests(project, [f"abcd__{mart}" for mart in MARTS])


def exports(project):
    return digests(project, [f"'{project.exports}/abcd__{mart}.parquet'" for mart in MARTS])


def everything(project):
    runs = "(select publication_number, run_id from abcd__runs)"
    return marts(project), exports(project), digests(project, [runs, *HISTORY[1:], "int_abcd__a_pass_brand"])


@pytest.fixture(scope="module")
def states(tmp_path_factory):
    """A project with one cycle published and the next one's plan in place, and its twin that built on."""
    ready = Project(tmp_path_factory.mktemp("ready"), **LEAN | {"abcd_export_dir": "exports", "abcd_demote_after": 2})
    write_plan(ready, 1)
    ready.build()
    write_plan(ready, 2)
    undisturbed = ready.copy(tmp_path_factory.mktemp("undisturbed"))
    assert undisturbed.start("--quiet", "build").wait() == 0
    assert ready.dbt("parse").succeeded
    assert all(old != new for old, new in zip(marts(ready), marts(undisturbed), strict=True))
    return SimpleNamespace(ready=ready, old=marts(ready), new=marts(undisturbed), final=everything(undisturbed))


@pytest.fixture
def project(states, tmp_path):
    return states.ready.copy(tmp_path)


def assert_whole(project, states):
    assert marts(project) in (states.old, states.new)
    assert all(own in either for own, *either in zip(exports(project), states.old, states.new, strict=True))


@pytest.mark.parametrize(("step", "longest_wait"), [*((step, 0.15) for step in WRITERS), ("abcd__exports", 1)])
def test_a_build_that_is_killed_while_it_writes_loses_nothing(project, states, step, longest_wait):
    build = project.start("build")
    assert any(re.search(rf" START .*[.]{step} ", line) for line in build.stdout)
    time.sleep(random.Random(step).uniform(0.5, 1) * longest_wait)
    build.kill()
    build.communicate()
    assert build.returncode == -signal.SIGKILL
    assert_whole(project, states)
    assert "match their seals" in project.verify()
    project.build()
    assert everything(project) == states.final
    assert "2 publication(s) match their seals" in project.verify()


def test_a_full_disk_loses_nothing_and_retry_finishes_the_job(project, states):
    build = project.start("build", prefix=[sys.executable, "-c", WITH_LIMIT, "4000000"])
    console = build.communicate()[0]
    assert build.returncode == 1
    assert "File too large" in console
    assert_whole(project, states)

    assert project.dbt("retry").succeeded
    assert everything(project) == states.final


def test_two_builds_at_once_publish_once_while_a_reader_never_sees_half(project, states):
    builds = [project.start("--quiet", "build") for _ in range(2)]
    seen = set()
    reader = Project(project.folder / "reader")
    reader.database = ":memory:"
    while any(build.poll() is None for build in builds):
        # A copy opens each file once. DuckDB opens it twice, and fails if a rename falls in between.
        shutil.copytree(project.exports, reader.exports, ignore=shutil.ignore_patterns(".*"), dirs_exist_ok=True)
        seen |= set(enumerate(exports(reader)))
    # The later one waits for the lock only so long, so on a slow machine it gives up.
    failures = [build.communicate()[0] for build in builds if build.returncode]
    assert len(failures) < 2 and all("Could not set lock" in console for console in failures), failures
    assert seen == {*enumerate(states.old), *enumerate(states.new)}
    assert everything(project) == states.final
