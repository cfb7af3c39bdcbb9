"""Each loser's reason and margin together, for the app, the results page and the spreadsheets."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from mpb_dash.analysis.losers.margins import (
    Margin,
    enough_in_pool,
    margin_of,
    unit_of,
    winning_cost,
)
from mpb_dash.analysis.losers.reasons import (
    Explainer,
    PlainGround,
    Reason,
    evident_reason,
    rival_elsewhere,
    was_missed,
)
from mpb_dash.analysis.outcome.city_price import CityPrice
from mpb_dash.analysis.outcome.pool_view import PoolView
from mpb_dash.analysis.outcome.scored import Scored
from mpb_dash.clock import Clock, OutOfTime
from mpb_dash.election import Election

SECONDS_A_PROJECT = 5
# With fewer losers, a second process takes longer to start than it saves.
MANY_LOSERS = 20


@dataclass(frozen=True, eq=False)
class Loss:
    """Why a project lost, and what it would have taken to win."""

    reason: Reason
    margin: Margin | None = None  # None if it is not known, or cannot be put fairly
    whole: bool = False  # nothing more is to come


Losses = Mapping[int, Loss]


def losers(outcome: Scored) -> list[int]:
    """Return the projects that lost, the most approved first."""
    profile = outcome.profile
    order = np.argsort(-profile.votes, kind="stable").tolist()
    return [p for p in order if not outcome.funded[p] and not profile.withdrawn[p]]


def shared_out(outcome: Scored, projects: list[int]) -> list[list[int]]:
    """Split the projects into a list for each of two processes, if their searches are slow."""
    if outcome.rule.for_worst_off and len(projects) >= MANY_LOSERS:
        return [projects[::2], projects[1::2]]
    return [projects]


def loss_of(election: Election, outcome: Scored, project: int, found: Losses) -> Loss:
    """Return a loser's entry in `found`, or else a reason that needs no counting."""
    if project in found:
        return found[project]
    view = PoolView.of_project(election, outcome, project)
    reason = rival_elsewhere(election, outcome, view, project) or evident_reason(
        view.election, view.outcome, view.pool.local(project)
    )
    return Loss(reason or (PlainGround.UNSETTLED,), whole=not outcome.by_rule)


def losses(election: Election, outcome: Scored, projects: Sequence[int], clock: Clock) -> Losses:
    """Explain as many of these losers as time allows. All reasons come before any margin."""
    price, found = CityPrice.of(outcome, clock), dict[int, Loss]()
    explainers: dict[int, Explainer] = {}

    def explainer_of(project: int) -> Explainer:
        if (number := election.pool_of(project)) not in explainers:
            explainers[number] = Explainer(PoolView.of_project(election, outcome, project), price)
        return explainers[number]

    for done, project in enumerate(_quickest_first(election, projects)):
        with suppress(OutOfTime):
            explainer = explainer_of(project)
            view, brief = explainer.view, _turn(outcome, len(projects) - done, clock)
            reason = rival_elsewhere(election, outcome, view, project)
            reason = reason or explainer.reason(view.pool.local(project), brief)
            if not clock.left:  # it may rest on a search that had hardly begun
                break
            unit = unit_of(view.election, view.outcome, view.pool.local(project))
            found[project] = Loss(reason, whole=unit is None or was_missed(reason))
            clock.report(dict(found))
    for project in [project for project, loss in found.items() if not loss.whole]:
        with suppress(OutOfTime):
            clock.check()
            brief = clock.within(SECONDS_A_PROJECT if len(projects) > 1 else math.inf)
            margin = _margin(outcome, explainer_of(project), project, brief)
            clock.check()
            found[project] = replace(found[project], margin=margin, whole=True)
            clock.report(dict(found))
    return found


def _quickest_first(election: Election, projects: Sequence[int]) -> Sequence[int]:
    """Order projects by the size of their pool, so that small pools leave time to large ones."""
    sizes = [len(pool.election.profile.cols) for pool in election.pools]
    return sorted(projects, key=lambda p: sizes[election.pool_of(p)])


def _turn(outcome: Scored, waiting: int, clock: Clock) -> Clock:
    """Return the clock for one reason. In a city, a slow few must not use up all the time."""
    if not outcome.rule.optima:  # it is counted again once for all, however long that takes
        return clock.within(math.inf)
    share = clock.left / (waiting + 1) if outcome.task.is_city else math.inf
    return clock.within(min(SECONDS_A_PROJECT, share))


def _margin(outcome: Scored, explainer: Explainer, project: int, clock: Clock) -> Margin | None:
    view, sets = explainer.view, explainer.sets
    if not view.rest_fixed:
        return margin_of(view.election, view.outcome, view.pool.local(project), clock, sets)
    if outcome.rule.for_worst_off:
        return enough_in_pool(outcome, view, view.pool.local(project), clock, sets)
    return None  # utilitarian, under a condition that spans pools


def nearest_first(outcome: Scored, found: Losses) -> list[int]:
    """Return the losers in order of their margins, with those that have none last."""

    def distance(project: int) -> float:
        margin = found[project].margin if project in found else None
        return (margin and margin.voters) or math.inf

    return sorted(losers(outcome), key=distance)


@dataclass(frozen=True, eq=False)
class LossWithCost:
    """One loser's record, and a cost at which it would have won."""

    loss: Loss
    cost: int | None = None
    cost_settled: bool = False


def appeal(election: Election, outcome: Scored, project: int, clock: Clock) -> LossWithCost:
    """Explain one loser, and look for a cost at which it would have won."""
    first = losses(election, outcome, [project], clock.within(clock.left / 2))
    found = LossWithCost(loss_of(election, outcome, project, first))
    clock.report(found)
    view = PoolView.of_project(election, outcome, project)
    # With the rest fixed, a win in its pool is one in the city only if nothing else could move.
    certain = outcome.rule.for_worst_off and outcome.answer.proven and outcome.task.price is None
    if view.rest_fixed and not certain:
        return found
    with suppress(OutOfTime):
        found = LossWithCost(
            found.loss, winning_cost(view.outcome, view.pool.local(project), clock), True
        )
    return found
