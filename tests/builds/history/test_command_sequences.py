"""Seeded sequences of dbt commands in a host project, with changes of input and settings between them."""

import json
import random
from fractions import Fraction

import pytest

from host import BRANDS, Host
from reference import Item, classify

pytestmark = pytest.mark.slow

STEPS = [
    *("stg_abcd__forecast_sums", "stg_abcd__items", "stg_abcd__known_items", "int_abcd__issues", "int_abcd__portfolio"),
    *("int_abcd__run", "int_abcd__a_pass_brand", "int_abcd__a_items", "int_abcd__remainder", "int_abcd__decisions"),
    *("int_abcd__gates", "abcd__runs", "stg_abcd__forecasts", "stg_abcd__columns", "stg_abcd__totals"),
    *("stg_abcd__amounts", "int_abcd__row_issues", "int_abcd__a_pass_unconstrained"),
]
SETTINGS = {
    "abcd_measure": ["revenue", "units"],
    "abcd_threshold_a": ["0.25", "0.6"],
    "abcd_as_of": ["2027-01-01", "2027-02-01"],
}
CONFIGS = [{}, {"data_tests": {"+severity": "warn"}}, {"data_tests": {"+enabled": False}}]
PRUNE = ["run-operation", "prune_runs", "--args", "{confirm: true}"]


def expected(revenues, measure, threshold):
    values = dict(zip(BRANDS, (own if measure == "revenue" else 1000 - own for own in revenues), strict=True))
    items = [Item(item, Fraction(value), brand=BRANDS[item]) for item, value in values.items()]
    classes = classify(items, {"abcd_threshold_a": threshold, "abcd_passes": [{"name": "brand"}]})
    return {(item, value, *classes[item]) for item, value in values.items()}


def drawn_command(draw):
    step, verb = draw.choice(STEPS), draw.choice(["build", "run"])
    selections = [[verb, "--select", pattern.format(step)] for pattern in ("{}+", "{}+", "+{}", "{}")]
    others = [[verb, "--exclude", step], ["build", "--empty"], ["build", "--sample", "3 days"], ["retry"], PRUNE]
    return draw.choice([[verb], ["build", "--full-refresh"], *selections, *others])


class Story:
    def __init__(self, folder, seed):
        self.draw, self.host = random.Random(seed), Host.install(folder)
        self.settings, self.config = {name: choices[0] for name, choices in SETTINGS.items()}, {}
        self.plans, self.published, self.commands = [], {}, []
        self.change_input()

    def change_input(self):
        # Under 500, no revenue can be mistaken for units.
        self.plans.append([self.draw.randrange(1, 500) for _ in BRANDS])
        self.host.plan(*self.plans[-1], config="materialized='table', event_time='loaded_on'")

    def change_something(self):
        change = self.draw.choice(["input", "input", "setting", "setting", "tests", "nothing"])
        if change == "input":
            self.change_input()
        elif change == "setting":
            name = self.draw.choice(list(SETTINGS))
            self.settings[name] = next(value for value in SETTINGS[name] if value != self.settings[name])
        elif change == "tests":
            self.config = self.draw.choice(CONFIGS)
        # The plans are drawn afresh, and the cycle may go back.
        self.host.configure(self.settings | {"abcd_expect_change": self.settings["abcd_as_of"]}, **self.config)

    def run(self, command):
        self.commands.append((command, dict(self.settings)))
        is_task = command[0] != "retry"
        outcome = self.host.dbt(*command, *["--write-json"] * is_task)
        self.check(may_prune=command == PRUNE or not is_task)
        if command in (["build"], ["run"], ["build", "--full-refresh"]):
            assert outcome.succeeded, (self.commands, outcome.console)
            now = expected(self.plans[-1], self.settings["abcd_measure"], self.settings["abcd_threshold_a"])
            assert self.current() == now, self.commands

    def current(self):
        return set(self.host.rows("select item_id, measure_value, abcd_class, a_pass from abcd__items"))

    def check(self, may_prune):
        runs = self.host.rows("select run_id, as_of_date, settings from abcd__runs order by publication_number")
        method = json.loads(runs[-1][2])
        possible = [expected(plan, method["measure"], method["threshold_a"]) for plan in self.plans]
        assert self.current() in possible, self.commands

        rows = self.host.rows("from abcd__decisions order by all")
        now = {run_id: (cycle, [row for row in rows if row[0] == run_id]) for run_id, cycle, _ in runs}
        assert {len(own) for _, own in now.values()} == {len(BRANDS)}, self.commands
        for run_id, (cycle, own) in self.published.items():
            if run_id in now or not may_prune or run_id in self.last_of_cycle.values():
                assert now.get(run_id) == (cycle, own), self.commands
        self.published, self.last_of_cycle = now, {cycle: run_id for run_id, cycle, _ in runs}


@pytest.mark.parametrize(("seed", "length"), [(2, 25), (3, 25)])
def test_the_marts_always_show_a_whole_right_run_and_history_only_grows(tmp_path, seed, length):
    story = Story(tmp_path, seed)
    story.run(["build"])
    for _ in range(length):
        story.change_something()
        story.run(drawn_command(story.draw))
    story.run(["build"])
    story.host.verify()
    assert story.host.column("select max(publication_number) from abcd__runs") > [1]
