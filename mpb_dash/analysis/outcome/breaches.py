"""Which of the town's conditions a set breaks."""

from __future__ import annotations

from dataclasses import dataclass, replace
from decimal import Decimal
from enum import Enum, auto

import numpy as np

from mpb_dash.analysis.outcome.scored import Scored
from mpb_dash.election import Election
from mpb_dash.election.marks import Points
from mpb_dash.election.profile import Mask


class ConditionKind(Enum):
    """The kinds of condition."""

    SCORE = auto()
    RULED_OUT = auto()
    REQUIRED = auto()
    POT = auto()
    RIVALS = auto()
    POOL = auto()  # its budget, which only an official or hand-picked set can break


@dataclass(frozen=True, eq=False)
class Breach:
    """A condition that a set breaks."""

    kind: ConditionKind
    projects: Mask  # those that it concerns
    pot: str = ""
    excess: int = 0  # over the pot's cap


def least_score(outcome: Scored) -> Points:
    """Return the minimum score that applied. The town's count has it even with conditions off."""
    task = outcome.task
    return max(task.conditions.min_score, task.town.min_score if outcome.by_town_rules else 0)


def breaches(election: Election, outcome: Scored, adding: int | None = None) -> list[Breach]:
    """Return what the set breaks or, with `adding`, what that one more project would break."""
    task, conditions = outcome.task, outcome.task.conditions
    funded = outcome.funded | outcome.profile.mask([] if adding is None else [adding])
    found = [
        Breach(
            ConditionKind.SCORE,
            funded
            & election.under_minimum(replace(conditions, min_score=Decimal(least_score(outcome)))),
        ),
        Breach(ConditionKind.RULED_OUT, funded & election.mask(conditions.ruled_out)),
        Breach(ConditionKind.REQUIRED, ~funded & election.mask(conditions.required)),
    ]
    room = task.limits.room(funded)
    for row in np.flatnonzero(room < 0).tolist():
        projects = funded & (task.limits.usage[row] > 0)
        if row < len(conditions.pots):
            found.append(
                Breach(ConditionKind.POT, projects, conditions.pots[row].name, int(-room[row]))
            )
        elif (pool := row - len(conditions.pots) - len(conditions.exclusive)) >= 0:
            found.append(
                Breach(ConditionKind.POOL, projects, election.pools[pool].label, int(-room[row]))
            )
        else:
            found.append(Breach(ConditionKind.RIVALS, projects))
    return [b for b in found if (b.projects.any() if adding is None else b.projects[adding])]
