"""Every example in the paper, with the corrections listed in docs/paper.md."""

from decimal import Decimal

import mpb_dash
from mpb_dash.axioms.moves import Discount, Raise
from mpb_dash.rules.ordered import ordered_fill
from mpb_dash.rules.task import Task
from mpb_dash.samples import sample


def optima(election):
    return {" ".join(sorted(funded)) for funded in mpb_dash.maxmin_outcomes(election)}


def test_three_villages():
    election = sample("three-villages")
    assert mpb_dash.solve(election, "utilitarian").funded == {"X1", "X2", "X3"}
    assert len(optima(election)) == 16
    assert "X1 X2 Y1 Z1" in optima(election)
    assert mpb_dash.maxmin_value(election) == 6_000_000
    assert mpb_dash.solve(election, "maxmin").funded == {"X2", "Y3", "Z1"}
    assert mpb_dash.check_axiom(election, "clone-independence", "maxmin").holds


def test_two_counties():
    election = sample("two-counties")
    assert optima(election) == {"X2 Y3", "X3 Y3"}
    assert mpb_dash.maxmin_value(election) == 800_000_000
    assert mpb_dash.check_axiom(election, "maximal-coverage", "maxmin").holds
    witness = mpb_dash.check_axiom(election, "maximal-coverage", "utilitarian").witness
    assert (witness.funded_before, witness.funded_after) == ({"X2", "X3"}, {"X3", "Y1"})


def test_ordered_fill_stops_at_the_first_misfit():
    election = sample("ordered-fill")
    assert election.ids(ordered_fill(Task.of(election.profile), [0, 1, 2]).funded) == {"p1"}


def test_discount():
    election = sample("discount")
    assert optima(election) == {"p1 p3 p4", "p2 p3 p4"}
    assert optima(Discount(1, Decimal(3)).apply(election)) == {"p1 p3 p4"}
    assert mpb_dash.check_axiom(election, "discount-monotonicity", "maxmin").holds is False


def test_limit_and_strong_exhaustiveness():
    election = sample("limit")
    assert "p1 p3 p5" in optima(election)
    assert optima(Raise(Decimal(13)).apply(election)) == {"p2 p4 p5 p6", "p2 p3 p5 p6"}
    assert mpb_dash.check_axiom(election, "limit-monotonicity", "maxmin").witness.focus == {"p1"}
    assert mpb_dash.check_axiom(election, "strong-exhaustiveness", "maxmin").holds is False
    assert mpb_dash.check_axiom(election, "weak-exhaustiveness", "maxmin").holds


def test_narrow_top():
    election = sample("narrow-top")
    assert optima(election) == {"p2 p3"}
    assert mpb_dash.check_axiom(election, "narrow-top", "maxmin").witness.focus == {"p1"}


def test_two_voters():
    election = sample("two-voters")
    assert mpb_dash.maxmin_value(election) == 3
    assert mpb_dash.check_axiom(election, "strategy-proofness", "maxmin").holds is False
