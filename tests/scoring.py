"""Outcomes as the analysis takes them."""

from dataclasses import replace

from mpb_dash.analysis.losers.reason_sentences import reason_sentences
from mpb_dash.analysis.losers.reasons import Explainer
from mpb_dash.analysis.outcome.home_pool import Home
from mpb_dash.analysis.outcome.scored import Scored
from mpb_dash.clock import Clock
from mpb_dash.rules import MAIN_RULES, RULES
from mpb_dash.rules.task import Answer, Task


def task_of(election):
    return Task.for_election(election, conditions=election.conditions)


def scored(election, rule="maxmin"):
    task = task_of(election)
    return Scored(rule, task, RULES[rule].solve(task, Clock()))


def given(election, kind, ids, *answer):
    """A set that no rule chose, or one with a made-up state of proof."""
    return Scored(kind, task_of(election), Answer(election.mask(list(ids)), *answer))


def main_rules(election):
    return [scored(election, rule) for rule in MAIN_RULES]


def with_column(election, name, cells):
    return election.with_voters(replace(election.voters, columns={name: tuple(cells)}))


def reason(election, outcome, project):
    found = Explainer(Home(election, outcome)).reason(project, Clock())
    return " ".join(reason_sentences(election, outcome, project, found))
