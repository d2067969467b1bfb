"""Fits safety factors on earlier months, and scores each policy on the last twelve."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import combinations_with_replacement
from typing import Any

import numpy as np
from numpy.typing import NDArray

from abcd.calibration.method import Method
from abcd.calibration.passes import SCALE
from abcd.outputs.stock_facts import WORTH_SAYING, starts_past_target
from abcd.stock.history import History
from abcd.stock.levels import WINDOW, Demand, Figures, classes_before, order_up_to, planned_demand
from abcd.stock.replay import Replay, replay

FITTED_Z = np.array([*np.arange(0, 4.25, 0.25), 5, 6, 8, 10])
# Positions in FITTED_Z for A to D, never rising, in the order that breaks ties: the lowest D first, then the lowest C.
LADDERS = np.array(list(combinations_with_replacement(range(len(FITTED_Z)), 4)))[:, ::-1]
ONE_LEVEL_Z = [tenths / 10 for tenths in range(101)]
CURVE_TARGETS = [thousandths / 1000 for thousandths in range(800, 1000, 5)]
SCORED_MONTHS, FITTED_MONTHS, FEWEST_FITTED_MONTHS = 12, 12, 6
Factors = tuple[float, ...]
Row = dict[str, Any]


@dataclass(frozen=True)
class Policy:
    """By month of the replay and item. Its buffer is the larger of z times `spread`, and `floor`."""

    expected: Figures
    classes: NDArray[np.int8]
    spread: Figures
    floor: Figures | float = 0


@dataclass(frozen=True)
class Candidates:
    """Sets of factors, each with the fill rate and stock that it had in the months of a fit."""

    factors: Figures
    fill_rates: Figures
    stocks: Figures

    def fit(self, target: float) -> tuple[Factors, bool]:
        """The least stock that meets the target, or failing that the most sales; and which it was."""
        is_enough = self.fill_rates >= min(target, self.fill_rates.max()) - 1e-12
        best = np.argmin(np.where(is_enough, self.stocks, np.inf))
        return tuple(map(float, self.factors[best])), bool(self.fill_rates[best] >= target - 1e-12)


def settling_months(history: History) -> int:
    """A replay starts with full stock, which flatters its first months."""
    return max(3, int(history.lead_times.max()) + 1)


def is_long_enough(history: History) -> bool:
    return len(history.units) >= WINDOW + settling_months(history) + FEWEST_FITTED_MONTHS + SCORED_MONTHS


class Backtest:
    """Arrays have a row for each month of the replay, which starts in the history's thirteenth."""

    def __init__(self, history: History, method: Method, small_brand_floor: float) -> None:
        self.history = history
        months = range(WINDOW, len(history.units))
        known = Demand.before(history, months)
        self.demand = np.maximum(history.units[WINDOW:], 0) / SCALE

        floor = np.where(known.is_small_brand, small_brand_floor * known.deviation, 0)
        usual, first_pass = (history.lead_times + 1) * known.mean, replace(method, rules=method.rules[:1])
        self.ours = Policy(usual, classes_before(history, months, method), known.sigma, floor)
        self.one_level = Policy(usual, self.ours.classes, known.deviation)
        self.one_cut = Policy(usual, classes_before(history, months, first_pass), known.sigma)
        self.plan, self.default = None, self.ours
        if history.planned_units is not None:
            planned = planned_demand(history.planned_units[WINDOW:], history.lead_times)
            self.plan = replace(self.ours, expected=planned)
            expected = known.heeding(usual, planned)
            kept = np.divide(expected, usual, out=np.ones_like(usual), where=expected < usual)
            self.default = Policy(expected, self.ours.classes, kept * known.sigma, kept * floor)

        self.prices = prices_to_date(history)[WINDOW:]
        self.ordered_in = np.maximum(np.arange(len(months))[:, None] - history.lead_times, 0)
        # Demand counts only if the item had some when the order for it was placed.
        self.counted_prices = self.prices * self.when_ordered(known.mean > 0)
        self.counted_demand = self.demand * self.counted_prices
        self.scored = slice(len(months) - SCORED_MONTHS, len(months))

    def when_ordered(self, figures: NDArray[Any]) -> NDArray[Any]:
        return np.take_along_axis(figures, self.ordered_in, axis=0)

    def run(self, policy: Policy, factors: Factors) -> Replay:
        buffer = np.maximum(np.array(factors)[policy.classes] * policy.spread, policy.floor)
        lead_times = self.history.lead_times
        levels = order_up_to(policy.expected, buffer, lead_times, self.history.is_sold_in_fractions)
        return replay(levels, self.demand, lead_times)

    def fitted_months(self, end: int) -> slice:
        return slice(max(end - FITTED_MONTHS, settling_months(self.history)), end)

    def has_demand_to_judge(self) -> bool:
        return all(self.counted_demand[own].any() for own in (self.fitted_months(self.scored.start), self.scored))

    def outcome(self, result: Replay, months: slice) -> tuple[float, float]:
        """The fill rate by value, and the average stock's value."""
        sold = (result.sales[months] * self.counted_prices[months]).sum()
        stock = (result.stock[months] * self.prices[months]).sum() / (months.stop - months.start)
        return float(sold / self.counted_demand[months].sum()), float(stock)

    def candidates(self, policy: Policy, ends: Sequence[int]) -> list[Candidates]:
        """For a fit before each of `ends`. Items seldom change class, so one replay for each z serves all four."""
        windows = [self.fitted_months(end) for end in ends]
        classes = [self.when_ordered(policy.classes)[months].ravel().astype(np.intp) for months in windows]
        sales, stocks = np.zeros((2, len(ends), len(FITTED_Z), 4))
        for place, z in enumerate(FITTED_Z):
            result = self.run(policy, (z,) * 4)
            for fit, months in enumerate(windows):
                sold, held = (
                    result.sales[months] * self.counted_prices[months],
                    result.stock[months] * self.prices[months],
                )
                sales[fit, place] = np.bincount(classes[fit], sold.ravel(), 4)
                stocks[fit, place] = np.bincount(classes[fit], held.ravel(), 4)
        return [
            Candidates(
                FITTED_Z[LADDERS],
                sales[fit][LADDERS, range(4)].sum(axis=1) / self.counted_demand[months].sum(),
                stocks[fit][LADDERS, range(4)].sum(axis=1),
            )
            for fit, months in enumerate(windows)
        ]

    def score(self, policy: Policy, factors: Factors) -> Row:
        result, months = self.run(policy, factors), self.scored
        fill_rate, stock = self.outcome(result, months)
        sold, wanted = result.sales[months] * self.counted_prices[months], self.counted_demand[months]
        # Our classes for every policy, so that the same items are compared.
        classes = self.when_ordered(self.ours.classes)[months].ravel()
        by_class = fill_rates("ABCD", classes, sold.ravel(), wanted.ravel())
        by_brand = fill_rates(self.history.brand_names, self.history.brands, sold.sum(axis=0), wanted.sum(axis=0))
        return {
            "factors": factors,
            "fill_rate": fill_rate,
            "average_stock": stock,
            "mean_brand_fill_rate": float(np.mean([brand["fill_rate"] for brand in by_brand])),
            "unplannable_share": float(1 - wanted.sum() / (self.demand[months] * self.prices[months]).sum()),
            "by_class": by_class,
            "by_brand": by_brand,
        }

    def fitted_policy(self, policy: Policy, target: float, also: Sequence[Factors] = ()) -> Row:
        earlier, latest = self.candidates(policy, [self.scored.start, self.scored.stop])
        tried = dict.fromkeys(earlier.fit(own)[0] for own in sorted({*CURVE_TARGETS, target}))
        curve = [self.outcome(self.run(policy, factors), self.scored) for factors in (*tried, *also)]
        return self.compared(policy, earlier, latest, curve, target)

    def plan_policy(self, plan: Policy, planned_units: NDArray[np.int64], target: float) -> Row:
        """Its curve starts at z = 0. If even that is past the target, no stock can be read off for the target."""
        row = self.fitted_policy(plan, target, also=[(0, 0, 0, 0)])
        planned = np.maximum(planned_units[WINDOW:], 0) / SCALE * self.counted_prices
        row["plan_bias"] = float(planned[self.scored].sum() / self.counted_demand[self.scored].sum() - 1)
        return row | ({"stock_at_target": None} if starts_past_target(row, target) else {})

    def textbook_policy(self, target: float) -> Row:
        windows = [self.fitted_months(self.scored.start), self.fitted_months(self.scored.stop), self.scored]
        results = (self.run(self.one_level, (z,) * 4) for z in ONE_LEVEL_Z)
        outcomes = np.array([[self.outcome(result, months) for months in windows] for result in results])
        factors = np.repeat(ONE_LEVEL_Z, 4).reshape(-1, 4)
        earlier, latest = (Candidates(factors, *outcomes[:, fit].T) for fit in (0, 1))
        return self.compared(self.one_level, earlier, latest, outcomes[:, 2].tolist(), target)

    def compared(
        self, policy: Policy, earlier: Candidates, latest: Candidates, curve: Iterable[Sequence[float]], target: float
    ) -> Row:
        (factors, was_met), (recommended, is_met) = earlier.fit(target), latest.fit(target)
        points = sorted({(fill_rate, stock) for fill_rate, stock in curve})
        return self.score(policy, factors) | {
            "was_target_met_in_fit": was_met,
            "recommended_factors": recommended,
            "is_target_met_by_recommended": is_met,
            "stock_at_target": stock_at(points, target),
            "curve": [{"fill_rate": fill_rate, "average_stock": stock} for fill_rate, stock in points],
        }

    def policies(self, configured: Factors, target: float, basis: str = "sales") -> dict[str, Row]:
        rows = {
            "configured": self.score(self.default, configured),
            "fitted": self.fitted_policy(self.ours, target),
            "one_level": self.textbook_policy(target),
            "one_pareto_cut": self.fitted_policy(self.one_cut, target),
        }
        rows = {name: row | {"basis": "sales", "is_recommended": False} for name, row in rows.items()}
        if self.plan and self.history.planned_units is not None:
            on_plan = {"basis": "plan", "is_recommended": False}
            rows["plan"] = self.plan_policy(self.plan, self.history.planned_units, target) | on_plan
            if basis == "plan":
                rows["configured"] = self.score(self.plan, configured) | on_plan
        is_plan_better = "plan" in rows and needs_less(rows["plan"], rows["fitted"], target)
        rows["plan" if is_plan_better else "fitted"]["is_recommended"] = True
        return rows


