import gc
import os
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

from launching import fresh_clone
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


@pytest.fixture
def home(tmp_path):
    """With the environment that these tests run in."""
    home = fresh_clone(tmp_path)
    (home / ".venv").symlink_to(ROOT / ".venv")
    return home
