"""The visitor's chosen price. It stands in the address, so links and refreshes keep it."""

from __future__ import annotations

from contextlib import suppress
from fractions import Fraction

import streamlit as st

from mpb_dash.election.money import plain
from mpb_dash.errors import ElectionError
from mpb_dash.rules.price import as_percent, exact_price

PARAMETER = "price"


def chosen() -> Fraction | None:
    """None is maxmin at any price."""
    price: Fraction | None = st.session_state.get("price")
    return price


def choose(price: Fraction | None) -> None:
    st.session_state["price"] = price
    if price is None:
        st.query_params.pop(PARAMETER, None)
    else:
        st.query_params.update(in_address())


def in_address() -> dict[str, str]:
    """In percent."""
    price = chosen()
    return {} if price is None else {PARAMETER: plain(as_percent(price))}


def follow_address() -> None:
    if asked := st.query_params.get(PARAMETER):
        with suppress(ElectionError):
            st.session_state["price"] = exact_price(asked.removesuffix("%") + "%")
