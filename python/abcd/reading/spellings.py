"""Takes the text of a date or a period apart. What the parts mean is judged in periods.py."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from abcd.reading.month_names import names_among
from abcd.reading.words import DERIVED, FILLERS, FISCAL_PERIOD, FISCAL_YEAR, HOLDS, MONTH, NEUTRAL, TOTAL, WEEK, plain

TIME_OF_DAY = r"[Tt ]+\d{1,2}:\d\d.*$"
TOKEN = re.compile(r"[0-9]+|§[0-9]+|[^\W\d_]+|%")
MARKERS = {"W": WEEK, "M": MONTH, "P": FISCAL_PERIOD, "F": FISCAL_YEAR}
LABELS = NEUTRAL.union(TOTAL, DERIVED, *HOLDS.values())
KNOWN_WORDS = LABELS.union(FILLERS, *MARKERS.values())
# Shapes of a period that a year from elsewhere would complete.
YEARLESS = frozenset({"N", "Wn", "Pn", "Mn", "n"})
REWRITES = [
    (TIME_OF_DAY, ""),
    (r"\bw[/.] ?[ceb]\b", " w "),  # Week commencing, ending or beginning.
    (r"(\d+) ?年度", r" fy \1 "),
    (r"(\d{1,2}) ?[月월]份?", r" §\1 "),
    (r"第? ?(\d{1,2}) ?[周週주]", r" w \1 "),
    (r"(\d) ?[年년日일]", r"\1 "),
    (r"(?<![^\W\d_])s(\d\d)\b", r" w \1"),  # Semaine. S1 and S2 are half-years.
    (r"^([2-7]\d{4})[.,]\d+$", r"\1"),  # An Excel date with a time.
    (r"^(\d+)[.,]0+(?= |$)", r"\1"),  # A whole number that was saved as a float.
]


@dataclass(frozen=True)
class Spelling:
    """`shape` has a letter for each part, in order.

    N is a month's name, Y a year and n a number of one or two digits. Longer numbers are their count of
    digits. W, M, P and F are the words for week, month, fiscal period and fiscal year, and have no value.
    """

    original: str
    text: str
    shape: str
    values: tuple[int, ...]
    labels: tuple[str, ...]


def prepared(text: str) -> str:
    text = " ".join(plain(text).split())
    for pattern, replacement in REWRITES:
        text = re.sub(pattern, replacement, text)
    return text


def take_apart(texts: Iterable[str]) -> dict[str, Spelling]:
    """Spell texts that belong together, and so name their months in one language."""
    tidy = {text: prepared(text) for text in texts}
    words = {token for text in tidy.values() for token in TOKEN.findall(text) if token.isalpha()}
    months = names_among(words - KNOWN_WORDS)
    return {text: spell(text, own, months) for text, own in tidy.items()}


def spell(original: str, text: str, months: Mapping[str, int]) -> Spelling:
    shape, values, labels = "", [], []
    for token in TOKEN.findall(text):
        marker = next((letter for letter, words in MARKERS.items() if token in words), None)
        if token.startswith("§") or token in months:
            shape += "N"
            values.append(months.get(token) or int(token[1:]))
        elif token.isascii() and token.isdigit():
            is_year = re.fullmatch(r"(19|2\d|99)\d\d", token)
            shape += "Y" if is_year else "n" if len(token) <= 2 else str(min(len(token), 9))
            values.append(int(token[:9]))
        elif marker:
            shape += marker
        elif token not in FILLERS:
            labels.append(token)
    return Spelling(original, text, shape, tuple(values), tuple(labels))


def year_in(spelling: Spelling) -> tuple[int, bool] | None:
    """Return the year that a text such as 2027 or FY27 gives, and whether it is marked as fiscal."""
    if spelling.shape in ("Y", "FY", "YF", "Fn") and set(spelling.labels) <= LABELS - TOTAL - DERIVED:
        return full_year(spelling.values[0]), "F" in spelling.shape
    return None


def is_year_band(spelling: Spelling) -> bool:
    """Above months, a year with a word that we do not know is still their year."""
    return spelling.shape in ("Y", "FY", "YF", "Fn") and not set(spelling.labels) & (TOTAL | DERIVED)


def full_year(year: int) -> int:
    return year if year > 99 else year + (2000 if year < 69 else 1900)
