"""Choosing what to publish, beside a preview."""

from __future__ import annotations

import time
from collections.abc import Hashable
from dataclasses import dataclass, replace
from pathlib import Path

import streamlit as st

from mpb_dash.analysis.outcome.like_with_like import task_beside
from mpb_dash.analysis.outcome.origin import (
    HAND_PICKED,
    MAIN_ORIGINS,
    MAXMIN,
    OFFICIAL,
    PRICED,
    SEPARATE,
    TOWN_COUNT,
    UTILITARIAN,
    Origin,
    with_separate,
)
from mpb_dash.analysis.outcome.scored import Scored, by_origin
from mpb_dash.election import Election
from mpb_dash.election.profile import Mask
from mpb_dash.language import ENGLISH, default_language, languages
from mpb_dash.report.page import results_page
from mpb_dash.report.publication import Publication, privacy_warning
from mpb_dash.report.spreadsheets import results_csv, results_xlsx
from mpb_dash.rules.task import Answer
from mpb_dash.ui.publish.finishing import finish_count
from mpb_dash.ui.publish.verifying import verify_a_page
from mpb_dash.ui.shell import pool, price, show
from mpb_dash.ui.shell.choices import kept
from mpb_dash.ui.shell.session import workspace
from mpb_dash.ui.widgets.curve import current_dial
from mpb_dash.ui.widgets.download import download
from mpb_dash.ui.widgets.hand_pick import hand_pick, picked_so_far
from mpb_dash.ui.widgets.losses import current_losses, outcome_key
from mpb_dash.ui.widgets.outcomes import (
    Comparison,
    chosen_rules,
    offered_rules,
    with_price,
)
from mpb_dash.ui.widgets.terms import current_task

# While work is running, the preview is not rebuilt until this many times its last build time has
# passed, so that rebuilding takes little of the processor.
REBUILD_PAUSE_FACTOR = 10


@dataclass(frozen=True)
class BuiltPage:
    """A cached results page, with the choices and findings that it was made from."""

    page: bytes
    choices: Hashable
    findings: object
    next_build_at: float


def publish(election: Election) -> None:
    """Draw the Publish page: the choices and downloads on the left, the preview on the right."""
    show.lead("Make one page that tells residents what won, and why.")
    if pool.chosen() is not None:
        show.quiet(
            "This is the one page for the whole city. Residents open their own pool on it.",
            "whole-city",
        )
    verify_a_page(election)
    choices, preview = st.columns([1, 2], gap="large")
    with choices:
        chosen = _choose_outcome(election)
        picked = _hand_picked_set(election) if chosen == HAND_PICKED else None
        extra = [chosen] if chosen.by_rule else []
        # The spreadsheets always have a column for the town's count.
        rules = [*with_separate(with_price(MAIN_ORIGINS), election), TOWN_COUNT]
        rules += [*chosen_rules(), *extra]
        asked = current_task(election)
        task = task_beside(election, chosen, asked)
        if task.conditions != asked.conditions:
            st.caption("The rules beside this result keep to the same conditions as it does.")
        comparison = Comparison(election, list(dict.fromkeys(rules)), task)
        outcomes = comparison.outcomes.copy()
        if picked is not None:
            outcomes.append(Scored(chosen, comparison.task, Answer(picked)))
        presented = by_origin(outcomes).get(chosen)
        publication = _ask_for_wording(election, presented, outcomes)
        if not (publication and comparison.ready):
            comparison.status()
            return
        publication, unfinished = _with_findings(publication, comparison)
        page = _cached_page(publication, unfinished, comparison.running)
        _downloads(publication, page, unfinished)
    with preview:
        comparison.status()
        with st.container(border=True):
            st.iframe(page.decode(), height=760, alt="A preview of the results page")


def _hand_picked_set(election: Election) -> Mask:
    """Let the user pick projects, and return the set. In a city they pick a pool at a time."""
    if election.is_city and pool.chosen() is None:
        st.caption("To pick a pool's projects, choose it at the top of the page.")
        return picked_so_far(election)
    return hand_pick(election, pool.chosen())


def _with_findings(publication: Publication, comparison: Comparison) -> tuple[Publication, bool]:
    """Add the losers' reasons and the curve, as far as they are known.

    Also returns whether the downloads must wait for more of them.
    """
    if publication.election.is_city and comparison.running:  # each better count would restart them
        return publication.marked(), True
    if finish_count(publication, comparison):
        return publication.marked(), True
    if projects := publication.to_explain:
        found, works = current_losses(publication.election, publication.explainer, projects)
        comparison.also += works
        publication = replace(publication, losses=found)
        if not any(work.running for work in works) and finish_count(publication, comparison):
            return publication.marked(), True
    publication = publication.marked()
    for_reasons = comparison.running
    publication = replace(publication, dial=current_dial(comparison))
    # A city's curve is seldom proven, so it goes in as far as it has come.
    return publication, for_reasons if publication.election.is_city else comparison.running


