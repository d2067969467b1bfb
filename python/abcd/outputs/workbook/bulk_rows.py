"""Adds a query's rows to a sheet that has only its header. DuckDB words them as XML far faster than XlsxWriter."""

import re
import zipfile
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path

import duckdb
from xlsxwriter.utility import xl_col_to_name

from abcd.session import identifier

# XML cannot hold these, so Excel spells them as _x0001_.
UNWRITABLE = re.compile("[\x00-\x08\x0b-\x1f\ufffe\uffff]")
# An underscore that would start such a spelling, which the spelling of a later character may complete.
FALSE_START = re.compile(f"_(?=x[0-9a-fA-F]{{4}}(?:_|{UNWRITABLE.pattern}))")
# In UTF-16 units, of which a character in PAIRED takes two.
LONGEST_TEXT = 32_767
PAIRED = r"[\x{10000}-\x{10FFFF}]"
BATCH = 5000


@dataclass(frozen=True)
class BulkRows:
    session: duckdb.DuckDBPyConnection
    table: str
    count: int

    @property
    def rows(self) -> duckdb.DuckDBPyRelation:
        return self.session.table(self.table)

    @property
    def kinds(self) -> list[str]:
        types = map(str, self.rows.types)
        return ["text" if own == "VARCHAR" else "count" if "INT" in own else "amount" for own in types]

    def xml(self, styles: Mapping[str, int]) -> Iterator[str]:
        """Text is always written as text, so none becomes a formula, a link or a number."""
        cells = []
        for column, (name, kind) in enumerate(zip(self.rows.columns, self.kinds, strict=True)):
            start = f"""'<c r="{xl_col_to_name(column)}' || sheet_row || '" s="{styles[kind]}"'"""
            if kind == "text":
                rest = f"""' t="inlineStr"><is><t xml:space="preserve">' || {escaped(name)} || '</t></is></c>'"""
            else:
                rest = f"'><v>' || {identifier(name)} || '</v></c>'"
            cells.append(f"{start} || {rest}")
        # A null makes its whole cell null, which concat leaves out.
        row = f"""concat('<row r="', sheet_row, '">', {", ".join(cells)}, '</row>')"""
        numbered = f"select *, (row_number() over () + 1)::varchar as sheet_row from {self.table}"
        rows = self.session.execute(f"select {row} from ({numbered})")
        while batch := rows.fetchmany(BATCH):
            yield spelt("".join(own for (own,) in batch))


def spelt(text: str) -> str:
    """Text that only looks like Excel's spelling of a character has its own underscore spelt."""
    return UNWRITABLE.sub(lambda found: f"_x{ord(found[0]):04X}_", FALSE_START.sub("_x005F_", text))


def cut(text: str) -> str:
    """A paired character is doubled to count as two, and is dropped if the cut leaves only one."""
    doubled = rf"left(regexp_replace({text}, '{PAIRED}', '\0\0', 'g'), {LONGEST_TEXT})"
    shortened = rf"regexp_replace({doubled}, '{PAIRED}({PAIRED})?', '\1', 'g')"
    # No text has more units than bytes, which cost nothing to count.
    return f"case when strlen({text}) > {LONGEST_TEXT} then {shortened} else {text} end"


def escaped(column: str) -> str:
    text = cut(identifier(column))
    for mark, name in {"&": "amp", "<": "lt", ">": "gt"}.items():
        text = f"replace({text}, '{mark}', '&{name};')"
    return text


def copy_with_rows(source: Path, path: Path, by_sheet: Mapping[int, BulkRows], styles: Mapping[str, int]) -> None:
    """Sheets are numbered from 1."""
    parts = {f"xl/worksheets/sheet{number}.xml": bulk for number, bulk in by_sheet.items()}
    with zipfile.ZipFile(source) as frame, zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as book:
        for name in frame.namelist():
            if name not in parts:
                book.writestr(name, frame.read(name))
                continue
            head, end, tail = frame.read(name).decode().partition("</sheetData>")
            head = re.sub(r'(<dimension ref="A1:[A-Z]+)1"', rf'\g<1>{parts[name].count + 1}"', head)
            # zipfile uses Zip64, which some readers refuse, only where it is needed if it knows the size beforehand.
            scratch = path.with_suffix(".part")
            with scratch.open("wb") as part:
                part.write(head.encode())
                for rows in parts[name].xml(styles):
                    part.write(rows.encode())
                part.write((end + tail).encode())
            book.write(scratch, name)
            scratch.unlink()
