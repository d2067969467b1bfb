"""What the report and the workbook both say of the stock levels and their backtest."""

from collections.abc import Mapping

from abcd.current import Current, Row

POLICIES = {
    "configured": "Ours, as configured",
    "fitted": "Ours, fitted",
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
        name: rows[name] | {"label": label, "factors": factors_of(rows[name], "factor")}
        for name, label in POLICIES.items()
        if name in rows
    }
    classes = current.query(f"""
        select
            abcd_class, count(*) filter (order_up_to > 0) as level_count,
            count(*) filter (order_up_to = 0) as zero_count,
            sum(order_up_to)::bigint as units, sum(safety_stock)::double as safety_units
        from {current.mart("abcd__stock_levels", "location is null")} group by abcd_class order by abcd_class
    """)
    facts = {"classes": classes, "policies": list(policies.values()), "setting": None, "by_class": [], "by_brand": []}
    if not classes:
        return facts | {"sentences": ["There are no stock levels, because of the input issues that are listed here."]}
    if not policies:
        return facts | {"sentences": [why_no_backtest(current)]}

    recommended = zip("ABCD", factors_of(policies["fitted"], "recommended_factor").split(", "), strict=True)
    return facts | {
        "sentences": verdict(policies, has_locations=current.run["item_location_count"] > 0) + on_rounding(current),
        "advice": advice(policies["fitted"]),
        "setting": f"abcd_safety_factors: {{{', '.join(f'{name}: {z}' for name, z in recommended)}}}",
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
    short = current.query(f"select message from {current.mart('issues')} where issue = 'short_history'")
    return str(short[0]["message"]) if short else "There is no backtest: its months have no priced demand to judge by."


def verdict(policies: Mapping[str, Row], has_locations: bool) -> list[str]:
    configured, fitted = policies["configured"], policies["fitted"]
    sentences = [
        f"From {fitted['first_scored_month']:%B %Y} to {fitted['last_scored_month']:%B %Y}, the configured factors "
        f"would have met {configured['fill_rate']:.1%} of demand by value, "
        f"and {configured['mean_brand_fill_rate']:.1%} for the mean brand.",
        comparison(fitted, policies["one_level"], "one level for all"),
        comparison(fitted, policies["one_pareto_cut"], "one Pareto cut"),
        f"With fitted factors, the mean brand's fill rate was {fitted['mean_brand_fill_rate']:.1%} under ours, "
        f"and {policies['one_pareto_cut']['mean_brand_fill_rate']:.1%} under one Pareto cut.",
        f"Unplannable: {fitted['unplannable_share']:.1%} of demand came from items that had none when their order "
        "was due. No fill rate here counts it.",
    ]
    if has_locations:
        sentences.append(
            "The backtest takes all locations as one. Demand at each is less steady, so expect less there."
        )
    return sentences


def on_rounding(current: Current) -> list[str]:
    count = current.count(current.mart("abcd__stock_levels", "location is null and lead_time_days % 30 <> 0"))
    sentence = f"The backtest moves in whole months, so it rounds up the lead times of {count:,} item(s)."
    return [sentence] if count else []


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


def advice(fitted: Row) -> str:
    target = percent(fitted["target_fill_rate"])
    aim = (
        f"These factors met the target of {target} with the least stock in the last twelve months."
        if fitted["is_target_met_by_recommended"]
        else f"No factors met the target of {target} in the last twelve months. These sold the most."
    )
    return f"{aim} That is no promise: those fitted a year earlier went on to achieve {fitted['fill_rate']:.1%}."


def percent(share: float) -> str:
    return f"{float(share) * 100:g}%"
