"""Shows a proposed reading on one screen, and lets the user change its lines."""

import shutil
import textwrap
from collections.abc import Callable
from dataclasses import replace
from functools import partial

from abcd.launcher.figures import Figures
from abcd.launcher.lines import FIRST_MONTH, Choices, Line
from abcd.launcher.preview import reader_options
from abcd.launcher.prompts import ask, ask_to_leave_out, numbers_typed, printable, show
from abcd.launcher.proposals import Proposal
from abcd.reading.headers import header_key

TITLES = {"items": "the item list", "forecasts": "the plan"}
# The screen's total leaves these to the build.
ADJUSTMENTS = ("abcd_exchange_rates", "abcd_reverse_signs", "abcd_items_filter", "abcd_period_dates")


class Screen:
    def __init__(self, proposal: Proposal) -> None:
        self.proposal, self.width = proposal, shutil.get_terminal_size((120, 24)).columns
        self.changes: list[Callable[[], None]] = []
        for name, file in proposal.previews.items():
            more = f" and {count} more" if (count := len(proposal.paths[name]) - 1) else ""
            print(f"\n{printable(file.path.name)}{more}, as {TITLES.get(name, f'the {name}')}")
            self.print_input(name)

    def print_input(self, name: str) -> None:
        proposal, choices = self.proposal, self.proposal.choices.setdefault(name, Choices())
        for line in (own for own in proposal.lines if own.input_name == name):
            others = [own.name for own in line.answers if own is not line.taken and line.label == "Sheet"]
            text = str(replace(line.taken, aside=f"the others: {', '.join(others)}" * bool(others)))
            self.print_line(line.label, text, partial(change_line, line, choices), line.is_guess)
        if name in proposal.columns and not proposal.problem:
            columns = proposal.columns[name]
            shown = " ".join(str(own.taken) for own in proposal.lines if own.input_name == name)
            also = [
                own.header + f" as {ours}" * (header_key(own.header) != header_key(ours))
                for ours, own in columns.found.items()
                if own.header not in shown
            ]
            self.print_line("Also read", ", ".join(also))
            self.print_line("Unused", ", ".join(own.header for own in columns.unused), partial(self.use_column, name))
        if figures := proposal.figures.get(name):
            for header, amounts in figures.splits.items():
                left_out = choices.left_out.get(header, [])
                parts = [
                    f"{own or '(blank)'} {figure(amount)}" for own, amount in amounts.items() if own not in left_out
                ]
                gone = [own or "(blank)" for own in amounts if own in left_out]
                text = f"{header}: {', '.join(parts)}" + (f". Left out: {', '.join(gone)}" if gone else "")
                self.print_line("Adds up", text, partial(leave_out, header, amounts, choices))
            is_adjusted = any(map(proposal.columns[name].settings.get, ADJUSTMENTS))
            self.print_line("Gives", in_all(figures) + ", before signs, rates and the like" * is_adjusted)
            self.print_line("Largest", "; ".join(f"{item[:40]} {figure(amount)}" for item, amount in figures.largest))

    def print_line(
        self, label: str, text: str, change: Callable[[], None] | None = None, is_guess: bool = False
    ) -> None:
        if text:
            self.changes += filter(None, [change])
            start = f"{'?' * is_guess:>2}{len(self.changes) if change else '':>3}  {label:<13}"
            print(
                textwrap.fill(
                    printable(text),
                    max(self.width, 60),
                    initial_indent=start,
                    subsequent_indent=" " * len(start),
                    break_on_hyphens=False,
                )
            )

    def is_accepted(self) -> bool:
        """If not, the user has changed a line."""
        print(f"\n{self.proposal.problem}" if self.proposal.problem else "")
        prompt = "Press Enter to stop" if self.proposal.problem else "Press Enter if that is right"
        places = numbers_typed(f"{prompt}, or type a number to change that line", len(self.changes))
        for at in places:
            self.changes[int(at)]()
        return not places

    def use_column(self, name: str) -> None:
        columns = self.proposal.columns[name]
        unused, found = columns.unused, columns.found
        column = unused[ask("Which column is to be used?", [f"{own.header}: {own.examples()}" for own in unused])]
        ours = [own for own in reader_options(name, columns.settings).wanted if own not in found]
        if at := ask(
            f"What is {printable(column.header)}?",
            ["nothing that abcd needs", *(own.replace("_", " ") for own in ours)],
        ):
            self.proposal.choices[name].columns[ours[at - 1]] = column.header


def change_line(line: Line, choices: Choices) -> None:
    show(f"{line.label}:", line.answers)
    is_month = line.label == FIRST_MONTH
    prompt = f"Type its number{' or a month such as 2027-01' * is_month}, or press Enter to leave it"
    reply = numbers_typed(prompt, len(line.answers), other=r"20\d\d-(0[1-9]|1[0-2])" if is_month else "(?!)")
    if not reply:
        return
    if line.label == "Sheet":  # What was said of one sheet's columns says nothing of another's.
        choices.lines, choices.recalled, choices.columns, choices.left_out = {}, {}, {}, {}
    choices.lines[line.label] = reply if isinstance(reply, str) else line.answers[reply[0]].name


def leave_out(header: str, amounts: dict[str, float], choices: Choices) -> None:
    choices.left_out[header] = ask_to_leave_out(header, amounts, choices.left_out.get(header, []))


def figure(amount: float) -> str:
    return f"{amount:,.2f}".removesuffix(".00")


def in_all(figures: Figures) -> str:
    months = " to ".join(dict.fromkeys(f"{own:%B %Y}" for own in figures.months))
    items = f"{figures.item_count:,} item{'s' * (figures.item_count != 1)}"
    total, count = f"{figure(figures.total)} {figures.measure.replace('_', ' ')}", figures.bad_row_count
    bad_rows = f"without {count:,} row{'s' * (count != 1)} that cannot be read" * bool(count)
    return ", ".join(filter(None, [items, total, months, bad_rows]))
