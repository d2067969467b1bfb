"""The launcher with Windows' Python under Wine, from a fresh copy to a workbook."""

import os
from pathlib import Path

import pytest

from test_launcher import WIDE_ITEMS, WIDE_PLAN, fresh_clone, items_in, launch

pytestmark = pytest.mark.windows


def test_the_demo_and_a_wide_plan(tmp_path, monkeypatch):
    folder, home = Path(os.environ["ABCD_WINDOWS"]), fresh_clone(tmp_path)
    python = ("wine", str(folder / "python/python.exe"))
    # numpy needs conda's own C runtime. pip takes its wheels from the folder, as Wine may have no network.
    wine = {
        "WINEPREFIX": str(folder / "wine"),
        "WINEDEBUG": "-all",
        "WINEDLLOVERRIDES": "ucrtbase=n,b",
        "LC_ALL": "C.UTF-8",
    }
    for name, value in (wine | {"PIP_NO_INDEX": "1", "PIP_FIND_LINKS": f"Z:{folder}/wheels"}).items():
        monkeypatch.setenv(name, value)

    code, said = launch(home, "demo", python=python)
    assert (code, "of run 580a854870cbfef2" in said) == (0, True), said
    assert (home / ".venv/Scripts/python.exe").exists()

    (home.parent / "plan été.csv").write_text(WIDE_PLAN.replace("SKU,", "Thing,"), encoding="utf-8")
    code, said = launch(home, "classify", "plan été.csv", python=python, cwd=home.parent)
    assert (code, "Setting up" in said) == (1, False), said
    assert 'classify "plan été.csv" --column item_id=Thing' in said

    code, said = launch(home, "classify", "plan été.csv", "--column", "item_id=Thing", python=python, cwd=home.parent)
    assert code == 0, said
    assert items_in(home / "exports") == WIDE_ITEMS
