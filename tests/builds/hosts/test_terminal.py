"""The launcher at a real terminal, over two months."""

import os
import re
import subprocess
import sys

import pytest

from project import Project
from workbooks import xlsx

pytestmark = pytest.mark.slow
pty = pytest.importorskip("pty", reason="Windows has no pseudo-terminals")

HEADER = ["Doc", "SKU", "Month", "Channel", "Status", "Gross Sales", "Net Sales"]
ROWS = [
    ["D1", "P1", "Web", 10, 120, 100],
    ["D2", "P2", "Shop", 10, 60, 50],
    ["D3", "P2", "Staff", 10, 24, 20],
    ["D4", "P3", "Web", 90, 12, 10],
    ["D5", "P3", "Shop", 10, 6, 5],
]


def save_plan(home, month):
    rows = [[*row[:2], month, *row[2:]] for row in ROWS]
    xlsx(home, Plan=[HEADER, ["D9", "P9", month, "Web", 10, 1, 1]], Orders=[HEADER, *rows]).rename(
        home / f"{month}.xlsx"
    )


def converse(home, file, *replies):
    """Each reply is typed, or is a pattern whose group, in what was shown since the last one, is the number to type."""
    own = {name: value for name, value in os.environ.items() if not name.startswith(("ABCD_", "DBT_"))}
    ours, theirs = pty.openpty()
    command = [sys.executable, "run.py", "classify", file]
    process = subprocess.Popen(command, cwd=home, env=own, stdin=theirs, stdout=theirs, stderr=theirs)
    os.close(theirs)
    said, since, waiting = b"", 0, list(replies)
    try:
        while piece := os.read(ours, 65536):
            said += piece
            shown = said[since:].decode(errors="replace")
            if re.search(r"Enter[^\n]*: $", shown):
                assert waiting, shown
                reply = waiting.pop(0)
                os.write(ours, (re.search(reply, shown)[1] if reply else "").encode() + b"\n")
                since = len(said)
    except OSError:  # Linux's way to say that the other end has closed.
        pass
    finally:
        os.close(ours)
    assert (process.wait(), waiting) == (0, []), said.decode()
    return said.decode()


def test_the_screen_is_changed_and_a_doubt_answered_once_and_the_next_month_needs_nothing(home):
    save_plan(home, "2099-01")
    sheet = r"(\d+)  Sheet +Plan", r"(\d)\. Orders"
    column = r"(\d+)  Revenue +Net Sales", r"(\d)\. Gross Sales"
    value = r"(\d+)  Adds up +Channel", r"(\d)\. Staff"
    doubt = r"(\d)\. Choose the values of Status", r"(\d)\. 90"
    said = converse(home, "2099-01.xlsx", *sheet, *column, *value, "", *doubt)
    assert "3 items, 198 revenue, January 2099" in said and "abcd_" not in said.split("Forecasts:")[0]
    assert Project(home).classes("measure_value") == {"P1": 120, "P2": 60, "P3": 6}

    save_plan(home, "2099-02")
    converse(home, "2099-02.xlsx")
    assert Project(home).column("select total_value from abcd__runs order by as_of_date") == [186, 186]
