"""The picture of the trade-off, its slider, and the deal at the chosen price."""

from __future__ import annotations

from fractions import Fraction

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from mpb_dash.analysis.comparison import price_curve_sentences as wording
from mpb_dash.analysis.comparison.price_curve import Dial
from mpb_dash.analysis.outcome.origin import UTILITARIAN
from mpb_dash.text import exact_percent
from mpb_dash.ui.shell import price, show
from mpb_dash.ui.shell.components import with_buttons
from mpb_dash.ui.widgets.curve import current_dial
from mpb_dash.ui.widgets.outcomes import Comparison
from mpb_dash.views.markup import dial_picture

FULL = "full"


def _choose(value: str) -> None:
    price.choose(None if value == FULL else Fraction(value))


def trade_off(comparison: Comparison, picture: DeltaGenerator, deal: DeltaGenerator) -> None:
    """Draw the curve in `picture`, and what the chosen point gains and costs in `deal`."""
    election, chosen = comparison.election, comparison.presented
    found = current_dial(comparison)
    with picture:
        if found is None:
            baseline = comparison.get(UTILITARIAN)
            assert baseline is not None
            show.text(wording.no_trade(comparison.by_rule[0], baseline))
            if price.chosen() is not None:
                st.button("Back to full maxmin", on_click=price.choose, args=(None,))
            return
        with_buttons(
            "dial",
            dial_picture(election, found, comparison.outcomes, chosen.origin, live=True),
            _choose,
        )
        # It tunes what a click has chosen, and then stays, so as not to vanish while it is dragged.
        if price.chosen() is not None or "price-slider" in st.session_state:
            _slider(found)
    if chosen is found.maxmin and chosen.answer.provisional:
        return  # the headline says that it is too early for figures
    with deal, st.container(border=True):
        show.lead(wording.deal(election, found.baseline, chosen), "deal")
        bargain = wording.bargain(found) if chosen is found.maxmin else None
        show.text(" ".join(filter(None, [bargain, "Click a point on the curve."])))
        if chosen.only_tie_break_open and found.baseline.answer.proven:
            st.caption("Only the tie-break is not proven. It may change the average voter's loss.")
        else:
            show.caveat(found.baseline, chosen)


def _slider(found: Dial) -> None:
    now = price.chosen()
    stops = sorted({*found.prices, *([] if now is None else [now])})
    st.session_state["price-slider"] = FULL if now is None else str(now)
    st.select_slider(
        "The most that the average voter may give up",
        [*map(str, stops), FULL],
        format_func=lambda value: (
            "Full maxmin" if value == FULL else exact_percent(Fraction(value))
        ),
        key="price-slider",
        on_change=lambda: _choose(st.session_state["price-slider"]),
    )
