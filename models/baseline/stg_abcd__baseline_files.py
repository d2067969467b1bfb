import sys
from typing import Any


def model(dbt: Any, session: Any) -> Any:
    sys.path.insert(0, session.sql("select getvariable('abcd_python_path')").fetchall()[0][0])
    from abcd.models import describe_files

    return describe_files(session, dbt.this)
