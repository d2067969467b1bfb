"""Tells the code page of text that is not Unicode, or asks for it."""

import re

from abcd.reading.types import InputError

WINDOWS_CODE_PAGES = [f"cp{page}" for page in (*range(1250, 1259), 874, 932, 936, 949, 950)]
# The bytes of each East Asian code page's everyday characters. Text in another code page seldom keeps to them.
EVERYDAY = {
    "cp949": rb"[\xa1-\xa3\xb0-\xc8][\xa1-\xfe]",
    "cp936": rb"[\xa1-\xa3\xb0-\xd7][\xa1-\xfe]",
    "cp950": rb"[\xa1-\xc6].",
    "cp932": rb"[\x81-\x83\x88-\x98].",
}
# Korean's bytes are all Chinese too, but this many Chinese characters would hardly all be Korean.
ENOUGH_FOR_KOREAN = 12
ENOUGH_FOR_ONE_FIT = 4
ENOUGH_BYTES_FOR_RARE_CHARACTERS = 1_000


def known_encoding(name: str) -> str:
    try:
        "a".encode(name)
    except LookupError:
        raise InputError(f'abcd_encoding is "{name}", but must name one, such as cp1252.') from None
    return name


def guess_code_page(sample: bytes) -> str:
    from charset_normalizer import from_bytes  # Slow to import, and seldom needed.
    from charset_normalizer.utils import is_multi_byte_encoding

    # A few accents fit many code pages. Western is the likeliest, unless it makes words of them alone.
    western = sample.decode("cp1252", errors="replace")
    is_western = not re.search(r"\ufffd|[^\x00-\x7f]{4}|[a-z][\xa3\xa5\xb3\xb9\xbf][a-z]", western)
    stands_alone = re.search(rb"(?<![A-Za-z\x80-\xff])[\x80-\xff]{2}(?![A-Za-z])", sample)
    has_symbols_in_words = len(re.findall(rb"[\xa4-\xbf][\x40-\xfe]", sample)) > 1
    if (stands_alone or has_symbols_in_words or not is_western) and (east_asian := east_asian_code_page(sample)):
        return east_asian
    if is_western:
        return "cp1252"
    best = from_bytes(sample, cp_isolation=WINDOWS_CODE_PAGES).best()
    if best is None or (is_multi_byte_encoding(best.encoding) and len(sample) < ENOUGH_BYTES_FOR_RARE_CHARACTERS):
        raise InputError("Its encoding cannot be told. Set abcd_encoding, or save it as UTF-8.")
    return best.encoding


def east_asian_code_page(sample: bytes) -> str | None:
    fits = {page: characters for page in EVERYDAY if (characters := everyday_characters(sample, page))}
    if not fits:
        return None
    likeliest = next(iter(fits))
    enough = ENOUGH_FOR_ONE_FIT if len(fits) == 1 else ENOUGH_FOR_KOREAN
    if len(fits[likeliest]) >= enough:
        return likeliest
    readings = ", ".join(f'"{characters[:8]}" in {page}' for page, characters in fits.items())
    raise InputError(f"Its encoding cannot be told: it may hold {readings}. Set abcd_encoding, or save it as UTF-8.")


def everyday_characters(sample: bytes, page: str) -> str:
    """Return the sample's distinct characters beyond ASCII, or none unless three in four are everyday ones."""
    try:
        characters = [char for char in dict.fromkeys(sample.decode(page)) if not char.isascii()]
        everyday = sum(re.fullmatch(EVERYDAY[page], char.encode(page), re.DOTALL) is not None for char in characters)
    except UnicodeError:
        return ""
    return "".join(characters) if 4 * everyday >= 3 * len(characters) else ""
