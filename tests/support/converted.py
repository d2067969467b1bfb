"""Rows in several units and currencies, with the value that exact fractions give each."""

import math
import random
from decimal import Decimal
from fractions import Fraction

PRICES = ["0.00015", "12", "0.5", "98765.43210987"]
RATES = {"EUR": 1, "usd": "0.9", "IDR": 5.6e-05, "KWD": 3.012345678901}


def rounded(number):
    """To four places, with a half away from zero."""
    return Fraction(math.floor(abs(number) * 10_000 + Fraction(1, 2)), 10_000) * (1 if number > 0 else -1)


def converted_inputs(measure, count=60):
    choose, rates = random.Random(1).choice, {code.upper(): Fraction(str(rate)) for code, rate in RATES.items()}
    forecasts = ["item_id,units,unit_factor,unit_price,unit_cost,price_per,currency"]
    items, expected = ["item_id,unit_price,unit_cost,price_per,currency,is_promotional"], {}
    for number in range(count):
        units, factor = choose(["1", "-1", "0.0001", "7.5", "123456.7891"]), choose(["", "24", "0.5", "0.08333333"])
        own, listed = (
            [choose(PRICES), choose(PRICES), choose(["", "3", "1000", "0.25"]), choose(["EUR", " usd", "IDR", "KWD"])]
            for _ in range(2)
        )
        has_own_price = number % 2 == 0
        forecasts.append(",".join([f"i{number}", units, factor, *(own if has_own_price else ["", "", *own[2:]])]))
        items.append(",".join([f"i{number}", *listed, "no"]))

        *prices, per, currency = own if has_own_price else listed
        priced_units = Fraction(units) if has_own_price else rounded(Fraction(units) * Fraction(factor or 1))
        revenue, cost = (
            rounded(rounded(priced_units * Fraction(price) / Fraction(per or 1)) * rates[currency.strip().upper()])
            for price in prices
        )
        value = revenue - cost if measure == "gross_profit" else revenue
        expected[f"i{number}"] = Decimal(int(value * 10_000)) / 10_000
    return {"forecasts": " / ".join(forecasts), "items": " / ".join(items)}, expected
