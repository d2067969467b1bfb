"""Which column names the items: by its cells first, and by its header second."""

from collections.abc import Sequence

from abcd.launcher.cells import Cells
from abcd.launcher.headers import LIKELY, figure_in, likely_headers, tier_of
from abcd.launcher.money import are_priced_by, products

# The tiers of LIKELY whose headers mean an item and nothing else.
PLAIN_TIERS = 2


def could_be_id(column: Cells) -> bool:
    """An id is no date, row counter or amount, and has more than one value."""
    is_named = tier_of("item_id", column.header) < len(LIKELY["item_id"])
    is_amount = column.are_numbers and not (column.are_whole and (is_named or column.are_codes))
    has_one_value = len(column.values) == 1 and len(column.filled) > 1
    is_sparse = 10 * len(column.filled) < len(column.texts)
    is_figure = column.are_numbers and figure_in(column.header) is not None
    return not (column.are_dates or column.count_rows or is_amount or is_figure or has_one_value or is_sparse)


def id_choices(unused: Sequence[Cells], all_columns: Sequence[Cells]) -> tuple[list[Cells], bool]:
    """The columns that could be the id, the likeliest first, and whether a person would be sure of a lone one."""
    fit = sorted(filter(could_be_id, unused), key=lambda column: looks(column, all_columns), reverse=True)
    likely = [column for column in fit if column.header in likely_headers("item_id", [own.header for own in fit])]
    doubtful = [own for own in unused if own not in fit and tier_of("item_id", own.header) < len(LIKELY["item_id"])]
    plain = [own for own in doubtful if tier_of("item_id", own.header) < PLAIN_TIERS]
    priced = [own for own in fit if has_own_price(own, all_columns)]

    if likely and (not plain or tier_of("item_id", likely[0].header) < PLAIN_TIERS):
        return likely, True
    if plain:
        # Items may well be numbered 1, 2, 3. But if one product has several of those numbers, they count lines.
        names = [own for own in fit if own in likely + priced or likely_headers("item_name", [own.header])]
        return [own for own in names if own.repeat and plain[0].count_rows] + plain, True
    if len(priced) == 1 and all(is_document(own, all_columns) for own in fit if own not in priced):
        return priced + doubtful, True
    if len(fit) == 1 and fit[0].repeat:
        # It may be only a group, of items that have plain numbers.
        numbered = [own for own in unused if own.are_numbers and own.are_whole and figure_in(own.header) is None]
        finer = [own for own in numbered if own not in fit + doubtful and len(own.values) > len(fit[0].values)]
        # An id stands before its group, and amounts stand after both.
        is_group = bool(finer) and not finer[0].repeat and all_columns.index(finer[0]) < all_columns.index(fit[0])
        fit = [finer[0], *fit, *finer[1:]] if is_group else fit + finer
    return (fit + doubtful, True) if fit else (doubtful or list(unused), False)


def looks(column: Cells, all_columns: Sequence[Cells]) -> tuple[bool, bool, bool, int]:
    """An item is not a document, has its own price, is often a code, and has more values than its groups do."""
    finest = max(len(own.values) for own in [column, *filter(could_be_id, all_columns)])
    is_code = all(" " not in text and any(char.isdigit() for char in text) for text in column.values)
    is_fine_code = is_code and 2 * len(column.values) > finest
    return not is_document(column, all_columns), has_own_price(column, all_columns), is_fine_code, len(column.values)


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
