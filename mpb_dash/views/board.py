"""The What if board: projects as bars, the rules side by side, and the changes so far."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from mpb_dash.analysis.voters.groups import comparable_columns, group_labels
from mpb_dash.analysis.what_if import sentences as words
from mpb_dash.analysis.what_if.changes import Change
from mpb_dash.analysis.what_if.trial import Lane, Trial
from mpb_dash.election.money import editable, format_money, plain
from mpb_dash.election.profile import Mask
from mpb_dash.views.budgets import Scale, budget_scale
from mpb_dash.views.markup import render

MOST_ROWS = 200
MOST_NAMES = 500  # of groups or voters to choose from
ROOM_TO_GROW = Decimal("1.25")  # the dearest project's bar can still be dragged longer


@dataclass(frozen=True)
class BoardView:
    """The board's display settings, which change nothing in the election."""

    pool: int | None
    leading: Lane  # the one that the headline is about
    by_hand: bool
    pick: Mask
    other_rules: Mapping[str, str]  # names by id
    extra_rule: str
    find: str
    column: str | None  # by which voters are set aside, or "" for one by one
    link: tuple[str, str] | None  # with its note
    not_kept: str  # why Keep was refused


def board_html(trial: Trial, lanes: Sequence[Lane], view: BoardView) -> str:
    election, changes = trial.election, {one.key: one for one in trial.changes.listed}
    values: dict[str, Any]
    if election.is_city and view.pool is None:
        values = {"rows": [], "budget": None, "pools": _pools(trial, lanes, changes)}
    else:
        values = _projects(trial, lanes, view, changes)
    return render(
        "board",
        trial=trial,
        election=election,
        lanes=lanes,
        view=view,
        words=words,
        changes=changes,
        pool="" if view.pool is None else election.pools[view.pool].name,
        maxmin=lanes[1 if view.by_hand else 0].before,
        lead=_lead(trial, view),
        **_voters_to_choose(trial, view),
        **values,
    )


def _lead(trial: Trial, view: BoardView) -> str:
    """Return the board's headline."""
    lane = view.leading
    if trial.problem:
        return trial.problem
    if not lane.after or not lane.before:
        return f"{lane.name}: waiting for the count…"
    if view.by_hand:
        return words.pick_sentence(trial.changed, lane.after)
    if not lane.difference:
        return words.opening_sentence(lane.after)
    moved = words.projects_sentence(lane.after, lane.difference)
    return f"{moved} {words.gains_sentence(lane.difference)}"


def _amount(
    key: str, real: Decimal, tried: Decimal, scale: Scale, change: Change | None, currency: str
) -> dict[str, Any]:
    """Return the template's values for an amount that can be dragged or typed.

    Text that could not be read stays in its box, to be corrected.
    """
    refused = bool(change and change.problem)
    return {
        "key": key,
        "scale": scale,
        "now": plain(tried),
        "said": format_money(tried, currency),
        "text": change.value if change and refused else editable(tried),
        "refused": refused,
        "at": min(scale.at(tried), 100),
        "real_at": scale.at(real),
        "changed": real != tried,
    }


def _mark(lane: Lane, project: int) -> str:
    """Return the CSS name for a project's state in one column."""
    if not lane.shown:
        return "unknown"
    if lane.difference and lane.difference.added[project]:
        return "added"
    if lane.difference and lane.difference.dropped[project]:
        return "dropped"
    return "in" if lane.shown.funded[project] else "out"


def _projects(
    trial: Trial, lanes: Sequence[Lane], view: BoardView, changes: Mapping[str, Change]
) -> dict[str, Any]:
    """Return the template's values for one pool: its budget, and a row for each project."""
    election, changed, number = trial.election, trial.changed, view.pool or 0
    pool, currency = election.pools[number], election.currency
    # In the order of the real votes, so that no change moves a row from under the pointer.
    live = [pool.in_city(project) for project in pool.election.profile.live]
    live.sort(key=lambda p: -election.profile.votes[p])
    dearest = max((election.projects[p].cost for p in live), default=Decimal(0))
    typed = max((changed.projects[p].cost for p in live), default=Decimal(0))
    costs = Scale.up_to(max(dearest * ROOM_TO_GROW, typed), election.unit)
    budgets = budget_scale(trial, number)
    task = trial.task or next((lane.before.task for lane in lanes if lane.before), None)

    def row(p: int) -> dict[str, Any]:
        real, tried = election.projects[p], changed.projects[p]
        status, more = changes.get(f"status:{real.id}"), changes.get(f"voters:{real.id}")
        key, fixed = f"cost:{real.id}", ""
        if task and not status and not task.undecided[p]:
            fixed = "required by a condition" if task.required[p] else "barred by a condition"
        return {
            "position": p,
            "id": real.id,
            "name": election.labels[p],
            "status": status.value if status and not status.problem else "",
            "fixed": fixed,
            "cost": _amount(key, real.cost, tried.cost, costs, changes.get(key), currency),
            "share": budgets.at(tried.cost),
            "votes": int(changed.profile.votes[p]),
            "more": more.voters if more else 0,
            "marks": [_mark(lane, p) for lane in lanes],
        }

    every = [row(p) for p in live]
    found = [one for one in every if view.find.strip().casefold() in one["name"].casefold()]
    key = f"budget:{'' if view.pool is None else pool.name}"
    tried = changed.pools[number].budget
    most_votes = int(pool.election.profile.votes.max(initial=0))
    return {
        "budget": _amount(key, pool.budget, tried, budgets, changes.get(key), currency),
        "blocks": [n for n, one in enumerate(every) if n < MOST_ROWS or {*one["marks"]} != {"out"}],
        "every": every,
        "pools": [],
        "rows": found[:MOST_ROWS],
        "voter_step": 10 ** max(0, len(str(most_votes)) - 2),
    }


def _pools(trial: Trial, lanes: Sequence[Lane], changes: Mapping[str, Change]) -> list[Any]:
    """Return a row for each pool of a city, with its budget and how many projects it funds."""
    election = trial.election
    pairs = list(zip(election.pools, trial.changed.pools, strict=True))
    top = max(max(real.budget * ROOM_TO_GROW, tried.budget) for real, tried in pairs)
    scale, rows = Scale.up_to(top, election.unit), []
    for real, tried in pairs:
        key = f"budget:{real.name}"
        budget = _amount(key, real.budget, tried.budget, scale, changes.get(key), election.currency)
        counts = [
            [one and int(one.funded[real.span].sum()) for one in (lane.before, lane.shown)]
            for lane in lanes
        ]
        rows.append({"name": real.name, "budget": budget, "counts": counts})
    return rows


def _voters_to_choose(trial: Trial, view: BoardView) -> dict[str, Any]:
    """Return the options of the form that sets voters aside."""
    election = trial.election
    columns = [*comparable_columns(election)]
    if len(election.voters) <= MOST_NAMES:
        columns.append("")
    column = view.column if view.column in columns else next(iter(columns), None)
    names: Sequence[str] = ()
    if column is not None:
        names = group_labels(election, column)[0] if column else election.voters.ids
    return {"columns": columns, "column": column, "groups": names[:MOST_NAMES]}
