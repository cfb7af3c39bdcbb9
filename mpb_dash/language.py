"""The language that sentences and numbers are written in."""

from __future__ import annotations

from decimal import Decimal

from babel import Locale
from babel.numbers import format_decimal

_ENGLISH = Locale("en")


def locale() -> Locale:
    return _ENGLISH


def number(value: int | Decimal, places: int = 0) -> str:
    pattern = "#,##0" + "." * bool(places) + "0" * places
    return format_decimal(Decimal(value), pattern, locale())


def say(message: str, **values: object) -> str:
    """A whole sentence or label, with its `{placeholders}` filled in."""
    return message.format(**values)


def say_n(singular: str, plural: str, count: int, **values: object) -> str:
    """As `say`, in the form that suits `count`, which fills in `{n}`."""
    message = singular if locale().plural_form(count) == "one" else plural
    return message.format(n=number(count), **values)
