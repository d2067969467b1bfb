"""The CSV file of class updates, whose ids, locations and codes must reach the ERP exactly as it has them."""

from pathlib import Path

from abcd.outputs.current import Current
from abcd.outputs.workbook.csv_files import would_run

LOAD_FILE = "abcd__class_updates.csv"
LOADED_COLUMNS = ("location", "item_id", "class_code")


def why_no_load_file(current: Current) -> str | None:
    """An apostrophe would keep Excel from running such text, but the ERP would then get another id."""
    if current.is_trial:
        return "A trial has no file to load."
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


def how_to_load(current: Current, folder: Path = Path()) -> str:
    codes = current.query(f"select abcd_class, class_code from {current.mart('stg_abcd__class_codes')} order by 1")
    first, *others = (f"{row['abcd_class']} as {row['class_code']}" for row in codes)
    return f"Load {folder / LOAD_FILE} into the ERP. Our {first.replace(' as', ' goes in as', 1)}, {', '.join(others)}."
