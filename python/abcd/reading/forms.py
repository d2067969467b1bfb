"""Gives one form to names that look alike: composed accents, plain Latin letters, and full-width katakana."""

import unicodedata
from collections.abc import Iterable

from abcd.session import literal

ODD_WIDTHS = "".join(map(chr, [*range(ord("！"), ord("～") + 1), *range(ord("｡"), ord("ﾟ") + 1)]))
USUAL_WIDTHS = "".join(unicodedata.normalize("NFKC", odd) for odd in ODD_WIDTHS)


def in_one_form(text: str) -> str:
    """SQL. Nearly all text is ASCII, and is passed over."""
    usual = f"translate({text}, {literal(ODD_WIDTHS)}, {literal(USUAL_WIDTHS)})"
    return f"case when strlen({text}) = length({text}) then {text} else nfc_normalize({usual}) end"


def as_filter_has_it(text: str, values: Iterable[str]) -> str:
    """SQL for a cell in one form, unless a filter names it in another."""
    cell = in_one_form(text)
    named = "".join(
        f"when lower(trim({cell})) = lower(trim({in_one_form(literal(value))})) then {literal(value)} "
        for value in values
        if not str(value).isascii()
    )
    return f"case {named}else {cell} end" if named else cell
