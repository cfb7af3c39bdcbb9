"""Budget rises and discounts of real sizes, against trying every amount."""

from dataclasses import replace
from fractions import Fraction

import pytest
from brute import Case, random_case

import mpb_dash
from mpb_dash.axioms.table import READINGS, Reading
from mpb_dash.election import Election
from mpb_dash.generate import random_election
from mpb_dash.samples import sample

ALL = [*READINGS, Reading("city-count", False)]


def winners(case, reading):
    if reading.ties:
        return frozenset().union(*case.optima(min if reading.rule == "maxmin" else sum))
    if reading.rule == "maxmin":
        return case.leximin()
    return mpb_dash.solve(case.election(), reading.rule).funded


def cases(reading):
    for seed in range(60 if reading.rule in ("maxmin", "utilitarian") else 12):
        case = random_case(seed, "small", projects=(3, 6), voters=(1, 6))
        scale = 1 + seed % 4  # costs with a common divisor, and every fifth without
        costs = {p: c * scale + n * (seed % 5 == 0) for n, (p, c) in enumerate(case.costs.items())}
        yield Case(case.budget * scale + seed % 2, costs, case.ballots), Fraction(1 + seed % 3, 4)


def replays(witness, reading):
    lost = witness.focus
    before, after = (mpb_dash.solve(e, reading.rule) for e in (witness.election, witness.after))
    return reading.ties or (lost and lost <= before.funded and not lost & after.funded)


@pytest.mark.parametrize("reading", ALL, ids=lambda reading: reading.id)
def test_the_smallest_rise(reading):
    for case, within in cases(reading):
        before = winners(case, reading)
        breaks = [
            budget
            for budget in range(case.budget + 1, int(case.budget * (1 + within)) + 1)
            if not any(case.budget < cost <= budget for cost in case.costs.values())
            and not before <= winners(replace(case, budget=budget), reading)
        ]
        verdict = mpb_dash.check_axiom(
            case.election(), "limit-monotonicity", reading.rule, reading.ties, None, within
        )
        assert verdict.holds is (not breaks), case
        if breaks:
            assert verdict.witness.after.budget == breaks[0], case
            assert verdict.witness.violated and replays(verdict.witness, reading)


@pytest.mark.parametrize("reading", ALL, ids=lambda reading: reading.id)
def test_the_smallest_discount(reading):
    for case, within in cases(reading):
        breaks = [
            (off, list(case.costs).index(p))
            for p in winners(case, reading)
            for off in range(1, int(case.costs[p] * within) + 1)
            if p not in winners(replace(case, costs=case.costs | {p: case.costs[p] - off}), reading)
        ]
        verdict = mpb_dash.check_axiom(
            case.election(), "discount-monotonicity", reading.rule, reading.ties, None, within
        )
        assert verdict.holds is (not breaks), case
        if breaks:
            move = verdict.witness.move
            assert (list(case.costs.values())[move.project] - move.cost, move.project) == min(
                breaks
            )
            assert verdict.witness.violated and replays(verdict.witness, reading)


def test_the_papers_example_in_thousands():
    small = sample("limit")
    costs = {p.id: 1000 * p.cost for p in small.projects}
    ballots = [small.ids(small.profile.mask(ballot)) for ballot in small.profile.ballots]
    election = Election.build(12_000, costs, ballots)
    unit = mpb_dash.check_axiom(election, "limit-monotonicity", "maxmin")
    assert unit.holds and "every affordable set ties" in unit.tried
    real = mpb_dash.check_axiom(election, "limit-monotonicity", "maxmin", within=0.1)
    assert real.witness.after.budget == 13_000


def test_what_was_not_all_tried_is_undecided():
    election = Election.build(10_000, {"a": 9_001, "b": 9_000}, ["a", "ab"])
    some = mpb_dash.check_axiom(election, "limit-monotonicity", "equal-shares", within=0.1)
    assert some.holds is None and "a spread of amounts" in some.tried
    late = mpb_dash.check_axiom(
        random_election(1, 40, 500), "limit-monotonicity", "maxmin", False, 0, 0.1
    )
    assert late.holds is None and "Time ran out" in late.tried
    with pytest.raises(mpb_dash.ElectionError, match="or 5%"):
        mpb_dash.check_axiom(election, "limit-monotonicity", "maxmin", within=10)
