"""A host project's environment may lack a Python package that one of our models needs."""

from collections.abc import Iterator
from contextlib import contextmanager

from duckdb import DuckDBPyConnection, DuckDBPyRelation

from abcd.session import fail_after_model

PACKAGES = {
    "babel": "babel",
    "charset_normalizer": "charset-normalizer",
    "numpy": "numpy",
    "python_calamine": "python-calamine",
    "xlrd": "xlrd",
    "xlsxwriter": "xlsxwriter",
}


@contextmanager
def naming_missing_packages(session: DuckDBPyConnection, purpose: str) -> Iterator[DuckDBPyRelation]:
    """Yield what the model returns if one is missing. Its post-hook then fails it with one line, and stores nothing."""
    try:
        yield session.sql("select 1 as nothing where false")
    except ModuleNotFoundError as error:
        if not (package := PACKAGES.get((error.name or "").partition(".")[0])):
            raise
        fail_after_model(session, f"abcd: {purpose} needs the Python package {package}. Run: pip install {package}")
