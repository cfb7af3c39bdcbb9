"""Every loser's reason, against a replay of its rule by hand: with conditions, and with ties."""

import re
from collections import Counter
from dataclasses import replace
from fractions import Fraction

import brute_rules
import pytest
from brute import random_case, random_demands, with_conditions
from scoring import reason, solved_by, task_of
from sentences import figures

import mpb_dash
from mpb_dash import Election
from mpb_dash.analysis.losers.close_call_sentences import tie_sentence
from mpb_dash.analysis.losers.reason_sentences import served_sentence
from mpb_dash.analysis.losers.reasons import served_otherwise
from mpb_dash.analysis.losers.ties import deciding_tie
from mpb_dash.analysis.outcome.origin import PRICED
from mpb_dash.clock import Clock
from mpb_dash.rules import RULES
from mpb_dash.rules.ordered import relax_and_fill

PRICE = Fraction(1, 10)
TOWN_RULES = [
    "greedy",
    "greedy-no-skip",
    "equalshares",
    "equalshares/add1",
    "equalshares-comparison",
    "equalshares/add1-comparison",
]
STEPWISE = [rule for rule in RULES if not RULES[rule].optima and rule != "city-count"]


def counts(rule, count=160):
    """Small and equal costs make many ties."""
    for seed in range(count):
        case = random_case(seed, ("small", "equal", "some free", "small")[seed % 4], (2, 6), (2, 8))
        case = with_conditions(case, seed) if seed % 3 else case
        required = frozenset(random_demands(case, seed)[0] if seed % 5 == 0 else ())
        yield (case, required, *counted(case, required, rule))


def counted(case, required, rule):
    election = case.election().with_conditions(replace(case.conditions(), required=required))
    if str(rule).startswith("town:"):
        election, rule = election.with_meta("rule", rule[5:]), "city-count"
    return election, solved_by(rule, task_of(election).at_price(PRICE), Clock())


def named(sentence):
    return set(re.findall(r"“(p\d)”", sentence))


def no_room(case, p, funded):
    """What must be said if it does not fit: (words, figures, names)."""
    for number, (pot, cap) in enumerate(case.pots):
        if p in pot and case.cost(funded & pot) + case.costs[p] > cap:
            return f"“Pot {number}”", [cap - case.cost(funded & pot), case.costs[p]], set()
    for rivals in case.exclusive:
        if p in rivals and funded & rivals:
            return "cannot be funded beside", [], funded & rivals
    if case.cost(funded | {p}) > case.budget:
        return "and it costs", [case.budget - case.cost(funded), case.costs[p]], set()
    return None


def evident(case, required, p):
    if case.costs[p] > case.budget:
        return "more than the whole budget", [case.costs[p]], set()
    if case.votes(p) < case.min_score:
        return "the minimum is", [case.votes(p), case.min_score], set()
    if found := no_room(case, p, required):
        return ("What is required", found[1], required) if found[0] == "and it costs" else found
    return None


def down_a_list(case, p, order, funded, stops=False):
    for other in (one for one in order if one not in funded):
        too_dear = stops and case.obeys(funded | {other}) and not case.allows(funded | {other})
        if other == p:
            return [no_room(case, p, funded), *([("stopped there", [], set())] if too_dear else [])]
        if too_dear:
            return [("The count stopped at", [], {other})]
        if case.allows(funded | {other}):
            funded |= {other}
    return []


def start(case, required):
    free = (p for p in brute_rules.wanted(case) if not case.costs[p])
    for p in free:
        required |= {p} if case.obeys(required | {p}) else set()
    return required


def by_shares(case, required, share):
    """The set, and each loser's reason."""
    money, funded, last, out = [share] * len(case.ballots), start(case, required), set(), {}
    while True:
        offers = []
        for p in (p for p in case.costs if p not in funded and p not in out and case.votes(p)):
            purses = sorted(money[v] for v in brute_rules.supporters(case, p))
            if not case.obeys(funded | {p}):
                out[p] = no_room(case, p, funded)
            elif sum(purses) < case.costs[p]:
                words = "spent their shares" if last else "shares of the budget come to"
                out[p] = words, [min(sum(purses), case.costs[p] - 1), case.costs[p]], last
            else:
                left = Fraction(case.costs[p])
                while purses[0] * len(purses) < left:
                    left -= purses.pop(0)
                offers.append((left / len(purses) / case.costs[p], p))
        if not offers:
            return funded, out
        rate, p = min(offers, key=lambda offer: offer[0])
        for voter in brute_rules.supporters(case, p):
            money[voter] -= min(money[voter], rate * case.costs[p])
        funded, last = funded | {p}, {p}


