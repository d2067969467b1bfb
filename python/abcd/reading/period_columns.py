"""Recognises a wide plan, which has a column for each month or week, and says what each column holds."""

import datetime
import difflib
import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from abcd.reading.currencies import iso_codes
from abcd.reading.month_names import month_names
from abcd.reading.periods import Cell, Judge
from abcd.reading.spellings import LABELS, YEARLESS, Spelling, take_apart, year_in
from abcd.reading.types import Header, InputError, Note, Options
from abcd.reading.words import DERIVED, HOLDS, TOTAL, has_word, plain

SUMMARY = re.compile(r"total|summe|year.to.date|full.year|\b(?:q|qtr|quarter|t|h|s) ?[1-4]\b|\b[1-4] ?[qth]\b|\bfy")
QUARTER = re.compile(r"\b(?:q|qtr|quarter) ?([1-4])\b|\b([1-4]) ?q\b")
DERIVED_REASON = "worked out from the periods"


@dataclass
class WidePlan:
    """`positions` has, for each of our columns that the periods hold, the file's column for each of `dates`."""

    dates: list[datetime.date] = field(default_factory=list)
    positions: dict[str, list[int]] = field(default_factory=dict)
    ignored: dict[int, str] = field(default_factory=dict)
    is_content_assumed: bool = False
    lacks_years: bool = False
    decisions: list[str] = field(default_factory=list)
    notes: list[Note] = field(default_factory=list)


def find_period_columns(
    header: Header, others: Mapping[int, str], has_amounts: bool, has_year: bool, options: Options
) -> WidePlan | None:
    """`others` are the named columns that are not ours."""
    spelled = take_apart(others.values())
    spellings = {at: spelled[name] for at, name in others.items()}
    plan = WidePlan(ignored={at: DERIVED_REASON for at, spelling in spellings.items() if is_derived(spelling)})
    groups = columns_by_content({at: own for at, own in spellings.items() if at not in plan.ignored}, plan, options)

    dated: dict[str | None, dict[int, datetime.date]] = {}
    for content, positions in groups.items():
        year = (options.horizon_start.year, False) if has_year else None
        if dates := read_headers({at: Cell(spellings[at], year) for at in positions}, plan, options):
            dated[content] = dates
    periods = {at: date for dates in dated.values() for at, date in dates.items()}
    # Beside a column of amounts, "Stock 31.12.2026" or a lone month does not make a plan wide.
    if len([at for at in periods if not has_amounts or not unknown_labels(spellings[at], options)]) < 1 + has_amounts:
        return None
    # Nor does "Sub-Category", though Sub is a month in some language.
    if len(periods) == 1 and all(
        spellings[at].shape == "N" and unknown_labels(spellings[at], options) for at in periods
    ):
        return None

    set_aside_other_figures(dated, spellings, plan, options)
    for dates in dated.values():
        set_aside_unknown_labels(dates, spellings, plan, options)
        check_dates(dates, header)
        banded = [date for at, date in dates.items() if has_year_from_band(header, at)]
        if banded not in (sorted(banded), sorted(banded, reverse=True)):
            message = "The periods are out of order under their years. Check each, or put its year in its header."
            plan.notes.append(Note("assumed_reading", message))
    check_neighbours(others, periods, plan)
    assign_contents(dated, header, plan, options)
    check_currencies([spellings[at] for at in periods if at not in plan.ignored], plan, options)
    plan.lacks_years = has_year and any(spellings[at].shape in YEARLESS for at in periods)
    plan.notes += unread_quarters(spellings, plan, options) + title_doubts(header, plan, options)
    return plan


def read_headers(cells: Mapping[int, Cell], plan: WidePlan, options: Options) -> dict[int, datetime.date]:
    """Weeks and months are judged apart. A month beside its own weeks is their sum, and any other follows on."""
    together = Judge("the header", options, is_header=True).read(list(cells.values()))
    grains: dict[bool, dict[int, datetime.date]] = {False: {}, True: {}}
    for is_month, dates in grains.items():
        positions = [at for at, own in zip(cells, together.are_months, strict=True) if own == is_month]
        judged = Judge("the header", options, is_header=True).read([cells[at] for at in positions])
        dates |= {at: date for at, date in zip(positions, judged.dates, strict=True) if date}
        plan.decisions += judged.decisions
        plan.notes += judged.notes

    week_counts = Counter(date.replace(day=1) for date in grains[False].values())
    for at, month in list(grains[True].items()):
        if (week_counts[month] and month not in grains[False].values()) or week_counts[month] > 1:
            plan.ignored[at] = DERIVED_REASON
            del grains[True][at]
            if week_counts[month] < 4:
                name = cells[at].spelling.original
                message = f"{name} was left out as the sum of its weeks, though only some have columns. Give them all."
                plan.notes.append(Note("unread_period", message, name))
    return dict(sorted((grains[False] | grains[True]).items()))


