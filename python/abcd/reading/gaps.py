"""Closes the long runs of blank rows in an xlsx workbook, as calamine would hold every cell of them in memory."""

import re
import zipfile
from bisect import bisect_right
from collections.abc import Iterable, Mapping
from itertools import pairwise
from pathlib import Path

from abcd.reading.limits import MAX_ROWS_ABOVE_HEADER

# For each gap: the first row after it, and how far that row moves up.
Gaps = list[tuple[int, int]]
KEPT_BLANK_ROWS = 2 * MAX_ROWS_ABOVE_HEADER
REFERENCE = re.compile(rb'<(?:\w+:)?(?:c|row|mergeCell|dimension) [^>]*?\b(?:r|ref)="[^"]*"')


def gaps_between(filled_rows: Iterable[int]) -> Gaps:
    gaps, moved = [], 0
    for above, row in pairwise([0, *sorted(filled_rows)]):
        if row - above > KEPT_BLANK_ROWS:
            moved += row - above - KEPT_BLANK_ROWS
            gaps.append((row, moved))
    return gaps


def close_gaps(path: Path, gaps: Mapping[str, Gaps], copy: Path) -> None:
    """`gaps` are by the archive's member."""
    with zipfile.ZipFile(path) as archive, zipfile.ZipFile(copy, "w") as closed:
        for member in archive.namelist():
            content = archive.read(member)
            closed.writestr(member, renumbered(content, gaps[member]) if gaps.get(member) else content)


def renumbered(sheet: bytes, gaps: Gaps) -> bytes:
    def new_row(old: re.Match[bytes]) -> bytes:
        passed = bisect_right(gaps, int(old[0]), key=lambda gap: gap[0])
        return b"%d" % (int(old[0]) - (gaps[passed - 1][1] if passed else 0))

    return REFERENCE.sub(lambda tag: re.sub(rb'\d+(?=(:[A-Z]+\d+)?"$)', new_row, tag[0]), sheet)


def with_true_numbers(rows: str, gaps: Gaps) -> str:
    """SQL for those rows, numbered as the user's sheet has them."""
    moves = " ".join(f"when source_row >= {row - moved} then {moved}" for row, moved in reversed(gaps))
    return f"select * replace (source_row + case {moves} else 0 end as source_row) from ({rows})" if gaps else rows
