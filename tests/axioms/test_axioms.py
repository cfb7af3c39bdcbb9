from fractions import Fraction
from itertools import product
from random import Random

import pytest
from brute import Case, random_case
from brute_axioms import HOLDS

import mpb_dash
from mpb_dash.axioms.catalogue import AXIOMS
from mpb_dash.axioms.proofs import PROOFS
from mpb_dash.axioms.search import ELECTIONS, TABLE_ELECTIONS, hunt, random_sketch
from mpb_dash.axioms.table import VARIANTS, Variant, cell
from mpb_dash.axioms.two_thirds import proof_elections
from mpb_dash.clock import Clock
from mpb_dash.election import Election
from mpb_dash.generate import blank_election, random_election
from mpb_dash.rules import RULES
from mpb_dash.rules.optima import Optima
from mpb_dash.samples import sample

SCORES = {"maxmin": min, "utilitarian": sum}


def holds(axiom, variant, case):
    if variant.ties and axiom != "strategy-proofness":
        return HOLDS[axiom](lambda case: case.optima(SCORES[variant.rule]), case)
    if variant.rule == "maxmin":
        return HOLDS[axiom](lambda case: {case.leximin()}, case)
    return HOLDS[axiom](lambda case: {mpb_dash.solve(case.election(), variant.rule).funded}, case)


def small_case(seed):
    return random_case(seed, "small", projects=(2, 4), voters=(1, 3))


def as_case(election):
    ballots = [
        frozenset(election.projects[p].id for p in election.voters.ballot(row))
        for row in range(len(election.voters))
    ]
    return Case(int(election.budget), {p.id: int(p.cost) for p in election.projects}, ballots)


@pytest.mark.parametrize("variant", VARIANTS, ids=lambda variant: variant.id)
@pytest.mark.parametrize("axiom", AXIOMS)
def test_verdicts_match_the_definitions(axiom, variant):
    for seed in range(30 if variant.ties else 10):
        case = small_case(seed)
        verdict = mpb_dash.check_axiom(case.election(), axiom, variant.rule, variant.ties, None)
        assert verdict.holds is holds(axiom, variant, case), seed
        assert (verdict.witness is None) is verdict.holds


@pytest.mark.parametrize("rule", SCORES)
@pytest.mark.parametrize("axiom", [name for name in AXIOMS if name != "strategy-proofness"])
def test_solver_queries_give_the_same_verdicts(axiom, rule, monkeypatch):
    monkeypatch.setattr(Optima, "of", classmethod(lambda family, task, clock: family(task, clock)))
    for seed in range(100, 120):
        case = small_case(seed)
        assert mpb_dash.check_axiom(case.election(), axiom, rule).holds is holds(
            axiom, Variant(rule, True), case
        ), seed


@pytest.mark.parametrize("axiom", AXIOMS)
def test_stored_witnesses_still_fail(axiom):
    for variant in VARIANTS:
        stored = cell(axiom, variant)
        assert stored.proved or stored.fails or stored.searched == TABLE_ELECTIONS
        if stored.fails:
            election = (
                stored.counterexample.election()
                if stored.counterexample
                else sample(AXIOMS[axiom].example)
            )
            assert mpb_dash.check_axiom(election, axiom, variant.rule, variant.ties).holds is False
            assert not stored.counterexample or not holds(axiom, variant, as_case(election))


@pytest.mark.parametrize("axiom", [a.id for a in AXIOMS.values() if a.maxmin_satisfies is False])
@pytest.mark.parametrize("seed", [1, 2, 3])
def test_the_search_finds_each_failure_of_maxmin(axiom, seed):
    found = hunt(axiom, "maxmin", True, seed, ELECTIONS, Clock())
    case = as_case(found.witness.election)
    assert not holds(axiom, Variant("maxmin", True), case)
    assert len(case.costs) <= 5
    assert len(case.ballots) <= 4
    assert found.sketch == hunt(axiom, "maxmin", True, seed, ELECTIONS, Clock()).sketch


