"""Runs the A passes many times over one segment: sorted once, and counted in whole numbers.

Values, thresholds and H are all in ten-thousandths.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

SCALE = 10_000
Mask = NDArray[np.bool_]
# int64, or Python's own integers where sums could overflow it.
Amounts = NDArray[Any]
# Equal for the items of one group.
Codes = NDArray[Any]


@dataclass(frozen=True)
class PassRule:
    threshold: int
    is_adjusted: bool
    min_share: int
    min_items: int


@dataclass(frozen=True)
class Scenario:
    first_threshold: int
    bands: tuple[tuple[int, int], ...]
    is_solved: bool
    # The least min_share of every later pass.
    min_share: int = 0


def summable(values: NDArray[np.int64]) -> Amounts:
    return values if values.sum(dtype=float) < 2**62 else values.astype(object)


def run_starts(*keys: Amounts) -> NDArray[np.intp]:
    """Give each position the position at which its run of equal keys starts."""
    is_start = np.ones(len(keys[0]), dtype=bool)
    is_start[1:] = np.any([key[1:] != key[:-1] for key in keys], axis=0)
    return np.maximum.accumulate(np.where(is_start, np.arange(len(is_start)), 0))


class Grouping:
    """One pass's groups, each laid out from its largest item down."""

    def __init__(self, values: Amounts, codes: Codes, rule: PassRule) -> None:
        _, codes = np.unique(codes, return_inverse=True)
        self.rule = rule
        self.order = np.argsort(codes, kind="stable")
        self.group = codes[self.order]
        self.values = values[self.order]
        self.tie_start = run_starts(self.group, self.values)
        self.starts = np.unique(run_starts(self.group))

        exact = self.values.astype(object)
        self.totals = np.add.reduceat(exact, self.starts)
        squares = np.add.reduceat(exact * exact, self.starts)
        self.hhi = ((2 * SCALE * SCALE * squares // (self.totals * self.totals) + 1) // 2).astype(np.int64)
        self.has_too_few = np.bincount(self.group) < rule.min_items

    def limits(self, base: int, bands: Sequence[tuple[int, int]], min_share: int = 0) -> Amounts:
        """A whole number is below a fraction exactly when it is below that fraction rounded up."""
        thresholds = np.full(len(self.totals), base)
        for min_hhi, raised in bands if self.rule.is_adjusted else ():
            thresholds[(self.hhi >= min_hhi) & (thresholds < raised)] = raised
        limits = -(-self.totals * thresholds.astype(object) // SCALE)
        is_small = self.totals * SCALE < max(self.rule.min_share, min_share) * self.totals.sum()
        return np.where(self.has_too_few | is_small, 0, limits).astype(self.values.dtype)

    def add_a_items(self, is_a: Mask, limits: Amounts, is_top_up: bool) -> Mask:
        head_start = np.where(is_a[self.order] & is_top_up, self.values, 0)
        ranked = self.values - head_start
        before = np.cumsum(ranked) - ranked
        offsets = np.add.reduceat(head_start, self.starts) - before[self.starts]
        result = is_a.copy()
        result[self.order] |= before[self.tie_start] < (limits - offsets)[self.group]
        return result


class Segment:
    """The items with value in one segment, which must come largest first."""

    def __init__(
        self, values: NDArray[np.int64], groups: Sequence[Codes], rules: Sequence[PassRule], is_top_up: bool
    ) -> None:
        self.values = summable(values)
        self.is_top_up = is_top_up
        self.first, *self.later = (
            Grouping(self.values, codes, rule) for codes, rule in zip(groups, rules, strict=True)
        )

    def a_items(self, scenario: Scenario) -> Mask:
        nothing = np.zeros(len(self.values), dtype=bool)
        first = self.first.add_a_items(nothing, self.first.limits(scenario.first_threshold, ()), True)
        is_a = self.after_later_passes(first, scenario)
        if scenario.is_solved:
            first[: self.most_productive_count(first, is_a & ~first)] = True
            is_a = self.after_later_passes(first, scenario)
        return is_a

    def after_later_passes(self, is_a: Mask, scenario: Scenario) -> Mask:
        for grouping in self.later:
            limits = grouping.limits(grouping.rule.threshold, scenario.bands, scenario.min_share)
            is_a = grouping.add_a_items(is_a, limits, self.is_top_up)
        return is_a

    def most_productive_count(self, first: Mask, later: Mask) -> int:
        """Find p* by comparing every T_p, where the SQL relies on Eq. 13."""
        blended_value = np.cumsum(np.where(later, 0, self.values)) + self.values[later].sum()
        blended_count = np.cumsum(~later) + later.sum()
        ends = np.flatnonzero(np.append(self.values[1:] != self.values[:-1], True))
        ends = ends[ends >= first.sum() - 1]
        # Unequal fractions with denominators up to n differ by 1/n² or more, so scaling keeps their order.
        scaled = blended_value[ends].astype(object) * len(self.values) ** 2 // blended_count[ends].astype(object)
        return int(ends[np.argmax(scaled)]) + 1
