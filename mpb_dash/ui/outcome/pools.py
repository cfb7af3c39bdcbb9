"""A city: a row for each pool, and the answer for one of them."""

from __future__ import annotations

import streamlit as st

from mpb_dash.analysis.comparison import pool_sentences as wording
from mpb_dash.analysis.comparison.headline import story
from mpb_dash.analysis.comparison.pools import pool_rows
from mpb_dash.analysis.outcome.condition_sentences import cost_sentence
from mpb_dash.ui.background.work import abandon
from mpb_dash.ui.shell import pool, show
from mpb_dash.ui.shell.components import mount, with_buttons
from mpb_dash.ui.shell.session import key_for
from mpb_dash.ui.widgets.answer import explanation, official_check
from mpb_dash.ui.widgets.outcomes import Comparison
from mpb_dash.ui.widgets.shown import Shown
from mpb_dash.views.markup import pool_table


def every_pool(comparison: Comparison) -> None:
    city, one, other = comparison.election, comparison.presented, story(comparison.outcomes).rival
    if not one.answer.provisional:
        rows = pool_rows(city, [one, other])
        show.lead(wording.gains_sentence(rows, one, other), "pools")
        if losing := wording.losing_pools(city, rows, one, other):
            show.text(losing)
    explanation(comparison)
    show.quiet(
        f"Click a pool to see its projects, and why each is in or out. {wording.WHAT_A_ROW_IS}",
        "pools",
    )
    table = pool_table(city, comparison.columns, one, other)
    with_buttons("pool-table", table, lambda number: pool.choose(int(number)))


def one_pool(comparison: Comparison, number: int) -> None:
    abandon("curve")  # it is not on show, and this pool's extras need its worker
    with st.container(key="to-top"):  # its row may have been far down the page
        mount("to_top", "pool-top", None)
    if not comparison.ready:
        if comparison.running:
            show.lead("Working out the outcome…")
        return
    city, shown = comparison.election, Shown(comparison)
    one, other = comparison.presented, story(comparison.outcomes).rival
    early = one.answer.provisional
    show.lead(wording.TOO_EARLY if early else wording.pool_headline(city, number, one, other))
    told = [other] if early else [one, other]
    show.text(wording.elsewhere_sentence(city, number, *told))
    official_check(shown)
    show.quiet(wording.A_SHARE_OF_THE_CITY, "share")
    if shown.task.conditions:
        _cost_of_conditions(shown)
    st.button(
        "Back to the whole city", on_click=pool.choose, args=(None,), icon=":material/arrow_back:"
    )


def _cost_of_conditions(shown: Shown) -> None:
    if not st.toggle("Show what this pool's conditions cost", key=key_for("conditions-cost")):
        return
    view = shown.view(shown.by_rule[0])
    if free := shown.whole.without_conditions(view.task_without_conditions):
        sentence = cost_sentence(shown.election, view.outcome, free)
        show.text(f"{sentence} The other pools stay as they are.")
