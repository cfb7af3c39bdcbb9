"""The board's changes and sentences, recomputed voter by voter."""

import re
from collections import Counter
from dataclasses import replace
from random import Random

import numpy as np
import pytest
from brute import random_case
from brute_cities import CITY
from scoring import solved_by
from sentences import figures

from mpb_dash import City, Election
from mpb_dash.analysis.what_if import sentences as what_if
from mpb_dash.analysis.what_if.changes import Changes
from mpb_dash.analysis.what_if.trial import Trial
from mpb_dash.clock import Clock
from mpb_dash.election.marks import POINTS, RANKED, Marks
from mpb_dash.rules.task import Task


def tried(election, *pairs):
    return Trial(Changes(election, pairs), Task.for_election(election))


def ballots(election):
    voters = election.voters
    return [
        election.ids(voters.ballot(row))
        for row in range(len(voters))
        for _ in range(voters.counts[row])
    ]


@pytest.mark.parametrize("seed", range(40))
def test_every_figure_on_the_board(seed):
    case, random = random_case(seed, "small", projects=(5, 6)), Random(seed)
    election, (dear, wanted, barred, backed, *_) = case.election(), random.sample([*case.costs], 4)
    budget, cost, more = random.randint(7, 14), case.costs[dear] + 1, random.randint(1, 4)
    gone = random.randrange(len(case.ballots))
    trial = tried(
        election,
        ("budget:", str(budget)),
        (f"cost:{dear}", str(cost)),
        (f"status:{wanted}", "required"),
        (f"status:{barred}", "ruled-out"),
        (f"voters:{backed}", more),
        ("aside:1", ["", "", election.voters.ids[gone]]),
    )
    stay = [ballot for row, ballot in enumerate(case.ballots) if row != gone and ballot]
    then = replace(
        case,
        budget=budget,
        costs=case.costs | {dear: cost},
        ballots=stay + [frozenset([backed])] * more,
    )
    before, after = (
        solved_by("maxmin", t, Clock()) for t in (Task.for_election(election), trial.task)
    )
    old, new = election.ids(before.funded), election.ids(after.funded)
    assert old == case.leximin()
    assert new in then.feasible([wanted], [barred])
    assert then.utilities(new) == max(map(then.utilities, then.feasible([wanted], [barred])))
    assert after.with_nothing == then.utilities(new).count(0)

    def said(sentence, *expected):
        assert figures(sentence) == [n for n in expected if n], sentence

    found = trial.lane("", "", before, after).difference
    pairs = [(case.cost(ballot & old), case.cost(ballot & new)) for ballot in stay]
    better, worse = sum(a < b for a, b in pairs), sum(a > b for a, b in pairs)
    assert figures(what_if.opening_sentence(before))[0] == len(old)
    assert figures(what_if.opening_sentence(before))[1:] == [
        n for n in [case.utilities(old).count(0)] if n
    ]
    said(moved := what_if.projects_sentence(after, found), len(new - old), len(old - new))
    assert ("add" in moved, "drop" in moved) == (bool(new - old), bool(old - new))
    said(gains := what_if.gains_sentence(found), better, worse)
    assert ("none would gain" in gains) == bool(worse and not better)
    crossing = sum(a == 0 < b for a, b in pairs), sum(b == 0 < a for a, b in pairs)
    others = (
        int(bool(case.ballots[gone]) and not case.ballots[gone] & old),
        more * (backed not in new),
    )
    expected = [n for n in crossing if n] + list(others) * (others[0] != others[1])
    assert figures(what_if.nothing_sentence(found)) == expected
    sizes = len(then.ballots), len(case.utilities(old))
    said(what_if.turnout_sentence(election, trial.changed), *(sizes if len({*sizes}) > 1 else ()))
    lines = {c.kind: what_if.change_sentence(election, c) for c in trial.changes.listed}
    said(lines["cost"], cost, cost - 1)
    said(lines["voters"], more)
    if budget != case.budget:
        assert figures(lines["budget"]) == [budget, case.budget]
    assert figures(lines["aside"]) == [int(bool(case.ballots[gone])), gone + 1]


