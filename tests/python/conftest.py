import gc
import os
import re
import subprocess
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

import abcd  # noqa: F401  Loaded from here now, so that no test's copy of the project takes its place.
from project import LEAN, ROOT, Project

# Hundreds of builds run in this process, and a tenth of their time would go on looking for garbage.
gc.set_threshold(100_000)

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.fixture
def project(tmp_path):
    return Project(tmp_path, **LEAN)


@pytest.fixture(scope="session")
def real_data():
    if not os.environ.get("ABCD_REAL_DATA"):
        pytest.skip("ABCD_REAL_DATA does not name a folder of real data")
    return Path(os.environ["ABCD_REAL_DATA"])


def released(commit, tmp_path_factory):
    is_there = subprocess.run(["git", "cat-file", "-e", commit], cwd=ROOT, capture_output=True).returncode == 0
    if not is_there and not os.environ.get("CI"):
        pytest.skip("this copy has no git history")
    folder = tmp_path_factory.mktemp("release")
    archive = subprocess.run(["git", "archive", commit], cwd=ROOT, capture_output=True, check=True)
    subprocess.run(["tar", "-x"], cwd=folder, input=archive.stdout, check=True)
    # Release 1 was pinned to the dbt of its day.
    project = folder / "dbt_project.yml"
    project.write_text(re.sub("require-dbt-version: .*", "", project.read_text()))
    return folder


@pytest.fixture(scope="session")
def release_1(tmp_path_factory):
    """The project as first released, which wrote history format 1."""
    return released("0cc6d36", tmp_path_factory)


@pytest.fixture(scope="session")
def release_1_1(tmp_path_factory):
    """It wrote history format 2."""
    return released("b3dca7b", tmp_path_factory)


@pytest.fixture(scope="session")
def release_1_2(tmp_path_factory):
    """It wrote history format 3."""
    return released("428ed4f", tmp_path_factory)
