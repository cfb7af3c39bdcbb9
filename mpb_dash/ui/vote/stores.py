"""Where this user's votes are kept, and what this process holds in memory for each."""

from __future__ import annotations

import os
import secrets
from collections import defaultdict
from datetime import date
from pathlib import Path

import streamlit as st
from platformdirs import user_data_path

from mpb_dash.election.profile import Ballot
from mpb_dash.formats.vote_store import delete_store
from mpb_dash.vote.hosting import BallotProcess

FOLDER_VARIABLE = "MPB_DASH_VOTES"


def folder() -> Path:
    return Path(os.environ.get(FOLDER_VARIABLE) or user_data_path("mpb-dash", False) / "votes")


def new_path() -> Path:
    return folder() / f"{date.today()}-{secrets.token_hex(3)}.vote"


def trial_path() -> Path:
    """Return the trial's store. It is separate, so that its ballots can never be counted."""
    return folder() / "trial"


def saved() -> list[Path]:
    return sorted(folder().glob("*.vote"), reverse=True)


@st.cache_resource(show_spinner=False)
def _servers() -> dict[Path, BallotProcess]:
    return {}


def url_of(path: Path) -> str | None:
    """Return the address at which phones reach this store, if it is being served."""
    server = _servers().get(path)
    return server.url if server and server.is_running else None


def serve(path: Path, address: str) -> None:
    stop(path)
    _servers()[path] = BallotProcess(path, address)


def stop(path: Path) -> None:
    if server := _servers().pop(path, None):
        server.stop()


@st.cache_resource(show_spinner=False)
def entered_papers(path: Path) -> defaultdict[int, list[Ballot | None]]:
    """Return the paper ballots that the host has entered since the app started, by round.

    Only these can be taken back, so the host can neither remove a phone's ballot nor test for one.
    One that was taken back leaves a None, so that the others keep their numbers.
    """
    return defaultdict(list)


def delete(path: Path) -> None:
    stop(path)
    delete_store(path)
    entered_papers(path).clear()


def current() -> Path | None:
    """Return the store that this tab shows. A new tab picks up a vote that is being served."""
    path = st.session_state.setdefault("vote-store", next(filter(url_of, saved()), None))
    return path if path and path.exists() else None


def switch_to(path: Path | None) -> None:
    st.session_state["vote-store"] = path
    st.rerun()
