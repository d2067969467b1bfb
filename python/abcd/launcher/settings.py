"""dbt vars: reading them from the command line and vars.yml, and writing them for dbt."""

import json
import re
import sys
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import yaml

# run.py starts this in the project's folder.
ROOT = Path.cwd()
Settings = dict[str, Any]
# dbt runs a var as Jinja if it is text. This gives a brace back.
BRACE = "{{ '{' }}"


def merged(settings: Mapping[str, Any], more: Mapping[str, Any]) -> Settings:
    """Mappings, such as abcd_columns, are merged too. A filter is one whole."""
    inner = {
        name: merged(settings[name], own)
        for name, own in more.items()
        if is_mapping(settings.get(name), own) and not name.endswith("_filter")
    }
    return {**settings, **more, **inner}


def settings_of(input_name: str, settings: Settings) -> Settings:
    if input_name != "sales":
        return settings
    own: Settings = settings.get("abcd_sales_settings") or {}
    return settings | {"abcd_filter": None, "abcd_measure": None} | own


def listed(given: object) -> list[str]:
    return [str(own) for own in (given if isinstance(given, list) else [given]) if own is not None]


def extended(settings: Mapping[str, Any], more: Mapping[str, Any]) -> Settings:
    """`more`, with each of its lists after the one that the settings have."""
    lists = {name: own for name, own in more.items() if isinstance(own, list)}
    return {**more, **{name: list(dict.fromkeys(listed(settings.get(name)) + own)) for name, own in lists.items()}}


def is_mapping(*values: object) -> bool:
    return all(isinstance(value, dict) for value in values)


def read_vars(text: str, place: str) -> Settings:
    try:
        given = yaml.safe_load(text) or {}
    except yaml.YAMLError:
        given = None
    except ValueError as error:
        sys.exit(f"abcd: {place} has a date that does not exist ({error}). Write a month as 2027-01.")
    # With no space after its colon, a setting is read as a name that has no value.
    if not isinstance(given, dict) or any(":" in str(name) for name in given):
        sys.exit(f"abcd: {place} must be a mapping, with a space after each colon, as in '{{abcd_as_of: 2027-01}}'")
    settings: Settings = json.loads(json.dumps(given, default=str))
    return settings


def project_vars() -> Settings:
    """Those of vars.yml, which dbt reads for itself. Any in dbt_project.yml would give way to a guess, unseen."""
    project, path = ROOT / "dbt_project.yml", ROOT / "vars.yml"
    if project.exists() and re.search("(?m)^vars:", project.read_text(encoding="utf-8")):
        sys.exit("abcd: dbt_project.yml has vars. Move them, with their line `vars:`, to a file vars.yml beside it.")
    given = read_vars(path.read_text(encoding="utf-8"), path.name).get("vars") if path.exists() else None
    found = given | (given["abcd"] if is_mapping(given.get("abcd")) else {}) if isinstance(given, dict) else {}
    return {name: value for name, value in found.items() if name.startswith("abcd_") and value is not None}


def as_vars(settings: Mapping[str, Any]) -> str:
    text: str = yaml.safe_dump(settings, default_flow_style=True, sort_keys=False, allow_unicode=True, width=10**6)
    return text.strip()


def as_text(path: object) -> str:
    """A var that dbt takes to be just this path."""
    return re.sub(r"\{(?=[{%#])", BRACE, str(path))


def path_in(setting: object) -> Path | None:
    """None if it has Jinja of the user's own, which only dbt can work out."""
    parts = str(setting).split(BRACE)
    return None if any(re.search(r"\{[{%#]", part) for part in parts) else Path("{".join(parts)).expanduser()
