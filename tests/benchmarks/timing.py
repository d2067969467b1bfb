"""Times a piece of work in turn with its baseline, so that both meet the same machine."""

import json
import os
import shutil
import subprocess
import sys
import time
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from pathlib import Path
from statistics import median

import duckdb

ROOT = Path(__file__).parents[2]
REPEATS = int(os.environ.get("ABCD_BENCH_REPEATS", "1"))


@dataclass
class Timing:
    seconds: float
    peak_bytes: int = 0


def print_row(*cells: str) -> None:
    print("|", " | ".join(cells), "|", flush=True)


def compare(label: str, work: Callable[[], Timing], baseline: Callable[[], Timing]) -> None:
    baselines, works = zip(*((baseline(), work()) for _ in range(REPEATS)), strict=True)
    own, other = (
        Timing(median(run.seconds for run in runs), max(run.peak_bytes for run in runs)) for runs in (works, baselines)
    )
    figures = [f"{own.seconds:.2f} s", f"{other.seconds:.2f} s", f"{own.seconds / other.seconds:.2f}×"]
    print_row(label, *figures, f"{own.peak_bytes / 1e9:.1f} GB" if own.peak_bytes else "")


def time_query(database: Path, sql: str) -> Timing:
    with duckdb.connect(database) as connection:
        connection.execute("set enable_progress_bar = false")
        start = time.perf_counter()
        connection.execute(sql)
        return Timing(time.perf_counter() - start)


class Build:
    """A dbt project with a database and exports of its own."""

    def __init__(self, folder: Path, settings: Mapping[str, object], project: Path = ROOT) -> None:
        self.folder, self.settings, self.project = folder, dict(settings), project
        self.state = folder / "state"
        self.database = self.state / "abcd.duckdb"
        self.state.mkdir(parents=True)

    def dbt(self, *arguments: str) -> Timing:
        command = [
            str(Path(sys.executable).with_name("dbt")),
            *(*arguments, "--quiet", "--vars", json.dumps(self.settings)),
            *("--project-dir", str(self.project), "--profiles-dir", str(ROOT / "profiles")),
            *("--target-path", str(self.folder / "target"), "--log-path", str(self.folder / "logs")),
        ]
        environment = os.environ | {"ABCD_DUCKDB_PATH": str(self.database), "DBT_SEND_ANONYMOUS_USAGE_STATS": "false"}
        # Linux counts a parent's peak memory to its child, so a small process stands between them.
        launcher = (
            "import resource, subprocess, sys; subprocess.run(sys.argv[1:], check=True); "
            "print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"
        )
        start = time.perf_counter()
        done = subprocess.run(
            [sys.executable, "-c", launcher, *command], env=environment, cwd=self.state, capture_output=True, text=True
        )
        if done.returncode:
            sys.exit(done.stdout + done.stderr)
        unit = 1 if sys.platform == "darwin" else 1024
        return Timing(time.perf_counter() - start, int(done.stdout.split()[-1]) * unit)

    def again(self, *arguments: str) -> Timing:
        """Build as a scheduled job does, with dbt's parse cache in place."""
        self.dbt("parse")
        return self.dbt("build", *arguments)

    def first(self, *arguments: str) -> Timing:
        shutil.rmtree(self.state)
        self.state.mkdir()
        return self.again(*arguments)
