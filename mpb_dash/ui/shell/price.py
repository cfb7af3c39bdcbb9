"""The visitor's chosen price. It is kept in the URL, so that links and refreshes keep it."""

from __future__ import annotations

from contextlib import suppress
from fractions import Fraction

import streamlit as st

from mpb_dash.election.money import plain
from mpb_dash.errors import ElectionError
from mpb_dash.rules.price import as_percent, exact_price

PARAMETER = "price"


def chosen() -> Fraction | None:
    """Return the share of total utility that maxmin may give up, or None if there is no limit."""
    price: Fraction | None = st.session_state.get("price")
    return price


def choose(price: Fraction | None) -> None:
    st.session_state["price"] = price
    if price is None:
        st.query_params.pop(PARAMETER, None)
    else:
        st.query_params.update(in_address())


def in_address() -> dict[str, str]:
    """Return the query parameters that carry the price in a link, in percent."""
    price = chosen()
    return {} if price is None else {PARAMETER: plain(as_percent(price))}


def follow_address() -> None:
    if asked := st.query_params.get(PARAMETER):
        with suppress(ElectionError):
            st.session_state["price"] = exact_price(asked.removesuffix("%") + "%")
