"""What must hold of the marts and the files of any history."""

import csv


def assert_periods_are_the_history(project):
    """Each cycle's class lies in exactly one period, no period covers anything else, and none could be longer."""
    same_item = "one.location is not distinct from other.location and one.item_id = other.item_id"
    covered = """
        select as_of_date, location, item_id, abcd_class from abcd__class_periods
        inner join abcd__cycles on as_of_date >= valid_from and as_of_date < coalesce(valid_to, '9999-01-01')
    """
    history = "select as_of_date, location, item_id, abcd_class from abcd__class_history"
    assert project.rows(f"{history} limit 1")
    assert project.rows(f"(({covered}) except all ({history})) union all (({history}) except all ({covered}))") == []
    ends = "select unnest([valid_from, valid_to]) from abcd__class_periods"
    assert project.rows(f"{ends} except select as_of_date from abcd__cycles") == [(None,)]
    assert not project.rows(f"""
        from abcd__class_periods as one inner join abcd__class_periods as other
        on {same_item} and one.valid_to = other.valid_from and one.abcd_class = other.abcd_class
    """)
    if project.exports.exists():
        exported = f"from '{project.exports}/abcd__class_periods.parquet' order by all"
        assert project.rows(exported) == project.rows("from abcd__class_periods order by all")


CODES = {"A": "01", "B": "02", "C": "03", "D": "03"}


def read_csv(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def loaded(baseline, folder):
    """The ERP's codes, by location and item, once it has loaded our file."""
    updates = read_csv(folder / "abcd__class_updates.csv")
    assert all(row["baseline_code"] != row["class_code"] for row in updates)
    return baseline | {(row["location"], row["item_id"]): row["class_code"] for row in updates}
