import sys
from typing import Any


def model(dbt: Any, session: Any) -> Any:
    sys.path.insert(0, session.sql("select getvariable('abcd_python_path')").fetchall()[0][0])
    from abcd.models import copy_to_parquet

    marts = {
        "abcd__cycles": dbt.ref("abcd__cycles"),
        "abcd__items": dbt.ref("abcd__items"),
        "abcd__item_locations": dbt.ref("abcd__item_locations"),
        "abcd__class_summary": dbt.ref("abcd__class_summary"),
        "abcd__tail": dbt.ref("abcd__tail"),
        "abcd__classic": dbt.ref("abcd__classic"),
        "abcd__productivity_curve": dbt.ref("abcd__productivity_curve"),
        "abcd__decisions": dbt.ref("abcd__decisions"),
        "abcd__partitions": dbt.ref("abcd__partitions"),
        "abcd__class_history": dbt.ref("abcd__class_history"),
        "abcd__class_changes": dbt.ref("abcd__class_changes"),
        "abcd__runs": dbt.ref("abcd__runs"),
    }
    return copy_to_parquet(session, marts, dbt.ref("int_abcd__publication_log"))
