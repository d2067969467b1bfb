"""Recognises a row under the header that gives each column's unit, as in EUR or [pcs]."""

import re
from collections.abc import Sequence
from dataclasses import replace

from abcd.reading.currencies import iso_codes
from abcd.reading.headers import candidate_columns
from abcd.reading.spellings import take_apart
from abcd.reading.types import Header, Options
from abcd.reading.words import HOLDS, has_word, plain, words

# What stands under the id in such a row, if anything.
ROW_NAMES = words("unit units uom text einheit unité unidad unidade unità eenheid единица 単位 单位 단위")
# Thousands are the only number allowed. Any other, as in EUR/100, would change what the column means.
UNIT = re.compile(r"[\[(]?(?:in )?(?:'?000s?)?[^\d#]{0,20}(?:'000|000s|m[23])?[\])]?")


def number_columns(header: Header, options: Options) -> list[int]:
    """The columns of our amounts and prices, or failing those the ones headed like periods."""
    found = candidate_columns(header.names, options)
    ours = [at for name, positions in found.items() if options.is_number(name) for at in positions]
    if ours or options.is_list:
        return ours
    spellings = take_apart(header.names)
    return [at for at, name in enumerate(header.names) if spellings[name].shape]


def is_unit_row(header: Header, row: Sequence[str], options: Options) -> bool:
    """With no id and no number, such a row could only have been a bad one."""
    ids = candidate_columns(header.names, options).get("item_id", [])
    cells = dict(enumerate(cell.strip() for cell in row))
    numbers = [cells.get(at, "") for at in number_columns(header, options)]
    return (
        bool(ids)
        and set(re.findall(r"\w+", plain(cells.get(ids[0], "")))) <= ROW_NAMES
        and all(UNIT.fullmatch(cell) for cell in cells.values())
        and any(re.search(r"[^\W\d_]|[$€£¥₹₩%]", cell) for cell in numbers)
    )


def with_units(header: Header, row: Sequence[str], options: Options) -> Header:
    """A period's unit becomes part of its name, if it says what the column holds or differs from another's."""
    ours = {at for positions in candidate_columns(header.names, options).values() for at in positions}
    units = {at: row[at].strip(" []()") for at in number_columns(header, options) if at < len(row) and at not in ours}
    differ = len(set(units.values()) - {""}) > 1
    names = [
        f"{name} {unit}" if (unit := units.get(at)) and (differ or says_what_is_held(unit)) else name
        for at, name in enumerate(header.names)
    ]
    return replace(header, names=names, last_index=header.last_index + 1)


def says_what_is_held(unit: str) -> bool:
    return unit in iso_codes() or unit in "$€£¥₹₩" or any(has_word(unit, own) for own in HOLDS.values())
