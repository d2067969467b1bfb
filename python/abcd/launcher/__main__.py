"""Takes the launcher's arguments as JSON, and writes the vars and the database for its build to a file."""

import json
import sys
from pathlib import Path

from abcd.launcher.history import choose_history
from abcd.launcher.proposals import propose
from abcd.launcher.request import Request


def main(arguments: str, answer: Path) -> None:
    request = Request(json.loads(arguments))
    if not request.arguments["no_guess"]:
        propose(request)
    request.stop_if_in_doubt()
    database = choose_history(request)
    build = {
        "vars": json.dumps(request.settings, default=str),
        "database": database,
        "again": request.command({"abcd_as_of": "YYYY-MM"}),
    }
    answer.write_text(json.dumps(build), encoding="utf-8")


if __name__ == "__main__":
    try:
        main(sys.argv[1], Path(sys.argv[2]))
    except KeyboardInterrupt:  # It reaches the launcher too, which says so.
        sys.exit(1)