def check_currencies(spellings: Sequence[Spelling], plan: WidePlan, options: Options) -> None:
    """A currency in the headers also shows that the columns hold money."""
    codes = {label.upper() for own in spellings for label in own.labels if label not in LABELS} & iso_codes()
    signs = {char for own in spellings for char in own.original if unicodedata.category(char) == "Sc"}
    if len(codes) > 1 or len(signs) > 1:
        listed = ", ".join(sorted(codes | signs))
        raise InputError(f"Its period columns are in more than one currency: {listed}. Convert them to one.")
    if (codes or signs) and options.measure != "units":
        plan.is_content_assumed = False


def is_derived(spelling: Spelling) -> bool:
    is_summary = SUMMARY.search(spelling.text) and not re.search("N|[WPM]n|F[Yn]n", spelling.shape)
    return bool(is_summary or set(spelling.labels) & (TOTAL | DERIVED) or year_in(spelling))


def content_of(spelling: Spelling) -> str | None:
    """The last of HOLDS that fits wins, since a Unit Price is no quantity."""
    return next((name for name in reversed(HOLDS) if HOLDS[name] & set(spelling.labels)), None)


def unknown_labels(spelling: Spelling, options: Options) -> list[str]:
    chosen = set(plain(" ".join(options.period_labels)).split())
    return [label for label in spelling.labels if label not in LABELS | chosen and label.upper() not in iso_codes()]


def columns_by_content(
    spellings: Mapping[int, Spelling], plan: WidePlan, options: Options
) -> dict[str | None, list[int]]:
    chosen = [set(own.labels) for own in take_apart(options.period_labels).values()]
    groups = defaultdict(list)
    for at, spelling in spellings.items():
        content = content_of(spelling)
        labels = set(spelling.labels) - HOLDS.get(content or "", frozenset())
        if not spelling.shape:
            continue
        if chosen and labels and not any(own <= set(spelling.labels) for own in chosen):
            plan.ignored[at] = "not in abcd_period_labels"
        else:
            groups[content].append(at)
    return groups


def set_aside_unknown_labels(
    dates: dict[int, datetime.date], spellings: Mapping[int, Spelling], plan: WidePlan, options: Options
) -> None:
    """A column with a label that we do not know is read only if no plainer one has its period."""
    unknown = {at: " ".join(labels) for at in dates if (labels := unknown_labels(spellings[at], options))}
    taken = {date for at, date in dates.items() if at not in unknown}
    outcomes: dict[tuple[str, bool], str] = {}
    for at, label in unknown.items():
        if is_left_out := dates[at] in taken:
            plan.ignored[at] = "another column has its period"
            del dates[at]
        outcomes.setdefault((label, is_left_out), spellings[at].original)
    for (label, is_left_out), name in outcomes.items():
        outcome = "left out, as others have their periods" if is_left_out else "read as part of the plan"
        message = (
            f'Columns labelled "{label}", such as {name}, were {outcome}. '
            "List the labels to read in abcd_period_labels."
        )
        plan.notes.append(Note("period_label", message, name))


def set_aside_other_figures(
    dated: dict[str | None, dict[int, datetime.date]],
    spellings: Mapping[int, Spelling],
    plan: WidePlan,
    options: Options,
) -> None:
    """Where a period has a column that is labelled as the measure, a figure that we do not know is none of ours."""
    measure = options.period_columns or options.measure
    measured = set(dated.get(measure, {}).values())
    for content, dates in list(dated.items()):
        taken = set[datetime.date]()
        for at, date in sorted(dates.items(), key=lambda own: bool(unknown_labels(spellings[own[0]], options))):
            is_unknown = content is None and bool(spellings[at].labels)
            is_second = content not in (None, measure) and date in taken
            taken.add(date)
            if date in measured and (is_unknown or is_second):
                plan.ignored[at] = "another figure for its period"
                del dates[at]
                if is_second or not unknown_labels(spellings[at], options):
                    message = (
                        f'Columns labelled "{" ".join(spellings[at].labels)}" were left out, as others have their '
                        "periods. List the labels to read in abcd_period_labels."
                    )
                    plan.notes.append(Note("period_label", message))
        if not dates:
            del dated[content]


