import re
from dataclasses import replace
from fractions import Fraction

from brute import random_case
from brute_cities import cities
from scoring import solved_by

from mpb_dash import City, Election, solve
from mpb_dash.analysis.losers.explanations import losers
from mpb_dash.analysis.tactics import sentences as wording
from mpb_dash.analysis.tactics.backers import Backers
from mpb_dash.analysis.tactics.playing import (
    Safeguard,
    TacticEnding,
    _counted_under,
    attempt,
    play_tactic,
    slider_stops,
    try_safeguards,
)
from mpb_dash.clock import Clock
from mpb_dash.rules.task import Task


def counted(election, rule="maxmin"):
    return solved_by(rule, Task.for_election(election), Clock())


def games(count):
    for seed in range(count):
        case = random_case(seed, "small", (4, 6), (4, 7))
        election = case.election()
        outcome = counted(election)
        for project in losers(outcome)[:2]:
            yield case, election, outcome, project


def with_tactic(case, election, outcome, project, tried, voters):
    backers = Backers(election, outcome, project, tried.padding)
    taken = backers.by_row(backers.first(tried.order, voters))
    assert taken.sum() == voters
    lie = election.ids([project, *tried.padding])
    return replace(
        case, ballots=[lie if t else b for b, t in zip(case.ballots, taken, strict=True)]
    )


def figure(pattern, sentence):
    return int(found[1]) if (found := re.search(pattern, sentence)) else 0


def test_who_pays_goes_by_the_ballots_as_really_cast():
    changed = 0
    for case, election, outcome, project in games(25):
        tried, before = attempt(election, outcome, project, 1, True, Clock()), case.leximin()
        for voters in slider_stops(tried)[1:] if tried.backers else ():
            lied = with_tactic(case, election, outcome, project, tried, voters)
            after, played = (
                lied.leximin(),
                play_tactic(election, outcome, project, tried, voters, Clock()),
            )
            sentence = wording.played_sentence(project, voters, played)
            gets = [(case.cost(b & before), case.cost(b & after)) for b in case.ballots]
            liars = [g for g, a, b in zip(gets, case.ballots, lied.ballots, strict=True) if a != b]
            assert election.ids(played.after) == after
            assert ("is funded" in sentence) == (election.projects[project].id in after)
            assert figure(r"(\d+) voters? gets? less", sentence) == sum(b < a for a, b in gets)
            assert figure(r"(\d+) gets? more", sentence) == sum(b > a for a, b in gets)
            assert figure(r"(\d+) who had some", sentence) == sum(a > b == 0 for a, b in gets)
            assert figure(r"(\d+) who had noth", sentence) == sum(b > a == 0 for a, b in gets)
            assert figure(r"(\d+) of those", sentence) == sum(b < a for a, b in liars)
            changed += before != after
    assert changed > 10


def test_a_played_tactic_skips_the_other_pools():
    # Ann has c, so maxmin funds b for Bo. Once she skips that pool, the tie goes to a.
    here = Election.build(5, {"a": 5, "b": 5}, ["a", "b"], names=["Ann", "Bo"])
    there = Election.build(1, {"c": 1}, ["c", "c"], names=["Ann", "Cy"])
    city = City.of({"Here": here, "There": there}, joined=True)
    outcome = counted(city)
    tried = attempt(city, outcome, 0, 1, True, Clock())
    assert wording.attempt_sentence(here, 0, tried).endswith("nothing else in the whole city.")
    played = play_tactic(city, outcome, 0, tried, tried.voters, Clock())
    assert (tried.voters, here.ids(played.before), here.ids(played.after)) == (1, {"b"}, {"a"})
    assert (played.difference.newly_nothing, played.difference.newly_reached) == (1, 0)


def test_each_safeguard_matches_brute_force():
    guards = [Safeguard(), Safeguard(Fraction(1, 10)), Safeguard(min_score=4), Safeguard(ticks=2)]
    seen = set()
    for case, election, outcome, project in games(40):
        name = election.projects[project].id
        for row in try_safeguards(election, outcome, project, guards, Clock()):
            guard, tried = row.safeguard, row.attempt
            safe, price = replace(case, min_score=guard.min_score), guard.price or 1
            funded = safe.leximin(price=price)
            assert row.with_nothing == safe.utilities(funded).count(0)
            assert row.all_tried and row.losers == len(case.costs) - len(funded)
            assert (tried.ending is TacticEnding.WINS_ANYWAY) == (name in funded)
            if tried.ending is TacticEnding.FOUND:
                lied = with_tactic(safe, election, outcome, project, tried, tried.voters)
                assert name in lied.leximin(price=price) and row.with_tactic
                assert len(tried.padding) == guard.ticks - 1
                seen.add(guard)
    assert seen == set(guards)


def test_it_says_when_a_safeguard_does_nothing():
    town = Election.build(5, {"a": 5, "b": 5, "c": 9}, ["ab", "b"], counts=[5, 1])
    guards = [Safeguard(), Safeguard(min_score=6), Safeguard(ticks=2)]
    assert wording.safeguard_sentences(try_safeguards(town, counted(town), 0, guards, Clock())) == [
        "A minimum score of 6 stops it, by ruling the project out.",
        "A minimum of 2 ticks does not blunt it: 1 voter will still do.",
    ]


def test_the_files_limits_bind_the_padding():
    town = Election.build(5, {"a": 5, "b": 5, "c": 9}, ["ab", "bc"], counts=[5, 1])
    town = town.with_meta("min_length", "2")
    assert attempt(town, counted(town), 0, 1, True, Clock()).padding == (2,)
    town = town.with_meta("max_sum_cost", "10")
    assert attempt(town, counted(town), 0, 1, True, Clock()).ending is TacticEnding.FORBIDDEN


def test_a_pools_minimum_score_binds_that_pool_alone():
    bound = 0
    for _, _, city in cities(60):
        outcome = counted(city, "greedy")
        for project in losers(outcome)[:1]:
            (row,) = try_safeguards(city, outcome, project, [Safeguard(min_score=3)], Clock())
            own = city.pools[city.pool_of(project)].election
            least = replace(own.conditions, min_score=3, pots=(), exclusive=())
            funded = solve(own, "greedy", conditions=least).funded
            assert row.losers == len(own.projects) - len(funded)
            bound += funded != solve(own, "greedy").funded
            safe = _counted_under(city, outcome, project, Safeguard(min_score=3), Clock())
            others = city.pools[city.pool_of(project)].outside
            assert not others(safe.task.ruled_out).any()
    assert bound
