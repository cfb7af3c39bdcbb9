"""The card that shows how some files were read, in place of the page, before any outcome."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import streamlit as st

from mpb_dash.analysis.outcome.condition_sentences import counting_choices
from mpb_dash.election import Election
from mpb_dash.election.money import editable
from mpb_dash.formats.plan import Choice
from mpb_dash.formats.reading import Reading
from mpb_dash.formats.sentences.card import POOL_HEADER, CardLine, card_lines, pool_rows
from mpb_dash.formats.sentences.tally import headline
from mpb_dash.text import listed
from mpb_dash.ui.opening.corrections import correct_everything, correct_line
from mpb_dash.ui.opening.intake import (
    accept,
    accepted,
    cancel,
    carry_out,
    intake,
    reread,
    state_limits,
    take_back,
)
from mpb_dash.ui.opening.picker import uploader
from mpb_dash.ui.shell import show
from mpb_dash.ui.shell.components import mount
from mpb_dash.ui.shell.session import workspace
from mpb_dash.ui.widgets.limits import limits_editor
from mpb_dash.views.markup import render
from mpb_dash.views.tally import ballots_read_back, tally_bars

POOLS_SHOWN = 9  # more are scrolled


def card_first() -> None:
    """Show the card and stop the page, if files are waiting to be checked.

    Otherwise the last election's outcome would show below, and be taken for that of the new files.
    """
    now = intake()
    with st.container(key="progress-upload"):
        carry_out()
    if not (now.request or now.reading):
        return
    with st.container(key="card"):
        with st.container(key="to-top"):
            mount("to_top", "card-top", None)
        if now.reading and not now.request:
            _card(now.reading)
        else:
            _cancel_button()
    st.stop()


def _card(found: Reading) -> None:
    names = [upload.name for upload in found.uploads]
    if found.draft and found.draft.is_city and len(names) > 1:
        names = [f"{found.draft.title}: {len(names):,} files"]
    show.title(listed(names) or "Your files")
    if found.question:
        show.lead("One question before the outcome", "card")
        with st.container(key="question"):
            show.text(found.question.text)
            _choices(found, found.question.choices, "answer")
    elif found.draft:
        show.lead(headline(found.draft), "card")
    else:
        show.lead("This cannot be counted yet", "card")
        show.error(found.error or "")
        if intake().before:
            st.button("Take back that change", type="primary", on_click=take_back)
    if found.draft:
        _guesses(found)
        _tally_and_examples(found, found.draft)
        _lines(found)
    if found.draft and not found.question:
        _details(found, found.draft)
        _limits(found, found.draft)
        _decision()
        uploader(
            "Another pool, or paper ballots? Add them here"
            if found.draft.is_city
            else "More ballots, such as those cast on paper? Add them here"
        )
        return
    uploader("Add a file, or give a corrected one")
    if found.uploads and not found.draft:
        with st.expander("Say what the columns hold"):
            correct_everything(found)
    _cancel_button()


def _choices(found: Reading, choices: tuple[Choice, ...], name: str) -> None:
    with st.container(horizontal=True, gap="xsmall"):
        for number, choice in enumerate(choices):
            st.button(
                show.escaped(choice.label),
                f"{intake().token}-{name}-{number}",
                on_click=reread,
                args=(found.options.answering(choice),),
            )


def _guesses(found: Reading) -> None:
    for number, guess in enumerate(found.plan.guesses):
        with st.container(key=f"guess-{number}", gap="xsmall"):
            show.subsection("Our guess")
            show.text(f"{guess.text} If that is wrong:")
            _choices(found, guess.choices[1:], f"instead-{number}")


def _tally_and_examples(found: Reading, draft: Election) -> None:
    if found.question:
        show.quiet("Your answer may change these figures.", "unsettled")
    if draft.is_city:
        with st.container(height=420 if len(draft.pools) > POOLS_SHOWN else "content"):
            show.table(POOL_HEADER, pool_rows(found))
        if found.is_pabulib:
            return
    bars, ballots = st.columns(2, gap="large")
    bars.html(tally_bars(draft))
    if any(found.specimens):
        ballots.html(ballots_read_back(draft, found.specimens))


def _lines(found: Reading) -> None:
    with st.container(gap=None):
        for number, line in enumerate(card_lines(found)):
            _line(found, line, number)


def _line(found: Reading, line: CardLine, number: int) -> None:
    state, key = st.session_state, f"{intake().token}-change-{number}"
    is_open = state.get("correcting") == key
    with st.container(key=f"line-{number}", horizontal=True, vertical_alignment="center"):
        show.line(line.label, line.text)
        st.button(
            "Close" if is_open else "Change",
            key,
            type="tertiary",
            on_click=state.update,
            args=({"correcting": None if is_open else key},),
        )
    if is_open:
        with st.container(key=f"correction-{number}"):
            correct_line(found, line)
    elif line.values:
        st.html(render("column_values", columns=line.values))


def _details(found: Reading, draft: Election) -> None:
    """Draw the inputs for the budget, the title and the town's count."""
    now = intake()

    def kept(name: str) -> dict[str, Any]:
        def record() -> None:
            now.details = replace(now.details, **{name: st.session_state[key].strip()})

        key = f"{now.token}-details-{name}"
        return {"key": key, "on_change": record}

    budget = now.details.budget or ("" if found.needs_budget else editable(draft.budget))
    title = now.details.title or draft.meta.get("description", "")
    rule = draft.counting.name if now.details.rule is None else now.details.rule
    rules = counting_choices(rule)
    if draft.is_city:
        _pool_budgets(found)
        second, third = st.columns([6, 5])
    else:
        first, second, third = st.columns([2, 4, 5])
        first.text_input("Budget", budget, placeholder="Such as 250000", **kept("budget"))
    second.text_input("Title", title, **kept("title"))
    if not draft.is_city or not any(pool.election.counting.name for pool in draft.pools):
        label = "How does your town count?"
        third.selectbox(label, rules, list(rules).index(rule), rules.__getitem__, **kept("rule"))
    if now.problem:
        show.error(now.problem)


