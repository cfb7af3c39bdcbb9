"""Solving for the pages, and the answer as several of them show it."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

import streamlit as st

from mpb_dash.analysis.comparison.headline import can_tell
from mpb_dash.analysis.comparison.headline_sentences import cautions, proof, size_line
from mpb_dash.analysis.outcome.origin import (
    ADD1,
    MAXMIN,
    PRICED,
    SEPARATE,
    UTILITARIAN,
    Origin,
    usual_origins,
    with_priced,
    with_separate,
)
from mpb_dash.analysis.outcome.scored import Scored, by_origin, distinct, official
from mpb_dash.analysis.outcome.unfinished import better_outcomes, marked_if_beaten
from mpb_dash.election import Election
from mpb_dash.rules import RULES, Rule
from mpb_dash.rules.task import Answer, Task
from mpb_dash.ui.background.progress import progress, start_again
from mpb_dash.ui.background.searches import SHARE_IN_A_CITY, count
from mpb_dash.ui.background.work import (
    LONGEST_SECONDS,
    SECONDS,
    Work,
    compute,
    if_quick,
    is_small,
)
from mpb_dash.ui.shell import price, show
from mpb_dash.ui.shell.session import workspace
from mpb_dash.ui.widgets.terms import conditions_switch, current_task
from mpb_dash.views.markup import comparison_table

ALTERNATIVE = ADD1  # the rule that a town would pick instead
# A step-by-step rule has no answer at all until it ends, so it gets longer.
STEPWISE_SECONDS = 120


@dataclass(frozen=True)
class Solving:
    """A rule's count, which may still be running."""

    origin: Origin
    task: Task
    work: Work[Answer]

    @property
    def outcome(self) -> Scored | None:
        found = self.work.value and Scored(self.origin, self.task, self.work.value)
        return found if found and found.usable else None


def solving(task: Task, origin: Origin, slot: str = "outcome") -> Solving:
    """Start a count, or pick up the one that is running or cached."""
    task, how = origin.task_from(task), origin.rule
    work = compute(
        f"{slot}-{origin}" if slot == "outcome" else slot,
        origin.name(task),
        (origin, task.key),
        count,
        how,
        task,
        quick=how.light or is_small(task.profile),
        seconds=_seconds_for(how, task),
    )
    return Solving(origin, task, work)


def _seconds_for(rule: Rule, task: Task) -> float:
    if not rule.optima:
        return STEPWISE_SECONDS
    return SECONDS / SHARE_IN_A_CITY if rule.search and task.is_city else SECONDS


def with_price(origins: Iterable[Origin]) -> list[Origin]:
    """Insert maxmin at the price that the user has chosen, if any."""
    return with_priced(origins, price.chosen())


def chosen_rules() -> list[Origin]:
    """Return the usual rules and any that the user added, with maxmin at the chosen price."""
    more = st.session_state.get("more-rules") or ()
    added = [Origin.of_rule(rule) for rule in RULES if rule in more]
    return with_price([*usual_origins(workspace().election), *added])


def offered_rules() -> list[Origin]:
    """Return every rule, but for the town's count if nothing is known of it."""
    usual = usual_origins(workspace().election)
    return [one for one in map(Origin.of_rule, RULES) if one in usual or not one.rule.by_town_rules]


def more_rules_picker(on_show: Sequence[Origin] = ()) -> None:
    shown = (*usual_origins(workspace().election), *on_show)
    others = {origin.id: rule_name(origin) for origin in offered_rules() if origin not in shown}
    st.pills(
        "Add rules",
        list(others),
        selection_mode="multi",
        format_func=others.__getitem__,
        key="more-rules",
        persist_state="session",
        wrap=True,
    )


def rule_name(origin: Origin) -> str:
    if origin.is_plain_rule and not origin.rule.by_town_rules:
        return origin.rule.name
    return origin.name(current_task(workspace().election))


def status(election: Election, *solves: Solving, also: Sequence[Work[Any]] = ()) -> None:
    """Draw progress while these counts run, and afterwards say what was left unproven."""
    progress(*(solve.work for solve in solves), *also)
    with st.container(key=f"progress-proof-{solves[0].work.slot}"):
        doubts, longer = [], []
        found = [
            *filter(None, (one.outcome for one in solves)),
            *official(election, solves[0].task),
        ]
        counted = by_origin(marked_if_beaten(found))
        for solve in solves:
            work = solve.work
            if not work.value or work.value.proven:
                continue
            outcome = counted.get(solve.origin) or Scored(solve.origin, solve.task, work.value)
            if not work.running:
                doubts.append(proof(election, outcome))
            elif outcome.answer.provisional:
                doubts.append(f"{outcome.name} is still running: its figures are not yet a result.")
            if work.state == "done" and work.seconds < LONGEST_SECONDS:
                longer.append(work)
        if doubts and MAXMIN in counted and counted[MAXMIN].figure_proven:
            show.quiet(" ".join(doubts), "open")
        elif doubts:
            show.warning(" ".join(doubts))
        if longer:
            key = f"longer-{longer[0].slot}"
            st.button("Search for longer", key, on_click=start_again, args=(longer,))


