"""The price that a town will pay for maxmin: a share of the highest total utility."""

from __future__ import annotations

from contextlib import suppress
from decimal import Decimal, InvalidOperation
from fractions import Fraction

from mpb_dash.errors import ElectionError
from mpb_dash.text import quoted


def exact_price(price: Decimal | Fraction | float | str, what: str = "price") -> Fraction:
    """Read a share from 0 to 1, such as 0.05 or "5%". A float counts as the decimal it prints."""
    share, text = None, str(price).strip().replace(",", ".")
    if isinstance(price, Fraction):
        share = price
    else:
        with suppress(InvalidOperation):
            number = Decimal(text.removesuffix("%"))
            if number.is_finite() and abs(number.adjusted()) < 400:
                share = Fraction(number) / (100 if text.endswith("%") else 1)
    if share is None or not 0 <= share <= 1:
        raise ElectionError(
            f"The {what} {quoted(price)} is not a share from 0 to 1. Write it like 0.05 or 5%."
        )
    return share


def as_percent(price: Fraction) -> Decimal:
    return (Decimal(100 * price.numerator) / price.denominator).normalize()
