"""The table of figures by which outcomes are compared."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from itertools import compress

from mpb_dash.analysis.outcome.scored import Scored
from mpb_dash.election import Election
from mpb_dash.election.money import json_number
from mpb_dash.language import number, say
from mpb_dash.text import percent


@dataclass(frozen=True)
class Measure:
    """A row of the comparison: how to work it out, write it, and tell the best."""

    name: str
    value: Callable[[Scored], float | Fraction]
    text: Callable[[Election, Fraction], str]
    best: Callable[[list[Fraction]], Fraction] | None = None
    everyday: str = ""  # where its name, which the spreadsheets keep, is a technical term

    @property
    def is_money(self) -> bool:
        return self.text is Election.money


def _voters(election: Election, count: Fraction) -> str:
    return (
        f"{number(int(count))} ({percent(count / election.profile.voter_count)})" if count else "0"
    )


def measures() -> list[Measure]:
    """Return the rows of the comparison, named in the current language."""
    return [
        Measure(say("Voters with nothing"), lambda s: s.with_nothing, _voters, min),
        Measure(
            say("Worst-off utility"),
            lambda s: s.worst,
            Election.money,
            max,
            say("Spent on the worst-off voter's choices"),
        ),
        Measure(
            say("Mean utility"),
            lambda s: s.mean,
            Election.money,
            max,
            say("Spent on the average voter's choices"),
        ),
        Measure(
            say("Median utility"),
            lambda s: s.median,
            Election.money,
            max,
            say("Spent on the middle voter's choices"),
        ),
        Measure(
            say("Inequality (Gini)"),
            lambda s: s.gini,
            lambda _, g: number(Decimal(float(g)), 3),
            min,
        ),
        Measure(say("Money spent"), lambda s: s.spent, Election.money),
        Measure(say("Projects funded"), lambda s: s.project_count, lambda _, n: number(int(n))),
    ]


@dataclass(frozen=True)
class Figure:
    """A cell of the comparison."""

    value: float  # money is in whole currency units, so that elections can be compared
    text: str
    best: bool


def comparison(
    outcomes: Sequence[Scored], elections: Sequence[Election]
) -> list[tuple[Measure, list[Figure]]]:
    """Return each measure with its cell for each outcome. `elections` has one for each outcome."""
    return [(measure, _row(measure, outcomes, elections)) for measure in measures()]


def telling(rows: list[tuple[Measure, list[Figure]]]) -> list[tuple[Measure, list[Figure]]]:
    """Return the rows that are not all zeros."""
    return [(measure, cells) for measure, cells in rows if any(cell.value for cell in cells)]


def _row(
    measure: Measure, outcomes: Sequence[Scored], elections: Sequence[Election]
) -> list[Figure]:
    """Return one measure's cells, with the best marked.

    A set that is over budget or breaks a condition cannot be the best. Figures that are the same
    once rounded for display count as tied.
    """
    cells = []
    for outcome, election in zip(outcomes, elections, strict=True):
        value = Fraction(measure.value(outcome))
        scale = Fraction(election.unit) if measure.is_money else 1
        cells.append((value * scale, measure.text(election, value), outcome.allowed))
    rivals = {value: text for value, text, allowed in cells if allowed}
    contested = len(set(rivals.values())) > 1
    best = rivals[measure.best(list(rivals))] if measure.best and contested else None
    return [Figure(float(value), text, allowed and text == best) for value, text, allowed in cells]


def figures(election: Election, outcome: Scored) -> dict[str, object]:
    """Return an outcome's figures as plain data, for `solve --json` and `compare`."""

    def money(units: int) -> int | float:
        return json_number(election.amount(units))

    bound = outcome.answer.bound
    return {
        "funded": [p.id for p in compress(election.projects, outcome.funded)],
        "proven": outcome.answer.proven,
        "bound": None if bound is None else money(bound),
        "spent": money(outcome.spent),
        "worst_off_utility": money(outcome.worst),
        "voters_with_nothing": outcome.with_nothing,
        "mean_utility": float(outcome.mean * Fraction(election.unit)),
        "median_utility": float(outcome.median * Fraction(election.unit)),
        "gini": outcome.gini,
        "effort": outcome.answer.effort,
    }
