"""A proven headline figure gets no warning, even if the tie-break is still open."""

from dataclasses import replace

import pytest
from driving import labelled, open_page, words

from mpb_dash import Election
from mpb_dash.analysis.outcome.origin import MAXMIN
from mpb_dash.ui.widgets import outcomes

SOME_GET_NOTHING = Election.build(2, {"a": 2, "b": 1, "c": 1}, "aaabbcc")
ALL_GET_SOMETHING = Election.build(3, {"a": 3, "b": 1, "c": 2}, ["ab", "ab", "c"])


@pytest.mark.parametrize(
    ("election", "bound", "fewest", "proven"),
    [
        (SOME_GET_NOTHING, 0, 3, True),
        (SOME_GET_NOTHING, 0, 2, False),
        (ALL_GET_SOMETHING, 1, 1, True),
        (ALL_GET_SOMETHING, 2, 0, False),
    ],
)
def test_only_an_unproven_figure_is_warned_of(monkeypatch, election, bound, fewest, proven):
    solving = outcomes.solving

    def cut_short(task, origin, *rest):
        solve = solving(task, origin, *rest)
        if origin != MAXMIN or not solve.work.value:
            return solve
        answer = replace(solve.work.value, proven=False, bound=bound, fewest_worst_off=fewest)
        return replace(solve, work=replace(solve.work, value=answer))

    monkeypatch.setattr(outcomes, "solving", cut_short)
    app = open_page("Outcome", election)
    assert bool(app.warning) != proven
    assert ("The best maxmin set found" in words(app)) != proven
    assert ("mpb-quiet-open" in words(app)) == proven
    said = "the number of voters with nothing is proven least" in words(app)
    assert said == (proven and election is SOME_GET_NOTHING)
    assert labelled(app.button, "Search for longer")
    assert ("(best found)" in words(app)) != proven
    assert ("(best found)" in words(open_page("Voters", election))) != proven
