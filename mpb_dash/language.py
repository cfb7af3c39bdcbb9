"""The language that sentences and numbers are written in: English, unless `speaking` another.

Whatever goes through `say` or `say_n` must be in every catalogue in `locales/`.
"""

from __future__ import annotations

import gettext
import io
import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from decimal import Decimal
from functools import cache, lru_cache
from pathlib import Path

from babel import Locale
from babel.messages.mofile import write_mo
from babel.messages.pofile import read_po
from babel.numbers import format_decimal

CATALOGUES = Path(__file__).with_name("locales")
ENGLISH = "en"
_spoken = ContextVar("language", default=ENGLISH)


@cache
def languages() -> dict[str, str]:
    """Return each available language's name for itself, by its code."""
    codes = [ENGLISH, *sorted(path.stem for path in CATALOGUES.glob("*.po"))]
    return {code: (_locale(code).display_name or code).capitalize() for code in codes}


def language_named(name: str) -> str | None:
    """Return the code for a language given as pl, pl-PL, Polish or polski. None if we lack it."""
    name = name.strip().casefold()
    for code, own in languages().items():
        if name in (code.casefold(), own.casefold(), (_locale(code).english_name or "").casefold()):
            return code
    code = re.split("[-_]", name)[0]
    return code if code in languages() else None


def default_language(meta: Mapping[str, str]) -> str:
    """Return the language that an election's metadata names, or English if we have no such one."""
    return language_named(meta.get("language", "")) or ENGLISH


@contextmanager
def speaking(code: str) -> Iterator[None]:
    """Within this block, write sentences and numbers in the language with this code."""
    token = _spoken.set(code)
    try:
        yield
    finally:
        _spoken.reset(token)


def spoken() -> str:
    """Return the code of the current language."""
    return _spoken.get()


@cache
def _locale(code: str) -> Locale:
    return Locale.parse(code)


def locale() -> Locale:
    return _locale(spoken())


@cache
def _translations(code: str) -> gettext.NullTranslations:
    """Load a language's catalogue. It is compiled in memory, so no .mo file need be kept."""
    if code == ENGLISH:
        return gettext.NullTranslations()
    compiled = io.BytesIO()
    with (CATALOGUES / f"{code}.po").open("rb") as source:
        write_mo(compiled, read_po(source))
    compiled.seek(0)
    return gettext.GNUTranslations(compiled)


def number(value: int | Decimal, places: int = 0) -> str:
    """Write a number with the current language's thousands and decimal marks."""
    return _number(value, places, spoken())


@lru_cache(maxsize=8192)  # Babel is slow, and every redraw shows the same figures
def _number(value: int | Decimal, places: int, language: str) -> str:
    pattern = "#,##0." + "0" * places if places else "#,##0"
    return format_decimal(Decimal(value), pattern, _locale(language))


def say(message: str, **values: object) -> str:
    """Translate a whole sentence or label, and fill in its `{placeholders}`."""
    return _translations(spoken()).gettext(message).format(**values)


def say_n(singular: str, plural: str, count: int, **values: object) -> str:
    """Translate as `say` does, in the plural form that suits `count`. `count` fills in `{n}`."""
    message = _translations(spoken()).ngettext(singular, plural, int(count))
    return message.format(n=number(int(count)), **values)