def _cached_page(publication: Publication, unfinished: bool, running: bool) -> bytes:
    """Return the results page, building it again only if something on it has changed."""
    shown = (
        publication.presented,
        *publication.outcomes,
        *(publication.dial.stops if publication.dial else ()),
    )
    choices = (
        workspace().revision,
        publication.presented.origin,
        publication.presented.task.conditions,
        publication.title,
        publication.words,
        publication.presented.answer.provisional,
        publication.adopted,
        publication.language,
        None if unfinished else publication.presented.answer.effort,
    )
    findings = (
        list(map(outcome_key, shown)),
        {p: loss.whole for p, loss in publication.losses.items()},
    )
    built: BuiltPage | None = st.session_state.get("built-page")
    started = time.monotonic()
    if built and built.choices == choices:
        too_soon = running and started < built.next_build_at
        if too_soon or built.findings == findings:
            return built.page
    page = results_page(publication)
    next_build_at = started + REBUILD_PAUSE_FACTOR * (time.monotonic() - started)
    st.session_state["built-page"] = BuiltPage(page, choices, findings, next_build_at)
    return page


def _choose_outcome(election: Election) -> Origin:
    """Ask which outcome to present, and return its origin."""
    task = current_task(election)
    official = [] if election.official is None else [OFFICIAL]
    options = [*with_price(offered_rules()), *official, HAND_PICKED]
    if election.is_city and SEPARATE not in options:
        options.insert(options.index(UTILITARIAN), SEPARATE)
    priced = price.chosen() is not None
    by_id = {origin.id: origin for origin in options}
    chosen = st.selectbox(
        "The outcome to present",
        list(by_id),
        format_func=lambda option: by_id[option].name(task),
        # A new price is what the user wants to see next.
        **kept(f"publish-outcome-{price.chosen()}", (PRICED if priced else MAXMIN).id, by_id),
    )
    if by_id[chosen] == MAXMIN and not priced:
        st.caption("For a compromise, first click a point on the curve in Outcome.")
    return by_id[chosen]


def _ask_for_wording(
    election: Election, presented: Scored | None, outcomes: list[Scored]
) -> Publication | None:
    """Ask for the title, text and language. Return None if the outcome is not yet counted."""
    names = languages()
    title = st.text_input("Title", max_chars=200, **kept("publish-title", election.title))
    words = st.text_area("A few words", max_chars=2000, **kept("publish-words", ""))
    language = st.selectbox(
        "Language",
        list(names),
        format_func=names.__getitem__,
        **kept("publish-language", default_language(election.meta), names),
    )
    if language != ENGLISH:
        st.caption("The translation is model-made. Have a native speaker read it first.")
    if presented is None:
        return None
    # It is this set that is adopted, so another starts as an exploration again.
    key = f"adopted-{presented.origin}-{presented.funded.tobytes().hex()}-{workspace().revision}"
    adopted = st.checkbox("The town has adopted this result", key=key, persist_state="session")
    return Publication(
        election,
        presented,
        outcomes,
        title=title or "",
        words=words or "",
        adopted=adopted,
        language=language,
    )


def _downloads(publication: Publication, page: bytes, unfinished: bool) -> None:
    """Draw the warnings for the organiser, and the download buttons."""
    election = publication.election
    if warning := privacy_warning(election):
        show.warning(warning)
    if not unfinished and publication.left_out:
        show.warning(publication.left_out)
    if not unfinished and publication.presented.answer.provisional:
        show.warning("The page says that the count is unfinished. Search for longer first.")
    download("Results page (HTML)", election, "-results.html", lambda: page, True, unfinished)
    with st.container(horizontal=True):
        download(
            "XLSX", election, "-results.xlsx", lambda: results_xlsx(publication), False, unfinished
        )
        download(
            "CSV", election, "-results.csv", lambda: results_csv(publication), False, unfinished
        )
    st.caption(
        "Ready when the work ends, or when you stop it."
        if unfinished
        else "The page is one file that loads nothing else. Put it on any website, or print it. "
        f"Keep the election's {Path(publication.file_name).suffix} file, for repeating the count. "
        "It is under Election → Download or share."
    )
