"""Takes the launcher's arguments as JSON, and writes the vars and the database for its build to a file."""

import json
import sys
from pathlib import Path

from abcd.launcher.demo import demo_build
from abcd.launcher.history import Portfolio
from abcd.launcher.memory import Memory
from abcd.launcher.proposals import propose
from abcd.launcher.request import Request


def main(arguments: str, answer: Path) -> None:
    given = json.loads(arguments)
    build = demo_build(given) if given.get("command") == "demo" else plan_build(Request(given))
    answer.write_text(json.dumps(build), encoding="utf-8")


def plan_build(request: Request) -> dict[str, object]:
    portfolio = Portfolio(request)
    memory = Memory(portfolio.database)
    memory.recall(request)
    if not request.arguments["no_guess"]:
        propose(request)
    memory.stop_if_lacking(request)
    request.stop_if_in_doubt()
    is_trial = portfolio.is_trial()
    database, placing = portfolio.place(is_trial)
    return {
        # dbt reads this as YAML, which would take an escaped emoji for two broken characters.
        "vars": json.dumps(request.for_dbt | placing, ensure_ascii=False),
        "database": database and str(database),
        "again": request.command({"abcd_as_of": "YYYY-MM"}),
        "to_remember": {}
        if is_trial or request.settings.get("abcd_backfill")
        else {str(memory.path): memory.text_for(request)},
    }


if __name__ == "__main__":
    try:
        main(sys.argv[1], Path(sys.argv[2]))
    except KeyboardInterrupt:  # It reaches the launcher too, which says so.
        sys.exit(1)
