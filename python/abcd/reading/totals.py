"""Finds the lines of a file that are sums of those just above or below them.

Sums that need no row order, such as an item's total over its locations, are found in SQL, for tables too.
"""

import re
from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import accumulate

from abcd.reading.lines import Line, Mark

# A grouped export heads each group with its name and its number of rows, as in Desks (2).
COUNTED = r".*[(\[](\d{1,7})(?: \D{1,12})?[)\]]"


@dataclass
class Findings:
    """Places in the list of lines."""

    totals: set[int] = field(default_factory=set)
    headings: set[int] = field(default_factory=set)
    suspects: set[int] = field(default_factory=set)


def adds_up(line: Line, total: float, cells: int, is_exact: bool = False) -> bool:
    """Allow for figures that were each rounded, to whole numbers if a label backs the sum and to cents if not."""
    slack = min((cells + line.cells) * (0.005 if is_exact else 0.5), 0.01 * abs(line.amount))
    return abs(line.amount - total) <= slack + 1e-12 * abs(total) + 1e-9


def find_totals(lines: Sequence[Line], is_whole: bool = True) -> Findings:
    findings = indented_parents(lines)
    counted = counted_parents(lines)
    if counted.totals or not (findings.totals or findings.headings or findings.suspects):
        findings = counted
    rest = [at for at in range(len(lines)) if at not in findings.totals | findings.headings]
    matches = sums_of_lines_before(lines, rest, set())
    if any(lines[at].mark for at in set(rest) - matches.keys()):
        matches |= sums_of_lines_before(lines, rest[::-1], set(matches))

    plain_count = sum(at not in matches for at in rest)
    is_pattern = len(matches) + len(findings.totals) > 1 and (bool(findings.totals) or max(matches.values()) > 1)
    has_several_labels = sum(lines[at].mark is Mark.WORD and not lines[at].has_own_id for at in rest) > 1
    for at, part_count in matches.items():
        line = lines[at]
        is_name = line.mark is Mark.WORD and bool(line.name) and not line.has_own_id and not has_several_labels
        if (
            (part_count == plain_count and (part_count > 1 or line.mark is Mark.LABEL))
            or is_pattern
            or (part_count > 1 and not is_name)
        ):
            findings.totals.add(at)

    # A sum down the whole column takes in the subtotals too. A true one leaves out even those that are stale.
    whole, cells = sum(line.amount for line in lines), sum(line.cells for line in lines)
    plain = sum(lines[at].amount for at in rest if not lines[at].mark)
    for at in rest if findings.totals else []:
        if lines[at].mark is Mark.LABEL and any(
            adds_up(lines[at], own, cells) for own in (whole - lines[at].amount, plain)
        ):
            findings.totals.add(at)

    unmarked = [at for at in rest if at not in matches and not lines[at].mark]
    if not findings.suspects:
        findings.suspects = unmarked_parents(lines, unmarked, is_whole) or unmarked_parents(lines, unmarked[::-1], True)
    return findings


def sums_of_lines_before(lines: Sequence[Line], order: Sequence[int], known: set[int]) -> dict[int, int]:
    """Map each marked line that is a sum to the number of its parts.

    The parts must start at the top, after another total, stale or not, or where the line's own keys begin. Any start at
    all would match too often by chance.
    """
    sums, cells, after_totals, after_mark = [0.0], [0], [0], 0
    keys: tuple[str | None, ...] = (None,) * len(lines[0].keys) if lines else ()
    key_starts = [0] * len(keys)
    matches = {}
    for at in order:
        line, count = lines[at], len(sums) - 1
        if line.mark and at not in known:
            own = [
                start if key == last else count
                for key, last, start in zip(line.keys, keys, key_starts, strict=True)
                if key
            ]
            near = bisect_left(after_totals, sums[-1] - line.amount, key=sums.__getitem__)
            starts = {max(own, default=0), after_totals[-1], after_mark, *after_totals[max(near - 1, 0) : near + 1]}
            for start in sorted(starts):
                is_within_item = not line.has_own_id or start >= max(own)
                if (
                    start < count
                    and is_within_item
                    and adds_up(line, sums[-1] - sums[start], cells[-1] - cells[start], line.mark is Mark.NO_ID)
                ):
                    matches[at] = count - start
                    break
        if at in matches or at in known:
            after_totals.append(count)
        elif line.mark is not Mark.LABEL:
            key_starts = [
                start if key == last else count for key, last, start in zip(line.keys, keys, key_starts, strict=True)
            ]
            keys = line.keys
            sums.append(sums[-1] + line.amount)
            cells.append(cells[-1] + line.cells)
        after_mark = len(sums) - 1 if line.mark else after_mark
    return matches