@pytest.mark.parametrize("axiom", [a.id for a in AXIOMS.values() if a.maxmin_satisfies])
def test_the_search_finds_nothing_against_the_five_proofs(axiom):
    found = hunt(axiom, "maxmin", True, 1, 150, Clock())
    assert (found.tried, found.witness) == (150, None)


@pytest.mark.parametrize("proof", PROOFS, ids=lambda proof: proof.text[:30])
def test_our_proofs_hold_by_the_definitions(proof):
    sketches = [random_sketch(Random(seed)) for seed in range(25)]
    assert set(proof.variants) <= {variant.id for variant in VARIANTS}
    for axiom, variant in product(proof.axioms, VARIANTS):
        if variant.id in proof.variants:
            assert cell(axiom, variant).ours == proof.text
            assert all(holds(axiom, variant, as_case(one.election())) for one in sketches), axiom


def test_the_table_knows_that_a_tie_break_can_undo_a_split():
    assert cell("splitting-monotonicity", Variant("utilitarian", False)).fails


def test_undecided_when_time_runs_out_or_moves_are_too_many():
    late = mpb_dash.check_axiom(
        random_election(1, 40, 500), "discount-monotonicity", "maxmin", False, 0
    )
    assert late.holds is None
    assert "Time ran out" in late.tried
    partial = mpb_dash.check_axiom(sample("three-villages"), "splitting-monotonicity", "greedy")
    assert partial.holds is None
    assert "split in half" in partial.tried


def test_coverage_says_when_it_is_trivial():
    verdict = mpb_dash.check_axiom(sample("limit"), "maximal-coverage", "maxmin")
    assert verdict.holds
    assert "only trivially" in verdict.tried


def test_limit_monotonicity_has_its_side_condition():
    election = Election.build(2, {"a": 2, "b": 3}, [["a", "b"]])
    assert mpb_dash.check_axiom(election, "limit-monotonicity", "maxmin").holds


@pytest.mark.parametrize("axiom", AXIOMS)
def test_an_empty_election_breaks_nothing(axiom):
    assert mpb_dash.check_axiom(blank_election(), axiom, "maxmin").holds


@pytest.mark.parametrize("rule", RULES)
@pytest.mark.parametrize("budget", [2, 3, 4, 5, 6, 7, 8, 12])
def test_the_two_thirds_proof_ends_in_a_lie_or_a_poor_ratio(rule, budget):
    found = proof_elections(rule, budget, Clock())
    assert found.exhaustive == (found.first_outcome.sum() == budget)
    assert found.exhaustive or rule == "equal-shares-add1"  # which has no greedy fill
    if found.gamed:
        assert mpb_dash.check_axiom(found.second, "strategy-proofness", rule).holds is not True
    elif found.exhaustive:
        assert Fraction(found.achieved, found.optimum) <= Fraction(2, 3)
    assert found.gamed or rule != "maxmin"


def test_a_group_short_of_its_share_is_given_with_its_figures():
    town = Election.build(10, {"Hall": 8, "Ramp": 3}, [["Hall"], ["Ramp"]], counts=[4, 1])
    assert mpb_dash.check_axiom(town, "fair-shares", "greedy").holds
    assert mpb_dash.check_axiom(town, "fair-shares", "maxmin").witness.sentence == (
        "One outcome leaves Hall out. Yet 4 voters who approve it have shares that add up to 8, "
        "and each gets nothing. That leaves enough for its cost of 8."
    )


def test_the_towns_minimum_bars_a_claim_against_its_own_count():
    town = Election.build(10, {"Hall": 8, "Ramp": 2}, [["Hall"], ["Ramp"]], counts=[4, 1])
    town = town.with_conditions(mpb_dash.Conditions(min_score=2))
    assert mpb_dash.solve(town, "city-count").funded == {"Hall"}
    assert mpb_dash.check_axiom(town, "fair-shares", "city-count").holds
