"""The controls with which the user states the limits on a ballot."""

from __future__ import annotations

from collections.abc import Callable

import streamlit as st

from mpb_dash.election import Election
from mpb_dash.election.election import MOST_PROJECTS
from mpb_dash.formats.limits import breach_counts, breach_sentence
from mpb_dash.formats.town_rules import ballot_limits
from mpb_dash.ui.shell import show


def limits_editor(election: Election, key: str, on_change: Callable[..., None]) -> None:
    """Draw the limits, and offer to set aside the ballots that break them.

    `on_change` gets what changed, as keyword arguments of `StatedLimits`. `key` must change
    whenever the election does. A city's pools may differ, so it gets only the offer.
    """
    if not election.is_city:
        _fields(election, key, on_change)
    if found := breach_counts(election):
        show.warning(
            f"{breach_sentence(found, election)} Such ballots count until you set them aside."
        )
        aside = {"outside_limits": "set-aside"}
        st.button("Set them aside", f"{key}-aside", on_click=on_change, kwargs=aside)


def _fields(election: Election, key: str, on_change: Callable[..., None]) -> None:
    limits = ballot_limits(election)

    def changed(name: str) -> None:
        on_change(**{name: st.session_state[f"{key}-{name}"] or 0})

    with st.container(horizontal=True):
        for name, label in (("min_ticks", "Fewest projects"), ("max_ticks", "Most projects")):
            st.number_input(
                label,
                min_value=0,
                max_value=MOST_PROJECTS,
                value=min(getattr(limits, name), MOST_PROJECTS) or None,
                key=f"{key}-{name}",
                placeholder="No limit",
                on_change=changed,
                args=(name,),
                width=170,
            )
    most = election.money(election.units(limits.max_cost)) if limits.max_cost else "the budget"
    st.checkbox(
        show.escaped(f"A ballot's projects may cost at most {most} in all"),
        bool(limits.max_cost),
        key=f"{key}-within_budget",
        on_change=changed,
        args=("within_budget",),
    )
