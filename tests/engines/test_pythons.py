"""The launcher on each Python that is installed. It needs a package index."""

import shutil
import subprocess

import pytest

from launching import WIDE_ITEMS, WIDE_PLAN, fresh_clone, items_in, launch

pytestmark = [pytest.mark.engines, pytest.mark.installs]


@pytest.mark.parametrize("version", ["3.11", "3.12", "3.13", "3.14"])
def test_each_python_sets_up_and_mends_its_environment(tmp_path, version):
    python = shutil.which(f"python{version}")
    if not python or subprocess.run([python, "-V"], capture_output=True).returncode:
        pytest.skip(f"python{version} is not on the path")
    home = fresh_clone(tmp_path)
    (home / ".venv/bin").mkdir(parents=True)
    (home / ".venv/bin/python").symlink_to(tmp_path / "a Python that is gone")
    shutil.copy(home / "requirements.txt", home / ".venv")
    code, said = launch(home, "demo", python=(python,))
    assert code == 0, said
    assert "of run 580a854870cbfef2" in (home / "logs/dbt.log").read_text()

    # As when an install is cut off.
    (home / ".venv/requirements.txt").unlink()
    next(home.glob(".venv/lib/*/site-packages/duckdb/__init__.py")).unlink()
    (home / "plan.csv").write_text(WIDE_PLAN, encoding="utf-8")
    code, said = launch(home, "classify", "plan.csv", python=(python,))
    assert code == 0, said
    assert items_in(home / "exports") == WIDE_ITEMS
    assert "Setting up" not in launch(home, "docs", python=(python,))[1]
    assert (home / "target/static_index.html").exists()
