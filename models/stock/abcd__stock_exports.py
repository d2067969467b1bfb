import sys
from typing import Any


def model(dbt: Any, session: Any) -> Any:
    sys.path.insert(0, session.sql("select getvariable('abcd_python_path')").fetchall()[0][0])
    from abcd.models import copy_stock_to_parquet

    marts = {
        "abcd__stock_levels": dbt.ref("abcd__stock_levels"),
        "abcd__stock_backtest": dbt.ref("abcd__stock_backtest"),
    }
    return copy_stock_to_parquet(session, marts, dbt.ref("abcd__runs"), dbt.ref("int_abcd__publication_log"))
