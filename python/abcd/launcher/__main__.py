"""Reads the launcher's arguments from a JSON file, and writes the vars and the database for its build in their place.

After a build that stopped on a doubt it is called again, with the `request` that it wrote.
"""

import json
import sys
from dataclasses import asdict
from pathlib import Path
from typing import Any

from abcd.launcher.demo import demo_build
from abcd.launcher.doubts import answer_doubts
from abcd.launcher.history import Portfolio
from abcd.launcher.layouts import Layouts
from abcd.launcher.memory import Memory
from abcd.launcher.request import Request
from abcd.launcher.review import review


def main(answer: Path) -> None:
    given = json.loads(answer.read_text(encoding="utf-8"))
    build = demo_build(given) if given.get("command") == "demo" else plan_build(given)
    answer.write_text(json.dumps(build), encoding="utf-8")


def plan_build(given: dict[str, Any]) -> dict[str, object]:
    home = Portfolio(Request(given)).database
    memory, layouts = Memory(home), Layouts(home, given.get("choices", {}), bool(given.get("fresh")))
    if "stopped_in" in given and not answer_doubts(
        Path(given["stopped_in"]), layouts.choices, given.setdefault("answers", {})
    ):
        sys.exit(1)
    request = Request(given)
    memory.recall(request)
    commands = "" if given["no_guess"] else review(request, layouts)
    memory.stop_if_lacking(request)
    if commands:
        sys.exit(f"\nabcd: nothing was classified yet, as the lines marked ? are guesses.\n{commands}\n")

    portfolio = Portfolio(request)
    is_known = layouts.met.get("forecasts") in layouts.kept
    is_trial = given["is_trial"] if "is_trial" in given else portfolio.is_trial(is_known)
    database, placing = portfolio.place(is_trial)
    remembered = {str(memory.path): memory.text_for(request)}
    remembered |= {str(layouts.path): layouts.text()} if request.may_ask else {}
    choices = {name: asdict(own) for name, own in layouts.choices.items()}
    return {
        # dbt reads this as YAML, which would take an escaped emoji for two broken characters.
        "vars": json.dumps(request.for_dbt | placing, ensure_ascii=False),
        "database": database and str(database),
        "again": request.command({"abcd_as_of": "YYYY-MM"}),
        "to_remember": {} if is_trial or request.settings.get("abcd_backfill") else remembered,
        "request": request.may_ask
        and given | {"choices": choices, "is_trial": is_trial, "stopped_in": str(database or home)},
    }


if __name__ == "__main__":
    try:
        main(Path(sys.argv[1]))
    except KeyboardInterrupt:  # It reaches the launcher too, which says so.
        sys.exit(1)
