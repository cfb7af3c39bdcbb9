"""The elections that the explorer opens on."""

from math import gcd

import pytest
from brute import Case
from brute_axioms import HOLDS

import mpb_dash
from mpb_dash.axioms.catalogue import AXIOMS
from mpb_dash.axioms.check import explore
from mpb_dash.clock import Clock
from mpb_dash.samples import SAMPLES, sample

SCORES = {"maxmin": min, "utilitarian": sum}


def as_case(election):
    counts = election.voters.counts.tolist()
    ballots = [
        election.ids(election.voters.ballot(row))
        for row, count in enumerate(counts)
        for _ in range(count // gcd(*counts))
    ]
    return Case(int(election.budget), {p.id: int(p.cost) for p in election.projects}, ballots)


@pytest.mark.parametrize("axiom", AXIOMS.values(), ids=AXIOMS)
def test_the_opening_verdicts_match_the_definitions(axiom):
    election, broken = sample(axiom.lesson), {}
    for rule in filter(None, ("maxmin", "utilitarian", "greedy", axiom.rival)):
        ties = rule in SCORES and not axiom.single_outcome

        def outcomes(case, rule=rule, ties=ties):
            if ties:
                return case.optima(SCORES[rule])
            if rule == "maxmin":
                return {case.leximin()}
            return {mpb_dash.solve(case.election(), rule).funded}

        finding = explore(election, axiom.id, rule, ties, axiom.opening, Clock()).finding
        broken[rule] = finding.violated
        assert finding.violated is not HOLDS[axiom.id](outcomes, as_case(election)), rule
    assert broken["maxmin"] is not bool(axiom.maxmin_satisfies)
    assert broken[axiom.rival] if axiom.rival else any(broken.values())


@pytest.mark.parametrize("name", sorted({axiom.lesson for axiom in AXIOMS.values()}))
def test_a_lesson_keeps_the_papers_figures_or_says_that_it_is_invented(name):
    lesson, original = sample(name), name.removeprefix("axioms/")
    if original not in SAMPLES:
        assert "(invented)" in lesson.title
        return
    paper, scale = sample(original), 10**6 if "in millions" in lesson.title else 1
    assert {p.id: p.cost * scale for p in lesson.projects} == as_case(paper).costs
    assert lesson.budget * scale == paper.budget
    assert as_case(lesson).ballots == as_case(paper).ballots
    assert lesson.voters.counts.tolist() == paper.voters.counts.tolist()