def with_add1(case, required):
    share = Fraction((case.budget - case.cost(required)) // len(case.ballots))
    now = by_shares(case, required, share)
    while any(brute_rules.is_open(case, p, now[0]) for p in case.costs):
        share += 1
        if case.cost((later := by_shares(case, required, share))[0]) > case.budget:
            break
        now = later
    return now


def by_phragmen(case, required, p):
    loads, funded = [Fraction(0)] * len(case.ballots), start(case, required)
    while case.obeys(funded | {p}):
        voters = {
            one: brute_rules.supporters(case, one)
            for one in case.costs
            if brute_rules.is_open(case, one, funded) and case.allows(required | {one})
        }
        times = {
            one: (case.costs[one] + sum(loads[v] for v in own)) / len(own)
            for one, own in voters.items()
        }
        tied = [one for one in times if times[one] == min(times.values())]
        if dear := [one for one in tied if not case.allows(funded | {one})]:
            if p not in dear:
                return [("The count stopped at", [], {dear[0]})]
            stopped = [("stopped there", [], set())] if p == dear[0] else []
            return [no_room(case, p, funded), *stopped]
        for voter in voters[tied[0]]:
            loads[voter] = times[tied[0]]
        funded |= {tied[0]}
    return [no_room(case, p, funded)]


def replayed(case, required, rule, outcome, p):
    names, kind = list(case.costs), rule.removeprefix("town:")
    voted = [one for one in names if case.votes(one) >= max(case.min_score, 1)]
    by_votes = sorted(voted, key=lambda one: -case.votes(one))
    if rule == "ordered-relax":
        order = [names[at] for at in relax_and_fill(outcome.task, Clock()).fill.order]
        return down_a_list(case, p, order, required, stops=True)
    if not case.votes(p):
        return [("no votes", [], set())]
    if kind in ("greedy", "greedy-no-skip"):
        return down_a_list(case, p, by_votes, required, stops=kind != "greedy")
    if rule == "greedy-per-cost":
        order = sorted(voted, key=lambda one: Fraction(case.costs[one], case.votes(one)))
        return down_a_list(case, p, order, required)
    if rule == "phragmen":
        return by_phragmen(case, required, p)
    share = Fraction(case.budget - case.cost(required), len(case.ballots))
    bought, out = with_add1(case, required) if "add1" in kind else by_shares(case, required, share)
    if rule == "equal-shares" and "share" in out[p][0]:
        return [out[p], *down_a_list(case, p, by_votes, bought)]
    if kind.endswith("comparison"):
        greedy = required
        for one in by_votes:
            greedy |= {one} if case.allows(greedy | {one}) else set()
        more = [len(ballot & greedy) - len(ballot & bought) for ballot in case.ballots]
        if sum(n > 0 for n in more) > sum(n < 0 for n in more):
            aside = [("that count stands", [], set())] if p in bought else []
            return [*aside, *down_a_list(case, p, by_votes, required)]
    return [out[p]]


def check(said, expected):
    assert all(words in said for words, _, _ in expected), (said, expected)
    stated = [number for _, numbers, _ in expected for number in numbers]
    assert figures(re.sub(r"“Pot \d”", "", said)) == pytest.approx(stated, abs=0.5), said
    assert named(said) == set().union(*(names for _, _, names in expected)), said


@pytest.mark.parametrize("rule", [*STEPWISE, *(f"town:{name}" for name in TOWN_RULES)])
def test_a_step_by_step_rule_tells_what_happened_at_that_moment(rule):
    seen = Counter()
    for case, required, election, outcome in counts(rule, 50 if rule == "ordered-relax" else 160):
        won = election.ids(outcome.funded)
        for p in (p for p in case.costs if p not in won):
            said = reason(election, outcome, election.position(p))
            if found := evident(case, required, p):
                check(said, [found])
                continue
            first = replace(case, costs={p: case.costs[p], **case.costs})
            other = (moved := counted(first, required, rule))[0].ids(moved[1].funded)
            tie = re.match(r"(It lost on a tie.*?list\.( Listed.*?\.)? )?", said)[0]
            if rule != "ordered-relax":  # whose programme may have other optima in another order
                assert bool(tie) == (p in other), said
            assert named(tie) <= won - other and (not tie or p in other)
            check(said.removeprefix(tie), expected := replayed(case, required, rule, outcome, p))
            seen.update([bool(tie), expected[0][0][:4]])
    assert seen[True] and len(seen) >= 4


@pytest.mark.parametrize("rule", ["maxmin", PRICED, "utilitarian"])
def test_an_optimising_rule_answers_with_the_best_set_that_holds_the_project(rule):
    seen = Counter()
    for case, required, election, outcome in counts(rule, 260):
        won = election.ids(outcome.funded)
        mine = case.utilities(won)
        for p in (p for p in case.costs if p not in won):
            said = reason(election, outcome, election.position(p))
            if found := evident(case, required, p):
                check(said, [found])
            elif not case.votes(p):
                check(said, [("no votes", [], set())])
            else:
                seen[check_best_set(case, required, rule, won, mine, p, said)] += 1
    assert len(seen) >= (2 if rule == "utilitarian" else 4 if rule == "maxmin" else 5)


def check_best_set(case, required, rule, won, mine, p, said):
    def total(funded):
        return sum(case.utilities(funded))

    def reached(funded):
        return sum(bool(ballot & funded) for ballot in case.ballots)

    def fits_the_words(best):
        parts = re.search(r"would drop (.*?)(?:, and add (.*?))?\.( |$)", said)
        return all(
            named(part or "") <= swapped
            and len(named(part or "")) + sum(figures(part or "")) == len(swapped)
            for part, swapped in zip(parts.groups(), (won - best, best - won - {p}), strict=False)
        )

    wanted = required.union(*case.ballots)
    holding = [s for s in case.feasible(required | {p}) if s <= wanted]
    floor = (1 - PRICE) * max(map(total, case.feasible(required))) if rule == PRICED else 0
    stated = figures(re.sub(r"The best way.*?\.( |$)", "", said))
    if rule == "utilitarian" or max(map(total, holding)) < floor:
        most = max(map(total, holding))
        if rule == PRICED:
            kind, first = "gives up more", [100 * PRICE]
        elif most == total(won):
            kind, first = "lost on a tie", []
        else:
            kind, first = "less spent", [100 - Fraction(100 * most, total(won))]
        changes = {
            reached(won) - reached(s) for s in holding if total(s) == most and fits_the_words(s)
        }
        more = 0 if len(stated) == len(first) else stated[-1] * (-1 if "though" in said else 1)
        assert more in changes and stated[: len(first)] == pytest.approx(first, abs=0.06)
    else:
        allowed = (s for s in holding if total(s) >= floor)
        best = max(allowed, key=lambda s: (case.utilities(s), [one in s for one in case.costs]))
        theirs = case.utilities(best)
        level = next((b for a, b in zip(mine, theirs, strict=True) if a != b), None)
        more = level is not None and theirs.count(level) - mine.count(level)
        if level is None:
            kind, expected = "lost on a tie", []
        elif not level and more == reached(won) - reached(best):
            kind, expected = "with nothing", [more]
        elif level < mine[0]:
            kind, expected = "who get least", [level, mine[0]]
        else:
            kind, expected = "no more than", [more, level]
        assert fits_the_words(best) and stated == expected, said
    assert kind in said
    return kind


@pytest.mark.parametrize("rule", [*(rule for rule in RULES if rule != "ordered-relax"), PRICED])
def test_a_tie_is_reported_exactly_when_it_cost_some_project_its_place(rule):
    ties = 0
    for case, _, election, outcome in counts(rule, 80):
        other, won = deciding_tie(election, outcome, Clock()), election.ids(outcome.funded)
        losing = (election.position(p) for p in case.costs if p not in won)
        assert (other is not None) == any(
            "on a tie" in reason(election, outcome, p) for p in losing
        )
        if other is not None:
            assert named(tie_sentence(election, outcome, other)) <= won ^ election.ids(other)
            ties += 1
    assert ties > 3


def test_how_many_of_its_voters_get_something_else_is_never_all_none_or_about_a_few():
    for case, _, election, outcome in counts("greedy", 60):
        won = election.ids(outcome.funded)
        for place, p in enumerate(case.costs):
            served = sum(p in ballot and bool(ballot & won - {p}) for ballot in case.ballots)
            assert served_otherwise(outcome, place) == served

    def said(alone, both):
        election = Election.build(1, {"a": 1, "b": 1}, ["a"] * 50 + ["b"] * alone + ["ab"] * both)
        return served_sentence(solved_by("greedy", task_of(election), Clock()), 1)

    assert said(5, 4) is None and figures(said(8, 2)) == [2, 10] and figures(said(2, 8)) == [8, 10]
    assert said(10, 0) == said(9, 1) != said(1, 9) == said(0, 10)


def test_a_reason_that_beats_a_search_cut_short_says_so():
    election = Election.build(1, {"a": 1, "b": 1}, "abb")
    best = solved_by("maxmin", task_of(election), Clock())
    worse = replace(best, answer=replace(best.answer, funded=~best.funded, proven=False))
    assert mpb_dash.solve(election, "maxmin").funded == {"b"}
    assert "cut short before it found that" in reason(election, worse, 1)
