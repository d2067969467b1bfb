import gc
import os
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

from project import LEAN, Project

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")
# dbt makes objects by the million, and looking them over as often as usual slows each build.
gc.set_threshold(100_000)


@pytest.fixture
def project(tmp_path):
    return Project(tmp_path, **LEAN)


@pytest.fixture(scope="session")
def real_data():
    if not os.environ.get("ABCD_REAL_DATA"):
        pytest.skip("ABCD_REAL_DATA does not name a folder of real data")
    return Path(os.environ["ABCD_REAL_DATA"])
