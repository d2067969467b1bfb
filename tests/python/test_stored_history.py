"""Each file in stored/ is the history tables as a release wrote them. None is ever edited."""

from pathlib import Path

import pytest

from project import ROOT

PLAN = (
    "item_id,location,brand,category,revenue\na,DC,Big,Skin,{}\nb,DC,Big,Skin,{}\nc,DC,Wee,Hair,30\nd,DC,Big,Skin,20\n"
)
SETTINGS = {"abcd_demote_after": 3, "abcd_solve_first_pass": True}


@pytest.mark.parametrize("stored", sorted(Path(__file__).with_name("stored").iterdir()), ids=lambda path: path.stem)
def test_stored_history_opens_whole_and_its_holds_go_on(project, stored):
    """It has January, in which a leads, and February, in which b does and a is held."""
    project.rows(stored.read_text())
    columns = ", ".join(name for name, *_ in project.rows("describe int_abcd__decisions"))
    before = set(project.rows(f"select {columns} from int_abcd__decisions"))

    project.give(forecasts=PLAN.format(50, 900)).build(abcd_as_of="2027-03-01", **SETTINGS)
    assert set(project.rows(f"select {columns} from int_abcd__decisions")) > before
    assert project.rows("""
        select abcd_class, computed_class, cycles_lower from abcd__decisions
        where item_id = 'a' and location = 'DC' order by as_of_date
    """) == [("A", "A", 0), ("A", "B", 1), ("A", "B", 2)]
    assert [row[-1] for row in project.rows((ROOT / "docs/rederive.sql").read_text())] == [True] * 24
