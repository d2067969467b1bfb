"""Rows that are the sum, mean, largest or smallest of the others."""

import random
from itertools import combinations
from statistics import mean

from reading import describe, saved

STATISTICS = {"sum": sum, "mean": lambda cells: round(mean(cells), 2), "largest": max, "smallest": min}
LABELS = {"sum": "Total", "mean": "Moyenne", "largest": "MAX", "smallest": "最小"}


def items(draw, count, months=12):
    return [[draw.randrange(1000, 9000) for _ in range(months)] for _ in range(count)]


def summary(statistic, rows):
    return [STATISTICS[statistic](cells) for cells in zip(*rows, strict=True)]


def judged(folder, files):
    """Map each id that is found to be a summary, with its file, to whether it is proven or only doubted."""
    found = {}
    for name, rows in files.items():
        lines = [["item_id", *(f"2027-{month:02}" for month in range(1, 13))]]
        lines += [[item, *cells, *[""] * (12 - len(cells))] for item, cells in rows.items()]
        (reading,) = describe(saved(folder, "".join(",".join(map(str, line)) + "\n" for line in lines)))
        found |= {(name, row["value"]): "proven" for row in reading.rows if row.get("holds") == "statistic"}
        found |= {(name, note.item_id): "doubted" for note in reading.notes}
    return found


def test_summaries_with_a_label_are_left_out_in_any_mix_and_a_sum_without_one_is_doubted(tmp_path):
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
            # A sum with a label is found by that, in SQL.
            expected |= {(name, ids[own]): "proven" for own in labelled if own != "sum"}
            expected |= {(name, ids[own]): "doubted" for own in mix if own not in labelled}
    assert judged(tmp_path, files) == expected


def test_a_mean_a_largest_or_a_smallest_with_no_label_is_an_item_and_hides_no_sum(tmp_path):
    rows = items(random.Random(4), 9)
    files = {
        name: {f"{name}_{at}": cells for at, cells in enumerate([*rows, summary(name, rows)])} for name in STATISTICS
    }
    files["both"] = files["mean"] | {"both_10": summary("sum", rows)}
    assert judged(tmp_path, files) == {("sum", "sum_9"): "doubted", ("both", "both_10"): "doubted"}


def test_what_chance_explains_is_not_doubted(tmp_path):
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
    assert judged(tmp_path, files) == {("exact", "CAP"): "doubted"}
