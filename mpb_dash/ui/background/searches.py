"""Counting for a page, so that "Search for longer" carries on from where the last try paused."""

from __future__ import annotations

from collections.abc import Hashable

from mpb_dash.clock import Clock
from mpb_dash.rules import Rule
from mpb_dash.rules.search.steps import Search
from mpb_dash.rules.task import Answer, Task

# A search pauses between two steps once this share of its time has gone. A city gets less of its
# limit, as it needs the rest whenever its answer is still provisional.
SHARE_BEFORE_PAUSING, SHARE_IN_A_CITY = 0.85, 1 / 3

# This process's one paused search, by its task's key. It is None except in a worker: the server
# keeps none, as it is shared by all visitors and their threads.
paused: dict[Hashable, Search] | None = None


def count(rule: Rule, task: Task, clock: Clock) -> Answer:
    """Count a task, carrying on with its search if this process has paused one.

    If it has not, the search starts again. That takes longer, but goes through the same steps.
    """
    if rule.search is None or paused is None:
        return rule.solve(task, clock)
    search = paused.pop(task.key, None) or rule.search(task)
    usual = Clock(clock.left * (SHARE_IN_A_CITY if task.is_city else SHARE_BEFORE_PAUSING))
    answer = search.run(clock, until=lambda found: not (usual.left or found.provisional))
    if not (answer.proven or search.interrupted):
        paused.clear()
        paused[task.key] = search
    return answer
