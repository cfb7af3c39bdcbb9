"""Respelling values as Pabulib's checker wants them. Each function returns None if it cannot."""

from __future__ import annotations

import re
from collections.abc import Callable
from datetime import date
from decimal import Decimal
from functools import partial

from mpb_dash.formats.cells.vocabulary import key

OLDEST = 120  # Pabulib has no open range of ages
_RULES = re.compile(
    r"greedy(-(no-skip|threshold|exclusive|custom))?|equalshares(/add1)?(-comparison)?"
)
_SEXES = {"m|male|man": "M", "f|female|woman": "F", "o|other|non ?binary|diverse": "O"}
_METHODS = {"internet|online|web|digital|electronic": "internet", "paper( ballot)?": "paper"}
_COUNTRIES = {"uk|u k|great britain|england|scotland|wales|northern ireland": "United Kingdom"}
_CURRENCIES = {"€": "EUR", "£": "GBP", "zł": "PLN"}


def calendar_date(text: str) -> str | None:
    """Return a year, or a date as DD.MM.YYYY. An ambiguous one such as 03/04/2026 gives None."""
    if re.fullmatch(r"[1-9][0-9]{3}", text):
        return text
    if found := re.fullmatch(r"(\d{4})[-/.](\d\d?)[-/.](\d\d?)(?:[T ]\d.*)?", text):
        year, month, day = map(int, found.groups())
    elif found := re.fullmatch(r"(\d\d?)\. ?(\d\d?)\. ?(\d{4})", text):
        day, month, year = map(int, found.groups())
    else:
        return None
    try:
        return date(year, month, day).strftime("%d.%m.%Y") if year >= 1000 else None
    except ValueError:
        return None


def _date_or_year(text: str) -> str | None:
    year = re.search(r"\b[12][0-9]{3}\b", text)
    return calendar_date(text) or (year[0] if year else None)


def _age(text: str) -> str | None:
    """Return an age as a number or a range, so that "65+" becomes "65-120"."""
    if re.fullmatch(r"-?[0-9]+", text):
        return text
    if found := re.fullmatch(r"([0-9]{1,3}) ?(?:[-–—]|to) ?([0-9]{1,3})", text):
        return f"{found[1]}-{found[2]}" if int(found[1]) <= int(found[2]) else None
    if found := re.fullmatch(r"(?i)([0-9]{1,2}) ?(?:\+|(?:and|or) (?:over|older|above))", text):
        return f"{found[1]}-{OLDEST}"
    if found := re.fullmatch(r"(?i)(?:>|over) ?([0-9]{1,2})", text):
        return f"{int(found[1]) + 1}-{OLDEST}"
    if found := re.fullmatch(r"(?i)(?:<|under) ?([1-9][0-9]?)", text):
        return f"0-{int(found[1]) - 1}"
    return _whole(text)


def _number(text: str) -> str | None:
    return text if re.fullmatch(r"-?[0-9]+(\.[0-9]+)?", text) else None


def _whole(text: str) -> str | None:
    found = re.fullmatch(r"(-?[0-9]+)(\.0{1,2})?", text)
    return found[1] if found else None


def _degrees(most: int, text: str) -> str | None:
    number = _number(text.replace(",", "."))
    return text if number and abs(Decimal(number)) <= most else None


def _word(words: dict[str, str], text: str) -> str | None:
    return next((word for said, word in words.items() if re.fullmatch(said, key(text))), None)


def _matching(pattern: str, text: str) -> str | None:
    return text if re.fullmatch(pattern, text) else None


def _list(text: str) -> str:
    return ",".join(item.strip() for item in text.split(","))


def _comment(text: str) -> str:
    return text if text.startswith("#1: ") else f"#1: {text}"


def _country(text: str) -> str | None:
    """Return a name that pycountry knows, as the checker does, for a country's everyday name."""
    from babel import Locale
    from pycountry import countries

    if text == "Worldwide":
        return text
    try:
        countries.lookup(text)
    except LookupError:
        everyday = Locale("en").territories.items()
        codes = (code for code, name in everyday if key(name) == key(text))
        country = countries.get(alpha_2=next(codes, ""))
        return country.name if country else _word(_COUNTRIES, text)
    return text


def _currency(text: str) -> str | None:
    from pycountry import currencies

    return text if currencies.get(alpha_3=text) else _CURRENCIES.get(text)


def _language(text: str) -> str | None:
    from pycountry import languages

    code = re.split("[-_]", text)[0]
    language = languages.get(alpha_2=code) or languages.get(name=text)
    return getattr(language, "alpha_2", None)


def _rule(text: str) -> str:
    return text.lower() if _RULES.fullmatch(text.lower()) else "unknown"


_WHOLE_NUMBERS = """min_length max_length min_points max_points min_sum_points max_sum_points
default_score min_project_cost max_project_cost min_project_score_threshold min_length_per_category
max_length_per_category score topic_preference_transport topic_preference_culture
topic_preference_nature time_taken_seconds"""
_LISTS = """categories neighborhoods subdistricts budget_per_category budget_per_neighborhood
min_sum_cost_per_category max_sum_cost_per_category category beneficiaries"""
# The function that respells each field's values. Fields not listed here accept any text.
MENDERS: dict[str, Callable[[str], str | None]] = {
    **dict.fromkeys(_WHOLE_NUMBERS.split(), _whole),
    **dict.fromkeys(_LISTS.split(), _list),
    "min_sum_cost": _number,
    "max_sum_cost": _number,
    "date_begin": _date_or_year,
    "date_end": _date_or_year,
    "country": _country,
    "currency": _currency,
    "language": _language,
    "rule": _rule,
    "comment": _comment,
    "experimental": partial(_matching, "1"),
    "selected": partial(_matching, "[0-3]"),
    "latitude": partial(_degrees, 90),
    "longitude": partial(_degrees, 180),
    "age": _age,
    "sex": partial(_word, _SEXES),
    "voting_method": partial(_word, _METHODS),
}