def random_pool(random, letter, sizes, with_points):
    costs = {f"{letter}{n}": random.randint(0, 5) for n in range(4)}
    names = random.sample(sorted(sizes), 6)
    cast = [random.sample(sorted(costs), random.randint(1, 3)) for _ in names]
    pool = Election.build(7, costs, cast, [sizes[name] for name in names], names=names)
    if not with_points:
        return pool.with_meta("min_length", "2") if random.random() < 0.2 else pool
    voters = pool.voters
    casts = [(one, tuple(random.randint(1, 3) for _ in one)) for one in voters.ballots]
    return pool.with_voters(replace(voters, marks=Marks.of(POINTS, casts, voters.ballot_of)))


def random_changes(random, election):
    ids, pool = [project.id for project in election.projects], random.choice(election.pools)
    options = [
        (f"cost:{random.choice(ids)}", "0"),
        (f"cost:{random.choice(ids)}", random.choice(["0.5", "2", "6"])),
        (f"budget:{pool.name if election.is_city else ''}", str(random.randint(1, 12))),
        (f"status:{random.choice(ids)}", "ruled-out"),
        ("group:1", [str(random.randint(1, 5)), *random.sample(pool.projects, 2)]),
        *((f"voters:{one}", -random.randint(1, 9)) for one in random.sample(ids, 2)),
        *((f"aside:{n}", ["", "", random.choice(election.voters.ids)]) for n in (1, 2)),
    ]
    return dict(random.sample(options, random.randint(1, 4))).items()


@pytest.mark.parametrize("with_points", [False, True])
@pytest.mark.parametrize("pools", ["a", "ab"])
def test_the_boards_figures_agree_for_every_kind_of_change(pools, with_points):
    for seed in range(80):
        random = Random(seed)
        sizes = {f"v{n}": random.randint(1, 4) for n in range(8)}
        made = {letter: random_pool(random, letter, sizes, with_points) for letter in pools}
        election = City.of(made, joined=True) if len(made) > 1 else made["a"]
        trial, rule = tried(election, *random_changes(random, election)), ("maxmin", "greedy")
        changed, listed = trial.changed, trial.changes.listed
        tasks = Task.for_election(election), trial.task
        before, after = (solved_by(rule[seed % 2], task, Clock()) for task in tasks)
        if not (found := trial.lane("", "", before, after).difference):
            continue  # its only change set an amount to what it was

        # The list of changes accounts for every person, in a city too.
        added = sum(one.voters for one in listed if one.kind == "group")
        aside = sum(one.voters for one in listed if one.kind == "aside")
        assert len(ballots(changed)) == len(ballots(election)) + added - aside
        gone = trial.changes.scenario.set_aside
        stay = [
            election.ids(election.voters.ballot(row))
            for row, count in enumerate(election.voters.counts)
            if gone is None or not gone[row]
            for _ in range(count)
        ]
        for one in listed:
            if one.kind == "voters":
                had = sum(one.key.removeprefix("voters:") in ballot for ballot in stay)
                assert -one.voters == min(-one.value, had)

        # The sentences account for the figure at the head of the column.
        said = what_if.nothing_sentence(found)
        reached, lost, was, now = (
            int(match[1]) if (match := re.search(pattern, said)) else 0
            for pattern in (r"(\d+) who had", r"(\d+) would lose", r"from (\d+)", r"to (\d+)")
        )
        assert after.with_nothing == before.with_nothing - reached + lost - was + now
        assert reached <= found.shift.better and lost <= found.shift.worse

        # Nobody gains or loses who has left, or who has the same projects as before.
        old, new = (
            one.ids(outcome.funded & (one.profile.costs > 0))
            for one, outcome in ((election, before), (changed, after))
        )
        same = list((Counter(stay) & Counter(ballots(changed))).elements())
        assert found.shift.better + found.shift.same + found.shift.worse == len(same)
        assert found.shift.worse <= sum(bool(ballot & (old - new)) for ballot in same)
        assert found.shift.better <= sum(bool(ballot & (new - old)) for ballot in same)
        assert lost == sum(bool(ballot & old) and not ballot & new for ballot in same)
        assert reached == sum(bool(ballot & new) and not ballot & old for ballot in same)


