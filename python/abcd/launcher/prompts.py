"""Questions at a terminal."""

import re
import sys
from collections.abc import Sequence


def printable(text: object) -> str:
    """A cell must not be able to move the cursor."""
    return re.sub(r"[\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]", " ", str(text))


def typed(prompt: str) -> str:
    try:
        return input(f"{prompt}: ").strip()
    except EOFError:
        sys.exit("\nabcd: stopped, with no answer.")


def numbers_typed(prompt: str, count: int, most: int = 1, other: str = "(?!)") -> list[int] | str:
    """Places from 0, of which Enter gives none. Text that fits the pattern `other` is returned as it is."""
    while not re.fullmatch(other, text := typed(prompt)):
        words = text.replace(",", " ").split()
        if len(words) <= most and all(own in map(str, range(1, count + 1)) for own in words):
            return [int(own) - 1 for own in words]
        print(f"That is not one of 1 to {count}.")
    return text


def show(question: str, answers: Sequence[object]) -> None:
    print(f"\n{question}", *(f"  {at}. {printable(own)}" for at, own in enumerate(answers, 1)), sep="\n")


def ask(question: str, answers: Sequence[object]) -> int:
    show(question, answers)
    places = numbers_typed("Type its number, or press Enter for 1", len(answers))
    return int(places[0]) if places else 0


def ask_for_rate(currency: str) -> str:
    """A comma is a decimal mark, unless it could be that of 1,350 won to the dollar."""
    while True:
        text = typed(f"What is 1 {printable(currency)} in your currency")
        if re.fullmatch(r"[1-9]\d{0,2},\d{3}", text):
            print(f"That could be {text.replace(',', '')} or {text.replace(',', '.')}. Type the one that you mean.")
        elif re.fullmatch(r"\d*[.,]?\d+", text):
            return text.replace(",", ".")
        else:
            print("Type a number with no thousands separator, such as 0.92 or 1350.")


def ask_to_leave_out(header: str, amounts: dict[str, float], left_out: Sequence[str] = ()) -> list[str]:
    values = list(amounts)
    shown = [f"{own or '(blank)'}: {'left out' if own in left_out else f'{amounts[own]:,.2f}'}" for own in values]
    show(f"Which values of {printable(header)} are to be left out?", shown)
    places = numbers_typed("Type their numbers, or press Enter for none", len(values), len(values) - 1)
    return [values[int(at)] for at in places]