class Outcomes:
    """What a page compares: the rules' outcomes, and the official result if the file has one."""

    def __init__(self, election: Election, task: Task, by_rule: list[Scored]) -> None:
        self.election, self.task = election, task
        self.outcomes = marked_if_beaten([*by_rule, *official(election, task)])
        self.by_rule = self.outcomes[: len(by_rule)]
        self.columns = distinct(self.outcomes)

    @property
    def presented(self) -> Scored:
        """Maxmin at the chosen price, or else plain maxmin."""
        return self.get(PRICED) or self.by_rule[0]

    def get(self, origin: Origin) -> Scored | None:
        return by_origin(self.outcomes).get(origin)


def _worth_showing(solves: Sequence[Solving], given: Sequence[Scored]) -> list[Scored]:
    """Return the outcomes so far, without running maxmin counts that have only a starting set."""
    found = [(one, solve.work.running) for solve in solves if (one := solve.outcome)]
    rivals = [*(one for one, _ in found if not one.rule.for_worst_off), *given]

    def is_starting(one: Scored) -> bool:
        return one.answer.provisional if one.separately else bool(better_outcomes(one, rivals))

    return [one for one, running in found if not (running and is_starting(one))]


class Comparison(Outcomes):
    """The chosen rules on the whole of the current election, some perhaps still running."""

    def __init__(
        self, election: Election, rules: Sequence[Origin] | None = None, task: Task | None = None
    ) -> None:
        task = task or current_task(election)
        rules = rules or with_separate(chosen_rules(), election)
        # The headline does not wait for maxmin pool by pool, so that is the last to get a worker.
        started = {r: solving(task, r) for r in sorted(rules, key=lambda rule: rule == SEPARATE)}
        self.solves = [started[rule] for rule in rules]
        super().__init__(election, task, _worth_showing(self.solves, official(election, task)))
        self.also: list[Work[Any]] = []  # other work that shares its progress bar and its Stop
        self.unasked: list[Origin] = []  # the rules that `add_if_quick` has added

    def add_if_quick(self, origin: Origin) -> None:
        """Add a rule if it can be counted at once. Call this after the answer has been drawn."""
        task = origin.task_from(self.task)
        if any(solve.origin == origin for solve in self.solves) or not is_small(task.profile):
            return
        work = if_quick(f"unasked-{origin}", (origin, task.key), count, origin.rule, task)
        if outcome := (solve := Solving(origin, task, work)).outcome:
            self.solves.append(solve)
            self.unasked.append(origin)
            super().__init__(self.election, self.task, [*self.by_rule, outcome])

    def without_conditions(self, task: Task) -> Scored | None:
        """Count maxmin on a task that has no conditions, and return its outcome so far."""
        solve = solving(task, MAXMIN, "unconditional")
        solve.work.label = "maxmin without the conditions"
        self.also.append(solve.work)
        return solve.outcome

    @property
    def ready(self) -> bool:
        """Whether enough rules have been counted for the headline and the curve."""
        return can_tell(self.outcomes) and self.get(UTILITARIAN) is not None

    @property
    def running(self) -> bool:
        return any(work.running for work in (*(solve.work for solve in self.solves), *self.also))

    def status(self) -> None:
        status(self.election, *self.solves, also=self.also)


def heading(election: Election, number: int | None = None) -> None:
    """Draw the title and size of the whole election, or of the pool with this number."""
    pool = None if number is None else election.pools[number]
    show.title(f"{election.title}: {pool.name}" if pool else election.title)
    show.quiet(size_line(pool.election if pool else election), "size")
    conditions_switch(election)


def figures(election: Election, outcomes: Sequence[Scored]) -> None:
    columns = distinct(outcomes)
    st.html(comparison_table(columns, [election] * len(columns), [one.label for one in columns]))
    for outcome in outcomes:
        for number, caution in enumerate(cautions(election, outcome)):
            show.quiet(caution, f"caution-{outcome.origin}-{number}")


def pick_outcome(
    label: str, outcomes: Sequence[Scored], key: str, default: Origin | None = None
) -> Scored:
    """Draw a box for choosing one of the outcomes, and return the one chosen."""
    by_id = {outcome.origin.id: outcome for outcome in outcomes}
    default = default or (PRICED if PRICED.id in by_id else MAXMIN)
    index = list(by_id).index(default.id) if default.id in by_id else 0
    return by_id[
        st.selectbox(
            label,
            list(by_id),
            index,
            format_func=lambda rule: by_id[rule].name,
            key=f"{key}-{default}",
        )
    ]
