"""Settles how the files are read: at a terminal with the user, and otherwise only where it is sure."""

import sys
import tempfile
import zlib
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

import duckdb

from abcd.launcher.layouts import Layouts
from abcd.launcher.lines import Choices
from abcd.launcher.opening import Files
from abcd.launcher.prompts import printable
from abcd.launcher.proposals import Proposal
from abcd.launcher.request import Request
from abcd.launcher.screen import Screen
from abcd.launcher.settings import is_mapping

MOST_COMMANDS = 6


def review(request: Request, layouts: Layouts) -> str:
    """Add the reading to the request's settings. Return the commands to try instead, if it rests on a guess."""
    if not is_mapping(*(request.settings.get(name) or {} for name in ("abcd_columns", "abcd_sales_settings"))):
        return ""
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        try:
            return settle(request, layouts, Files(Path(scratch)))
        except (OSError, EOFError, zlib.error, duckdb.Error, LookupError, TypeError, ValueError):
            print("Nothing could be told from the files. The build will say what is wrong.")
            return ""


def settle(request: Request, layouts: Layouts, files: Files) -> str:
    choices, is_asking = layouts.choices, False
    while True:
        proposal = Proposal(request, files, choices, layouts.recall)
        screen, guesses = Screen(proposal), [own for own in proposal.lines if own.is_guess]
        # Our own workbook needs no look.
        is_new = any(
            not choices[name].is_accepted and own.table.sheet != "Overrides" for name, own in proposal.previews.items()
        )
        is_asking = (
            request.may_ask and bool(proposal.lines) and (is_asking or is_new or bool(guesses or proposal.problem))
        )
        if not is_asking or screen.is_accepted():
            break
    sys.stdout.flush()
    if proposal.problem and (is_asking or not guesses):
        sys.exit(1 if is_asking else f"\n{proposal.problem}")
    if is_asking:
        layouts.accept(guesses)
    elif guesses:
        return "\n".join(commands(request, files, proposal)) or f"\n{proposal.problem}"
    request.settings = proposal.settings
    return ""


def commands(request: Request, files: Files, first: Proposal) -> Iterator[str]:
    """Each is of a whole reading, proposed anew with that one answer, so that its other answers fit it."""
    if not first.problem:
        yield f"\nIf they are right, run:\n\n    {request.command(first.unsure)}"
    others = [
        (at, line, own)
        for line in first.lines
        if line.is_guess
        for at, own in enumerate(line.answers)
        if at and own.is_likely
    ]
    for _, line, answer in sorted(others, key=lambda own: own[0])[: MOST_COMMANDS - 1]:
        earlier = first.choices.get(line.input_name, Choices())
        choices = first.choices | {line.input_name: replace(earlier, lines={line.label: answer.name})}
        other = Proposal(request, files, choices, lambda name, layout: None)
        if not other.problem:
            yield f"\nOr for {line.label}, take {printable(answer)}\n\n    {request.command(other.unsure)}"
