"""Outcomes as the analysis takes them."""

from dataclasses import replace

from mpb_dash.analysis.losers.reason_sentences import reason_sentences
from mpb_dash.analysis.losers.reasons import Explainer
from mpb_dash.analysis.outcome.origin import HAND_PICKED, OFFICIAL, PRICED, SEPARATE, Origin
from mpb_dash.analysis.outcome.pool_view import PoolView
from mpb_dash.analysis.outcome.scored import Scored, solved
from mpb_dash.analysis.what_if.budgets import SweepLine, sweep_of
from mpb_dash.clock import Clock
from mpb_dash.rules import MAIN_RULES
from mpb_dash.rules.task import Answer, Task


def origin(name):
    """An origin, or the one that has this id."""
    others = {one.id: one for one in (PRICED, SEPARATE, OFFICIAL, HAND_PICKED)}
    return others.get(str(name)) or Origin.of_rule(str(name))


def solved_by(name, task, clock):
    return solved(origin(name), task, clock)


def sweep(task, rules, clock):
    return sweep_of([SweepLine(origin(rule), task, task.profile) for rule in rules], clock)


def task_of(election):
    return Task.for_election(election, conditions=election.conditions)


def scored(election, rule="maxmin"):
    task = task_of(election)
    return solved_by(rule, task, Clock())


def given(election, kind, ids, *answer):
    """A set that no rule chose, or one with a made-up state of proof."""
    return Scored(origin(kind), task_of(election), Answer(election.mask(list(ids)), *answer))


def main_rules(election):
    return [scored(election, rule) for rule in MAIN_RULES]


def with_column(election, name, cells):
    return election.with_voters(replace(election.voters, columns={name: tuple(cells)}))


def reason(election, outcome, project):
    found = Explainer(PoolView.of(election, outcome, 0)).reason(project, Clock())
    return " ".join(reason_sentences(election, outcome, project, found))
