"""Gives a role to the rows of a file that are not data: rules, repeated headers, headings and totals."""

from collections import Counter
from dataclasses import dataclass, field

import duckdb

from abcd.reading.columns import ColumnRoles
from abcd.reading.limits import MAX_ROWS_TO_ADD_UP
from abcd.reading.lines import Line, groupings_of, lines_of
from abcd.reading.totals import COUNTED, find_totals
from abcd.reading.types import InputError, Note, Options, RawTable
from abcd.session import literal

RULE = r"[-=_+|:\s─═┼]*(?:[-=_─═]{3})[-=_+|:\s─═┼]*"
UNMARKED_ROWS = 2_000
NAMED_IN_A_NOTE = 5


@dataclass
class RowRoles:
    by_row: dict[int, str] = field(default_factory=dict)
    notes: list[Note] = field(default_factory=list)


def assign_rows(
    connection: duckdb.DuckDBPyConnection, table: RawTable, columns: ColumnRoles, amounts: list[str], options: Options
) -> RowRoles:
    """`amounts` is SQL for the numbers in a row that a total would add up."""
    roles = RowRoles()
    if "item_id" not in columns.found:
        return roles
    evidence = RowEvidence(table, columns, amounts, options)
    first_rows = table.first_rows if table.is_large and amounts else table.sql
    is_marked = bool(connection.execute(f"from ({evidence.sql(first_rows)}) where is_marked limit 1").fetchall())

    if is_marked:
        for row, role in connection.execute(
            f"select source_row, role from ({evidence.sql(table.sql)}) where role is not null"
        ).fetchall():
            if role == "second header":
                raise InputError(
                    f"Row {row} is a second header, unlike the first. Put each table in a file of its own."
                )
            roles.by_row[row] = role
    if amounts and table.row_count <= MAX_ROWS_TO_ADD_UP:
        rows = table.sql if is_marked else f"select * from ({table.first_rows}) limit {UNMARKED_ROWS}"
        lines = lines_of(
            connection.execute(f"""
            select source_row, name, keys, labels, period, indent, mark, amount, cells, units, filled
            from ({evidence.sql(rows)}) where role is null or role = 'total' order by source_row
        """).fetchall()
        )
        add_totals(roles, lines, is_marked or table.row_count <= UNMARKED_ROWS, "item_id" in columns.fill_down, options)
    return roles