def indented_parents(lines: Sequence[Line]) -> Findings:
    """In a tree, a parent's children follow it, further indented. A stray space makes no tree."""
    leaves: dict[int, list[Line]] = {}
    ancestors: list[int] = []
    outside = 0
    for at, line in enumerate(lines):
        while ancestors and lines[ancestors[-1]].indent >= line.indent:
            ancestors.pop()
        if at + 1 < len(lines) and line.name and lines[at + 1].indent > line.indent:
            ancestors.append(at)
            leaves[at] = []
        elif line.mark not in (Mark.LABEL, Mark.NO_ID) and (ancestors or not line.mark):
            outside += not ancestors
            for parent in ancestors:
                leaves[parent].append(line)

    headings = {at for at in leaves if not lines[at].cells}
    sums = {
        at
        for at, own in leaves.items()
        if at not in headings and adds_up(lines[at], sum(line.amount for line in own), sum(line.cells for line in own))
    }
    branching = {at for at, own in leaves.items() if len(own) > 1}
    if outside or not branching & (sums | headings):
        is_tree = not outside and len(branching) > 1
        return Findings(suspects=set(leaves) if is_tree else sums & branching)
    return Findings(sums, headings, leaves.keys() - sums - headings)


def counted_parents(lines: Sequence[Line]) -> Findings:
    """A line that is the sum of as many as it counts. Eggs (12) may be an item, so all the rest must be in groups."""
    sums, cells, grouped = [0.0], [0], set[int]()
    counts: dict[int, int] = {}
    for at, line in reversed(list(enumerate(lines))):
        count = int(found[1]) if (found := re.fullmatch(COUNTED, line.name)) else 0
        if 0 < count < len(sums) and adds_up(line, sums[-1] - sums[-1 - count], cells[-1] - cells[-1 - count]):
            counts[at] = count
            grouped.update(range(len(sums) - count, len(sums)))
        elif not line.mark:
            # A count is of rows, and a line may have several.
            share = len(line.rows)
            sums += [sums[-1] + line.amount * (row + 1) / share for row in range(share)]
            cells += [cells[-1] + line.cells] * share
    several = {at for at, count in counts.items() if count > 1}
    return Findings(totals=set(counts)) if several and len(grouped) == len(sums) - 1 else Findings(suspects=several)


def unmarked_parents(lines: Sequence[Line], order: Sequence[int], is_whole: bool) -> set[int]:
    """With nothing but arithmetic to go by, every line must be a parent or one of the parts that follow it."""
    sums = list(accumulate((lines[at].amount for at in order), initial=0.0))
    blocks, start = {}, 0
    while start < len(order):
        parent = lines[order[start]]
        end = bisect_left(sums, sums[start + 1] + parent.amount - 0.005, lo=min(start + 2, len(sums)))
        if end == len(sums) and not is_whole:
            break
        if end == len(sums) or not adds_up(parent, sums[end] - sums[start + 1], 0, is_exact=True):
            return set()
        while end < len(order) and lines[order[end]].amount == 0:
            end += 1
        blocks[order[start]] = order[start + 1 : end]
        start = end

    def has_digits(at: int) -> bool:
        return re.search(r"\d", lines[at].name) is not None

    branching = sum(len(parts) > 1 for parts in blocks.values())
    parts = [at for own in blocks.values() for at in own]
    has_more_signs = (
        (not any(map(has_digits, blocks)) and all(map(has_digits, parts)))
        or {lines[at].filled for at in blocks}.isdisjoint(lines[at].filled for at in parts)
        or all(lines[at].units == sum(lines[part].units for part in own) != 0 for at, own in blocks.items())
    )
    return set(blocks) if len(blocks) > 1 and branching >= (1 if has_more_signs else 4) else set()
