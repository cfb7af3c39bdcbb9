"""A town's own rules for what may be funded."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from decimal import Decimal, InvalidOperation

from mpb_dash.errors import ElectionError
from mpb_dash.text import quoted

Number = Decimal | float | str


def _amount(value: Number, what: str) -> Decimal:
    try:
        amount = Decimal(str(value))
    except InvalidOperation:
        amount = Decimal("NaN")
    if not (amount.is_finite() and 0 <= amount < 10**30 and amount.adjusted() > -30):
        raise ElectionError(f"{what} is {quoted(value)}. Give a number, zero or more.")
    return amount


def _ids(projects: Iterable[object]) -> frozenset[str]:
    return frozenset([projects] if isinstance(projects, str) else map(str, projects))


@dataclass(frozen=True, init=False)
class Pot:
    """A cap on the money spent on some projects. Pots may overlap."""

    name: str
    projects: frozenset[str]
    cap: Decimal
    # If given, the pot holds whichever projects have its name in this column.
    column: str = field(default="", compare=False)

    def __init__(self, name: str, projects: Iterable[str], cap: Number, column: str = "") -> None:
        cap = _amount(cap, f"The cap of the pot {quoted(name)}")
        vars(self).update(name=str(name), projects=_ids(projects), cap=cap, column=column)


@dataclass(frozen=True, init=False)
class Conditions:
    min_score: Decimal
    pots: tuple[Pot, ...]
    exclusive: tuple[frozenset[str], ...]  # at most one of each set is funded
    required: frozenset[str]
    ruled_out: frozenset[str]

    def __init__(
        self,
        min_score: Number = 0,
        pots: Iterable[Pot] = (),
        exclusive: Iterable[Iterable[str]] = (),
        required: Iterable[str] = (),
        ruled_out: Iterable[str] = (),
    ) -> None:
        vars(self).update(
            min_score=_amount(min_score, "The minimum score"),
            pots=tuple(pots),
            exclusive=tuple(map(_ids, exclusive)),
            required=_ids(required),
            ruled_out=_ids(ruled_out),
        )

    def __bool__(self) -> bool:
        return any(vars(self).values())
