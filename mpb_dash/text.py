"""Small helpers for writing and tidying plain text."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable

# Comes before anything that a notice quotes from a voter's row, so that reports can cut it off.
EXAMPLE = " Example: "
_CONTROL = re.compile("[\\x00-\\x08\\x0b-\\x1f\\x7f\\ud800-\\udfff\\ufffe\\uffff]")
_INVISIBLE = "\ufeff\u200b\u2060\u200e\u200f"


def tidy(text: str) -> str:
    """Without control characters or padding, and with accents in one form."""
    if text.isascii() and text.isprintable():
        return text.strip()
    return unicodedata.normalize("NFC", _CONTROL.sub("", text)).strip().strip(_INVISIBLE).strip()


def one_line(text: str) -> str:
    return " ".join(tidy(text).split())


def quoted(text: object) -> str:
    text = str(text)
    return f"“{text if len(text) <= 60 else text[:57] + '…'}”"


def counted(number: int, noun: str, plural: str | None = None) -> str:
    return f"{number:,} {noun if number == 1 else plural or noun + 's'}"


def listed(items: Iterable[str], most: int = 4) -> str:
    """As in a sentence: "a, b and c", or "a, b, c and 5 more"."""
    items = list(items)
    if len(items) > most:
        items = [*items[: most - 1], f"{len(items) - most + 1:,} more"]
    return " and ".join(filter(None, [", ".join(items[:-1]), *items[-1:]]))


def percent(share: float) -> str:
    """Never rounds a few voters down to none, or nearly all up to all."""
    if 0 < share < 0.0005:
        return "under 0.1%"
    if 0.9995 <= share < 1:
        return "over 99.9%"
    return f"{share * 100:.1f}".removesuffix(".0") + "%"
