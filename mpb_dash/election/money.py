"""Writing exact amounts."""

from __future__ import annotations

from decimal import Decimal

# With 2,000 projects, any total of costs then fits in 64 bits.
MOST_UNITS = 10**15 - 1
SIGNS = {"EUR": "€", "USD": "$", "GBP": "£", "INR": "₹"}


def plain(amount: Decimal) -> str:
    """With no thousands marks, exponent or trailing zeros."""
    text = f"{amount:f}"
    return text.rstrip("0").rstrip(".") if "." in text else text


def unambiguous(amount: Decimal) -> str:
    """As `plain`, but 1.125 gains a zero so that nobody reads it as 1,125."""
    return plain(amount) + "0" * (decimal_places(amount) == 3)


def editable(amount: Decimal) -> str:
    """For an input box: easy to read, and read back as the same amount."""
    return f"{Decimal(unambiguous(amount)):,f}"


def decimal_places(amount: Decimal) -> int:
    return len(plain(amount).partition(".")[2])


def format_money(amount: Decimal, currency: str = "") -> str:
    places = decimal_places(amount)
    number = f"{amount:,.{max(places, 2) if places and currency else places}f}"
    if currency in SIGNS:
        return SIGNS[currency] + number
    return f"{number} {currency}".strip()
