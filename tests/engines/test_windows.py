"""The launcher with Windows' Python under Wine, from a fresh copy to a workbook."""

import os
import subprocess
from pathlib import Path

import pytest

from launching import WIDE_ITEMS, fresh_clone, items_in, launch
from project import Project

pytestmark = pytest.mark.windows


def test_the_demo_and_a_printed_command_pasted_back(tmp_path, monkeypatch):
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
    assert code == 0, said
    assert Project(home).column("select run_id from abcd__runs") == ["580a854870cbfef2"]
    assert (home / ".venv/Scripts/python.exe").exists()

    # The printed command is pasted into cmd, which would act on an &. click would expand $OS for dbt.
    name = "R&D $OS.csv"
    rows = "".join(f"{item},{words},{value},7\n" for item, words, _, value in WIDE_ITEMS)
    (home.parent / name).write_text(f"SKU,Description,Net Sales R&D $OS,Gross Sales\n{rows}", encoding="utf-8")
    monkeypatch.setenv("WINEPATH", f"Z:{folder}/python")
    code, said = launch(home, "classify", name, python=python, cwd=home.parent)
    assert (code, "Setting up" in said, "In PowerShell:" in said) == (1, False, True), said

    typed = said.split("In cmd:")[-1].strip() + "\r\nexit\r\n"
    pasted = subprocess.run(["wine", "cmd"], input=typed.encode("cp850"), cwd=home.parent, capture_output=True)
    assert Project(home).column("select count(*) from abcd__runs") == [2], pasted
    assert items_in(home / "exports") == WIDE_ITEMS
