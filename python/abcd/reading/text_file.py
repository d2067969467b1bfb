"""Reads a text file through, and copies it to plain UTF-8 if DuckDB could not read it as it is."""

import codecs
import gzip
import io
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

from abcd.reading.code_pages import WESTERN, first_foreign_cell, which_code_page
from abcd.reading.limits import MAX_LINE_BYTES
from abcd.reading.types import InputError

BLOCK_BYTES = 1 << 18
BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
NOT_TEXT = (
    "It is not a text file, a workbook or Parquet. Save it as CSV or xlsx. "
    "If it is UTF-16 with no byte order mark, set abcd_encoding to utf-16-le or utf-16-be."
)
LINE_TOO_LONG = f"It has a line of more than {MAX_LINE_BYTES:,} bytes, so it is not a table."


@dataclass
class TextFile:
    path: Path
    encoding: str = "utf-8-sig"
    has_quotes: bool = True
    is_plain: bool = False
    line_count: int = 0

    def open(self) -> io.TextIOWrapper:
        return io.TextIOWrapper(open_bytes(self.path), encoding=self.encoding)


def open_bytes(path: Path) -> io.BufferedReader | gzip.GzipFile:
    with path.open("rb") as file:
        is_packed = file.read(2) == b"\x1f\x8b"
    return gzip.open(path) if is_packed else path.open("rb")


def survey(path: Path, encoding_setting: str | None) -> TextFile:
    """Text is what its byte order mark says, or UTF-8 if it is valid as that, or else what the setting names."""
    with open_bytes(path) as file:
        start = file.read(4096)
        is_packed = isinstance(file, gzip.GzipFile)
    for mark, encoding in BYTE_ORDER_MARKS.items():
        if start.startswith(mark):
            return TextFile(path, encoding)
    if b"\0" in start and encoding_setting and b"\0" in "a".encode(known_encoding(encoding_setting)):
        return TextFile(path, encoding_setting)
    if b"\0" in start:
        raise InputError(NOT_TEXT)
    try:
        return as_utf8(path, is_packed)
    except UnicodeDecodeError:
        is_marked = start.startswith(codecs.BOM_UTF8)
        if encoding_setting and not is_marked:
            return TextFile(path, known_encoding(encoding_setting))
        raise why_not_utf8(path, is_marked) from None


def as_utf8(path: Path, is_packed: bool) -> TextFile:
    """It is plain if DuckDB would count its rows as we do: with one kind of line end, and no blank line."""
    text = TextFile(path, has_quotes=False, is_plain=not is_packed)
    with text.open() as file:
        while block := file.read(BLOCK_BYTES):
            rest = file.readline(MAX_LINE_BYTES)
            block += rest
            if "\0" in block:
                raise InputError(NOT_TEXT)
            if len(rest) == MAX_LINE_BYTES:
                raise InputError(LINE_TOO_LONG)
            text.has_quotes |= '"' in block
            text.line_count += block.count("\n") + (block[-1] != "\n")
            text.is_plain &= block[0] != "\n" and "\n\n" not in block
        text.is_plain &= file.newlines in (None, "\n", "\r\n")
    return text


def why_not_utf8(path: Path, is_marked: bool) -> InputError:
    with open_bytes(path) as file:
        lines = (line for chunk in file for line in chunk.splitlines() if not line.isascii())
        foreign = list(islice(lines, 2000))
        not_utf8 = [line for line in foreign if not is_utf8(line)]
        not_utf8 = not_utf8 or [next(line for line in lines if not is_utf8(line))]
    if any(b"\0" in line for line in foreign):
        return InputError(NOT_TEXT)
    # Any code page would garble the lines that are UTF-8.
    if is_marked or 2 * len(not_utf8) <= len(foreign):
        return InputError(
            f'It is UTF-8 but for some lines, such as "{first_foreign_cell(not_utf8[0], WESTERN)}". '
            "Save all of it in one encoding. If none of it is UTF-8, set abcd_encoding."
        )
    return which_code_page(not_utf8)


def known_encoding(name: str) -> str:
    try:
        "a".encode(name)
    except LookupError:
        raise InputError(f'abcd_encoding is "{name}", but must name one, such as cp1252.') from None
    return name


def is_utf8(data: bytes) -> bool:
    try:
        data.decode()
    except UnicodeDecodeError:
        return False
    return True


def write_plain_copy(text: TextFile, lines_to_drop: int, copy: Path) -> int:
    """Copy as UTF-8 with LF line ends, and a space on each blank line so that it is a row. Return the lines."""
    line_count = 0
    with text.open() as source, copy.open("w", encoding="utf-8", newline="") as target:
        for _ in range(lines_to_drop):
            source.readline()
        while block := source.read(BLOCK_BYTES):
            block = "\n" + block + source.readline(MAX_LINE_BYTES)
            block = block.replace("\n\n", "\n \n").replace("\n\n", "\n \n")[1:].rstrip("\x1a")
            line_count += block.count("\n") + (block[-1:] not in ("", "\n"))
            target.write(block)
    return line_count