def check_dates(dates: dict[int, datetime.date], header: Header) -> None:
    first_with: dict[datetime.date, int] = {}
    for at, date in dates.items():
        if first_with.setdefault(date, at) != at:
            raise InputError(
                f'More than one column is for the same period: "{header.names[first_with[date]]}" and '
                f'"{header.names[at]}". Keep one, or list the labels to read in abcd_period_labels.'
            )
    for (_, earlier), (at, later) in pairwise(dates.items()):
        if (earlier.month, later.month) == (12, 1) and earlier.year == later.year and has_year_from_band(header, at):
            raise InputError(
                f'"{header.names[at]}" follows December under the same year. Put each year above its first month, '
                "or head fiscal years as in FY27 and set abcd_fiscal_offset_months."
            )


def has_year_from_band(header: Header, at: int) -> bool:
    return re.search(r"\d\d", header.names[at].removesuffix(header.cells[at])) is not None


def check_neighbours(others: Mapping[int, str], periods: Mapping[int, datetime.date], plan: WidePlan) -> None:
    first, last = min(periods), max(periods)
    for at, name in others.items():
        if (
            at not in periods
            and at not in plan.ignored
            and (first < at < last or resembles_period(name, at in (first - 1, last + 1)))
        ):
            raise InputError(
                f'Column "{name}" stands with the months, but is not one. '
                "Head it as in Jan-27 or 2027-01, or move it away from them."
            )


def resembles_period(name: str, is_beside: bool) -> bool:
    english = month_names("en")
    return is_beside and (
        re.search(r"\d{4}\W\d|\d\W\d{4}|^\w{1,4}\W?\d\d$|^\d{6}$", name) is not None
        or any(
            word in english or (difflib.get_close_matches(word, english, cutoff=0.85) and len(word) > 4)
            for word in re.findall(r"[^\W\d]+", plain(name))
        )
    )


def assign_contents(
    dated: Mapping[str | None, dict[int, datetime.date]], header: Header, plan: WidePlan, options: Options
) -> None:
    """abcd_period_columns wins. Otherwise a header's own word does, and failing that they hold the measure."""
    setting = options.period_columns
    assumed = setting or options.measure
    contents: dict[str, dict[datetime.date, int]] = defaultdict(dict)
    for content, dates in dated.items():
        name = assumed if content is None or (setting and len(dated) == 1) else content
        for at, date in dates.items():
            if name not in options.wanted or (setting == "units" and name == "revenue"):
                plan.ignored[at] = f"holds {name}, which is not needed"
            elif contents[name].setdefault(date, at) != at:
                check_dates({contents[name][date]: date, at: date}, header)
    plan.is_content_assumed = setting is None and None in dated and (len(dated) == 1 or options.measure in dated)

    plan.dates = list(dict.fromkeys(date for columns in contents.values() for date in columns))
    for name, columns in contents.items():
        if missing := [date for date in plan.dates if date not in columns]:
            raise InputError(
                f"Its period columns hold {' and '.join(contents)}, but none has {name} for {missing[0]:%Y-%m}. "
                "Give every period the same columns."
            )
        plan.positions[name] = [columns[date] for date in plan.dates]


def unread_quarters(spellings: Mapping[int, Spelling], plan: WidePlan, options: Options) -> list[Note]:
    """Some plans give the near months one by one, and the rest only as quarters."""
    covered = {date.month for date in plan.dates}
    for spelling in spellings.values():
        if quarter := QUARTER.search(spelling.text):
            start = 3 * int(quarter[1] or quarter[2]) - 3 + (options.fiscal_offset_months or 0)
            if not covered & {(start + step) % 12 + 1 for step in range(3)}:
                message = (
                    f"{spelling.original} was left out, as quarters are not read, and no column has its months. "
                    "Spread it over them."
                )
                return [Note("unread_period", message, spelling.original)]
    return []


def title_doubts(header: Header, plan: WidePlan, options: Options) -> list[Note]:
    """A title decides nothing, but it can contradict what was assumed."""
    notes = []
    years = header.years_in_title
    placed = sorted({str(date.year) for date in plan.dates})
    if (
        "years from the horizon" in plan.decisions
        and len(years) == 1
        and years != set(placed)
        and plan.dates[0].month == 1
    ):
        message = (
            f"The title says {min(years)}, but the periods have no year and were placed in {' and '.join(placed)}. "
            "Put the year alone in the row above them, or set abcd_as_of."
        )
        notes.append(Note("assumed_reading", message))
    said = {name for name, words in HOLDS.items() if has_word(header.title, words)}
    if plan.is_content_assumed and said and options.measure not in said and said & {"units", "revenue"}:
        message = (
            f"The title speaks of {min(said & {'units', 'revenue'})}, but the period columns were read as "
            f"{options.measure}. Set abcd_period_columns."
        )
        notes.append(Note("period_columns", message))
    return notes
