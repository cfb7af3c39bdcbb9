"""A link to the board as it stands. It holds the changes, and the election too if that fits."""

from __future__ import annotations

import json
from typing import Any
from urllib.parse import urlencode, urljoin

import streamlit as st

from mpb_dash.election import Election
from mpb_dash.formats.writers.link import link_code
from mpb_dash.samples import SAMPLES, sample
from mpb_dash.ui.shell import pool, price, show
from mpb_dash.ui.shell.board_edits import CHANGES, PICK, VIEW
from mpb_dash.ui.shell.choices import recalled, record
from mpb_dash.ui.shell.session import workspace
from mpb_dash.ui.shell.tab_copy import LINK_PARAMETER
from mpb_dash.ui.widgets.terms import SWITCH, conditions_on

PARAMETER = "changes"
WAITING = "changes-waiting"  # from a link, until its election is open


def _short_hash(election: Election) -> str:
    """Return a short hash by which a link recognises its election."""
    return election.profile.key[:12]


def share_link(election: Election, by_hand: bool) -> tuple[str, str]:
    """Return a link to the board, and a note on what it holds for whoever sends it."""
    held: dict[str, Any] = {"for": _short_hash(election), "list": recalled(CHANGES, list[Any]())}
    if by_hand:
        held["pick"] = recalled(PICK, list[str]())
    if not conditions_on():
        held["conditions"] = False
    query = {**price.in_address(), **pool.in_address()}
    if name := next((name for name in SAMPLES if sample(name) == election), None):
        held["sample"], note = name, "It opens this sample with your changes."
    elif code := link_code(election):
        query[LINK_PARAMETER] = code
        note = "It holds the election too, so anyone who has it can read the ballots."
    else:
        note = "This election is too large for a link, so send its file with it."
    query[PARAMETER] = json.dumps(held, separators=(",", ":"))
    return urljoin(st.context.url or "", "What_if?" + urlencode(query)), note


def follow_link(election: Election) -> None:
    """Apply the changes in the page's address, or hold them until their election is open."""
    if text := st.query_params.get(PARAMETER):
        del st.query_params[PARAMETER]
        if (held := _read(text)) is None:
            show.error("The changes in this link are damaged or cut short. Ask for it again.")
            return
        st.session_state[WAITING] = held
        if held.get("sample") in list(SAMPLES):
            workspace().open(election := sample(held["sample"]))
    if not (held := st.session_state.get(WAITING)):
        return
    if held["for"] != _short_hash(election):
        show.info(
            "Your link holds changes to another election. "
            "Open its file on the Election page, and they will appear here."
        )
        return
    del st.session_state[WAITING]
    record(CHANGES, held["list"])
    record(VIEW, {"hand": "pick" in held})
    record(SWITCH, "conditions" not in held)
    if "pick" in held:
        record(PICK, held["pick"])
    st.rerun()  # the page's heading and the tab's stored copy were made before these changes


def _read(text: str) -> dict[str, Any] | None:
    """Parse a link's changes, or return None if they are damaged."""
    try:
        held = json.loads(text)
        pairs = dict(held["list"])
        "".join([held["for"], *pairs, *held.get("pick", [])])  # fails on anything but text
        return {**held, "list": [list(pair) for pair in pairs.items()]}
    except (ValueError, TypeError, LookupError, RecursionError):
        return None
