import sys
from typing import Any


def model(dbt: Any, session: Any) -> Any:
    sys.path.insert(0, session.sql("select getvariable('abcd_python_path')").fetchall()[0][0])
    from abcd.packages import naming_missing_packages

    with naming_missing_packages(session, "reading abcd_sales_file") as nothing:
        from abcd.reading.model import describe_input_files

        return describe_input_files(session, dbt.this)
    return nothing
