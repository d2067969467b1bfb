import sys
from typing import Any


def model(dbt: Any, session: Any) -> Any:
    sys.path.insert(0, session.sql("select getvariable('abcd_python_path')").fetchall()[0][0])
    from abcd.models import write_report

    marts = {
        "runs": dbt.ref("abcd__runs"),
        "items": dbt.ref("abcd__items"),
        "cycles": dbt.ref("abcd__cycles"),
        "classic": dbt.ref("abcd__classic"),
        "partitions": dbt.ref("abcd__partitions"),
        "decisions": dbt.ref("abcd__published_decisions"),
        "overrides": dbt.ref("abcd__overrides"),
        "tail": dbt.ref("abcd__tail"),
        "changes": dbt.ref("abcd__class_changes"),
        "history": dbt.ref("abcd__class_history"),
        "curve": dbt.ref("abcd__productivity_curve"),
        "scenarios": dbt.ref("abcd__scenarios"),
        "receipt": dbt.ref("stg_abcd__receipt"),
        "log": dbt.ref("int_abcd__publication_log"),
        "issues": dbt.ref("abcd__input_issues"),
        "ignored": dbt.ref("abcd__ignored_columns"),
    }
    return write_report(session, marts)
