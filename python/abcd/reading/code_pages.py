"""Asks which code page a file is in. No detector gets short business text right, so none is guessed."""

import locale
import re

from abcd.reading.types import Ambiguity

WESTERN = "cp1252"
CODE_PAGES = {
    WESTERN: "Western",
    "cp1250": "Central European",
    "cp1251": "Cyrillic",
    "cp1253": "Greek",
    "cp1254": "Turkish",
    "cp1255": "Hebrew",
    "cp1256": "Arabic",
    "cp1257": "Baltic",
    "cp1258": "Vietnamese",
    "cp874": "Thai",
    "cp932": "Japanese",
    "cp936": "Simplified Chinese",
    "cp949": "Korean",
    "cp950": "Traditional Chinese",
}


def which_code_page(lines: list[bytes]) -> Ambiguity:
    """The answers are the code pages that can read these lines, with this computer's own first."""
    pages = sorted(CODE_PAGES, key=lambda page: page != locale.getencoding())
    answers = {
        f"{first_foreign_cell(lines[0], page)} ({CODE_PAGES[page]}, {page})": page
        for page in pages
        if "\ufffd" not in b"\n".join(lines).decode(page, errors="replace")
    }
    doubt = f'It is not UTF-8. As {WESTERN}, its first such cell would be "{first_foreign_cell(lines[0], WESTERN)}".'
    remedy = f"If that is right, set abcd_encoding: {WESTERN}. If not, name its code page there, or save it as UTF-8."
    return Ambiguity(doubt, remedy, "abcd_encoding", answers)


def first_foreign_cell(line: bytes, code_page: str) -> str:
    cells = re.split(r'[,;\t|"]', line.decode(code_page, errors="replace"))
    return next((cell for cell in cells if not cell.isascii()), "").strip(" ")[:80]
