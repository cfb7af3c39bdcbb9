"""The pool of a city that every page is narrowed to. Like the price, it is kept in the URL."""

from __future__ import annotations

import streamlit as st

from mpb_dash.election import Election
from mpb_dash.ui.shell.session import pool_on_show, workspace

PARAMETER = "pool"
CONTROL = "pool-control"
WHOLE_CITY = -1


def chosen() -> int | None:
    """Return the chosen pool's position, or None for a whole city or a single election."""
    return pool_on_show()


def on_show() -> Election:
    """Return the chosen pool's election, or the whole election if no pool is chosen."""
    election, number = workspace().election, chosen()
    return election if number is None else election.pools[number].election


def one_election() -> Election:
    """Return the chosen pool's election, or else the first's, for pages that take one pool."""
    return workspace().election.pools[chosen() or 0].election


def choose(number: int | None) -> None:
    # Stored by name: after a refresh, the URL is read before the tab has sent its city back.
    st.session_state["pool"] = None if number is None else workspace().election.pools[number].name
    if number is None:
        st.query_params.pop(PARAMETER, None)
    else:
        st.query_params.update(in_address())


def in_address() -> dict[str, str]:
    """Return the query parameters that carry the chosen pool in a link."""
    return {} if chosen() is None else {PARAMETER: st.session_state["pool"]}


def follow_address() -> None:
    if asked := st.query_params.get(PARAMETER):
        st.session_state["pool"] = asked


def control(election: Election) -> None:
    """Draw the pool picker, if the election is a city."""
    if not election.is_city:
        return
    names = {number: pool.name for number, pool in enumerate(election.pools)}
    names = {WHOLE_CITY: f"The whole city ({len(names)} pools)", **names}

    def changed() -> None:
        picked = st.session_state[CONTROL]
        choose(picked if picked in names and picked != WHOLE_CITY else None)

    now = chosen()
    st.session_state[CONTROL] = WHOLE_CITY if now is None else now
    st.selectbox(
        "The whole city, or one pool",
        list(names),
        format_func=names.__getitem__,
        key=CONTROL,
        on_change=changed,
        label_visibility="collapsed",
        width=320,
    )
