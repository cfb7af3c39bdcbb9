"""The trade-off curve, and what is said of it, against brute force."""

from collections import Counter
from dataclasses import replace
from fractions import Fraction

import pytest
from brute import random_case, with_conditions
from scoring import given, main_rules
from sentences import figures

from mpb_dash.analysis.comparison.price_curve import STOPS, Gain, curve, dial, whole_dial
from mpb_dash.analysis.comparison.price_curve_sentences import bargain, deal, no_trade
from mpb_dash.analysis.outcome.origin import PRICED
from mpb_dash.analysis.outcome.scored import solved
from mpb_dash.clock import Clock
from mpb_dash.election import Election
from mpb_dash.views.dial import plot


def dials(count):
    for seed in range(count):
        case = random_case(seed, ("small", "varied")[seed % 2], projects=(5, 8), voters=(5, 16))
        case = with_conditions(case, seed) if seed % 3 == 0 else case
        election = case.election().with_conditions(case.conditions())
        outcomes = main_rules(election)
        found = whole_dial(outcomes, Clock())
        yield case, election, outcomes, found


def utilities(case, election, outcome):
    return case.utilities(election.ids(outcome.funded))


def test_every_stop_under_the_full_price_is_the_leximin_set_there(either_path):
    stops = 0
    for case, election, outcomes, found in dials(40):
        if found:
            full = 1 - Fraction(*(sum(utilities(case, election, o)) for o in outcomes[:2]))
            assert {s.task.price: election.ids(s.funded) for s in found.stops} == {
                price: case.leximin(price=price) for price in STOPS if price < full
            }
            assert all(stop.answer.proven for stop in found.stops)
            stops += len(found.stops)
    assert stops > 50


def test_a_curve_goes_on_when_maxmin_turns_out_dearer():
    for _, _, outcomes, found in dials(40):
        if found and len(found.prices) > 2:
            start = curve(found.maxmin.task, found.prices[:2], {}, Clock())
            assert not dial(outcomes, start).whole
            rest = dial(outcomes, curve(found.maxmin.task, found.prices, start, Clock()))
            assert rest.whole
            assert [list(s.funded) for s in rest.stops] == [list(s.funded) for s in found.stops]


def test_a_chosen_price_joins_the_stops_in_its_place():
    *_, outcomes, found = next(one for one in dials(40) if one[3] and len(one[3].stops) > 4)
    chosen = solved(PRICED, found.maxmin.task.at_price(Fraction(15, 1000)), Clock())
    known = {stop.task.price: stop.answer for stop in found.stops}
    prices = [stop.task.price for stop in dial([*outcomes, chosen], known).stops]
    assert prices == sorted([*known, chosen.task.price])


def test_the_deal():
    kinds = Counter()
    for case, election, outcomes, found in dials(250):
        before, best = (utilities(case, election, o) for o in (outcomes[1], outcomes[0]))
        if found is None:
            sentence = no_trade(*outcomes[:2])
            assert ("one result is best both" in sentence) == (sum(best) == sum(before))
            if sum(best) < sum(before):
                assert (best[0], best.count(best[0])) == (before[0], before.count(before[0]))
            continue
        for stop in [*found.stops, found.maxmin]:
            after = utilities(case, election, stop)
            price = 100 - Fraction(100 * sum(after), sum(before))
            reached, lifted = (before.count(n) - after.count(n) for n in (0, before[0]))
            if any(not cost for cost in case.costs.values()):  # a free project is something
                sets = (election.ids(one.funded) for one in (stop, found.baseline))
                now, then = (sum(bool(ballot & s) for ballot in case.ballots) for s in sets)
                reached = max(now - then, 0)
            if reached:
                kind, stated = " something", [reached, *after[:1] * bool(after[0])]
            elif after[0] > before[0]:
                kind, stated = "go from", [before[0], after[0]]
            elif lifted:
                kind, stated = "of the worst off get", [lifted]
            else:
                kind, stated = "gain nothing", []
            stated += [price] if stated and price else []
            sentence = deal(election, found.baseline, stop)
            assert kind in sentence and "Utilitarian" in sentence
            assert figures(sentence) == pytest.approx(stated, abs=0.1)
            kinds[kind] += 1
    assert len(kinds) == 4


def test_a_bargain_is_half_the_gain_for_under_half_the_price():
    told = 0
    for case, election, _, found in dials(250):
        if not found:
            continue
        along = [utilities(case, election, o) for o in (found.baseline, *found.stops, found.maxmin)]
        height = {
            Gain.REACH: lambda each: -each.count(0),
            Gain.MINIMUM: min,
            Gain.FEWER_WORST_OFF: lambda each: -each.count(each[0]),
        }[found.gain]
        deals = [
            (100 - Fraction(100 * sum(each), sum(along[0])), height(each) - height(along[0]))
            for each in along
        ]
        full, whole = deals[-1]
        cheap = [(p, Fraction(100 * g, whole)) for p, g in deals if 2 * p < full and 2 * g >= whole]
        assert figures(bargain(found) or "") == pytest.approx(list(*cheap[:1]), abs=0.1)
        told += bool(cheap)
    assert told


def test_every_point_is_drawn_where_the_axes_say():
    for _, election, outcomes, found in dials(60):
        if found:
            drawn = plot(election, found, outcomes)
            left, right = (figures(drawn.across[n][1])[0] for n in (0, -1))
            low, high = (figures(drawn.up[n][1])[0] for n in (0, -1))
            for spot in (*drawn.curve, *drawn.rules):
                price = 100 * spot.outcome.price_against(found.baseline)
                assert 0 <= spot.x <= 100 and 0 <= spot.y <= 100
                assert left + (right - left) * spot.x / 100 == pytest.approx(price, abs=0.1)
                height = found.gain.of(spot.outcome)
                assert high - (high - low) * spot.y / 100 == pytest.approx(height, abs=1e-6)


def test_no_trade_is_not_claimed_without_proof():
    maxmin, baseline, _ = next(outcomes for *_, outcomes, found in dials(20) if not found)
    unproven = replace(maxmin, answer=replace(maxmin.answer, proven=False))
    assert "so far" in no_trade(unproven, baseline)
    assert "so far" not in no_trade(maxmin, baseline)


@pytest.mark.parametrize(("bound", "label"), [(2, "Maxmin"), (3, "Maxmin (best found)")])
def test_a_mark_says_best_found_only_if_its_figure_is_open(bound, label):
    election = Election.build(4, {"a": 2, "b": 2}, ["a", "b", "ab"])
    outcome = given(election, "maxmin", "ab", False, bound, 1)
    assert outcome.label == label
