"""Checks and conversions for the arguments of public functions.

Each raises an ElectionError that says what to give instead. `what` names the argument in it.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from contextlib import suppress
from decimal import Decimal, InvalidOperation
from fractions import Fraction
from numbers import Integral
from typing import Any

import numpy as np

from mpb_dash.election.profile import Ballot
from mpb_dash.errors import ElectionError
from mpb_dash.text import quoted

Number = Decimal | Fraction | float | str


def exact_amount(value: Number, what: str) -> Decimal:
    """Return a number, zero or more, as a Decimal.

    A float is rounded to 15 digits, so that 0.1 + 0.2 is 0.3.
    """
    with suppress(InvalidOperation, OverflowError):
        text = f"{float(value):.15g}" if isinstance(value, float | Fraction) else str(value)
        amount = Decimal(text)
        if amount.is_finite() and 0 <= amount < 10**30 and amount.adjusted() > -30:
            return amount
    raise ElectionError(f"{what} is {quoted(value)}. Give a number, zero or more.")


def is_whole(value: object) -> bool:
    return isinstance(value, Integral) and not isinstance(value, bool)


def is_list_of(values: object, kind: type) -> bool:
    return isinstance(values, list | tuple) and all(isinstance(one, kind) for one in values)


def as_flag(value: object, name: str) -> bool:
    """Return a yes-or-no argument as a bool. Text is refused, as Python takes "no" for true."""
    if not (isinstance(value, Integral | np.bool_) and value in (0, 1)):
        raise ElectionError(f"`{name}` is {quoted(value)}. Give True or False, without quotes.")
    return bool(value)


def as_mapping(value: Any, what: str) -> Mapping[Any, Any]:
    """Return a dictionary argument. None and an empty list stand for an empty one."""
    if isinstance(value, Mapping):
        return value
    if value is None or (isinstance(value, list | tuple) and not value):
        return {}
    raise ElectionError(f"Give {what} as a dictionary, and not {quoted(value)}.")


def as_texts(value: Any, what: str) -> dict[str, str]:
    """Return a dictionary argument whose keys and values must all be text."""
    pairs = as_mapping(value, what).items()
    return {as_text(k, f"A name in {what}"): as_text(v, f"A value in {what}") for k, v in pairs}


def as_list(values: Any, what: str) -> list[Any]:
    if not np.iterable(values):
        raise ElectionError(f"{what} must be a list, and not {quoted(values)}.")
    return list(values)


def as_text(value: object, what: str) -> str:
    """Return text as it is, and a whole number as its digits."""
    if not (isinstance(value, str) or is_whole(value)):
        raise ElectionError(f"{what} must be text, and not {quoted(value)}.")
    return str(value)


def as_ids(projects: Iterable[object]) -> frozenset[str]:
    """Return project ids as a set. A single text is one id, and not a list of letters."""
    if isinstance(projects, str):
        return frozenset([projects])
    return frozenset(as_text(one, "A project's id") for one in as_list(projects, "The projects"))


def costs_by_id(costs: Mapping[Any, Number]) -> dict[str, Decimal]:
    """Return each project's exact cost by its id, from a mapping or a pandas Series."""
    if isinstance(costs, type) or not hasattr(costs, "items"):
        raise ElectionError("Give the costs by project, as in {'Pond': 60, 'Ramp': 40}.")
    found: dict[str, Decimal] = {}
    for key, cost in costs.items():
        name = as_text(key, "A project's name")
        if name in found or not name.strip():
            raise ElectionError(f"The costs list {quoted(name)}. Give each project its own name.")
        found[name] = exact_amount(cost, f"The cost of {quoted(name)}")
    return found


def ballots_of(ballots: Any, ids: Iterable[str]) -> list[Ballot]:
    """Return each ballot as sorted positions, from lists of ids or from a DataFrame of ticks."""
    positions = {name: index for index, name in enumerate(ids)}
    letters = all(len(name) == 1 and name.isalpha() for name in positions)

    def position(name: object, place: str) -> int:
        if str(name) not in positions:
            raise ElectionError(
                f"{place} names {quoted(name)}, which has no cost. Check the spelling, or add one."
            )
        return positions[str(name)]

    def ballot(names: Any, place: str) -> Ballot:
        if isinstance(names, str) and names and not letters:
            names = [names]
        elif isinstance(names, Mapping):  # its keys alone would count a 0 as a tick
            names = [name for name, tick in names.items() if exact_amount(tick, place)]
        return tuple(sorted({position(name, place) for name in as_list(names, place)}))

    if hasattr(ballots, "columns"):
        columns = np.array([position(name, "A column") for name in ballots.columns], np.int64)
        return [tuple(sorted(set(columns[row].tolist()))) for row in _ticks(ballots)]
    rows = enumerate(as_list(ballots, "The ballots"), 1)
    return [ballot(names, f"Ballot {number}") for number, names in rows]


def _ticks(frame: Any) -> Any:
    """Return a DataFrame of 1s and 0s as a boolean array. A missing value counts as 0."""
    cells = frame.astype(object).where(frame.notna(), 0).to_numpy()
    ticked = cells == 1
    for row, column in np.argwhere(~ticked & (cells != 0))[:1]:
        raise ElectionError(
            f"Ballot {row + 1} has {quoted(cells[row, column])} under "
            f"{quoted(frame.columns[column])}. Use 1 or True for a tick, and 0 or False for none."
        )
    return ticked


def one_each(values: Any, ballots: int, what: str) -> list[Any]:
    """Return `values` as a list, which must have one entry for each ballot."""
    found = as_list(values, f"The {what}")
    if len(found) != ballots:
        raise ElectionError(
            f"There are {len(found):,} {what} for {ballots:,} ballots. Give one for each."
        )
    return found
