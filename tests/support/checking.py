"""Stages a small input, as a file or as a table, and gives what the checks made of it."""

CHECKS = ("run", "--select", "+abcd__input_issues +abcd__ignored_columns stg_abcd__receipt")


def give_rows(project, as_table, **inputs):
    """Each input is written as rows with a slash between them."""
    for name, rows in inputs.items():
        project.give(**{name: rows.replace(" / ", "\n") + "\n"})
        if as_table:
            csv = project.folder / f"{name}.csv"
            project.rows(f"create or replace table given_{name} as from read_csv('{csv}', header = true)")
            project.settings |= {f"abcd_{name}_file": None, f"abcd_{name}": f"given_{name}"}


def messages(project, **settings):
    """Run the checks, and return their messages by kind."""
    outcome = project.dbt(*CHECKS, **{"abcd_passes": []} | settings)
    assert outcome.succeeded, outcome.console
    return dict(project.rows("select issue, string_agg(message, ' ') from abcd__input_issues group by 1"))


def values(project):
    return dict(project.rows("select item_id, measure_value from stg_abcd__known_items"))
