import sys
from typing import Any


def model(dbt: Any, session: Any) -> Any:
    sys.path.insert(0, session.sql("select getvariable('abcd_python_path')").fetchall()[0][0])
    from abcd.models import write_workbook_and_csv_files

    marts = {
        "runs": dbt.ref("abcd__runs"),
        "cycles": dbt.ref("abcd__cycles"),
        "items": dbt.ref("abcd__items"),
        "item_locations": dbt.ref("abcd__item_locations"),
        "classic": dbt.ref("abcd__classic"),
        "decisions": dbt.ref("abcd__published_decisions"),
        "partitions": dbt.ref("abcd__partitions"),
        "tail": dbt.ref("abcd__tail"),
        "changes": dbt.ref("abcd__class_changes"),
        "receipt": dbt.ref("stg_abcd__receipt"),
        "issues": dbt.ref("abcd__input_issues"),
        "ignored": dbt.ref("abcd__ignored_columns"),
        "log": dbt.ref("int_abcd__publication_log"),
    }
    return write_workbook_and_csv_files(session, marts)
