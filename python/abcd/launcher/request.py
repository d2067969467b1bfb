"""What the user asked for, as vars, and the questions that are left."""

import os
import shlex
import subprocess
import sys
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import yaml

ROOT = Path(__file__).parents[3]
FILES = {"file": "abcd_forecasts_file", "items": "abcd_items_file", "sales": "abcd_sales_file"}
Settings = dict[str, Any]


def merged(settings: Mapping[str, Any], more: Mapping[str, Any]) -> Settings:
    """Mappings, such as abcd_columns, are merged too."""
    inner = {name: merged(settings[name], own) for name, own in more.items() if is_mapping(settings.get(name), own)}
    return {**settings, **more, **inner}


def is_mapping(*values: object) -> bool:
    return all(isinstance(value, dict) for value in values)


def read_vars(text: str) -> Settings:
    try:
        given = yaml.safe_load(text) or {}
    except yaml.YAMLError:
        given = None
    # With no space after its colon, a setting is read as a name that has no value.
    if not isinstance(given, dict) or any(":" in str(name) for name in given):
        sys.exit("abcd: VARS must be a mapping, with a space after each colon, as in '{abcd_as_of: 2027-01}'")
    return given


def as_vars(settings: Mapping[str, Any]) -> str:
    text: str = yaml.safe_dump(settings, default_flow_style=True, sort_keys=False, allow_unicode=True, width=10**6)
    return text.strip()


class Request:
    def __init__(self, arguments: dict[str, Any]) -> None:
        self.arguments = arguments
        self.folder = Path(arguments["folder"])
        if not arguments["file"]:
            sys.exit("abcd: name your file, as in: python run.py classify 'my plan.xlsx'")
        if any("=" not in pair for pair in arguments["column"]):
            sys.exit("abcd: --column takes our name and your header, as in: --column item_id=SKU")
        columns = dict(pair.split("=", 1) for pair in arguments["column"])
        self.given = merged(read_vars(arguments["vars"]), {"abcd_columns": columns} if columns else {})
        self.given |= {"abcd_as_of": arguments["as_of"]} if arguments["as_of"] else {}

        # dbt runs in the project's folder, which may not be the user's.
        self.is_at_home = self.folder.resolve() == ROOT.resolve()
        paths = {setting: arguments[name] for name, setting in FILES.items() if arguments[name]}
        if not self.is_at_home:
            paths = {setting: str(self.folder / Path(path).expanduser()) for setting, path in paths.items()}
        self.settings = self.given | paths
        self.assumed: Settings = {}
        self.questions: list[str] = []

    @property
    def may_ask(self) -> bool:
        return not self.arguments["no_guess"] and bool(sys.stdin) and sys.stdin.isatty() and sys.stdout.isatty()

    def settings_for(self, input_name: str) -> Settings:
        if input_name != "sales":
            return self.settings
        own: Settings = self.settings.get("abcd_sales_settings", {})
        return self.settings | {"abcd_filter": None, "abcd_measure": None} | own

    def take(self, what: str, settings: Settings) -> None:
        print(f"  {what}")
        self.settings = merged(self.settings, settings)

    def choose(self, question: str, choices: Mapping[str, Settings]) -> str:
        """With no one to ask, go on with the first, so that one command can settle every question."""
        names = list(choices)
        if self.may_ask:
            name = names[ask(question, names)]
        else:
            name = names[0]
            self.questions.append(f"{question} It could be: {'; '.join(names)}.")
            self.assumed = merged(self.assumed, choices[name])
        self.settings = merged(self.settings, choices[name])
        return name

    def stop_if_in_doubt(self) -> None:
        if self.questions:
            sys.stdout.flush()
            lines = "\n".join(f"  {question}" for question in self.questions)
            sys.exit(
                f"\nabcd: nothing was classified yet, as the file leaves a doubt.\n{lines}\n\n"
                f"This takes the first answer. Run it, or change it for another:\n\n    {self.command(self.assumed)}\n"
            )

    def command(self, more: Settings) -> str:
        """The user's own command, with more settings."""
        arguments, settings = self.arguments, merged(self.given, more)
        if arguments["no_guess"] and "MAKELEVEL" in os.environ:
            plan, text = shlex.quote(arguments["file"]), shlex.quote(as_vars(settings).replace("$", "$$"))
            return f"make classify PLAN={plan} VARS={text}"
        words = [*arguments["launcher"], "classify", arguments["file"]]
        words += [word for name in ("items", "sales") if arguments[name] for word in (f"--{name}", arguments[name])]
        words += [f"--{name.replace('_', '-')}" for name in ("trial", "no_guess") if arguments[name]]
        words += ["--as-of", str(settings.pop("abcd_as_of"))] if settings.get("abcd_as_of") else []
        columns = settings.get("abcd_columns")
        if isinstance(columns, dict) and all(isinstance(header, str) for header in columns.values()):
            words += [word for pair in settings.pop("abcd_columns").items() for word in ("--column", "=".join(pair))]
        words += ["--vars", as_vars(settings)] if settings else []
        return subprocess.list2cmdline(words) if os.name == "nt" else shlex.join(words)


def ask(question: str, answers: list[str]) -> int:
    print(f"\n{question}", *(f"  {number}. {answer}" for number, answer in enumerate(answers, 1)), sep="\n")
    places = {answer.casefold(): at for at, answer in enumerate(answers)}
    places |= {str(at + 1): at for at in range(len(answers))} | {"": 0}
    try:
        while (typed := input("Type its number, or press Enter for 1: ").strip().casefold()) not in places:
            print(f"That is not one of 1 to {len(answers)}.")
    except EOFError:
        sys.exit("\nabcd: stopped, with no answer.")
    return places[typed]
