"""Finds the header row, and our columns in it."""

import re
import unicodedata
from collections.abc import Sequence

from abcd.reading.limits import MAX_COLUMNS, MAX_ROWS_ABOVE_HEADER
from abcd.reading.types import InputError, Options


def header_key(header: str, keeps_punctuation: bool = False) -> str:
    """Case, width, spaces and punctuation do not matter. A percent sign always counts: Margin % is not Margin."""
    spaceless = re.sub(r"[\s_\u200b\ufeff]", "", unicodedata.normalize("NFKC", header)).casefold()
    return spaceless if keeps_punctuation else re.sub(r"[^\w%]", "", spaceless) or spaceless


def tidy_headers(cells: Sequence[str]) -> list[str]:
    if len(cells) > MAX_COLUMNS:
        raise InputError(f"It has more than {MAX_COLUMNS:,} columns. Delete those not needed.")
    return [" ".join(cell.split())[:200] for cell in cells]


def place_name(at: int) -> str:
    """What a column with no header is called, in messages and in abcd_columns."""
    return f"(column {at + 1})"


def positions_of(name: str, headers: Sequence[str]) -> list[int]:
    """Punctuation matters only to tell apart headers that would otherwise both match."""
    if name.startswith("(column "):
        return [at for at, header in enumerate(headers) if name == place_name(at) and header.strip() in ("", name)]
    alike = [at for at, header in enumerate(headers) if header and header_key(header) == header_key(name)]
    return [at for at in alike if header_key(headers[at], True) == header_key(name, True)] or alike


def candidate_columns(headers: Sequence[str], options: Options) -> dict[str, list[int]]:
    """Map each of our columns to the positions that bear the first of its headers to be present."""
    keys = set(map(header_key, headers))

    def is_there(header: str) -> bool:
        return bool(positions_of(header, headers)) if header.startswith("(column ") else header_key(header) in keys

    present = {name: list(filter(is_there, wanted.headers)) for name, wanted in options.wanted.items()}
    return {name: positions_of(own[0], headers) for name, own in present.items() if own}


def header_likeness(cells: Sequence[str], options: Options) -> tuple[bool, int, int]:
    """Rank a row as the header. Failing any match, the fullest row is shown to the user as it."""
    candidates = candidate_columns(cells, options)
    return "item_id" in candidates, len(candidates), sum(bool(cell.strip()) for cell in cells)


def find_header_row(rows: Sequence[Sequence[str]], options: Options) -> int:
    """With none of our columns to go by, it is the first full row of words. A header may have a blank cell."""
    likeness = [header_likeness(row, options) for row in rows[: MAX_ROWS_ABOVE_HEADER + 1]]
    fullest = max(filled for _, _, filled in likeness)

    def rank(index: int) -> tuple[bool, int, bool, int]:
        has_id, found, filled = likeness[index]
        numbers = sum(re.fullmatch(r"\W*\d[\d\s.,']*\W*", cell) is not None for cell in rows[index])
        is_full = 2 * filled > fullest or (filled > 0 and filled == fullest - 1 and not any(rows[index][:1]))
        return has_id, found, is_full, filled if found else filled - numbers

    return max(range(len(likeness)), key=rank)
