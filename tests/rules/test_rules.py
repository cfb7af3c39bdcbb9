from dataclasses import replace
from itertools import count
from random import Random

import brute_rules
import highspy
import numpy as np
import pytest
from brute import COST_STYLES, Case, random_case, random_demands, subsets
from pabutools import election as peer
from pabutools import rules as peer_rules

import mpb_dash
from mpb_dash.clock import Clock
from mpb_dash.election import Election
from mpb_dash.generate import blank_election, random_election
from mpb_dash.rules import RULES, utilitarian
from mpb_dash.rules.leximin import relaxation
from mpb_dash.rules.leximin.incumbent import Incumbent
from mpb_dash.rules.leximin.search import LeximinTree
from mpb_dash.rules.leximin.tree import NODE_LIMIT
from mpb_dash.rules.search.levels import Levels
from mpb_dash.rules.task import Task


@pytest.mark.parametrize("style", COST_STYLES)
def test_maxmin_is_the_leximin_set_listed_first(style, either_path):
    for seed in range(80):
        case = random_case(seed, style, projects=(1, 9))
        outcome = mpb_dash.solve(case.election(), "maxmin")
        assert (outcome.funded, outcome.proven) == (case.leximin(), True), seed
        assert outcome.bound == case.value()


def test_forced_maxmin_matches_brute_force(either_path):
    for seed in range(150):
        case = random_case(seed)
        include, exclude = random_demands(case, seed)
        outcome = mpb_dash.solve(case.election(), "maxmin", include=include, exclude=exclude)
        assert outcome.funded == case.leximin(include, exclude), seed


@pytest.mark.parametrize("style", ["small", "equal", "varied", "near a billion"])
def test_maxmin_on_more_projects_than_are_tried_at_once(style):
    for seed in range(4):
        case = random_case(seed, style, projects=(17, 17), voters=(8, 16))
        election = case.election()
        sets = (np.arange(1 << 17)[::-1, None] >> np.arange(17)[::-1]) & 1
        costs = np.array(list(case.costs.values()))
        ballots = np.array([[p in ballot for p in case.costs] for ballot in case.ballots])
        sets = sets[(sets @ costs <= case.budget) & (sets @ ~ballots.any(axis=0) == 0)]
        utilities = np.sort(sets @ (ballots * costs).T)
        best = sets[np.lexsort(-utilities.T[::-1])[0]]
        assert mpb_dash.solve(election, "maxmin", None).funded == election.ids(best == 1), seed


@pytest.mark.parametrize("either_path", ["branching"], indirect=True)
def test_nonsense_from_the_solver_cannot_change_the_answer(either_path, monkeypatch):
    random = np.random.default_rng(0)

    def nonsense(self, rows, ballots, guess):
        prices = np.minimum(ballots.penalties, 3) * random.random(len(ballots.penalties))
        return prices, 5 * random.random(len(rows.caps)), random.random(len(guess))

    monkeypatch.setattr(relaxation.Relaxation, "_duals", nonsense)
    for seed in range(60):
        case = random_case(seed)
        assert mpb_dash.solve(case.election(), "maxmin").funded == case.leximin(), seed


@pytest.mark.parametrize("style", COST_STYLES)
def test_utilitarian_has_the_highest_total(style):
    for seed in range(60):
        case = random_case(seed, style, projects=(1, 9))
        include, exclude = random_demands(case, seed) if seed % 2 else ((), ())
        outcome = mpb_dash.solve(case.election(), "utilitarian", include=include, exclude=exclude)
        feasible = case.feasible(include, exclude)
        assert outcome.proven
        assert outcome.funded in feasible
        assert sum(case.utilities(outcome.funded)) == max(sum(case.utilities(s)) for s in feasible)


def test_utilitarian_totals_beyond_64_bits():
    big = 10**14
    election = Election.build(
        2 * big, {"a": big + 1, "b": big, "c": big}, [["a"], ["b", "c"]], [500_000, 499_999]
    )
    assert mpb_dash.solve(election, "utilitarian").funded == {"b", "c"}


