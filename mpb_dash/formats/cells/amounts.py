"""Parses amounts as people write them: currency signs, thousands marks and decimal commas."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

from mpb_dash.election.money import decimal_places, plain
from mpb_dash.election.receipt import Notices
from mpb_dash.errors import ElectionError
from mpb_dash.text import quoted

_SPELLINGS = {
    "EUR": ("€", "euro", "euros"),
    "USD": ("$", "us$"),
    "GBP": ("£",),
    "INR": ("₹",),
    "PLN": ("zł", "zl"),
    "CZK": ("kč",),
    "HUF": ("ft",),
    "BRL": ("r$",),
    "CAD": ("c$",),
    "AUD": ("a$",),
    "RON": ("lei",),
}
_SIGNS = {sign: code for code, signs in _SPELLINGS.items() for sign in signs}
_SIGNS |= {sign: sign for sign in ("kr", "fr", "rs", "¥", "₽", "₴", "₺", "₩", "₪", "руб", "грн")}
# Only these count as currency codes, so that "5 mln" is never read as 5.
_CODES = """EUR USD GBP PLN CHF HUF CZK SEK NOK DKK ISK RON BGN RSD UAH RUB TRY ILS CAD AUD NZD
BRL MXN ARS CLP COP PEN UYU INR IDR JPY CNY KRW TWD HKD SGD PHP THB VND ZAR KES
NGN MAD TND GEL MDL"""
_SIGNS |= {code.lower(): code for code in _CODES.split()}
_PARTS = re.compile(
    r"([^0-9.,]*(?:(?<=[a-zA-Z])\.)?) ?([0-9.,][0-9.,' ]*(?:[eE][+-]?[0-9]{1,2})?)(.*)"
)
_GROUPED = r"[1-9][0-9]{{0,2}}(?:{0}[0-9]{{3}})+|[1-9][0-9]?(?:{0}[0-9]{{2}})+{0}[0-9]{{3}}"
MOST_PLACES = 6


@dataclass(frozen=True)
class Written:
    """A parsed amount. `values` has its value for each decimal mark ("." or ",") that fits."""

    text: str
    values: dict[str, Decimal]
    currency: str

    @property
    def ambiguous(self) -> bool:
        return len(set(self.values.values())) > 1

    def value(self, mark: str | None = None) -> Decimal:
        """Return the value with this decimal mark, or else the larger: "1,000" is then 1000."""
        return self.values.get(mark or "", max(self.values.values()))


def currency_named(text: str) -> str:
    return _SIGNS.get(text.strip(" .").lower(), "")


def written(text: str) -> Written | None:
    """Parse an amount such as "€ 12.500,50". Return None if the text is not one."""
    if text.isascii() and text.isdigit() and len(text) < 30:
        return Written(text, dict.fromkeys(".,", Decimal(text)), "")
    cleaned = (
        " ".join(unicodedata.normalize("NFKC", text).split()).replace("’", "'").replace("−", "-")
    )
    parts = _PARTS.fullmatch(re.sub(r"[.,][-–]{1,2}(?![0-9])", "", cleaned.lstrip("'")))
    if parts is None or len(text) > 60:
        return None
    before, digits, after = parts.groups()
    negative = "-" in before + after or "(" in before
    signs = list(filter(None, (sign.strip(" +-()") for sign in (before, after))))
    if not all(map(currency_named, signs)):
        return None
    values = {}
    for mark, other in ((".", ","), (",", ".")):
        grouped = _GROUPED.format(f"[{other}' ]")
        if re.fullmatch(
            rf"(?:{grouped}|[0-9]+|(?=.[0-9]))(?:[{mark}][0-9]*)?(?:[eE].*)?", digits.strip()
        ):
            bare = re.sub(f"[{other}' ]", "", digits).replace(",", ".")
            if re.fullmatch(r"(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE].*)?", bare):
                values[mark] = -Decimal(bare) if negative else Decimal(bare)
    return Written(text, values, currency_named(signs[0]) if signs else "") if values else None


def checked(text: str, what: str, place: str) -> Written:
    """Parse an amount, or raise ElectionError if it is missing, invalid, negative or huge."""
    amount, prefix = written(text), f"{place}: the" if place else "The"
    if not text.strip():
        raise ElectionError(f"{prefix} {what} is missing. Enter an amount, such as 12000.")
    if amount is None:
        raise ElectionError(
            f"{prefix} {what} {quoted(text)} is not an amount. Write it like 12000 or 4500.50."
        )
    if amount.value() < 0:
        raise ElectionError(f"{prefix} {what} {quoted(text)} is negative. Enter zero or more.")
    if amount.value() >= 10**15:
        raise ElectionError(f"{prefix} {what} {quoted(text)} is too large. The limit is 15 digits.")
    return amount


def typed_amount(text: str, what: str, mark: str | None = None) -> Decimal:
    """Parse an amount that the user typed. With no `mark`, 12,000 and 12.000 are both 12000."""
    return _rounded(checked(text, what, "").value(mark))


def typed_cap(text: str, budget: Decimal) -> Decimal:
    """Parse a spending cap: an amount, or a percentage of the budget rounded down to a cent."""
    if not text.strip().endswith("%"):
        return typed_amount(text, "cap")
    return Decimal(int(budget * typed_amount(text.strip()[:-1], "percentage"))) / 100


def read_amounts(
    costs: Sequence[tuple[Written, str]],
    budget: tuple[Written, str] | None,
    mark: str | None,
    notices: Notices,
) -> list[Decimal]:
    """Return the costs, then any budget, read with one decimal mark. Inputs: (amount, place)."""
    cells = [*costs, *([budget] if budget else [])]
    doubtful = next((cell for cell in cells if cell[0].ambiguous), None)
    if doubtful and mark is None:
        mark = _decimal_mark(costs, budget, doubtful, notices)
    exact = [amount.value(mark) for amount, _ in cells]
    values = [_rounded(value) for value in exact]
    for (amount, place), before, after in zip(cells, exact, values, strict=True):
        if before != after:
            notices.add(
                f"{place}: {quoted(amount.text)} and any like it were rounded to 2 decimals.",
                kind="rounded",
            )
            break
    return values


def _decimal_mark(
    costs: Sequence[tuple[Written, str]],
    budget: tuple[Written, str] | None,
    doubtful: tuple[Written, str],
    notices: Notices,
) -> str | None:
    """Infer the decimal mark from the unambiguous amounts, or return None if none shows it.

    `doubtful` is the first ambiguous amount. Raises ElectionError if the evidence conflicts.
    """
    amount, place = doubtful
    small, large = sorted(amount.values.values())
    marks = {mark for cost, _ in costs if len(cost.values) == 1 for mark in cost.values}
    if not marks and budget and len(budget[0].values) == 1:
        marks = set(budget[0].values)
    if budget is doubtful and marks and amount.values[next(iter(marks))] == small:
        marks = set()  # a budget is often typed apart from the costs, in another style
    least = min((cost.value() for cost, _ in costs if cost.ambiguous), default=0)
    none_would_fit = budget and not budget[0].ambiguous and small <= budget[0].value() < least / 10
    if len(marks) > 1 or (not marks and none_would_fit):
        raise ElectionError(
            f"{place}: {quoted(amount.text)} could mean {plain(large)} or {plain(small)}. Choose "
            "the decimal mark, or write the amounts with no thousands marks and two decimals."
        )
    mark = next(iter(marks), None)
    value = amount.values[mark] if mark else large
    if mark is None or value == small:
        notices.add(
            f"{place}: {quoted(amount.text)} was read as {plain(value)}, and others like it in the "
            "same way. If that is wrong, choose the decimal mark.",
            kind="decimal mark",
        )
    return mark


def _rounded(value: Decimal) -> Decimal:
    """Round to cents if there are over `MOST_PLACES` decimals, as in a formula's 333.3333333."""
    return abs(Decimal(plain(round(value, 2) if decimal_places(value) > MOST_PLACES else value)))


def typed_count(text: str) -> int:
    """Parse a positive whole number of voters, which may have thousands marks."""
    whole = re.fullmatch(
        r"([0-9]{1,9}|[0-9]{1,3}(?:[,.' \xa0\u202f][0-9]{3}){1,2})(?:[.,]00?)?", text.strip()
    )
    if whole is None or not int(digits := re.sub(r"\D", "", whole[1])):
        raise ElectionError(
            f"{quoted(text)} is not a number of voters. Enter a whole number, 1 or more."
        )
    return int(digits)
