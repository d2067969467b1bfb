"""The columns and words that the dbt project lists in its macros, so that the launcher has no copy of them."""

from typing import Any

import jinja2

from abcd.launcher.settings import ROOT


def value_of(file: str, macro: str) -> Any:
    """What a macro returns, if it has no arguments and calls no other."""
    returned: list[Any] = []
    source = (ROOT / "macros" / file).read_text(encoding="utf-8")
    start = source.index(f"{{% macro {macro}(")
    call = f"{source[start : source.index('{% endmacro %}', start)]}{{% endmacro %}}{{{{ {macro}() }}}}"
    jinja2.Template(call).render({"return": returned.append})
    return returned[0]


OUR_COLUMNS: dict[str, dict[str, Any]] = value_of("inputs/input_columns.sql", "input_columns") | {
    name: {"kind": "text", "inputs": ["items"]} for name in value_of("settings/setting_rules.sql", "hierarchy_columns")
}
TOTAL_PATTERNS: dict[str, str] = value_of("inputs/total_labels.sql", "total_patterns")
HEADER_PATTERNS: dict[str, str] = value_of("checks/header_words.sql", "header_patterns")
