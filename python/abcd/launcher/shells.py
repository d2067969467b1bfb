"""Writes a command so that a shell gives back its words as they are."""

import re
import shlex

PLAIN = re.compile(r"[\w./\\:-]+")


def for_this_system(words: list[str], is_windows: bool) -> str:
    """Double quotes serve both of Windows' shells, unless a word has what one of them expands there."""
    if not is_windows:
        return shlex.join(words)
    if not re.search(r'[$`%"“”„]', "".join(words)):
        return for_cmd(words)
    return f"In PowerShell:\n    {for_powershell(words)}\n    In cmd:\n    {for_cmd(words)}"


def for_cmd(words: list[str]) -> str:
    """A quote is doubled, and so are the backslashes before one. A percent sign is safe only outside the quotes."""

    def quoted(part: str) -> str:
        return '"' + re.sub(r'(\\*)("|$)', lambda end: 2 * end[1] + 2 * end[2], part) + '"' if part else ""

    return " ".join(
        word if PLAIN.fullmatch(word) else "^%".join(map(quoted, word.split("%"))) or '""' for word in words
    )


def for_powershell(words: list[str]) -> str:
    return " ".join(word if PLAIN.fullmatch(word) else "'" + re.sub("(['‘’‚‛])", r"\1\1", word) + "'" for word in words)
