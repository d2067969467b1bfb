"""Rows that are the sum, mean, largest or smallest of the others. Each file of a glob is judged by itself."""

import random
from itertools import combinations
from statistics import mean

import pytest

from checking import give_rows, messages

pytestmark = pytest.mark.thorough

STATISTICS = {"sum": sum, "mean": lambda cells: round(mean(cells), 2), "largest": max, "smallest": min}
LABELS = {"sum": "Total", "mean": "Moyenne", "largest": "MAX", "smallest": "最小"}


def items(draw, count, months=12):
    return [[draw.randrange(1000, 9000) for _ in range(months)] for _ in range(count)]


def summary(statistic, rows):
    return [STATISTICS[statistic](cells) for cells in zip(*rows, strict=True)]


def judged(project, files):
    """Map each id that is doubted or left out to what was said of it, and the file that has it."""
    (project.folder / "plan").mkdir()
    for name, rows in files.items():
        lines = [["item_id", *(f"2027-{month:02}" for month in range(1, 13))]]
        lines += [[item, *cells, *[""] * (12 - len(cells))] for item, cells in rows.items()]
        (project.folder / f"plan/{name}.csv").write_text("".join(",".join(map(str, line)) + "\n" for line in lines))
    messages(project, abcd_forecasts_file="plan/*.csv", abcd_sum_across=["files"])
    found = project.rows("""
        select file_name, item_key, statistic, is_total
        from stg_abcd__forecast_totals inner join stg_abcd__files using (source_number)
    """)
    return {(file[5:-4], item): (statistic, is_total) for file, item, statistic, is_total in found if statistic}


def test_summaries_with_a_label_are_left_out_in_any_mix_and_a_sum_without_one_is_doubted(project):
    draw, files, expected = random.Random(1), {}, {}
    mixes = [mix for size in range(1, 5) for mix in combinations(STATISTICS, size)]
    for number, mix in enumerate(mixes):
        for labelled in dict.fromkeys([mix, tuple(own for own in mix if own != "sum")]):
            name, rows = f"{number}_{len(labelled)}", items(draw, draw.choice([4, 9, 40]))
            ids = {own: LABELS[own] if own in labelled else f"{name}_99{at}" for at, own in enumerate(mix)}
            lines = [(f"{name}_{at}", cells) for at, cells in enumerate(rows)]
            lines += [(ids[own], summary(own, rows)) for own in mix]
            draw.shuffle(lines)
            files[name] = dict(lines)
            expected |= {(name, ids[own]): (own, own in labelled) for own in mix}
    found = judged(project, files)
    # The reader has left out a labelled sum that stands first or last, before staging sees it.
    left_out = set(
        project.rows("""
        select file_name[6:-5], item_id
        from stg_abcd__forecasts inner join stg_abcd__files using (source_number) where is_rejected
    """)
    )
    assert left_out == {key for key, (_, is_total) in expected.items() if is_total}
    assert {key: own for key, own in found.items() if key not in left_out} == {
        key: own for key, own in expected.items() if key not in left_out
    }
    warned = project.column("select value from abcd__input_issues where issue <> 'total_row'")
    assert sorted(warned) == sorted(item for (_, item), (_, is_total) in expected.items() if not is_total)


@pytest.mark.long
def test_a_mean_a_largest_or_a_smallest_with_no_label_is_an_item_and_hides_no_sum(project):
    rows = items(random.Random(4), 9)
    files = {
        name: {f"{name}_{at}": cells for at, cells in enumerate([*rows, summary(name, rows)])} for name in STATISTICS
    }
    files["both"] = files["mean"] | {"both_10": summary("sum", rows)}
    assert judged(project, files) == {("sum", "sum_9"): ("sum", False), ("both", "both_10"): ("sum", False)}


def test_what_chance_explains_is_not_doubted(project):
    draw = random.Random(2)
    season = [113, 97, 141, 89, 103, 127, 109, 151, 83, 101, 139, 173]
    plans = {
        "round": [[100, 200], [60, 120], [40, 80]],
        "equal": [[1234] * 12] * 5,
        "in_proportion": [[share * month for month in season] for share in (10, 20, 30)],
        "evenly_spaced": [[step * 101 + month for month in season] for step in range(1, 8)],
        "twins": [season, season, [7] * 12, [9] * 12, [7] * 12],
        "one_period": [[617], [314], [303]],
    }
    for number in range(25):
        months, size = draw.choice([1, 2, 3, 12]), draw.choice([1, 10, 100])
        plans[f"few_{number}"] = [
            [size * draw.randrange(6) for _ in range(months)] for _ in range(draw.randrange(3, 7))
        ]
    plans["many"] = [[draw.randrange(90, 110) for _ in range(2)] for _ in range(3000)]
    files = {name: {f"{name}_{at}": cells for at, cells in enumerate(rows)} for name, rows in plans.items()}
    files["names"] = {"MAX": [5, 6], "MIN": [9, 9], "BOLT": [7, 1], "NUT": [8, 2]}
    files["near"] = {"BOLT": [6170], "NUT": [3140], "PIN": [3031], "CAP": [12342]}
    files["exact"] = files["near"] | {"CAP": [12341]}
    assert judged(project, files) == {("exact", "CAP"): ("sum", False)}


@pytest.mark.long
def test_a_summary_in_a_table_of_sales_and_what_vouches_for_one(project):
    rows = items(random.Random(3), 5, 3)
    lines = {f"P{at}": cells for at, cells in enumerate(rows)}
    lines |= {"Average": summary("mean", rows), "Kokku": summary("sum", rows)}
    sales = [f"{item},2026-1{month},{units},1" for item, cells in lines.items() for month, units in enumerate(cells)]
    plan = " / ".join(["item_id,revenue", *(f"{item},1" for item in lines if item != "Average"), "Mean,7"])
    give_rows(project, True, forecasts=plan, sales=" / ".join(["item_id,period,units,revenue", *sales]))
    said = messages(project)["suspect_total"]
    assert "Kokku is, in every month, the sum of the other items" in said
    assert "Mean is named like a mean, but is not that of the other items" in said
    assert project.column("select distinct item_id from stg_abcd__sales where is_rejected") == ["Average"]
    assert "suspect_total" not in messages(project, abcd_not_totals=["kokku", "mean"])