def needs_less(plan: Row, fitted: Row, target: float) -> bool:
    """A plan that passes the target with z = 0 is judged by the stock that it then held."""
    own = plan["curve"][0]["average_stock"] if starts_past_target(plan, target) else plan["stock_at_target"]
    theirs = fitted["stock_at_target"]
    return own is not None and (theirs is None or own <= theirs * (1 - WORTH_SAYING))


def prices_to_date(history: History) -> Figures:
    """These only value what was sold and held. No order depends on them."""
    is_priced = (history.units > 0) & (history.revenue > 0)
    revenue, units = (np.cumsum(own * is_priced, axis=0, dtype=float) for own in (history.revenue, history.units))
    prices: Figures = revenue / np.maximum(units, 1)
    return prices


def fill_rates(names: Sequence[str], codes: NDArray[Any], sold: Figures, wanted: Figures) -> list[Row]:
    totals = zip(names, np.bincount(codes, sold, len(names)), np.bincount(codes, wanted, len(names)), strict=True)
    return [
        {"name": name, "demand": float(demand), "fill_rate": float(sales / demand)}
        for name, sales, demand in totals
        if demand
    ]


def stock_at(points: Sequence[tuple[float, float]], target: float) -> float | None:
    """Between the first point that reaches the target and the one before it, if there is one. None if none does."""
    reached = next((place for place, (fill_rate, _) in enumerate(points) if fill_rate >= target - 1e-12), None)
    if reached is None:
        return None
    fill_rates, stocks = zip(*points[max(reached - 1, 0) : reached + 1], strict=True)
    return float(np.interp(target, fill_rates, stocks))
