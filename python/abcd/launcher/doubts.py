"""Asks about each doubt that stopped the build, with its remedies as the answers."""

import re
from collections.abc import Callable
from functools import partial
from pathlib import Path

from abcd.launcher.history import rows_in
from abcd.launcher.lines import Choices
from abcd.launcher.prompts import ask, ask_for_rate, ask_to_leave_out, printable, typed
from abcd.launcher.settings import Settings, extended, merged
from abcd.session import literal

Remedies = dict[str, Callable[[], object]]
DOUBTS = """
    select input_name, issue, column_name, min(severity),
        list(value order by value), list(message order by value, message)
    from int_abcd__issues where is_stopping group by all order by all
"""


def answer_doubts(database: Path, choices: dict[str, Choices], settings: Settings) -> bool:
    """Return whether all are answered. Answers about a file go in its `choices`, and the others in the `settings`."""
    doubts = rows_in(database, DOUBTS)
    if not doubts or any(severity != "doubt" for _, _, _, severity, _, _ in doubts):
        return False
    for input_name, issue, header, _, values, messages in doubts:
        doubt = Doubt(database, input_name, header, values, choices.get(input_name), settings)
        answers = doubt.remedies(issue, messages[0]) | {"Stop, so that I can mend the input": bool}
        answers["It is right as it is"] = partial(doubt.confirm, issue, messages[0])
        # The sentences that name a setting are for a scheduled build.
        said = [
            " ".join(own for own in re.split(r"(?<=\.) ", text) if "abcd_" not in own) or text for text in messages[:3]
        ]
        said += [f"There are {len(messages):,} of this kind in all."] * (len(messages) > 3)
        named = [
            f"{printable(value)}: " if value and value not in text else ""
            for value, text in zip([*values[:3], ""], said, strict=False)
        ]
        question = f"A doubt about the {input_name}{f', column {printable(header)}' * bool(header)}:"
        question += "".join(f"\n  {name}{printable(text)}" for name, text in zip(named, said, strict=True))
        if (answer := list(answers.values())[ask(question, list(answers))]) is bool:
            return False
        answer()
    return True


class Doubt:
    def __init__(
        self,
        database: Path,
        input_name: str,
        header: str,
        values: list[str | None],
        choices: Choices | None,
        settings: Settings,
    ) -> None:
        self.database, self.input_name, self.header, self.settings = database, input_name, header, settings
        self.values, self.choices = list(dict.fromkeys(own or "" for own in values)), choices

    def remedies(self, issue: str, message: str) -> Remedies:
        header, names = self.header, ", ".join(own or "(blank)" for own in self.values[:5])
        if issue == "unknown_code" and message.startswith("It has no code"):
            return {"Say which code each class goes in as": self.ask_for_codes}
        if not self.choices:
            return {}
        choose: Remedies = {f"Choose the values of {header} to leave out": self.choose_values} if self.amounts() else {}
        leave_out: Remedies = {f"Leave out the rows with {names}": partial(self.leave_out, header, self.values)}
        id_or_location = "location" if "kept as a location" in message else "item_id"
        without: Remedies = (
            {f"Leave out {names}": partial(self.leave_out, id_or_location, self.values)} if any(self.values) else {}
        )
        by_kind: dict[str, Remedies] = {
            "cancelled_rows": leave_out,
            "credit_notes": {
                f"Subtract the rows with {names}": partial(self.set, abcd_reverse_signs={header: self.values})
            }
            | leave_out,
            **dict.fromkeys(["mixed_rows", "repeated_rows", "stacked_figures"], choose),
            "mixed_currencies": ({"Give the exchange rates": self.ask_for_rates} if choose else {}) | choose,
            **dict.fromkeys(["suspect_total", "total_differs", "bundle_and_parts"], without),
            "suspect_id": without if "named like a total" in message else {},
            "unused_amount": self.naming("revenue") if "If that is the revenue" in message else {},
            "no_period": self.naming("period"),
            "price_per": self.naming("price_per") if header not in self.values else {},
            "unread_lead_time": self.naming("lead_time_days", "lead_time_weeks", "lead_time_months"),
            "pivot_labels": {"Repeat each value down its blanks": partial(self.set, abcd_fill_down=[header])},
            "mostly_negative": {"Reverse all the signs": partial(self.set, abcd_reverse_signs=True)},
            "period_columns": {
                f"They hold {own}": partial(self.set, abcd_period_columns=own) for own in ("units", "revenue")
            },
            "period_dates": {
                f"Each date is a period's {own}": partial(self.set, abcd_period_dates=own) for own in ("start", "end")
            },
        }
        return by_kind.get(issue, {})

    def amounts(self) -> dict[str, float]:
        where = f"input_name = {literal(self.input_name)} and header = {literal(self.header)}"
        return dict(
            rows_in(
                self.database,
                f"select coalesce(value, ''), amount from stg_abcd__splits where {where} order by 2 desc, 1",
            )
        )

    def naming(self, *ours: str) -> Remedies:
        columns = self.choices.columns if self.choices else {}
        return {
            f"Read {self.header} as the {own.replace('_', ' ')}": partial(columns.update, {own: self.header})
            for own in ours
        }

    def set(self, **settings: object) -> None:
        """For this layout of file, or with no file for this run."""
        kept = self.choices.settings if self.choices else self.settings
        kept |= merged(kept, extended(kept, settings))

    def leave_out(self, header: str, values: list[str]) -> None:
        if self.choices:
            self.choices.left_out |= extended(self.choices.left_out, {header: values})

    def choose_values(self) -> None:
        self.leave_out(self.header, ask_to_leave_out(self.header, self.amounts()))

    def ask_for_rates(self) -> None:
        self.settings["abcd_exchange_rates"] = {own: ask_for_rate(own) for own in self.amounts() if own}
        if self.choices:
            self.choices.columns["currency"] = self.header

    def ask_for_codes(self) -> None:
        codes = {own: typed(f"The code for {own}, or press Enter for {own}") or own for own in "ABCD"}
        self.settings["abcd_class_codes"] = codes

    def confirm(self, issue: str, message: str) -> None:
        """With the narrowest setting, which the message names last."""
        setting = re.findall("abcd_(sum_across|not_totals|expect_change|accepted_warnings)", message)[-1]
        if setting == "expect_change":
            self.settings["abcd_expect_change"] = message[-8:-1]
        elif setting == "sum_across":
            self.set(abcd_sum_across=[self.header or "files"])
        elif setting == "not_totals" and any(self.values):
            self.set(abcd_not_totals=self.values)
        else:
            self.settings |= extended(self.settings, {"abcd_accepted_warnings": [issue]})
