"""Runs run.py as a planner does, in a copy of the project under a path with spaces and accents."""

import datetime
import os
import shutil
import subprocess
import sys

from abcd.launcher.preview import months_on
from project import ROOT, copy_source
from workbooks import table

THIS_MONTH = datetime.date.today().replace(day=1)


def months(start, count=12, form="%b-%y"):
    return ",".join(months_on(THIS_MONTH, start + step).strftime(form) for step in range(count))


def month(step):
    return months(step, 1, "%Y-%m")


WIDE_PLAN = f"SKU,Description,{months(1)}\n" + "".join(
    f"{item},{name}{f',{value}' * 12}\n"
    for item, name, value in [("007", "Thé vert", 100), ("008", "Café", 40), ("009", "Cocoa", 10), ("010", "Mate", 1)]
)
WIDE_ITEMS = [
    ("007", "Thé vert", "A", 1200),
    ("008", "Café", "B", 480),
    ("009", "Cocoa", "C", 120),
    ("010", "Mate", "D", 12),
]


def fresh_clone(folder):
    home = copy_source(folder / "Mes prévisions" / "abcd")
    for name in ("profiles", "requirements"):
        shutil.copytree(ROOT / name, home / name)
    for name in ("run.py", "requirements.txt"):
        shutil.copy(ROOT / name, home)
    return home


def launch(home, *arguments, python=(sys.executable,), cwd=None):
    own = {name: value for name, value in os.environ.items() if not name.startswith(("ABCD_", "DBT_", "MAKE"))}
    command = [*python, os.path.relpath(home / "run.py", cwd or home), *arguments]
    streams = {"stdin": subprocess.DEVNULL, "stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
    done = subprocess.run(command, cwd=cwd or home, env=own, encoding="utf-8", errors="replace", **streams)
    return done.returncode, done.stdout


def items_in(folder):
    return [(row["Item"], row["Name"], row["Class"], row["Value"]) for row in table(folder, "Items")]
