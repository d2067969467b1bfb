"""What the report and the workbook both say of the current run."""

import json
import os
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import duckdb

from abcd.session import INPUTS, literal

Row = dict[str, Any]
RECEIPT_LINES = [
    ("Read", "rows_read", "amount_read"),
    ("In the horizon", "rows_in_horizon", "amount_in_horizon"),
    ("Outside it", "rows_outside_horizon", "amount_outside_horizon"),
    ("Filtered out", "rows_filtered_out", "amount_filtered_out"),
    ("Totals", "rows_that_are_totals", "amount_in_totals"),
    ("Bad rows", "rows_that_are_bad", "amount_in_bad_rows"),
    ("Without data", "rows_without_data", None),
]

CAUSES = {
    "entry": "It is new to the portfolio",
    "exit": "It left the portfolio",
    "override": "An override began, ended or changed",
    "hold_ended": "Its hold ran out",
    "settings": "The settings changed",
    "segment": "Its segment changed",
    "regrouped": "It moved to another group",
    "own_value": "Its own value changed",
    "other_items": "Other items changed",
}
WHEN_CAUSE = " ".join(f"when {literal(name)} then {literal(own)}" for name, own in CAUSES.items())
# Beside a changed setting, other_items says only that the item has no cause of its own.
CAUSE_IN_WORDS = f"""concat(
    case cause {WHEN_CAUSE} end,
    if(cause = 'settings' and item_cause <> 'other_items', ', and ' || lower(case item_cause {WHEN_CAUSE} end), '')
)"""


@dataclass
class Current:
    session: duckdb.DuckDBPyConnection
    marts: Mapping[str, duckdb.DuckDBPyRelation]
    run: Row
    is_trial: bool
    # The columns of abcd_items that abcd_keep adds, each with its header.
    kept: dict[str, str] = field(default_factory=dict)

    @property
    def title(self) -> str:
        kind = " (a trial)" if self.is_trial else " (demo data)" if self.run["is_demo"] else ""
        return f"ABCD classes, {self.run['as_of_date']:%B %Y}{kind}"

    @property
    def has_stock(self) -> bool:
        return "abcd__stock_levels" in self.marts

    @property
    def has_orders(self) -> bool:
        return "abcd__orders" in self.marts

    @property
    def has_baseline(self) -> bool:
        return "abcd__class_updates" in self.marts

    @property
    def method(self) -> Row:
        settings: Row = json.loads(self.run["settings"])
        return settings

    @property
    def later_passes(self) -> list[Row]:
        """Each has a `title` for a reader, and the `column` of abcd_items that has its groups."""
        return [
            own | {"title": own["name"].replace("_", " "), "column": f"group_{own['number']}"}
            for own in self.method["passes"][1:]
        ]

    def mart(self, name: str, where: str = "true") -> str:
        return f"(select * from ({self.marts[name].sql_query()}) where {where})"

    def query(self, sql: str) -> list[Row]:
        """A relation would be planned twice: once for its columns, and once to run."""
        result = self.session.execute(sql)
        names = [column[0] for column in result.description]
        return [dict(zip(names, row, strict=True)) for row in result.fetchall()]

    def count(self, rows: str) -> int:
        return int(self.query(f"select count(*) as row_count from {rows}")[0]["row_count"])

    def cycles(self) -> list[Row]:
        """Those up to the run's own, oldest first."""
        until = f"as_of_date <= {literal(self.run['as_of_date'])}"
        return self.query(f"select as_of_date, run_id from {self.mart('abcd__cycles', until)} order by as_of_date")

    def changes(self, where: str = "true") -> str:
        return self.mart("abcd__class_changes", f"run_id = {literal(self.run['run_id'])} and {where}")

    def sources(self) -> list[Row]:
        order = f"list_position({list(INPUTS)}, input_name), source_name"
        return self.query(f"from {self.mart('stg_abcd__receipt')} order by {order}")

    def folders_read(self) -> list[str]:
        """The folder that each input's files share. It may name the user, so no reader is shown it."""
        paths: dict[str, list[str]] = {}
        for source in self.sources():
            paths.setdefault(source["input_name"], []).extend([source["source_name"]] if source["sha256"] else [])
        folders = {os.path.commonpath([Path(path).parent for path in own]) for own in paths.values() if own}
        return sorted((folder + os.sep for folder in folders if Path(folder).name), key=len, reverse=True)

    def issues(self) -> str:
        texts = {name: name for name in ("file_name", "message")}
        for folder in self.folders_read():
            texts = {name: f"replace({text}, {literal(folder)}, '')" for name, text in texts.items()}
        replaced = ", ".join(f"{text} as {name}" for name, text in texts.items())
        return f"(select * replace ({replaced}) from {self.mart('abcd__input_issues')})"

    def receipt(self) -> list[Row]:
        sources, folders = self.sources(), self.folders_read()
        for source in sources:
            name = source["source_name"]
            source["source_name"] = name.removeprefix(next((own for own in folders if name.startswith(own)), ""))
            source["measure"] = "revenue" if source["input_name"] == "sales" else self.run["measure"]
            source["lines"] = [
                (label, source[rows], source[amount] if amount else 0)
                for label, rows, amount in RECEIPT_LINES
                if source["input_name"] in ("forecasts", "sales") and (source[rows] or label == "In the horizon")
            ]
        return sources

    def splits(self) -> list[Row]:
        """Each unused column with few values, and the amount that each of its `parts` added."""
        return self.query(f"""
            select
                input_name, header,
                list({{'value': coalesce(value, '(blank)'), 'row_count': row_count, 'amount': amount}}
                    order by amount desc, value) as parts
            from {self.mart("abcd__ignored_columns")} group by all order by input_name, header
        """)

    def keep_items(self) -> None:
        """Work out the global items once, as the temporary table abcd_items.

        Units and money do not add, so abcd_counted lacks the promotional items, unless there are no others.
        """
        groups = "".join(
            f"split_part(pass_groups, chr(9), {own['number']}) as {own['column']}, " for own in self.later_passes
        )
        decisions = self.mart("abcd__published_decisions", "is_current and scope = ''")
        attributes = self.mart("abcd__item_attributes")
        headers = self.query(f"select distinct attribute from {attributes} order by 1")
        self.kept = {f"kept_{at}": row["attribute"] for at, row in enumerate(headers)}
        kept = "".join(f", max(value) filter (attribute = {literal(own)}) as {name}" for name, own in self.kept.items())
        self.session.execute(f"""
            create or replace temporary table abcd_items as
            select items.*, {groups} {"".join(f"{name}, " for name in self.kept)}
                classic_class, classic_rule, greatest(items.measure_value, 0)::double as value
            from {self.mart("abcd__items")} as items
            inner join {self.mart("abcd__classic", "location is null")} as classic using (item_id)
            inner join {decisions} as decisions using (item_id)
            left join (select item_id {kept} from {attributes} group by item_id) as kept using (item_id);

            create or replace temporary view abcd_counted as
            from abcd_items where (segment = 'promotional') = (select bool_and(segment = 'promotional') from abcd_items)
        """)
