from collections import Counter
from dataclasses import replace
from fractions import Fraction
from itertools import combinations, product
from random import Random

import numpy as np
import pytest
from brute import random_case, with_conditions
from brute_cities import cities, random_city
from scoring import solved_by

import mpb_dash
from mpb_dash import City, Conditions, Election, find_tactic, solve
from mpb_dash.analysis.outcome.origin import PRICED
from mpb_dash.analysis.outcome.scored import solved
from mpb_dash.analysis.tactics.backers import Backers
from mpb_dash.analysis.tactics.finding import Survey, Tactic, count_after, survey, tactic_for
from mpb_dash.axioms.check import check
from mpb_dash.clock import Clock
from mpb_dash.rules import RULES
from mpb_dash.rules.task import Task

# Maxmin funds b. Once one of a's voters unticks b, it funds a.
TOWN = Election.build(5, {"a": 5, "b": 5}, ["ab", "b"], counts=[5, 1], names=["Many", "One"])


def cast(election):
    voters, found = election.voters, Counter()
    for row, count in enumerate(voters.counts.tolist()):
        found[election.ids(voters.ballot(row))] += count
    return found


def case_for(seed):
    case = random_case(seed, "small", (3, 6), (3, 6))
    return with_conditions(case, seed) if seed % 2 else case


def fewest(case, project, price):
    """Over every choice of its voters."""
    kinds, alone = Counter(b for b in case.ballots if project in b and len(b) > 1), {project}
    for move in sorted(product(*(range(n + 1) for n in kinds.values())), key=sum):
        rest = Counter(case.ballots) - Counter(dict(zip(kinds, move, strict=True)))
        after = replace(case, ballots=[*rest.elements(), *[frozenset(alone)] * sum(move)])
        if project in after.leximin(price=price or 1):
            return sum(move)
    return None


@pytest.mark.parametrize("price", [None, Fraction(1, 10)])
def test_maxmin_tactics_work_and_are_near_the_fewest(price):
    pairs = []
    for seed in range(50):
        case = case_for(seed)
        election = case.election()
        for project in sorted(case.costs.keys() - case.leximin(price=price or 1)):
            tactic = find_tactic(election, project, "maxmin", None, case.conditions(), price)
            if tactic:
                after = replace(case, ballots=list(cast(tactic.election).elements()))
                assert project in after.leximin(price=price or 1)
            if least := fewest(case, project, price):
                pairs.append((tactic and tactic.voters, least))
    assert len(pairs) > 10
    assert sum(found == least for found, least in pairs) >= 0.9 * len(pairs)


@pytest.mark.parametrize("rule", RULES)
def test_only_its_own_voters_change_and_the_survey_agrees(rule):
    worked = 0
    for seed in range(25):
        case = case_for(seed)
        election, conditions, sizes = case.election(), case.conditions(), []
        outcome = solved_by(rule, Task.for_election(election, conditions=conditions), Clock())
        for project in sorted(election.ids(~outcome.funded)):
            if tactic := find_tactic(election, project, rule, None, conditions):
                before, after = cast(election), cast(tactic.election)
                assert after - before == {frozenset([project]): tactic.voters}
                assert (before - after).total() == tactic.voters
                assert all(project in ballot for ballot in before - after)
                assert project in solve(tactic.election, rule, conditions=conditions).funded
                sizes.append(tactic.voters)
        reports = []
        found = survey(election, outcome, Clock(report=reports.append))
        assert found.finished and found.with_tactic == len(sizes)
        assert (found.smallest and found.smallest.voters) == min(sizes, default=None)
        assert len(reports) >= found.losers
        worked += len(sizes)
    assert worked


def marked(tmp_path, seed, kind, meta=""):
    random, rows = Random(seed), []
    for voter in range(12):
        listed = random.sample("abcde", random.randint(1, 4))
        points = ";" + ",".join(str(random.randint(1, 3)) for _ in listed)
        rows.append(f"{voter};{','.join(listed)}{points if kind == 'cumulative' else ''}")
    projects = "".join(f"{name};{random.randint(2, 6)}\n" for name in "abcde")
    (tmp_path / "in.pb").write_text(
        f"META\nkey;value\nbudget;9\nvote_type;{kind}\nmin_project_score_threshold;8\n{meta}"
        f"PROJECTS\nproject_id;cost\n{projects}"
        f"VOTES\nvoter_id;vote{';points' if kind == 'cumulative' else ''}\n" + "\n".join(rows),
        encoding="utf-8",
    )
    return mpb_dash.read_election(tmp_path / "in.pb")


@pytest.mark.parametrize("kind", ["ordinal", "cumulative"])
@pytest.mark.parametrize("rule", ["maxmin", "city-count", "equal-shares"])
def test_ranks_and_points_count_the_same_quickly_afresh_and_from_a_file(tmp_path, kind, rule):
    for seed in range(8):
        election = marked(tmp_path, seed, kind, "min_sum_points;3\n" if seed % 2 else "")
        task = Task.for_election(election, conditions=election.conditions)
        backers = Backers(election, solved_by(rule, task, Clock()), 0, (3,) if seed > 5 else ())
        move = np.random.default_rng(seed).integers(0, backers.sizes + 1)
        after, outcome = count_after(backers, move, Clock())
        quick = backers.task_after(move)
        assert quick.town.scores == tuple(after.scores)
        assert (RULES[rule].solve(quick, Clock()).funded == outcome.funded).all()
        mpb_dash.write_election(after, tmp_path / "out.pb")
        assert mpb_dash.read_election(tmp_path / "out.pb").voters == after.voters
        if kind == "cumulative" and seed % 2:
            rows = np.flatnonzero(backers.by_row(move))
            assert min(sum(after.voters.marks.ballot(row)[1]) for row in rows) >= 3


