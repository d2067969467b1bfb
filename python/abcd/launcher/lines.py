"""A reading of the files is a list of lines. Each has its answers, of which one is taken."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from abcd.launcher.settings import Settings, merged

FIRST_MONTH = "First month"


@dataclass(frozen=True)
class Answer:
    name: str
    settings: Settings = field(default_factory=dict)
    # A few of its cells.
    shown: str = ""
    # With no terminal, only a likely one gets a command.
    is_likely: bool = True
    # What helps to choose it.
    aside: str = ""

    def __str__(self) -> str:
        return self.name + f": {self.shown}" * bool(self.shown) + f" ({self.aside})" * bool(self.aside)


@dataclass
class Line:
    input_name: str
    label: str
    answers: Sequence[Answer]
    taken: Answer
    is_guess: bool


@dataclass
class Choices:
    """What the user has said of one input. `lines` maps labels to answers, and `columns` ours to headers."""

    lines: dict[str, str] = field(default_factory=dict)
    columns: dict[str, str] = field(default_factory=dict)
    left_out: dict[str, list[str]] = field(default_factory=dict)
    settings: Settings = field(default_factory=dict)
    # The lines of an earlier month, which give way to the command's settings.
    recalled: dict[str, str] = field(default_factory=dict)
    is_accepted: bool = False


class Lines:
    """`unsure` has the settings that a command must give, so that no line is left to a guess."""

    def __init__(self, settings: Settings, choices: dict[str, Choices]) -> None:
        self.settings, self.choices = settings, choices
        self.lines: list[Line] = []
        self.unsure: Settings = {}

    def take(self, settings: Settings) -> None:
        self.settings = merged(self.settings, settings)

    def decide(
        self, input_name: str, label: str, answers: Sequence[Answer], is_sure: bool, is_set: bool = False
    ) -> None:
        """The first answer is the likeliest. If the line `is_set`, it is what the settings say."""
        choices = self.choices.get(input_name, Choices())
        name = choices.lines.get(label, None if is_set else choices.recalled.get(label))
        picked = next((own for own in answers if own.name == name), None)
        taken = picked or answers[0]
        if name or not (is_sure or is_set):
            self.unsure = merged(self.unsure, taken.settings)
        self.lines.append(Line(input_name, label, answers, taken, not (picked or is_set or (is_sure and not name))))
        self.take(taken.settings)
