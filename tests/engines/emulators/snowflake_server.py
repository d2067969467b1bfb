"""fakesnow on the loopback port given. It is DuckDB underneath, and is brought nearer to Snowflake's documentation."""

import re
import sys

import uvicorn
from fakesnow import transforms
from fakesnow.cursor import FakeSnowflakeCursor
from fakesnow.server import app
from sqlglot import exp

SUBSTITUTES = {
    # DuckDB keeps temporary views in a catalog of their own. dbt drops them itself.
    r"create or replace\s+temporary\s+(view|table)": r"create or replace \1",
    # fakesnow holds 38 digits in 64 bits, and reads no hexadecimal.
    r"as decimal\(38, 0\)\)": "as int128)",
    r"to_number\((substr\(md5\(.*?\), 1, 15\)), 'X{15}'\)": r"cast('0x' || \1 as bigint)",
}
# fakesnow would accept these, and Snowflake has none of them.
REFUSED = r"\b(bool_or|bool_and|div|conv|string_agg|make_date|regexp_matches)\(|\(\?i\)|\\\\x[0-9]"


def execute(cursor, sql, *arguments, real=FakeSnowflakeCursor.execute, **options):
    if found := re.search(REFUSED, sql):
        sql = f"select not_on_snowflake_{re.sub(r'[^a-z_]', '', found[0])}()"
    for pattern, substitute in SUBSTITUTES.items():
        sql = re.sub(pattern, substitute, sql, flags=re.DOTALL)
    return real(cursor, sql, *arguments, **options)


def divide_exactly(node):
    """Snowflake divides whole numbers exactly where nothing remains, and DuckDB would use floats."""
    if isinstance(node, exp.Div) and node.this.find(exp.Mod):
        return exp.IntDiv(this=node.this.transform(divide_exactly), expression=node.expression)
    return node


if __name__ == "__main__":
    FakeSnowflakeCursor.execute = execute
    # This takes the place of a step that would work out every sum in floats.
    transforms.numeric_agg_implicit_cast = divide_exactly
    uvicorn.run(app, host="127.0.0.1", port=int(sys.argv[1]), log_level="warning")
