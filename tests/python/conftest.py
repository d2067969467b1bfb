import json
import runpy
import sys

import pytest

from abcd.launcher.__main__ import main
from abcd.launcher.request import Request
from project import ROOT


@pytest.fixture
def launch(tmp_path, monkeypatch):
    monkeypatch.setenv("ABCD_DUCKDB_PATH", str(tmp_path / "abcd.duckdb"))
    monkeypatch.setenv("COLUMNS", "200")

    def settings(file="plan.csv", with_passes=False, command=None, **more):
        """Each of plan, items, sales, inventory and baseline is a file's text. Return the vars, but for the paths."""
        monkeypatch.setattr(sys, "argv", ["run.py", *(command or ["classify", file])])
        arguments = vars(runpy.run_path(str(ROOT / "run.py"))["arguments"]())
        arguments |= {"folder": str(tmp_path), "launcher": ["python", "run.py"]}
        for name in {"plan", "items", "sales", "inventory", "baseline"} & set(more):
            (tmp_path / f"{name}.csv").write_text(more[name], encoding="utf-8")
            more[name] = f"{name}.csv"
        (tmp_path / "answer.json").write_text(json.dumps(arguments | more))
        main(tmp_path / "answer.json")
        found = json.loads(json.loads((tmp_path / "answer.json").read_text())["vars"])
        hidden = ("_file", "_dir", *([] if with_passes else ["_passes"]))
        return {name[5:]: value for name, value in found.items() if not name.endswith(hidden)}

    return settings


@pytest.fixture
def terminal(monkeypatch):
    """The list of what is still to be typed. A question more than that fails."""
    replies = []
    monkeypatch.setattr(Request, "may_ask", True)
    monkeypatch.setattr("builtins.input", lambda _: replies.pop(0) if replies else pytest.fail("It asked."))
    return replies
