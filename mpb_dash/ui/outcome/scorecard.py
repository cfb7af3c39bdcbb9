"""The scorecard: the rules side by side, on the five things that a council asks."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Sequence
from typing import Any

import streamlit as st

from mpb_dash.analysis.comparison import scorecard as analysis
from mpb_dash.analysis.comparison import scorecard_sentences as wording
from mpb_dash.analysis.comparison.headline import Situation, story
from mpb_dash.analysis.comparison.scorecard import Criterion, Scorecard
from mpb_dash.analysis.outcome.scored import Scored, distinct_methods
from mpb_dash.report.scorecard import scorecard_page
from mpb_dash.ui.background.progress import progress, start_again
from mpb_dash.ui.background.work import LONGEST_SECONDS, Work, abandon, compute
from mpb_dash.ui.outcome.figures import more_figures
from mpb_dash.ui.shell import show
from mpb_dash.ui.widgets.download import download
from mpb_dash.ui.widgets.losses import outcome_key
from mpb_dash.ui.widgets.outcomes import ALTERNATIVE, Comparison, more_rules_picker
from mpb_dash.ui.widgets.shown import Shown
from mpb_dash.views.markup import render
from mpb_dash.views.scorecard import scorecard_table

ASKED, SECONDS = "scorecard-asked", 60
_SLOW: dict[Criterion, tuple[str, Callable[..., Any]]] = {
    Criterion.TACTICS: ("tactics", analysis.gaming),
    Criterion.FIRMNESS: ("firmness", analysis.firmness),
}


def current_card(shown: Shown) -> tuple[Scorecard, dict[Criterion, Work[Any]]]:
    """Return the scorecard as far as it is known, and the background work for its rows."""
    whole = shown.whole
    election, entrants = whole.election, distinct_methods(whole.outcomes)
    works: dict[Criterion, Work[Any]] = {
        Criterion.SHARES: compute(
            "scorecard-shares",
            "fair shares",
            _key(whole, entrants),
            analysis.shares,
            election,
            entrants,
            quick=True,
            shared=False,  # the key holds the names of pots
        )
    }
    # A count that is still improving would start the tests afresh each time.
    counting = any(solve.work.running for solve in whole.solves)
    for row, (label, function) in _SLOW.items():
        if counting or st.session_state.get(ASKED) != _question(shown):
            abandon(f"scorecard-{label}")
            continue
        works[row] = compute(
            f"scorecard-{label}",
            label,
            (_key(whole, entrants), shown.number),
            function,
            election,
            entrants,
            shown.number,
            quick=False,
            seconds=SECONDS,
            shared=False,
        )
    found = {row: work.value or {} for row, work in works.items()}
    return analysis.scorecard(election, entrants, found, shown.number), works


def _key(whole: Comparison, outcomes: Sequence[Scored]) -> Hashable:
    """Return a cache key that covers the outcomes, and each pool's own rules and ballot limits."""
    own = (pool.election for pool in whole.election.pools)
    rules = tuple((tuple(one.meta.items()), one.conditions) for one in own)
    return tuple(map(outcome_key, outcomes)), rules


def _question(shown: Shown) -> Hashable:
    """Return what a press of the test button applies to.

    It changes after an edit or a change of pool, but not with another price or rule.
    """
    return shown.whole.task.at_price(None).key, shown.number


def catch(shown: Shown, card: Scorecard) -> None:
    """Draw the line about maxmin's weak rows, unless there is no choice, or no result yet."""
    has_choice = story(shown.whole.outcomes).situation in (Situation.AGREE, Situation.DIFFER)
    if has_choice and not shown.whole.presented.answer.provisional:
        st.html(render("catch", words=wording.catch(card, shown.whole.presented, shown.is_city)))


def scorecard(shown: Shown, card: Scorecard, works: dict[Criterion, Work[Any]]) -> None:
    """Draw the scorecard, with its buttons and notes."""
    whole = shown.whole
    st.html('<div id="scorecard"></div>')
    show.section(wording.TITLE)
    show.quiet(wording.OTHER_RULE, "other-rule")
    st.html(scorecard_table(card, [row for row, work in works.items() if work.running]))
    progress(*works.values())
    unfinished = [solve.work.label for solve in whole.solves if not solve.outcome]
    left_out = ALTERNATIVE not in (solve.origin for solve in whole.solves)
    if left_out:
        unfinished.append(ALTERNATIVE.rule.name)
    with st.container(horizontal=True, vertical_alignment="center"):
        _ask(shown, card, works)
        download(
            "Download to print",
            whole.election,
            "-scorecard.html",
            lambda: scorecard_page(card, unfinished),
            disabled=any(work.running for work in works.values()),
        )
    notes = [*wording.notes(card), *wording.warnings(card)]
    if left_out:
        notes.append("Equal Shares as cities use it (Add1) takes longer here. Add it below.")
    show.quiet(" ".join(notes), "scorecard")
    more_rules_picker(whole.unasked)
    more_figures(shown)


def _ask(shown: Shown, card: Scorecard, works: dict[Criterion, Work[Any]]) -> None:
    """Draw the button that starts the slow tests, or the one that gives them more time."""
    if shown.is_city:
        st.caption("Choose a pool to test tactics and firmness.", width="content")
    elif Criterion.TACTICS not in works:
        question = _question(shown)
        st.button(
            "Test tactics and firmness",
            type="primary",
            icon=":material/play_arrow:",
            disabled=any(solve.work.running for solve in shown.whole.solves),
            on_click=lambda: st.session_state.update({ASKED: question}),
        )
    elif longer := [
        work
        for row, work in works.items()
        if work.state == "done" and work.seconds < LONGEST_SECONDS and card.cut_short(row)
    ]:
        st.button("Test for longer", on_click=start_again, args=(longer,))
