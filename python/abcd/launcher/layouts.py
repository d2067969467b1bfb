"""Remembers what the user said of each layout of file, beside the portfolio's database."""

import json
import re
import sys
from collections.abc import Sequence
from dataclasses import asdict
from pathlib import Path
from typing import Any

from abcd.launcher.lines import Choices, Line


class Layouts:
    """`choices` are those of this run, by input."""

    def __init__(self, database: Path, choices: dict[str, Any], is_fresh: bool) -> None:
        self.path, self.is_fresh = database.with_suffix(".layouts.json"), is_fresh
        self.choices = {name: Choices(**own) for name, own in choices.items()}
        self.met: dict[str, str] = {}
        try:
            kept = json.loads(self.path.read_text(encoding="utf-8")) if self.path.exists() else {}
            self.kept = {layout: Choices(**own) for layout, own in kept.items()}
        except (ValueError, TypeError, AttributeError):
            sys.exit(f"abcd: {self.path} is damaged. Delete it, and you will be asked about your files again.")

    def recall(self, input_name: str, layout: str) -> None:
        self.met[input_name] = f"{input_name}: {layout}"
        kept = None if self.is_fresh else self.kept.get(self.met[input_name])
        self.choices.setdefault(input_name, kept or Choices())

    def accept(self, guesses: Sequence[Line]) -> None:
        for line in guesses:
            self.choices[line.input_name].lines[line.label] = line.taken.name
        for own in self.choices.values():
            own.is_accepted = True

    def text(self) -> str:
        """A month that was typed is of one run."""
        kept = {layout: asdict(own) for layout, own in self.kept.items()}
        for name, own in self.choices.items():
            lines = {label: answer for label, answer in own.lines.items() if not re.fullmatch(r"\d{4}-\d\d", answer)}
            if own.is_accepted and name in self.met:
                kept[self.met[name]] = asdict(own) | {"lines": {}, "recalled": own.recalled | lines}
        return json.dumps(kept, ensure_ascii=False, indent=2)
