"""Our classes against another grading of the same items, with the items and the value in each cell."""

from abcd.outputs.current import Current, Row

OTHER_CODE, NO_CODE = "Another code", "No class"


def grid(current: Current, rows: str) -> list[Row]:
    """`rows` gives a label and its place, our class and the value. Each label gets a cell for each of our classes."""
    cells = ", ".join(
        f"""{{
            'item_count': count(*) filter (abcd_class = '{name}'),
            'total': coalesce(sum(value) filter (abcd_class = '{name}'), 0)::double,
            'is_same': coalesce(bool_or(is_same) filter (abcd_class = '{name}'), false)
        }}"""
        for name in "ABCD"
    )
    return current.query(f"select label, [{cells}] as cells from ({rows}) group by label, place order by place")


def against_xyz(current: Current) -> list[Row]:
    """Empty if no item has a grade."""
    if not current.count("abcd_counted where xyz_class is not null"):
        return []
    label = "case xyz_class when 'X' then 'X, steady' when 'Y' then 'Y, uneven' when 'Z' then 'Z, erratic' end"
    return grid(
        current,
        f"select coalesce({label}, 'No grade') as label, xyz_class as place, abcd_class, value, false as is_same "
        "from abcd_counted",
    )


def against_baseline(current: Current) -> list[Row]:
    """The global classes and the local ones, as far as the baseline has them."""
    if not current.has_baseline:
        return []
    scopes = {"items": "location is null", "item-locations": "location is not null"}
    compared = [compared_in(current, noun, where) for noun, where in scopes.items()]
    return [own for own in compared if own["row_count"] or own["unclassified_count"]]


def compared_in(current: Current, noun: str, where: str) -> Row:
    compared = current.mart("int_abcd__compared_classes", where)
    counts = current.query(f"""
        select
            count(abcd_class) as row_count, count(*) filter (is_update) as update_count,
            count(*) filter (is_update and baseline_code is null) as missing_count,
            count(*) filter (is_update and not is_known_there) as unknown_count,
            count(*) filter (abcd_class is null) as unclassified_count,
            count(*) filter (segment = 'promotional') as promotional_count
        from {compared}
    """)[0]
    rows = f"""
        select
            coalesce(our_code, if(baseline_code is null, '{NO_CODE}', '{OTHER_CODE}')) as label,
            (first_class, baseline_code is null) as place, abcd_class, not is_update as is_same,
            if(segment = 'promotional', 0, greatest(measure_value, 0)) as value
        from {compared}
        left join (
            select code_key, min(class_code) as our_code, min(abcd_class) as first_class
            from {current.mart("stg_abcd__class_codes")} group by code_key
        ) using (code_key)
        where abcd_class is not null
    """
    return counts | {"noun": noun, "grid": grid(current, rows), "sentence": what_differs(counts, noun)}


def what_differs(counts: Row, noun: str) -> str:
    said = {
        f"{counts['update_count']:,} of our {counts['row_count']:,} {noun} would change.": counts["row_count"],
        f"Of those, {counts['missing_count']:,} had no class.": counts["missing_count"],
        f"The baseline lacks the id or the location of {counts['unknown_count']:,}, which get no update.": (
            counts["unknown_count"]
        ),
        f"The baseline has {counts['unclassified_count']:,} {'more' if counts['row_count'] else noun} that we did not "
        "classify.": counts["unclassified_count"],
        f"Our count includes {counts['promotional_count']:,} promotional, with no value here.": (
            counts["promotional_count"]
        ),
    }
    return " ".join(sentence for sentence, applies in said.items() if applies)
