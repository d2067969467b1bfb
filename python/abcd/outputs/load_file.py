"""The CSV file of class updates, whose ids, locations and codes must reach the ERP exactly as it has them."""

from abcd.outputs.current import Current
from abcd.outputs.workbook.csv_files import would_run

LOAD_FILE = "abcd__class_updates.csv"
LOADED_COLUMNS = ("location", "item_id", "class_code")


def why_no_load_file(current: Current) -> str | None:
    """An apostrophe would keep Excel from running such text, but the ERP would then get another id."""
    found = current.query(f"""
        select text
        from (select unnest([{", ".join(LOADED_COLUMNS)}]) as text from {current.mart("abcd__class_updates")})
        where {would_run("text")} order by text limit 1
    """)
    if not found:
        return None
    return (
        f'There is no {LOAD_FILE}, as Excel would run "{found[0]["text"][:60]}" in it as a formula. '
        "Load abcd__class_updates.parquet, or the mart, which have it as text."
    )
