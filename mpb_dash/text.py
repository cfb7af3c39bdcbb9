"""Small helpers for writing and tidying plain text."""

from __future__ import annotations

import re
import shlex
import unicodedata
from collections.abc import Iterable
from decimal import Decimal
from fractions import Fraction

from babel.numbers import format_percent

from mpb_dash.language import locale, number, say

_CONTROL = re.compile("[\\x00-\\x08\\x0b-\\x1f\\x7f\\ud800-\\udfff\\ufffe\\uffff]")
_INVISIBLE = "\ufeff\u200b\u2060\u200e\u200f"


def tidy(text: str) -> str:
    """Remove control characters and padding, and normalise accents to Unicode's NFC form."""
    if text.isprintable():
        return (text if text.isascii() else unicodedata.normalize("NFC", text)).strip()
    return unicodedata.normalize("NFC", _CONTROL.sub("", text)).strip().strip(_INVISIBLE).strip()


def one_line(text: str) -> str:
    """Tidy text, and replace each run of spaces or line breaks with one space."""
    return " ".join(tidy(text).split())


def folded(name: str) -> str:
    """Return a name in the form in which names are compared: on one line, and without case."""
    return one_line(name).casefold()


def quoted(text: object) -> str:
    """Put text in the current language's quotation marks, cut to 60 characters."""
    text = str(text)
    return say("“{text}”", text=text if len(text) <= 60 else text[:57] + "…")


def shell_quoted(word: str) -> str:
    """Quote one word of a command, so that both sh and Windows' cmd.exe read it back.

    cmd.exe knows only double quotes. A word that sh would expand inside those, such as `$5`, has
    no spelling that suits both, and gets sh's single quotes.
    """
    if re.fullmatch(r"[\w%+=:./-]+", word, re.ASCII):
        return word
    if re.search(r"[`\\]|\$[^\s=)]|![^\s=]", word):
        return shlex.quote(word)
    return '"' + word.replace('"', '\\"') + '"'


def by_count(singular: str, plural: str, count: int, **values: object) -> str:
    """Choose the singular or plural as `say_n` does, for a sentence that is not translated."""
    return (singular if count == 1 else plural).format(n=number(int(count)), **values)


def counted(count: int, noun: str, plural: str | None = None) -> str:
    """Write a count with its English noun, as in “1 voter” or “2,000 voters”."""
    return by_count("{n} " + noun, "{n} " + (plural or noun + "s"), count)


def listed(items: Iterable[str], most: int = 4) -> str:
    """Join items as in a sentence: "a, b and c", or, beyond `most`, "a, b, c and 5 more"."""
    items = list(items)
    if len(items) > most:
        items = [*items[: most - 1], say("{count} more", count=number(len(items) - most + 1))]
    if len(items) < 2:
        return "".join(items)
    return say("{some} and {last}", some=", ".join(items[:-1]), last=items[-1])


def exact_percent(share: Fraction) -> str:
    """Write a share as a percentage with up to six decimals, for one that the user chose."""
    pattern = locale().percent_formats[None].pattern.replace("0", "0.######")
    return format_percent(Decimal(share.numerator) / share.denominator, pattern, locale())


def percent(share: float | Fraction) -> str:
    """Write a share as a percentage with up to one decimal.

    A share that would round to 0% or 100% is written “under 0.1%” or “over 99.9%”.
    """
    if 0 < share <= 0.0005:
        return say("under {percent}", percent=percent(0.001))
    if 0.9995 <= share < 1:
        return say("over {percent}", percent=percent(0.999))
    pattern = locale().percent_formats[None].pattern.replace("0", "0.#")
    return format_percent(Decimal(f"{float(share):.3f}"), pattern, locale())