def _pool_budgets(found: Reading) -> None:
    """Draw an input for each pool whose budget the files do not give."""
    now = intake()

    def record(name: str, key: str) -> None:
        budgets = {**now.details.pool_budgets, name: st.session_state[key].strip()}
        now.details = replace(now.details, pool_budgets=budgets)

    with st.container(horizontal=True):
        for name in dict.fromkeys([*found.options.pool_budgets, *found.without_budget]):
            key = f"{now.token}-pool-budget-{name}"
            st.text_input(
                show.escaped(f"Budget of {name}"),
                now.details.pool_budgets.get(name, ""),
                key=key,
                placeholder="Such as 250000",
                on_change=record,
                args=(name, key),
                width=210,
            )


def _limits(found: Reading, draft: Election) -> None:
    if not draft.is_city:
        show.subsection("What a ballot may hold")
    key = f"{intake().token}-limits"
    if found.needs_budget and found.options.limits.within_budget:  # the draft has no amount yet
        st.session_state.setdefault(f"{key}-within_budget", True)
    limits_editor(draft, key, state_limits)
    if found.options.limits.outside_limits == "set-aside":
        label = "Count the ballots that break the limits"
        st.button(label, on_click=state_limits, kwargs={"outside_limits": None})


def _decision() -> None:
    if (last := accepted()) and last.election is not workspace().election:
        st.caption("A change here starts again from your files. Undo brings back your edits.")
    with st.container(horizontal=True, vertical_alignment="center"):
        st.button("Looks right: show the outcome", type="primary", on_click=accept)
        if intake().before:
            st.button("Take back the last change", on_click=take_back)
        _cancel_button()


def _cancel_button() -> None:
    st.button("Cancel, and keep the earlier election", "cancel", on_click=cancel, type="tertiary")
