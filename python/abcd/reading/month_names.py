"""Month names, from the Unicode locale data that Babel carries."""

import re
from collections.abc import Iterable, Mapping
from functools import cache

from babel import Locale

from abcd.reading.types import InputError
from abcd.reading.words import FILLERS, plain

LANGUAGES = (
    "en de de_AT fr es pt it nl sv da nb fi pl cs sk hu ro tr ru uk bg el hr sl sr_Latn et lt lv ca id ms he ar hi zh"
)
# Spellings of Windows and SAP that the locale data lacks.
OTHER_SPELLINGS = {"de": {"mrz": 3, "maerz": 3}, "es": {"set": 9, "setiembre": 9}, "fr": {"jun": 6, "jul": 7}}


@cache
def month_names(language: str) -> dict[str, int]:
    """Map each name, and each start of one that has three letters or more and fits no other, to its month."""
    names: dict[str, int] = {}
    for widths in Locale.parse(language).months.values():
        for number, name in (*widths["wide"].items(), *widths["abbreviated"].items()):
            parts = [part for part in re.findall(r"[^\W\d_]+", plain(name)) if part not in FILLERS | {"d"}]
            if len(parts) == 1 and not re.search(r"\d", name):
                names[parts[0]] = number
    starts: dict[str, set[int]] = {}
    for name, number in names.items():
        for length in range(3, len(name)):
            starts.setdefault(name[:length], set()).add(number)
    clear = {start: min(numbers) for start, numbers in starts.items() if len(numbers) == 1}
    return clear | names | OTHER_SPELLINGS.get(language[:2], {})


def names_among(words: Iterable[str]) -> Mapping[str, int]:
    """Return the names of the one language that explains the most of these words, with English beside them."""
    english, words = month_names("en"), set(words)
    if len(words - english.keys()) == 0 or len({english.get(word) for word in words} - {None}) == 12:
        return english

    readings = [{word: names[word] for word in words & names.keys()} for names in map(month_names, LANGUAGES.split())]
    best = max(readings, key=len)
    for rival in readings:
        if len(rival) == len(best) and (
            disputed := [word for word in best if rival.get(word, 0) not in (0, best[word])]
        ):
            if len(best) == 1:  # It is far more likely a word, as in List Price.
                return english
            raise InputError(f'"{disputed[0]}" is one month or another, by language. Write months as in 2027-01.')
    return english | best
