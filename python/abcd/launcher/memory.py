"""What a portfolio's last run was given, kept in a file beside its database."""

import sys
from pathlib import Path

import yaml

from abcd.launcher.prompts import ask
from abcd.launcher.request import Request
from abcd.launcher.settings import Settings, as_vars, is_mapping, merged, read_vars

OF_ONE_CYCLE = ("abcd_as_of", "abcd_backfill", "abcd_control_total", "abcd_expect_change")
# Once its updates are loaded or its orders placed, each of these is out of date.
OF_ONE_RUN = {"baseline": "class updates", "inventory": "orders"}
HEADING = """# The last run's files and settings, which --again uses. For a scheduled job, copy `vars` to vars.yml.
# `guessed` names those that the launcher took from the files. It works those out anew each time.
"""


class Memory:
    def __init__(self, database: Path) -> None:
        self.path = database.with_suffix(".last-run.yml")
        kept = read_vars(self.path.read_text(encoding="utf-8-sig"), str(self.path)) if self.path.exists() else {}
        last, guessed = kept.get("vars") or {}, kept.get("guessed") or []
        if not is_mapping(last) or not isinstance(guessed, list):
            sys.exit(
                f"abcd: {self.path} must have a mapping under vars, and a list under guessed. Mend it or delete it."
            )
        given = {name.removesuffix("_file")[5:] for name, own in last.items() if own and name not in guessed}
        self.spent = [name for name in OF_ONE_RUN if name in given]
        last = {
            name: own for name, own in last.items() if name.removesuffix("_file")[5:] not in ("forecasts", *OF_ONE_RUN)
        }
        self.chosen = {name: own for name, own in last.items() if name not in guessed}
        self.guessed = {name: own for name, own in last.items() if name in guessed}

    def recall(self, request: Request) -> None:
        arguments = request.arguments
        if arguments["trial"]:
            self.chosen.pop("abcd_export_dir", None)
        if arguments.get("again") and not self.path.exists():
            sys.exit(f"abcd: there is no last run to use again, in {self.path}. Leave out --again, or check --name.")
        if not request.is_settled and request.may_ask and (lacking := self.lacking(request.settings)):
            question = f"The last run had more:\n{in_lines(lacking)}\nUse those again?"
            arguments["again" if ask(question, ["Yes", "No"]) == 0 else "fresh"] = True
        if arguments.get("again"):
            recalled, replaced = self.lacking(request.settings), self.replaced_by_project(request)
            request.start_from(self.guessed if arguments["no_guess"] else {}, self.chosen)
            if recalled:
                print(f"As in the last run:\n{in_lines(recalled)}")
            if replaced:
                print(f"Your vars.yml differs from the last run, and wins:\n{in_lines(replaced)}")
        for name in [] if arguments["trial"] else self.spent:
            if not request.settings.get(f"abcd_{name}") and not request.settings.get(f"abcd_{name}_file"):
                print(
                    f"The last {name} is not used again. For {OF_ONE_RUN[name]}, export a fresh one and give --{name}."
                )

    def lacking(self, settings: Settings) -> Settings:
        lacking = {name: own for name, own in self.chosen.items() if name not in settings and own is not None}
        columns, now = self.chosen.get("abcd_columns", {}), settings.get("abcd_columns", {})
        if is_mapping(columns, now) and (more := {name: own for name, own in columns.items() if name not in now}):
            lacking["abcd_columns"] = more
        return lacking

    def replaced_by_project(self, request: Request) -> Settings:
        now, given = merged(self.chosen, request.of_project), {*request.given, *request.paths}
        return {name: now[name] for name, own in self.chosen.items() if now[name] != own and name not in given}

    def stop_if_lacking(self, request: Request) -> None:
        if not request.is_settled and (lacking := self.lacking(request.settings)):
            sys.stdout.flush()
            sys.exit(
                f"\nabcd: nothing was classified yet, as the last run had these, and this one does not:\n"
                f"{in_lines(lacking)}\n\nTo use them again:\n\n    {request.command({}, 'again')}\n\n"
                f"To go on without them:\n\n    {request.command({}, 'fresh')}\n"
            )

    def text_for(self, request: Request) -> str:
        kept = {name: own for name, own in request.for_dbt.items() if name not in OF_ONE_CYCLE}
        guessed = [name for name in kept if name not in request.chosen]
        text: str = yaml.safe_dump({"vars": kept, "guessed": guessed}, sort_keys=False, allow_unicode=True, width=10**6)
        return HEADING + text


def in_lines(settings: Settings) -> str:
    return "\n".join(f"  {as_vars({name: own})[1:-1]}" for name, own in settings.items())
