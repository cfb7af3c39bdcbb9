"""The board's scales of money, and the strip that shows other budgets on one of them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

from mpb_dash.analysis.outcome.origin import Origin
from mpb_dash.analysis.what_if.budgets import BudgetPoint, Cover
from mpb_dash.analysis.what_if.sentences import cover_sentence
from mpb_dash.analysis.what_if.trial import Trial
from mpb_dash.election.money import editable, plain
from mpb_dash.views.markup import render


@dataclass(frozen=True)
class Scale:
    """A slider's range of money, from 0 to `top` in round steps."""

    top: Decimal
    step: Decimal

    @classmethod
    def up_to(cls, top: Decimal, unit: Decimal) -> Scale:
        """Return a scale of 50 or more steps, each 1, 2 or 5 times a power of ten.

        A step is never under `unit`, so a small scale has fewer.
        """
        top = max(top, 2 * unit)
        power = Decimal(1).scaleb((top / 50).adjusted())
        return cls(top, max(unit, max(power * n for n in (1, 2, 5) if power * n <= top / 50)))

    def at(self, amount: Decimal) -> float:
        """Return how far along the scale an amount lies, in percent."""
        return round(float(100 * amount / self.top), 2)

    @property
    def attributes(self) -> dict[str, str]:
        return {
            "aria-valuemin": "0",
            "aria-valuemax": plain(self.top),
            "data-step": plain(self.step),
        }


def budget_scale(trial: Trial, number: int) -> Scale:
    """Return a pool's scale, with the real budget in the middle unless a larger one is typed."""
    real, tried = (one.pools[number].election for one in (trial.election, trial.changed))
    everything = real.amount(real.profile.spent(real.profile.wanted))
    return Scale.up_to(max(2 * real.budget or everything, tried.budget), real.unit)


def strip_html(
    trial: Trial,
    number: int | None,
    points: Sequence[BudgetPoint],
    cover: Cover | None,
    searched: bool,
) -> str:
    """Draw the voters with nothing against the budget, with a line for each rule."""
    own, scale = trial.changed.pools[number or 0].election, budget_scale(trial, number or 0)
    most = max([1, *(point.with_nothing for point in points)])
    lines: dict[Origin, list[tuple[float, float, BudgetPoint]]] = {}
    for point in sorted(points, key=lambda point: point.budget):
        place = scale.at(own.amount(point.budget)), round(100 - 100 * point.with_nothing / most, 1)
        lines.setdefault(point.origin, []).append((*place, point))
    sentence = "Looking for the least budget that reaches every voter…"
    if cover or searched:
        barred = trial.task and (trial.task.conditions or trial.changes.scenario.ruled_out)
        sentence = cover_sentence(own, cover, bool(barred))
    return render(
        "budget_strip",
        own=own,
        lines=list(lines.values())[::-1],
        most=most,
        sentence=sentence,
        least=cover and editable(own.amount(cover.high)),
        least_at=cover and scale.at(own.amount(cover.high)),
        pool="" if number is None else trial.election.pools[number].name,
        unproven=not all(point.proven for point in points),
    )
