"""What the report and the workbook both say of the stock levels and their backtest."""

from collections.abc import Mapping

from abcd.calibration import written
from abcd.outputs.current import Current, Row

POLICIES = {
    "configured": "Ours, as configured",
    "fitted": "Ours, fitted",
    "plan": "Ours, following the plan",
    "one_level": "One level for all",
    "one_pareto_cut": "One Pareto cut",
}
# A smaller difference in stock says nothing about next year.
WORTH_SAYING = 0.01


def stock_facts(current: Current) -> Row | None:
    """None if no sales are given."""
    if not current.has_stock:
        return None
    rows = {row["policy"]: row for row in current.query(f"from {current.mart('abcd__stock_backtest')}")}
    policies = {
        name: rows[name]
        | {"label": label, "factors": factors_of(rows[name], "factor"), "off_curve": off_curve(rows[name])}
        for name, label in POLICIES.items()
        if name in rows
    }
    classes = current.query(f"""
        select
            abcd_class, count(*) filter (order_up_to > 0) as level_count,
            count(*) filter (order_up_to = 0) as zero_count,
            count(*) filter (order_up_to > 0 and basis = 'plan') as planned_count,
            sum(order_up_to)::double as units, sum(safety_stock)::double as safety_units
        from {current.mart("abcd__stock_levels", "location is null")} group by abcd_class order by abcd_class
    """)
    facts = {"classes": classes, "policies": list(policies.values()), "settings": None, "by_class": [], "by_brand": []}
    if not policies:
        return facts | {"sentences": [why_no_backtest(current)]}

    best = next(policy for policy in policies.values() if policy["is_recommended"])
    factors = {name: float(best[f"recommended_factor_{name.lower()}"]) for name in "ABCD"}
    basis = {"stock_basis": best["basis"]} if "plan" in policies else {}
    return facts | {
        "sentences": verdict(policies) + limits(current, policies),
        "advice": advice(best, has_choice_of_basis="plan" in policies),
        "settings": written.as_vars(**basis, safety_factors=factors),
        "by_class": side_by_side(policies, "by_class"),
        "by_brand": sorted(side_by_side(policies, "by_brand"), key=lambda row: (row["fill_rates"][0], row["name"])),
    }


def factors_of(policy: Row, column: str) -> str:
    return ", ".join(f"{float(policy[f'{column}_{name}']):g}" for name in "abcd")


def side_by_side(policies: Mapping[str, Row], column: str) -> list[Row]:
    """Every policy has the same demand, and so lists the same names in the same order."""
    return [
        {"name": rows[0]["name"], "demand": rows[0]["demand"], "fill_rates": [row["fill_rate"] for row in rows]}
        for rows in zip(*(policy[column] for policy in policies.values()), strict=True)
    ]


def why_no_backtest(current: Current) -> str:
    short = current.query(f"select message from {current.mart('abcd__input_issues')} where issue = 'short_history'")
    return str(short[0]["message"]) if short else "There is no backtest: its months have no priced demand to judge by."


def starts_past_target(policy: Row, target: float) -> bool:
    """Whether the least stock on its curve already gave more than the target, beyond a float's rounding."""
    return bool(policy["curve"][0]["fill_rate"] > float(target) + 1e-12)


def off_curve(policy: Row) -> str | None:
    """What stands in a table where a curve has no stock for the target."""
    if not policy["curve"] or policy["stock_at_target"] is not None:
        return None
    return "passed with z = 0" if starts_past_target(policy, policy["target_fill_rate"]) else "not reached"


def verdict(policies: Mapping[str, Row]) -> list[str]:
    configured, fitted = policies["configured"], policies["fitted"]
    return [
        f"From {fitted['first_scored_month']:%B %Y} to {fitted['last_scored_month']:%B %Y}, the configured factors "
        f"would have met {configured['fill_rate']:.1%} of demand by value, "
        f"and {configured['mean_brand_fill_rate']:.1%} for the mean brand.",
        comparison(fitted, policies["one_level"], "one level for all"),
        comparison(fitted, policies["one_pareto_cut"], "one Pareto cut"),
        f"With fitted factors, the mean brand's fill rate was {fitted['mean_brand_fill_rate']:.1%} under ours, "
        f"and {policies['one_pareto_cut']['mean_brand_fill_rate']:.1%} under one Pareto cut.",
        *([on_basis(policies["plan"], fitted)] if "plan" in policies else []),
        f"Unplannable: {fitted['unplannable_share']:.1%} of demand came from items that had none when their order "
        "was due. No fill rate here counts it.",
    ]


