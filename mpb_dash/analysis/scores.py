"""The figures by which outcomes are compared."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from mpb_dash.election import Election
from mpb_dash.election.profile import Ints, Mask, Profile
from mpb_dash.rules import RULES
from mpb_dash.rules.leximin.standard import Standard
from mpb_dash.rules.task import Answer
from mpb_dash.text import percent

OFFICIAL = "official"
HAND_PICKED = "hand-picked"
_NOT_RULES = {OFFICIAL: ("Official result", "#8A8F98"), HAND_PICKED: ("Your pick", "#8E6BBF")}


@dataclass(frozen=True, eq=False)
class Scored:
    """One outcome of an election, with its figures in the profile's units."""

    id: str
    profile: Profile
    answer: Answer

    @property
    def name(self) -> str:
        return RULES[self.id].name if self.id in RULES else _NOT_RULES[self.id][0]

    @property
    def colour(self) -> str:
        return RULES[self.id].colour if self.id in RULES else _NOT_RULES[self.id][1]

    @property
    def heading(self) -> str:
        return self.name if self.answer.proven else f"{self.name} (best found)"

    @property
    def funded(self) -> Mask:
        return self.answer.funded

    @property
    def usable(self) -> bool:
        """A step-by-step rule that was cut short has no outcome to show."""
        return self.answer.proven or RULES[self.id].optima is not None

    @cached_property
    def utilities(self) -> Ints:
        return self.profile.utilities(self.funded)

    @cached_property
    def levels(self) -> Standard:
        if not self.profile.ballot_count:
            return Standard(np.zeros(1, np.int64), np.zeros(1, np.int64))
        return Standard.of(self.profile, self.funded)

    @property
    def worst(self) -> int:
        return int(self.levels.values[0])

    @property
    def worst_off_voters(self) -> int:
        return int(self.levels.counts[0])

    @property
    def with_nothing(self) -> int:
        return 0 if self.worst else self.worst_off_voters

    @property
    def mean(self) -> float:
        return self.profile.total(self.funded) / max(self.profile.voter_count, 1)

    @property
    def median(self) -> float:
        voters = self.profile.voter_count
        middle = np.searchsorted(
            self.levels.counts, [(voters + 1) // 2, (voters + 2) // 2 if voters else 0]
        )
        return float(self.levels.values[middle].mean())

    @property
    def gini(self) -> float:
        if not self.mean:
            return 0.0
        below = self.levels.counts[:-1] / self.profile.voter_count
        return float((below * (1 - below) * np.diff(self.levels.values)).sum() / self.mean)

    @property
    def spent(self) -> int:
        return self.profile.spent(self.funded)

    @property
    def project_count(self) -> int:
        return int(self.funded.sum())


def official(election: Election) -> list[Scored]:
    funded = election.official
    return [] if funded is None else [Scored(OFFICIAL, election.profile, Answer(funded))]


def _voters(election: Election, count: float) -> str:
    return f"{count:,} ({percent(count / election.profile.voter_count)})" if count else "0"


@dataclass(frozen=True)
class Measure:
    name: str
    value: Callable[[Scored], float]
    text: Callable[[Election, float], str]
    best: Callable[[list[float]], float] | None = None

    @property
    def is_money(self) -> bool:
        return self.text is Election.money


MEASURES = (
    Measure("Worst-off utility", lambda s: s.worst, Election.money, max),
    Measure("Voters with nothing", lambda s: s.with_nothing, _voters, min),
    Measure("Mean utility", lambda s: s.mean, Election.money, max),
    Measure("Median utility", lambda s: s.median, Election.money, max),
    Measure("Inequality (Gini)", lambda s: s.gini, lambda _, value: f"{value:.3f}", min),
    Measure("Money spent", lambda s: s.spent, Election.money),
    Measure("Projects funded", lambda s: s.project_count, lambda _, value: f"{value:,}"),
)


@dataclass(frozen=True)
class Figure:
    value: float  # money is in whole currency units, so that elections can be compared
    text: str
    best: bool


def comparison(
    outcomes: Sequence[Scored], elections: Sequence[Election]
) -> list[tuple[Measure, list[Figure]]]:
    """A row for each measure. Each outcome comes with the election that it belongs to."""
    rows = []
    for measure in MEASURES:
        pairs = [
            (election, measure.value(o)) for o, election in zip(outcomes, elections, strict=True)
        ]
        values = [
            value / int(1 / election.unit) if measure.is_money else value
            for election, value in pairs
        ]
        best = measure.best(values) if measure.best and len(set(values)) > 1 else None
        texts = [measure.text(*pair) for pair in pairs]
        rows.append(
            (
                measure,
                [
                    Figure(value, text, value == best)
                    for value, text in zip(values, texts, strict=True)
                ],
            )
        )
    return rows


@dataclass(frozen=True)
class Shift:
    better: int
    same: int
    worse: int

    @classmethod
    def of(cls, before: Ints, after: Ints, weights: Ints) -> Shift:
        return cls(
            *(
                int(weights[which].sum())
                for which in (after > before, after == before, after < before)
            )
        )
