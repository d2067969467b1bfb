import sys
from typing import Any


def model(dbt: Any, session: Any) -> Any:
    sys.path.insert(0, session.sql("select getvariable('abcd_python_path')").fetchall()[0][0])
    from abcd.stock.exports import export_stock

    return export_stock(session, dbt.ref("abcd__runs"), dbt.ref("int_abcd__publication_log"))