def test_utilitarian_admits_it_when_it_had_to_drop_states(monkeypatch):
    monkeypatch.setattr(utilitarian, "MOST_STATES", 1)
    monkeypatch.setattr(utilitarian, "EVERY_SET_UP_TO", 0)
    unproven = 0
    for seed in range(60):
        case = random_case(seed, "varied")
        outcome, best = (
            mpb_dash.solve(case.election(), "utilitarian"),
            max(map(sum, map(case.utilities, case.feasible()))),
        )
        assert outcome.bound >= best
        assert not outcome.proven or sum(case.utilities(outcome.funded)) == best
        unproven += not outcome.proven
    assert unproven


@pytest.mark.parametrize("rule", RULES)
def test_every_rule_obeys_demands_and_ignores_voter_order(rule):
    for seed in range(40):
        case = random_case(seed)
        include, exclude = random_demands(case, seed)
        shuffled = replace(case, ballots=Random(seed).sample(case.ballots, len(case.ballots)))
        funded, again = (
            mpb_dash.solve(c.election(), rule, 10, include, exclude).funded
            for c in (case, shuffled)
        )
        assert funded == again
        assert funded in case.feasible(include, exclude)
        assert rule == "ordered-relax" or funded <= set(include).union(*case.ballots)


@pytest.mark.parametrize("rule", RULES)
def test_nothing_to_decide(rule):
    assert mpb_dash.solve(blank_election(), rule).funded == set()
    assert mpb_dash.solve(Election.build(1, {"a": 2}, [["a"], []]), rule).funded == set()


def _as_peer(case):
    approved = set().union(*case.ballots)
    projects = {p: peer.Project(p, cost) for p, cost in case.costs.items() if p in approved}
    ballots = [peer.ApprovalBallot(projects[p] for p in ballot) for ballot in case.ballots]
    return peer.Instance(projects.values(), budget_limit=case.budget), peer.ApprovalProfile(ballots)


PEERS = {
    "greedy": lambda *election: peer_rules.greedy_utilitarian_welfare(*election, peer.Cost_Sat),
    "greedy-per-cost": lambda *election: peer_rules.greedy_utilitarian_welfare(
        *election, peer.Cardinality_Sat
    ),
    "phragmen": peer_rules.sequential_phragmen,
    "equal-shares": lambda *election: peer_rules.greedy_utilitarian_welfare(
        *election,
        peer.Cost_Sat,
        initial_budget_allocation=peer_rules.method_of_equal_shares(*election, peer.Cost_Sat),
    ),
}


@pytest.mark.parametrize("rule", PEERS)
def test_rules_match_pabutools(rule):
    for seed in range(90):  # names p0 to p7 sort as listed, which gives pabutools our tie order
        case = random_case(seed, ("small", "equal", "varied")[seed % 3])
        assert mpb_dash.solve(case.election(), rule).funded == {
            p.name for p in PEERS[rule](*_as_peer(case))
        }, seed


def test_an_answer_cut_short_anywhere_is_feasible_and_its_bounds_are_true(either_path):
    cut = 0
    for seed in range(25):
        case = random_case(seed, projects=(7, 9))
        profile, best = case.election().profile, case.utilities(case.leximin())
        greedy = Levels.of(profile, RULES["greedy"].solve(Task.of(profile), Clock()).funded)
        for looks in (0, 3, 8, 20, 50):
            ticks, reports = count(), []
            clock = Clock(60, lambda ticks=ticks, looks=looks: next(ticks) >= looks, reports.append)
            for answer in [RULES["maxmin"].solve(Task.of(profile), clock), *reports]:
                mine = case.utilities(case.election().ids(answer.funded))
                assert profile.spent(answer.funded) <= case.budget
                assert Levels.of(profile, answer.funded).compare(greedy) >= 0
                assert answer.bound >= best[0]
                assert answer.fewest_worst_off <= best.count(mine[0])
                assert mine == best or not answer.proven
                cut += not answer.proven
    assert cut


@pytest.mark.parametrize(
    "rule", ["maxmin", "utilitarian", "ordered-relax", "equal-shares", "phragmen"]
)
def test_no_time_means_not_proven(rule):
    election = random_election(1, 60, 8000)
    outcome = mpb_dash.solve(election, rule, time_limit=0)
    assert not outcome.proven
    assert election.profile.spent(election.mask(outcome.funded)) <= election.profile.budget


