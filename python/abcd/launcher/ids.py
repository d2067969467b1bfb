"""Which column names the items: by its cells first, and by its header second."""

from collections.abc import Sequence

from abcd.launcher.cells import Cells
from abcd.launcher.headers import LIKELY, figure_in, likely_headers, names_documents, tier_of
from abcd.launcher.money import are_priced_by, products

# The tiers of LIKELY whose headers mean an item and nothing else.
PLAIN_TIERS = 2


def could_be_id(column: Cells) -> bool:
    """An id is no date, row counter or amount, has more than one value, and is in most rows."""
    is_named = tier_of("item_id", column.header) < len(LIKELY["item_id"])
    is_amount = column.are_numbers and not (column.are_whole and (is_named or column.are_codes))
    has_one_value = len(column.values) == 1 and len(column.filled) > 1
    is_figure = column.are_numbers and figure_in(column.header) is not None
    return not (column.are_dates or column.count_rows or is_amount or is_figure or has_one_value or column.is_sparse)


def id_choices(unused: Sequence[Cells], all_columns: Sequence[Cells]) -> tuple[list[Cells], bool]:
    """The columns that could be the id, the likeliest first, and whether its header leaves no doubt."""
    fit = list(filter(could_be_id, unused))
    likely, named = (headed_as(name, fit) for name in ("item_id", "item_name"))
    unfit = [own for own in unused if own not in fit and tier_of("item_id", own.header) < len(LIKELY["item_id"])]
    plain = [own for own in unfit if tier_of("item_id", own.header) < PLAIN_TIERS and not own.is_sparse]
    if likely and (not plain or tier_of("item_id", likely[0].header) < PLAIN_TIERS):
        return likely, len(likely) == 1
    if plain:
        # Items may well be numbered 1, 2, 3. But if one product has several of those numbers, they count lines.
        names = [own for own in named if own.repeat and plain[0].count_rows]
        return names + plain, len(names + plain) == 1

    fit.sort(key=lambda column: looks(column, column in named, all_columns), reverse=True)
    if len(fit) == 1 and (fit[0].repeat or fit[0].header.startswith("(column ")):
        # It may be only a group or a name, of items that have plain numbers. An id stands before its group.
        numbered = [own for own in unused if own.are_numbers and own.are_whole and figure_in(own.header) is None]
        before = [own for own in numbered if all_columns.index(own) < all_columns.index(fit[0]) and not own.repeat]
        is_priced = any(own.go_with(fit[0]) for own in unused if own.are_numbers)
        fit = [own for own in before[:1] if own not in unfit and not own.count_rows and not is_priced] + fit
    return fit + [own for own in unfit if not own.is_sparse], fit == named and len(fit) == 1 and not unfit


def headed_as(name: str, columns: Sequence[Cells]) -> list[Cells]:
    headers = likely_headers(name, [own.header for own in columns])
    return [own for own in columns if own.header in headers]


def looks(column: Cells, is_named: bool, all_columns: Sequence[Cells]) -> tuple[int, ...]:
    """An item is not a document, has its own price, is often a code, and has more values than its groups do."""
    finest = max(len(own.values) for own in [column, *filter(could_be_id, all_columns)])
    is_code = all(" " not in text and any(char.isdigit() for char in text) for text in column.values)
    is_fine_code = is_code and 2 * len(column.values) > finest
    is_item = not names_documents(column.header) and (is_named or not is_document(column, all_columns))
    # A column with no header holds the ids only if it is the first.
    is_item &= not column.header.startswith("(column ") or column is all_columns[0]
    return is_item, has_own_price(column, all_columns), is_fine_code, is_named, len(column.values)


def is_document(column: Cells, all_columns: Sequence[Cells]) -> bool:
    """An order has one date, and its lines stand together. What is on them turns up again in some other orders."""
    recurring = [own for own in all_columns if own is not column and could_be_id(own) and not own.are_in_runs()]
    for dates in (own for own in all_columns if own.are_dates and len(own.values) > 1):
        return bool(recurring) and (dates.go_with(column) if column.repeat else dates.are_in_runs())
    return column.are_in_runs() and any(
        len(own.values) >= len(column.values) and len(set(map(frozenset, own.by(column)))) > 1 for own in recurring
    )


def has_own_price(column: Cells, all_columns: Sequence[Cells]) -> bool:
    numbers = [own for own in all_columns if own is not column and own.are_numbers and not own.are_codes]
    return any(line.price.go_with(column) for line in products(numbers)) or are_priced_by(column, numbers)


def items_across(unused: Sequence[Cells], all_columns: Sequence[Cells]) -> list[Cells]:
    """The columns that seem each to be an item: unexplained figures, with one row for each period and place."""
    figures = [own for own in unused if own.are_numbers and not own.count_rows and figure_in(own.header) is None]
    periods = [own for own in all_columns if own.are_dates]
    labels = [own for own in all_columns if own.filled and not own.are_numbers and not own.are_dates]
    if not periods or len(figures) < (3 if labels else 2) or products(figures):
        return []
    keys = list(zip(*(own.texts for own in periods + labels), strict=True))
    may_be_items = any(are_priced_by(own, figures) or any(char.isdigit() for char in own.values[0]) for own in labels)
    is_like_with_like = len({own.are_whole for own in figures}) == 1 or not labels
    return figures if len(set(keys)) == len(keys) and is_like_with_like and not may_be_items else []
