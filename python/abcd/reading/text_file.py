"""Surveys a text file in blocks, and copies it to plain UTF-8 if DuckDB could not read it as it is."""

import codecs
import gzip
import io
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np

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

    text = TextFile(path, has_quotes=False, is_plain=not is_packed)
    line_ends: set[bytes] = set()
    foreign_lines: list[bytes] = []
    has_utf8 = False
    for block in whole_lines(path):
        if b"\0" in block:
            raise InputError(
                "It is not a text file, a workbook or Parquet. Save it as CSV or xlsx. "
                "If it is UTF-16 with no byte order mark, set abcd_encoding to utf-16-le or utf-16-be."
            )
        text.has_quotes |= b'"' in block
        line_count, kinds = line_ends_in(block)
        text.line_count += line_count
        line_ends |= kinds
        if not block.isascii():
            if is_utf8(block):
                has_utf8 = True
            elif len(foreign_lines) < 2000:
                foreign_lines += [line for line in block.splitlines() if not line.isascii()]

    text.is_plain &= len(line_ends) <= 1 and b"other" not in line_ends and not foreign_lines
    if not foreign_lines:
        return text
    if start.startswith(codecs.BOM_UTF8) or not encoding_setting:
        not_utf8 = [line for line in foreign_lines if not is_utf8(line)]
        # Any code page would garble the lines that are UTF-8.
        if has_utf8 or start.startswith(codecs.BOM_UTF8) or 2 * len(not_utf8) <= len(foreign_lines):
            raise InputError(
                f'It is UTF-8 but for some lines, such as "{first_foreign_cell(not_utf8[0], WESTERN)}". '
                "Save all of it in one encoding. If none of it is UTF-8, set abcd_encoding."
            )
        raise which_code_page(not_utf8)
    text.encoding = known_encoding(encoding_setting)
    return text


def known_encoding(name: str) -> str:
    try:
        "a".encode(name)
    except LookupError:
        raise InputError(f'abcd_encoding is "{name}", but must name one, such as cp1252.') from None
    return name


def whole_lines(path: Path) -> Iterator[bytes]:
    with open_bytes(path) as file:
        while block := file.read(BLOCK_BYTES):
            rest = file.readline(MAX_LINE_BYTES)
            if len(rest) == MAX_LINE_BYTES and b"\r" not in rest:
                raise InputError(LINE_TOO_LONG)
            # With bare CRs there is no line end to stop at, so at least finish the last character.
            while rest[-1:] >= b"\x80" and len(rest) < 2 * MAX_LINE_BYTES and (byte := file.read(1)):
                rest += byte
            yield block + rest


def line_ends_in(block: bytes) -> tuple[int, set[bytes]]:
    """Count the lines, and name their ends. A blank line is "other": DuckDB would skip it and miscount rows."""
    codes = np.frombuffer(block, np.uint8)
    feeds = codes == ord("\n")
    feed_count = int(np.count_nonzero(feeds))
    end, starts = (b"\r\n", codes == ord("\r")) if b"\r" in block else (b"\n", feeds)
    has_blank_line = block.startswith(end) or (feeds[:-1] & starts[1:]).any()
    is_mixed = starts is not feeds and (feeds[0] or starts[-1] or not np.array_equal(starts[:-1], feeds[1:]))
    kinds = {b"other"} if has_blank_line or is_mixed else {end} if feed_count else set()
    return feed_count + (not feeds[-1]), kinds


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
