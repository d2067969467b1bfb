from typing import Any

from abcd.outputs.model import write_files  # If it is missing: pip install ./dbt_packages/abcd


def model(dbt: Any, session: Any) -> Any:
    marts = {
        "abcd__runs": dbt.ref("abcd__runs"),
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
        "abcd__inputs": dbt.ref("abcd__inputs"),
        "abcd__input_issues": dbt.ref("abcd__input_issues"),
        "abcd__ignored_columns": dbt.ref("abcd__ignored_columns"),
        "abcd__item_attributes": dbt.ref("abcd__item_attributes"),
        "abcd__overrides": dbt.ref("abcd__overrides"),
        "abcd__published_decisions": dbt.ref("abcd__published_decisions"),
        "stg_abcd__receipt": dbt.ref("stg_abcd__receipt"),
        "int_abcd__publication_log": dbt.ref("int_abcd__publication_log"),
    }
    return write_files(session, dbt.ref("stg_abcd__settings"), marts, dbt.ref("int_abcd__optional_marts"))