def on_basis(plan: Row, fitted: Row) -> str:
    target, own, theirs = percent(plan["target_fill_rate"]), plan["stock_at_target"], fitted["stock_at_target"]
    least, bias = plan["curve"][0], plan["plan_bias"]
    if own is None and starts_past_target(plan, plan["target_fill_rate"]):
        other = f"did not reach {target}" if theirs is None else f"needed {theirs:,.0f} to achieve {target}"
        outcome = (
            f"Following it passed a fill rate of {target} even with z = 0, at {least['fill_rate']:.1%} with a stock of "
            f"{least['average_stock']:,.0f}, so it has no figure for {target}. Average sales {other}."
        )
    elif own is None:
        outcome = f"Following it never achieved a fill rate of {target}, and {'nor did ' if theirs is None else ''}"
        outcome += f"average sales{'' if theirs is None else ' did'}."
    elif theirs is None:
        outcome = f"Following it achieved a fill rate of {target}, which average sales did not."
    else:
        change = own / theirs - 1
        amount = f"{abs(change):.1%} {'less' if change < 0 else 'more'} stock than"
        amount = amount if abs(change) >= WORTH_SAYING else "about as much stock as"
        outcome = f"To achieve a fill rate of {target}, following it needed {amount} average sales."
    choice = "follow the plan" if plan["is_recommended"] else "keep to the sales"
    level = f"{abs(bias):.1%} {'below' if bias < 0 else 'above'}" if round(bias, 3) else "level with"
    return f"In all, the plan ran {level} demand. {outcome} So {choice}."


def limits(current: Current, policies: Mapping[str, Row]) -> list[str]:
    """What the backtest cannot show for this input."""
    rounded = current.count(current.mart("abcd__stock_levels", "location is null and lead_time_days % 30 <> 0"))
    planned = current.count(current.mart("abcd__stock_levels", "basis = 'plan' and month_count > 0"))
    is_steered = "basis = 'sales' and abs(expected_demand - mean_demand * (lead_time_days + 30) / 30) > 0.001"
    steered = current.count(current.mart("abcd__stock_levels", is_steered))
    sentences = {
        "The demo's sales, and the past plan that they are compared with, are made up.": current.run["is_demo"],
        "The levels follow the plan, but the sales have no planned_units to score it by. These figures are for "
        "average sales.": planned and "plan" not in policies,
        "The plan raises or lowers some levels, but the sales have no planned_units to score that by. These figures "
        "are for average sales.": steered and not planned and "plan" not in policies,
        "The backtest takes all locations as one. Demand at each is less steady, so expect less there.": (
            current.run["item_location_count"]
        ),
        f"The backtest moves in whole months, so it rounds up the lead times of {rounded:,} item(s).": rounded,
    }
    return [sentence for sentence, applies in sentences.items() if applies]


def comparison(ours: Row, other: Row, name: str) -> str:
    target, own, theirs = percent(ours["target_fill_rate"]), ours["stock_at_target"], other["stock_at_target"]
    if own is None:
        reach = f"neither did {name}" if theirs is None else f"{name} did"
        return f"Ours is no better on this data: no fitted factors achieved a fill rate of {target}, and {reach}."
    if theirs is None:
        return f"Ours achieved a fill rate of {target}, which {name} did not."
    if own <= theirs * (1 - WORTH_SAYING):
        return f"To achieve a fill rate of {target}, ours needed {1 - own / theirs:.1%} less stock than {name}."
    amount = f"{own / theirs - 1:.1%} more" if own >= theirs * (1 + WORTH_SAYING) else "about as much"
    return f"Ours is no better than {name} on this data: to achieve a fill rate of {target}, it needed {amount} stock."


def advice(fitted: Row, has_choice_of_basis: bool) -> str:
    target = percent(fitted["target_fill_rate"])
    basis = {"plan": "Let the levels follow the plan. ", "sales": "Keep the levels to the sales. "}[fitted["basis"]]
    aim = (
        f"The recommended factors met the target of {target} with the least stock in the last twelve months."
        if fitted["is_target_met_by_recommended"]
        else f"No factors met the target of {target} in the last twelve months. The recommended ones sold the most."
    )
    caveat = f"That is no promise: those fitted a year earlier went on to achieve {fitted['fill_rate']:.1%}."
    return f"{basis if has_choice_of_basis else ''}{aim} {caveat}"


def percent(share: float) -> str:
    return f"{float(share) * 100:g}%"
