import os
import subprocess
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings
from jinja2 import Environment

import abcd  # noqa: F401  Loaded from here now, so that no test's copy of the project takes its place.
from project import LEAN, ROOT, Project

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


@pytest.fixture(scope="session")
def release_1(tmp_path_factory):
    """The project as first released, which wrote history format 1."""
    folder = tmp_path_factory.mktemp("release_1")
    archive = subprocess.run(["git", "archive", "0cc6d36"], cwd=ROOT, capture_output=True)
    if archive.returncode and not os.environ.get("CI"):
        pytest.skip("this copy has no git history")
    subprocess.run(["tar", "-x"], cwd=folder, input=archive.stdout, check=True)
    return folder


def remembered(method):
    """Every dbt invocation parses and compiles the same macros again, which is most of what a small one costs."""
    results = {}

    def recall(environment, source, *more, **options):
        key = (type(environment), source, more, *options.items())
        if key not in results:
            results[key] = method(environment, source, *more, **options)
        return results[key]

    return recall


Environment.parse, Environment.compile = remembered(Environment.parse), remembered(Environment.compile)