def people_after(case, taking_part, project):
    """The city's people, once these have only the project on their ballots in all pools."""
    pools = [
        replace(
            pool,
            ballots=[
                ballot & {project} if voter in taking_part else ballot
                for voter, ballot in zip(voters, pool.ballots, strict=True)
            ],
        )
        for pool, voters in zip(case.pools, case.voters, strict=True)
    ]
    return replace(case, pools=pools).people()


def test_counted_together_a_tactic_unticks_in_every_pool_and_is_near_the_fewest():
    pairs, only_elsewhere = [], 0
    for seed in range(40):
        case = random_city(seed)
        city, people = case.city(), case.people()
        approved = dict(zip(city.voters.ids, people.ballots, strict=True))
        for project in sorted(people.costs.keys() - people.leximin()):
            own = [name for name, ballot in approved.items() if ballot > {project}]
            groups = (one for n in range(len(own)) for one in combinations(own, n + 1))
            wins = (one for one in groups if project in people_after(case, one, project).leximin())
            least, tactic = len(next(wins, ())), find_tactic(city, project, "maxmin")
            if tactic:
                voters = tactic.election.voters
                now = {n: city.ids(voters.ballot(row)) for row, n in enumerate(voters.ids)}
                changed = [name for name in approved if now[name] != approved[name]]
                assert len(changed) == tactic.voters and set(changed) <= set(own)
                assert all(now[name] == {project} for name in changed)
                assert project in people_after(case, changed, project).leximin()
                number = city.pool_of(project)
                only_elsewhere += city.pools[number] == tactic.election.pools[number]
            if least:
                pairs.append((tactic and tactic.voters, least))
    assert len(pairs) > 10 and only_elsewhere
    assert sum(found == least for found, least in pairs) >= 0.9 * len(pairs), pairs


@pytest.mark.parametrize("rule", RULES)
def test_empty_ballots_have_no_tactic(rule):
    town = Election.build(5, {"a": 3}, [[]])
    outcome = solved_by(rule, Task.for_election(town), Clock())
    tactic = tactic_for(town, outcome, 0, Clock())
    assert tactic == (Tactic(0, town) if outcome.funded[0] else None)
    assert not survey(town, outcome, Clock()).with_tactic


@pytest.mark.parametrize("rule", ["maxmin", "greedy"])
def test_in_a_city_the_survey_agrees_and_only_maxmin_changes_other_pools(rule):
    worked = elsewhere = 0
    for _, _, city in cities(25):
        outcome = solved_by(rule, Task.for_election(city, conditions=city.conditions), Clock())
        sizes = []
        for project in sorted(city.ids(~outcome.funded)):
            if tactic := find_tactic(city, project, rule, None, city.conditions):
                assert project in solve(tactic.election, rule, conditions=city.conditions).funded
                pools = zip(city.pools, tactic.election.pools, strict=True)
                elsewhere += any(a != b for a, b in pools if project not in a.projects)
                sizes.append(tactic.voters)
        assert survey(city, outcome, Clock()).with_tactic == len(sizes)
        worked += len(sizes)
    assert worked and bool(elsewhere) == (rule == "maxmin")


def test_a_group_splits_and_stays_the_same_people_in_other_pools():
    other = Election.build(0, {"c": 1}, ["c"], counts=[5], names=["Many"])
    city = City.of({"Here": TOWN, "There": other}, joined=True)
    for election in (TOWN, city):
        tactic = find_tactic(election, "a", "maxmin")
        assert tactic.voters == 1 and tactic.election.profile.voter_count == 6
        assert tactic.election.voters.ids == ("Many", "One", "Many (2)")
    assert find_tactic(city, "a", "maxmin", price=0.5).voters == 1


def test_a_ballot_that_the_file_forbids_is_no_tactic(caplog):
    strict = TOWN.with_meta("min_length", "2")
    assert find_tactic(strict, "a", "maxmin") is None and "forbid" in caplog.text
    outcome = solved_by("maxmin", Task.for_election(strict), Clock())
    assert survey(strict, outcome, Clock()) == Survey(1, 1, 1, finished=True)


def test_a_winner_needs_nobody_and_no_time_proves_nothing(caplog):
    assert find_tactic(TOWN, "b", "maxmin").voters == 0
    assert find_tactic(TOWN, "a", "greedy", 0) is None and "time limit" in caplog.text
    outcome = solved(PRICED, Task.for_election(TOWN).at_price(Fraction(1, 20)), Clock())
    assert not survey(TOWN, outcome, Clock(0)).all_tried


def test_a_tactic_may_not_sink_a_required_project():
    town = Election.build(6, {"a": 5, "b": 5, "c": 1}, ["abc", "b"], counts=[3, 1])
    assert find_tactic(town, "a", "maxmin", conditions=Conditions(required=["c"]))
    assert not find_tactic(town, "a", "maxmin", conditions=Conditions(3, required=["c"]))


def test_the_strategy_proofness_check_starts_with_a_loser_that_one_voter_can_tip():
    costs = {**dict.fromkeys("abcdefghij", 20), "x": 5, "y": 6}
    town = Election.build(6, costs, [*(one + "x" for one in "abcdefghij"), *["y"] * 9, "xy"])
    found = check(town, "strategy-proofness", "maxmin", False, Clock())
    assert found.holds is False and found.tried.moves == 1
    assert solve(found.witness.after, "maxmin").funded == {"y"}
