import json

import pytest

from abcd.launcher.__main__ import main


@pytest.fixture
def launch(tmp_path, monkeypatch):
    monkeypatch.setenv("ABCD_DUCKDB_PATH", str(tmp_path / "abcd.duckdb"))

    def settings(file="plan.csv", with_passes=False, **more):
        """Each of plan, items, sales and baseline is a file's text. Return the vars, but for the paths."""
        arguments = {
            "file": file,
            "column": [],
            "vars": "{}",
            "folder": str(tmp_path),
            "launcher": ["python", "run.py"],
        }
        arguments |= dict.fromkeys(["items", "sales", "as_of", "trial", "no_guess"])
        for name in {"plan", "items", "sales", "baseline"} & set(more):
            (tmp_path / f"{name}.csv").write_text(more[name], encoding="utf-8")
            more[name] = f"{name}.csv"
        main(json.dumps(arguments | more), tmp_path / "answer.json")
        found = json.loads(json.loads((tmp_path / "answer.json").read_text())["vars"])
        hidden = ("_file", "_dir", *([] if with_passes else ["_passes"]))
        return {name[5:]: value for name, value in found.items() if not name.endswith(hidden)}

    return settings