class RowEvidence:
    """SQL for what each row shows of itself, apart from how it adds up."""

    def __init__(self, table: RawTable, columns: ColumnRoles, amounts: list[str], options: Options) -> None:
        self.table, self.columns, self.amounts, self.options = table, columns, amounts, options
        self.id = table.columns[columns.found["item_id"]]
        labels = {name: at for name, at in columns.found.items() if options.wanted[name].kind == "text"}
        self.keys = [
            table.columns[at] for name, at in labels.items() if name not in ("item_name", "year", "month", "week")
        ]
        self.nested = [table.columns[at] for name, at in labels.items() if name in ("item_id", "location")]
        numbers = {*columns.periods, *(at for name, at in columns.found.items() if options.is_number(name))}
        self.texts = [own for at, own in enumerate(table.columns) if at not in numbers and own.sql_type == "VARCHAR"]
        self.period = table.columns[columns.found[columns.period_name]] if columns.period_name else None

    def sql(self, rows: str) -> str:
        used = [self.table.columns[at] for at in self.columns.used]
        amounts = f"[{', '.join(self.amounts)}]::double[]"
        labels = ", ".join(f"if({self.is_labelled(column.text, 'word')}, {column.text}, null)" for column in self.texts)
        keys = ", ".join(
            f"if({self.is_labelled(key.text, 'word')}, null, nullif(trim({key.text}), ''))" for key in self.keys
        )
        indent = " + ".join(
            f"coalesce(length(regexp_extract({column.text}, '^([\\s\\pZ]*)[^\\s\\pZ]', 1)), 0)"
            for column in self.nested
        )
        units = self.table.columns[self.columns.found["units"]].text if "units" in self.columns.found else "null"
        filled = ", ".join(self.table.columns[at].is_filled for at in self.columns.ignored)
        # With no id, a label is enough, unless the id is to be filled down or the row's amounts could be an item's.
        enough = "sure" if "item_id" in self.columns.fill_down else "label" if self.amounts else "word"
        return f"""
            select
                source_row,
                not {self.id.is_filled} as has_no_id,
                list_filter([{labels}]::varchar[], lambda label: label is not null) as labels,
                coalesce(list_sum({amounts}), 0) as amount,
                list_count({amounts}) as cells,
                coalesce(try_cast({units} as double), 0) as units,
                [{filled}]::boolean[] as filled,
                coalesce(trim({self.id.text}), '') as name,
                [{keys}] as keys,
                {self.period.text if self.period else "null"} as period,
                {indent} as indent,
                case
                    when labels <> [] then if({self.has_label("label")}, 'LABEL', 'WORD')
                    when has_no_id and {self.is_bare()} then 'NO_ID'
                end as mark,
                case
                    {self.layout_rules()}
                    when has_no_id and {self.has_label(enough)} then 'total'
                end as role,
                role is not null or labels <> [] or has_no_id or indent > 0 or name ~ {literal(COUNTED)} as is_marked
            from ({rows})
            where role is not null or {" or ".join(column.is_filled for column in used)}
        """

    def is_labelled(self, text: str, pattern: str) -> str:
        lowered = f"lower(trim({text}))"
        excused = "".join(f" and {lowered} <> lower({literal(name)})" for name in self.options.not_totals)
        return f"(regexp_matches({lowered}, {literal(self.options.total_patterns[pattern])}){excused})"

    def has_label(self, pattern: str) -> str:
        return f"list_bool_or([{self.is_labelled('label', pattern)} for label in labels])"

    def is_bare(self) -> str:
        """A row with no id could be an unlabelled total only if nothing else describes it as an item."""
        is_filled_down = "item_id" in self.columns.fill_down
        names = self.columns.found if is_filled_down else ("location", "item_name")
        found = [
            self.table.columns[at]
            for name, at in self.columns.found.items()
            if name in names and not self.options.is_number(name)
        ]
        ignored = [self.table.columns[at] for at in {*self.columns.ignored, *self.columns.filters}]
        worded = [
            f"coalesce(regexp_matches({column.text}, '\\pL\\pL'), false)" for column in ignored if column in self.texts
        ]
        return f"not ({' or '.join([column.is_filled for column in found] + worded) or 'false'})"

    def layout_rules(self) -> str:
        table, columns = self.table, self.columns
        if self.id.sql_type != "VARCHAR":
            return ""
        whole_row = f"concat({', '.join(column.text for column in table.columns)})"
        has_real_id = f"regexp_matches({self.id.text}, '[0-9A-Za-z]')"
        rules = {f"case when {has_real_id} then false else {whole_row} ~ {literal(RULE)} end": "layout"}
        if table.delimiter == "|" and not table.header.cells[0]:
            # In a printed list, a line that does not start at the edge is a page's title.
            rules[f"{table.columns[0].is_filled} and c1 is null"] = "layout"
        if table.header_row is not None:
            same = [f"trim({table.columns[at].text}) = {literal(table.header.cells[at])}" for at in columns.used]
            rules[" and ".join(same)] = "layout"
            if table.header.cells[at := columns.found["item_id"]]:
                rules[same[columns.used.index(at)]] = "second header" if len(same) > 1 else "layout"
        if columns.fill_down:
            rest = [table.columns[at].is_filled for at in columns.used if at not in columns.fill_down.values()]
            rules[f"not ({' or '.join(rest) or 'true'})"] = "heading"
        return "\n".join(f"when {condition} then '{role}'" for condition, role in rules.items())


def add_totals(roles: RowRoles, lines: list[Line], is_whole: bool, is_filled_down: bool, options: Options) -> None:
    excused = {name.lower() for name in options.not_totals}
    suspects: list[Line] = []
    groupings = groupings_of(lines)
    for grouping in groupings:
        findings = find_totals(grouping, is_whole)
        for places, role in ((findings.totals, "total"), (findings.headings, "heading")):
            found = [grouping[at] for at in places]
            roles.by_row |= {row: role for line in found if line.name.lower() not in excused for row in line.rows}
        suspects = [
            line
            for line in suspects or [grouping[at] for at in sorted(findings.suspects)]
            if line.name.lower() not in excused and line.rows[0] not in roles.by_row
        ]

    if is_filled_down:
        # These would take the id above them, and so escape the checks on ids.
        suspects += [line for line in lines if line.mark and not line.name and line.rows[0] not in roles.by_row]
    # A line that has its name to itself can be left out by that name.
    names = Counter(line.name for line in groupings[-1])
    for line in [own for own in suspects if own.name and names[own.name] == 1]:
        message = f"{line.name} (row {line.rows[0]}) may be the sum of the rows beside it, and was kept."
        roles.notes.append(Note("suspect_total", message, item_id=line.name))
    if others := [own for own in suspects if not own.name or names[own.name] > 1]:
        named = ", ".join(f"{line.name} (row {line.rows[0]})".strip() for line in others[:NAMED_IN_A_NOTE])
        message = (
            f"{len(others)} line(s) may be sums of the rows beside them, and were kept: {named}. "
            "Leave totals out with abcd_filter, or list real names in abcd_not_totals."
        )
        roles.notes.append(Note("suspect_total", message))