def test_a_new_group_votes_in_one_pool():
    assert "votes in one pool" in tried(CITY, ("group:1", ["5", "1", "6"])).problem


@pytest.mark.parametrize("seed", range(20))
def test_voters_are_taken_evenly_and_keep_their_other_votes(seed):
    random, kinds = Random(seed), ["a", "ab", "abc", "ac", "bc"]
    counts = [random.randint(1, 9) for _ in kinds]
    election = Election.build(2, dict.fromkeys("abc", 1), kinds, counts)
    fewer = random.randint(1, sum(counts[:4]) + 2)
    trial, taken = tried(election, ("voters:a", -fewer)), min(fewer, sum(counts[:4]))
    old, new = Counter(ballots(election)), Counter(ballots(trial.changed))
    assert trial.changed.scores == [election.scores[0] - taken, *election.scores[1:]]
    assert figures(what_if.change_sentence(election, trial.changes.listed[0])) == [taken]
    assert new.total() == old.total()
    for kind in map(frozenset, kinds[:4]):
        assert abs(old[kind] - new[kind] - taken * old[kind] / sum(counts[:4])) < 1
    assert len(set(trial.changed.voters.ids)) == len(trial.changed.voters)


def test_the_worst_off_are_those_of_the_set_given():
    election = Election.build(3, {"a": 1, "b": 2, "c": 3}, ["a", "b", "ac", ""], [2, 3, 4, 5])
    trial = tried(election, ("worst:", ["a", "b"]))
    assert figures(what_if.change_sentence(election, trial.changes.listed[0])) == [6]
    assert trial.changed.scores == [0, 3, 0]


def test_the_files_limits_on_a_ballot_are_respected():
    election = Election.build(2, dict.fromkeys("abc", 1), ["ab", "abc"]).with_meta(
        "min_length", "2"
    )
    assert "does not allow a ballot with only “a”" in tried(election, ("voters:a", 1)).problem
    assert ballots(tried(election, ("voters:a", -2)).changed) == [set(), {"b", "c"}]
    groups = tried(election, ("group:1", ["5", "a"]), ("group:2", ["5", "a", "c"]))
    assert [one.doubtful for one in groups.changes.listed] == [True, False]
    assert groups.changed.scores == [12, 2, 6]


@pytest.mark.parametrize(
    ("kind", "points", "more", "fewer"),
    [(POINTS, (7, 3), [34, 6], [7, 3]), (RANKED, (), [6, 2], [2, 2])],
)
def test_ranks_and_points_follow(kind, points, more, fewer):
    plain = Election.build(1, {"a": 1, "b": 1}, ["ab"], [2]).with_meta("min_sum_points", "10")
    marks = Marks.of(kind, [((0, 1), points)], np.zeros(1, np.int64))
    election = plain.with_voters(replace(plain.voters, marks=marks))
    assert tried(election, ("voters:a", 2)).changed.scores == more
    assert tried(election, ("voters:a", -1)).changed.scores == fewer


@pytest.mark.parametrize(
    "pair",
    [
        ("status:gone", "required"),
        ("status:a", ["x"]),
        ("cost:a", "-1"),
        ("voters:a", "3"),
        ("voters:a", 10**9),
        ("group:1", ["0", "a"]),
        ("group:1", ["3"]),
        ("group:1", 3),
        ("move:1", ["x", "y", "1"]),
        ("aside:1", ["", "age", "9"]),
        ("worst:", 3),
        ("other", 1),
    ],
)
def test_a_change_that_cannot_be_made_is_explained_and_spoils_no_other(pair):
    trial = tried(Election.build(1, {"a": 1}, ["a"]), pair, ("budget:", "2"))
    assert trial.problem and trial.task is None and trial.changed.budget == 2
