"""For `make classify`: prints VARS with PLAN in them, or with `--again` the command that adds a start month."""

import json
import os
import shlex
import sys
from typing import Any

import yaml


def given_vars() -> dict[str, Any]:
    try:
        given = yaml.safe_load(os.environ["VARS"]) or {}
    except yaml.YAMLError:
        given = None
    # With no space after its colon, a setting is read as a name that has no value.
    if not isinstance(given, dict) or any(":" in str(name) for name in given):
        sys.exit("abcd: VARS must be a mapping, with a space after each colon, as in VARS='{abcd_as_of: 2027-01}'")
    return given


def main() -> None:
    plan, given = os.environ["ABCD_PLAN"], given_vars()
    if not plan:
        sys.exit("abcd: name your file, as in: make classify PLAN='my plan.xlsx'")
    if "--again" in sys.argv:
        text = yaml.safe_dump(
            given | {"abcd_as_of": "YYYY-MM"}, default_flow_style=True, sort_keys=False, allow_unicode=True, width=10**6
        )
        print(f"make classify PLAN={shlex.quote(plan)} VARS={shlex.quote(text.strip().replace('$', '$$'))}")
    else:
        print(json.dumps(given | {"abcd_forecasts_file": plan}, default=str, ensure_ascii=False))


if __name__ == "__main__":
    main()
