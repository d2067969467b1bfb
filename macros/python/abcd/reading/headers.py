"""Finds the header row, and our columns in it."""

import re
from collections.abc import Sequence

from abcd.reading.limits import MAX_COLUMNS
from abcd.reading.types import InputError, Options


def header_key(header: str) -> str:
    return re.sub(r"[\s_\u200b\ufeff]", "", header).casefold()


def tidy_headers(cells: Sequence[str]) -> list[str]:
    if len(cells) > MAX_COLUMNS:
        raise InputError(f"It has more than {MAX_COLUMNS:,} columns. Delete those not needed.")
    return [" ".join(cell.split())[:200] for cell in cells]


def candidate_columns(headers: Sequence[str], options: Options) -> dict[str, list[int]]:
    """Map each of our columns to the positions that bear the first of its headers to be present."""
    positions: dict[str, list[int]] = {}
    for position, header in enumerate(headers):
        positions.setdefault(header_key(header), []).append(position)
    candidates = {}
    for name, wanted in options.wanted.items():
        present = [key for key in map(header_key, wanted.headers) if key in positions]
        if present:
            candidates[name] = positions[present[0]]
    return candidates


def match_columns(headers: Sequence[str], options: Options) -> dict[str, int]:
    candidates = candidate_columns(headers, options)
    for name, positions in candidates.items():
        if len(positions) > 1:
            twins = ", ".join(headers[position] for position in positions)
            raise InputError(f"More than one column could be {name}: {twins}. Rename all but one.")
    return {name: positions[0] for name, positions in candidates.items()}


def header_likeness(cells: Sequence[str], options: Options) -> tuple[bool, int, int]:
    """Rank a row as the header. Failing any match, the fullest row is shown to the user as it."""
    candidates = candidate_columns(cells, options)
    return "item_id" in candidates, len(candidates), sum(bool(cell.strip()) for cell in cells)


def find_header_row(rows: Sequence[Sequence[str]], options: Options) -> int:
    return max(range(len(rows)), key=lambda index: header_likeness(rows[index], options))
