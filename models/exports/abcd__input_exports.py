import sys
from typing import Any


def model(dbt: Any, session: Any) -> Any:
    sys.path.insert(0, session.sql("select getvariable('abcd_python_path')").fetchall()[0][0])
    from abcd.models import copy_inputs_to_parquet

    marts = {
        "abcd__inputs": dbt.ref("abcd__inputs"),
        "abcd__input_issues": dbt.ref("abcd__input_issues"),
        "abcd__ignored_columns": dbt.ref("abcd__ignored_columns"),
        "abcd__overrides": dbt.ref("abcd__overrides"),
    }
    return copy_inputs_to_parquet(session, marts, dbt.ref("abcd__runs"), dbt.ref("int_abcd__publication_log"))
