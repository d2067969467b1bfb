"""One generated plan in many layouts. Each file is a location of its own, so one build reads them all."""

import random
import re

import pytest

from layouts import Layout, generated_plan, in_horizon

pytestmark = pytest.mark.slow


@pytest.mark.parametrize("seed", [1, 2, 3])
@pytest.mark.parametrize("has_units", [False, True])
def test_every_layout_gives_the_clean_values_or_names_the_cause(project, seed, has_units):
    draw, plan = random.Random(seed), generated_plan(seed)
    drawn = {f"L{number}": Layout.drawn(draw) for number in range(48)}
    # The files of a glob must have the same columns.
    layouts = {name: layout for name, layout in drawn.items() if (layout.shape == "paired") == has_units}
    (project.folder / "plan").mkdir()
    for name, layout in layouts.items():
        layout.write(plan, project.folder / "plan", name)
    outcome = project.dbt(
        "run",
        "--select",
        "+int_abcd__portfolio abcd__input_issues stg_abcd__receipt",
        abcd_forecasts_file="plan/*",
        abcd_passes=[],
        abcd_accepted_warnings=["suspect_total"],
    )
    assert outcome.succeeded, outcome.console

    values = project.rows("select scope, item_id, measure_value from int_abcd__portfolio")
    warnings = project.rows(
        "select parse_filename(file_name, true), message from abcd__input_issues where issue <> 'total_row'"
    )
    for name, layout in layouts.items():
        own = {item: value for scope, item, value in values if scope == name}
        said = " ".join(message for file, message in warnings if file == name)
        if layout.totals == "flat tree":
            assert re.search(r"Tools .* may be the sum of the rows beside it|were kept: Tools", said), layout
            assert own.items() > in_horizon(plan).items(), layout
        else:
            assert (own, said) == (in_horizon(plan), ""), layout
    assert [message for file, message in warnings if file is None] == []
    assert project.column("""
        select distinct rows_read - rows_in_horizon - rows_outside_horizon - rows_that_are_totals
        from stg_abcd__receipt
    """) == [0]
