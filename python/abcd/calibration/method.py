"""A run's settings, as the passes in Python take them, and the four classes that follow."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Any, Self

import numpy as np
from numpy.typing import NDArray

from abcd.calibration.passes import SCALE, Codes, Mask, PassRule, Scenario, Segment, run_starts, summable

IN_LINE, NEW, PROMOTIONAL = range(3)
SEGMENTS = {"in_line": IN_LINE, "new": NEW, "promotional": PROMOTIONAL}
A, B, C, D = range(4)


def scaled(decimal_text: str) -> int:
    return int(Decimal(decimal_text) * SCALE)


@dataclass(frozen=True)
class Method:
    rules: Sequence[PassRule]
    scenario: Scenario
    is_top_up: bool
    thresholds: tuple[int, ...]
    is_remainder_by_segment: bool

    @classmethod
    def of_run(cls, settings: Mapping[str, Any]) -> Self:
        rules = [
            PassRule(
                scaled(rule["threshold_a"]),
                rule["adjust_for_concentration"],
                scaled(rule["min_share"]),
                rule.get("min_items", 1),
            )
            for rule in settings["passes"]
        ]
        thresholds = tuple(scaled(settings[f"threshold_{name}"]) for name in "abc")
        bands = tuple(
            (scaled(band["min_hhi"]), scaled(band["threshold_a"])) for band in settings["concentration_bands"]
        )
        scenario = Scenario(thresholds[0], bands, settings["solve_first_pass"])
        return cls(rules, scenario, settings["pass_mode"] == "top_up", thresholds, settings["remainder_by_segment"])

    def segment(self, values: NDArray[np.int64], groups: Sequence[Codes], members: NDArray[np.intp]) -> Segment:
        """`members` are the positions of its items, largest first."""
        own_groups = [codes[members] for codes in groups[: len(self.rules)]]
        return Segment(values[members], own_groups, self.rules, self.is_top_up)

    def classify(self, values: NDArray[np.int64], segments: Codes, groups: Sequence[Codes]) -> NDArray[np.int8]:
        is_a = np.zeros(len(values), dtype=bool)
        ranked = np.argsort(-values, kind="stable")[: np.count_nonzero(values > 0)]
        for name in np.unique(segments[ranked]):
            members = ranked[segments[ranked] == name]
            is_a[members] = self.segment(values, groups, members).a_items(self.scenario)
        return self.with_remainder(is_a, values, segments, ranked)

    def with_remainder(
        self, is_a: Mask, values: NDArray[np.int64], segments: Codes, ranked: NDArray[np.intp]
    ) -> NDArray[np.int8]:
        """Every item's class, given the A's. `ranked` has the positions of those with value, largest first."""
        classes = np.where(is_a, A, D).astype(np.int8)
        left = ranked[classes[ranked] != A]
        pools = segments[left] if self.is_remainder_by_segment else segments[left] == PROMOTIONAL
        for name in np.unique(pools):
            members = left[pools == name]
            classes[members] = self.cut_remainder(values[members])
        return classes

    def cut_remainder(self, ranked: NDArray[np.int64]) -> NDArray[np.int_]:
        """Eq. 4, with each limit rounded up to a whole number."""
        values, (a, b, c) = summable(ranked), self.thresholds
        ahead = (np.cumsum(values) - values)[run_starts(values)]
        limit_b, limit_c = (-(-int(values.sum()) * (threshold - a) // (SCALE - a)) for threshold in (b, c))
        return np.where(ahead < limit_b, B, np.where(ahead < limit_c, C, D))


def group_codes(pass_groups: str, pass_count: int) -> str:
    """SQL for an item's group in each pass, as group_0, group_1 and so on. An item with none is in (none)."""
    return ", ".join(
        f"""dense_rank() over (order by coalesce(
            regexp_replace(split_part({pass_groups}, chr(9), {number + 1}), '^[(]none[)]( > [(]none[)])+$', '(none)'),
            '{"(none)" if number else "(all)"}'
        )) as group_{number}"""
        for number in range(pass_count)
    )