@pytest.mark.parametrize(
    "ballots", [[range(40)], [[n] for n in range(40)], [range(20), range(20, 40)]]
)
def test_vast_ties_are_proven(ballots):
    case = Case(
        20, {f"p{n}": 1 for n in range(40)}, [frozenset(f"p{n}" for n in b) for b in ballots]
    )
    outcome = mpb_dash.solve(case.election(), "maxmin", time_limit=None)
    first = [*range(10), *range(20, 30)] if len(ballots) == 2 else range(20)
    assert (outcome.funded, outcome.proven) == ({f"p{n}" for n in first}, True)


def test_a_few_groups_with_many_projects():
    """A village's utility is a sum of its own costs, so the near-even splits can be listed."""
    random = Random(0)
    costs = {f"p{n}": random.randint(5, 90) for n in range(36)}
    villages, budget = [list(costs)[start::3] for start in range(3)], sum(costs.values()) // 2
    sums = [{sum(costs[p] for p in s) for s in subsets(village)} for village in villages]
    best = max(
        sorted((a, b, max(c for c in sums[2] if c <= budget - a - b)))
        for a in sums[0]
        for b in sums[1]
        if budget - a - b >= 0 and abs(a - b) < 9
    )
    funded = mpb_dash.solve(Election.build(budget, costs, villages), "maxmin", None).funded
    assert Case(budget, costs, list(map(frozenset, villages))).utilities(funded) == best


@pytest.mark.parametrize(
    ("demands", "words"),
    [
        ({"include": ["a", "b"]}, "1 over the budget"),
        ({"include": ["a"], "exclude": ["a"]}, "also ruled out"),
        ({"exclude": ["z"]}, "no project with the id “z”"),
        ({"time_limit": -1}, "time limit"),
    ],
)
def test_impossible_requests_are_explained(demands, words):
    with pytest.raises(mpb_dash.ElectionError, match=words):
        mpb_dash.solve(Election.build(3, {"a": 2, "b": 2}, [["a"]]), "maxmin", **demands)


@pytest.mark.parametrize("rule", ["equal-shares", "phragmen"])
def test_rules_match_their_definitions(rule):
    reference = getattr(brute_rules, rule.replace("-", "_"))
    for seed in range(200):
        case = random_case(seed)
        assert mpb_dash.solve(case.election(), rule).funded == reference(case), seed


def test_phragmen_stops_if_any_tied_project_does_not_fit():
    """After c, a and b are next in line together. Only a fits."""
    election = Election.build(2, {"a": 1, "b": 2, "c": 1}, ["abc", "bc"])
    assert mpb_dash.solve(election, "phragmen").funded == {"c"}


@pytest.mark.parametrize("seed", range(12))
def test_a_small_election_is_proven_within_a_few_hundred_regions(seed):
    """One vast group beside single voters gives the relaxation nothing to go by."""
    random = Random(seed)
    costs = {f"p{n}": random.randint(20, 950) for n in range(18)}
    ballots = [random.sample(list(costs), random.randint(5, 9)) for _ in range(8)]
    election = Election.build(sum(costs.values()) * 3 // 5, costs, ballots, [999_992] + [1] * 7)
    search = LeximinTree(Incumbent(Task.of(election.profile), Clock()))
    for _ in range(NODE_LIMIT + 1):
        if not search.finished:
            search.step()
    assert search.finished
    assert search.incumbent.value == mpb_dash.maxmin_value(election, "enumerate")


def test_a_caller_may_use_highs_with_any_number_of_threads(monkeypatch):
    def callers_run():
        theirs = highspy.Highs()
        theirs.silent()
        theirs.setOptionValue("threads", 2)
        theirs.addVar(0, 1)
        return theirs.run()

    election, started = random_election(3, 30, 300), []
    run = relaxation.run_model
    monkeypatch.setattr(relaxation, "run_model", lambda f: started.append(run(f)) or started[-1])
    before = [mpb_dash.solve(election, rule) for rule in ("maxmin", "ordered-relax")]
    try:
        assert callers_run() == highspy.HighsStatus.kOk
        assert [mpb_dash.solve(election, rule) for rule in ("maxmin", "ordered-relax")] == before
        assert set(started) == {True}
        assert callers_run() == highspy.HighsStatus.kOk
    finally:
        highspy.Highs.resetGlobalScheduler(True)
