import subprocess
import sys
from collections import Counter
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction
from random import Random

import pytest
from files import read
from pabutools import election as pb
from pabutools.election.pabulib import parse_pabulib_from_string
from pabutools.rules import greedy_utilitarian_welfare

from mpb_dash import Conditions, Election, ElectionError, from_pabutools, solve, to_pabutools

PROFILES = {
    "approval": pb.AbstractApprovalProfile,
    "ordinal": pb.AbstractOrdinalProfile,
    "scoring": pb.AbstractCardinalProfile,
    "cumulative": pb.AbstractCumulativeProfile,
}


def random_file(seed, kind):
    random = Random(seed)
    ids = list(map(str, random.sample(range(1, 30), random.randint(2, 7))))
    pointed = kind in ("scoring", "cumulative") or (kind == "ordinal" and seed % 4 == 0)
    lines = ["META", "key;value", "description;Town", "budget;1000.05", f"vote_type;{kind}"]
    lines += ["rule;equalshares", "PROJECTS", "project_id;cost;name;category"]
    lines += [f"{p};{random.randint(1, 60000) / 100:.2f};Łąka {p};park,sport" for p in ids]
    lines += ["VOTES", "voter_id;district;vote" + (";points" if pointed else "")]
    for voter in range(random.randint(1, 12)):
        chosen = random.sample(ids, random.randint(1, 2))
        points = ";" + ",".join(random.choice(("1", "2.5", "3")) for _ in chosen)
        lines.append(
            f"v{voter};{random.choice('NS')};{','.join(chosen)}{points if pointed else ''}"
        )
    return "\n".join(lines)


def casts(election):
    voters, found = election.voters, Counter()
    for row, count in enumerate(voters.counts):
        listed, points = voters.marks.ballot(row) if voters.marks else (voters.ballot(row), ())
        pointed = voters.marks and voters.marks.kind == "points"
        found[frozenset(zip(listed, points, strict=True)) if pointed else listed] += count
    return found


@pytest.mark.parametrize("kind", PROFILES)
def test_an_election_comes_back_as_it_went(kind):
    for seed in range(20):
        election = read(random_file(seed, kind))
        if seed % 2:
            only = Conditions(required=[election.projects[1].id])
            election = election.withdrawing([0]).with_conditions(only)
        instance, profile = to_pabutools(election)
        assert isinstance(profile, PROFILES[kind])
        assert instance.budget_limit == Fraction("1000.05")
        assert from_pabutools(instance, profile) == election, seed
        instance, merged = to_pabutools(election, multiprofile=True)
        assert isinstance(merged, pb.MultiProfile) and isinstance(merged, PROFILES[kind])
        back = from_pabutools(instance, merged)
        assert replace(back, voters=election.voters) == election
        assert casts(back) == casts(election), seed


@pytest.mark.parametrize("kind", PROFILES)
def test_its_reader_and_ours_give_one_election(kind):
    for seed in range(10):
        text = random_file(seed, kind)
        assert from_pabutools(*parse_pabulib_from_string(text)) == read(text), seed


def test_groups_count_in_full_and_a_withdrawn_project_is_never_funded():
    town = Election.build(10**10, {"a": 1, "b": 2}, ["ab", "b", ""], [3, 2, 1]).withdrawing("a")
    for multiprofile in (False, True):
        instance, profile = to_pabutools(town, multiprofile)
        assert profile.num_ballots() == 6
        funded = greedy_utilitarian_welfare(instance, profile, pb.Cost_Sat)
        assert {project.name for project in funded} == solve(town, "greedy").funded == {"b"}
        assert from_pabutools(instance, profile).projects == town.projects


def test_projects_made_by_hand_go_by_name_and_floats_are_what_was_typed():
    instance = pb.Instance([pb.Project(name, 0.1) for name in ("p10", "p2", "a")], 0.3)
    election = from_pabutools(instance, pb.ApprovalProfile([pb.ApprovalBallot(instance)]))
    assert [(p.id, p.cost) for p in election.projects] == [
        (name, Decimal("0.1")) for name in ("a", "p2", "p10")
    ]
    assert len(solve(election, "greedy").funded) == 3


def test_nonsense_is_refused():
    pond = pb.Project("Pond", 5)
    instance, empty = pb.Instance([pond], 9), pb.ApprovalProfile()
    for arguments, message in [
        ((empty, instance), "Instance"),
        ((pb.Instance(["Pond"], 9), empty), "Instance"),
        ((instance, [[pond]]), "profile"),
        ((instance, pb.ApprovalProfile([pb.ApprovalBallot([pb.Project("Pnod")])])), "Pnod"),
        ((instance, pb.CardinalProfile([pb.CardinalBallot({pond: "many"})])), "many"),
        ((instance, pb.ApprovalMultiProfile({pb.FrozenApprovalBallot([pond]): -1})), "times"),
        ((pb.Instance([pb.Project("Pond", -1)], 9), empty), "zero or more"),
        ((pb.Instance([pb.Project("Pond", Fraction(1, 3))], 9), empty), "exact"),
        ((pb.Instance([pb.Project("", 1)], 9), empty), "no name"),
        ((pb.Instance([pond], float("inf")), empty), "budget"),
    ]:
        with pytest.raises(ElectionError, match=message):
            from_pabutools(*arguments)
    with pytest.raises(ElectionError, match="not an election"):
        to_pabutools("town.pb")


def test_it_is_imported_only_when_used_and_prints_nothing():
    program = """
import sys, mpb_dash
assert "pabutools" not in sys.modules
mpb_dash.from_pabutools(*mpb_dash.to_pabutools(mpb_dash.Election.build(1, {"a": 1}, ["a"])))
import pabutools.rules
"""
    ran = subprocess.run([sys.executable, "-c", program], capture_output=True, encoding="utf-8")
    assert (ran.returncode, ran.stdout, ran.stderr) == (0, "", "")
