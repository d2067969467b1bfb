"""What the user asked for, as vars and as a command."""

import os
import sys
from pathlib import Path
from typing import Any

from abcd.launcher.settings import ROOT, Settings, as_text, as_vars, extended, merged, project_vars, read_vars
from abcd.launcher.shells import for_this_system

FILES = {"file": "abcd_forecasts_file"}
FILES |= {name: f"abcd_{name}_file" for name in ("items", "sales", "inventory", "overrides", "baseline")}


class Request:
    """`given` is on the command line, `chosen` is all that the user set or answered, and `settings` has guesses too."""

    def __init__(self, arguments: dict[str, Any]) -> None:
        self.arguments = arguments
        self.folder = Path(arguments["folder"])
        if not arguments["file"]:
            sys.exit("abcd: name your file, as in: python run.py classify 'my plan.xlsx'")
        if any("=" not in pair for pair in arguments["column"]):
            sys.exit("abcd: --column takes our name and your header, as in: --column item_id=SKU")
        columns = dict(pair.split("=", 1) for pair in arguments["column"])
        self.given = merged(read_vars(arguments["vars"], "--vars"), {"abcd_columns": columns} if columns else {})
        self.given |= {"abcd_as_of": arguments["as_of"]} if arguments["as_of"] else {}

        # dbt runs in the project's folder, which may not be the user's.
        self.is_at_home = self.folder.resolve() == ROOT.resolve()
        self.paths = {
            setting: as_text(path if self.is_at_home else self.folder / Path(path).expanduser())
            for name, setting in FILES.items()
            if (path := arguments.get(name))
        }
        self.of_project = project_vars()
        if arguments.get("name") or arguments["trial"]:  # The project's folder is the usual portfolio's.
            self.of_project.pop("abcd_export_dir", None)
        self.start_from({}, {})

    def start_from(self, guessed: Settings, chosen: Settings) -> None:
        """With those of an earlier run, which give way to the project's, as those do to the command's."""
        self.chosen = merged(merged(chosen, self.of_project), self.given) | self.paths
        self.chosen |= extended(self.chosen, self.arguments.get("answers", {}))
        self.settings = merged(guessed, self.chosen)

    @property
    def is_settled(self) -> bool:
        """Whether the user has said if the last run's files and settings are to be used."""
        return bool(self.arguments.get("again") or self.arguments.get("fresh"))

    @property
    def may_ask(self) -> bool:
        return not self.arguments["no_guess"] and bool(sys.stdin) and sys.stdin.isatty() and sys.stdout.isatty()

    @property
    def for_dbt(self) -> Settings:
        """The project's own vars are left to dbt."""
        return {name: own for name, own in self.settings.items() if own != self.of_project.get(name) or own is None}

    def command(self, more: Settings, option: str | None = None) -> str:
        """The user's own command, with more settings, and one more option."""
        arguments, settings = self.arguments, merged(self.given, more)
        words = [*arguments["launcher"], "classify", arguments["file"]]
        for name in [*list(FILES)[1:], "name"]:
            words += [f"--{name}", arguments[name]] if arguments.get(name) else []
        options = [name for name in ("again", "fresh", "trial", "no_guess") if arguments.get(name) or name == option]
        words += [f"--{name.replace('_', '-')}" for name in options]
        words += ["--as-of", str(settings.pop("abcd_as_of"))] if settings.get("abcd_as_of") else []
        columns = settings.get("abcd_columns")
        if isinstance(columns, dict) and all(isinstance(header, str) for header in columns.values()):
            words += [word for pair in settings.pop("abcd_columns").items() for word in ("--column", "=".join(pair))]
        words += ["--vars", as_vars(settings)] if settings else []
        return for_this_system(words, os.name == "nt")
