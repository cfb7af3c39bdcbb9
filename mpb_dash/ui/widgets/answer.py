"""The answer in a sentence, and the notices that go with it."""

from __future__ import annotations

from collections.abc import Collection

import streamlit as st

from mpb_dash.analysis.comparison import headline_sentences as wording
from mpb_dash.analysis.comparison.headline import story
from mpb_dash.analysis.comparison.notice_sentences import conversion_notice, notices
from mpb_dash.analysis.comparison.pool_sentences import partial_result
from mpb_dash.analysis.outcome.condition_sentences import cost_sentence, repeat_sentence
from mpb_dash.analysis.outcome.origin import MAXMIN, OFFICIAL, Origin
from mpb_dash.analysis.outcome.scored import usual_count
from mpb_dash.election import Election
from mpb_dash.rules.task import Task
from mpb_dash.ui.shell import show
from mpb_dash.ui.widgets.outcomes import Comparison, Outcomes
from mpb_dash.ui.widgets.shown import Shown

SHORT_NOTICES = 200  # characters: more stay folded


def answer(comparison: Comparison, details: bool = True) -> None:
    """Draw the headline, then the progress or, with `details`, a town's explanation instead."""
    with st.container():
        if comparison.ready:
            told = story(comparison.outcomes)
            running = any(one.work.running for one in comparison.solves if one.origin == MAXMIN)
            headline = wording.headline(comparison.election, told, running)
            show.lead(headline, "page" if details else "short")
            if details and not comparison.election.is_city:
                explanation(comparison)
        elif any(solve.work.running for solve in comparison.solves):
            show.lead("Working out the outcome…", "page" if details else "short")
    if not details:
        comparison.status()


def explanation(comparison: Comparison) -> None:
    """Draw the sentences behind the headline."""
    election, maxmin = comparison.election, comparison.by_rule[0]
    for detail in wording.details(election, story(comparison.outcomes), average=False):
        show.text(detail)
    if partial := partial_result(election):
        show.text(partial)
    # What the conditions cost waits for the answer. In a city it is offered for each pool.
    wanted = comparison.task.conditions and not (comparison.running or election.is_city)
    if wanted and (free := comparison.without_conditions(Task.for_election(election))):
        show.text(cost_sentence(election, maxmin, free))
    official_check(comparison)


def official_check(shown: Outcomes) -> None:
    """Say so if the usual count does not repeat the official result."""
    count, official = usual_count(shown.outcomes), shown.get(OFFICIAL)
    if count and official and not count.same_set_as(official):
        show.text(repeat_sentence(shown.election, count, official))


def names_explained(shown: Shown, known: Collection[Origin] = ()) -> None:
    """Say what the rules are, but for those `known`, and which of them share a column."""
    said = wording.rules_key(shown.outcomes, known), wording.agreement(shown.columns)
    show.quiet(" ".join(filter(None, said)), "rules")


def notice_list(election: Election) -> None:
    # The card has given the recaps, and has buttons in place of flags.
    reworded = {str(n): "" if n.recap else n.in_words for n in election.reading_notices}
    found = [said for notice in notices(election) if (said := reworded.get(notice, notice))]
    with st.container(key="progress-notices"):
        if not election.is_city and (converted := conversion_notice(election)):
            show.info(converted)
            found.remove(converted)
        if found:
            with st.expander(
                f"Notices about this election ({len(found)})",
                not election.is_city and sum(map(len, found)) <= SHORT_NOTICES,
                icon=":material/info:",
            ):
                for notice in found:
                    show.text(notice)
