"""Formatting exact amounts of money, for people and for programs."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from decimal import Decimal
from functools import lru_cache

from babel.numbers import format_currency, get_currency_symbol

from mpb_dash.language import locale, number, spoken

# With 5,000 projects, any total of costs then fits in 64 bits.
MOST_UNITS = 10**15 - 1
_space = ContextVar("space", default="\N{NO-BREAK SPACE}")


def plain(amount: Decimal) -> str:
    """Write an amount with no thousands marks, exponent or trailing zeros."""
    text = f"{amount:f}"
    return text.rstrip("0").rstrip(".") if "." in text else text


def unambiguous(amount: Decimal) -> str:
    """Write an amount as `plain` does, but 1.125 as 1.1250, so that nobody reads it as 1,125."""
    return plain(amount) + "0" if decimal_places(amount) == 3 else plain(amount)


def editable(amount: Decimal) -> str:
    """Write an amount for an input box, with thousands marks. It reads back as the same amount."""
    return f"{Decimal(unambiguous(amount)):,f}"


def decimal_places(amount: Decimal) -> int:
    return len(plain(amount).partition(".")[2])


@contextmanager
def plain_spaces() -> Iterator[None]:
    """Within this block, write amounts with ordinary spaces, for output that programs read.

    Elsewhere they have no-break spaces, so that a line never ends inside an amount.
    """
    token = _space.set(" ")
    try:
        yield
    finally:
        _space.reset(token)


def format_money(amount: Decimal, currency: str = "") -> str:
    """Write an amount in the current language, as a whole number or with two or more decimals.

    A currency that has no symbol is written after the number.
    """
    return _formatted(amount, currency, spoken()).replace(" ", _space.get())


@lru_cache(maxsize=8192)  # Babel is slow, and every redraw shows the same costs
def _formatted(amount: Decimal, currency: str, language: str) -> str:
    """Do the work of `format_money`. `language` is an argument only to be part of the cache key."""
    places = decimal_places(amount) and max(decimal_places(amount), 2)
    if not currency or get_currency_symbol(currency, locale()) == currency:
        return f"{number(amount, places)} {currency}".strip()
    usual = locale().currency_formats["standard"].pattern
    pattern = usual.replace(".00", "." + "0" * places if places else "")
    return format_currency(amount, currency, pattern, locale(), currency_digits=False)


def json_number(amount: Decimal) -> int | float:
    return int(amount) if amount == int(amount) else float(amount)  # exact: 15 digits at most
