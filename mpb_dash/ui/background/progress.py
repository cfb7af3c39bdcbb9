"""Showing work in progress, with Stop, and a way to go on after a stop or a crash."""

from __future__ import annotations

import time
from collections.abc import Sequence
from typing import Any

import streamlit as st

from mpb_dash.text import listed
from mpb_dash.ui.background.work import Work
from mpb_dash.ui.shell import show

SECONDS_BETWEEN_POLLS = 0.25
# The longer a job runs, the less often the page is redrawn: a city's page slows other visitors.
SECONDS_BETWEEN_REDRAWS, MOST_SECONDS_BETWEEN_REDRAWS = 0.8, 4


def progress(*works: Work[Any]) -> None:
    """Show a progress bar while any of these run, and a way to retry any that failed or stopped."""
    # One container whatever it holds, so that the page below does not shift and redraw.
    with st.container(key=f"progress-{works[0].slot}"):
        if running := [work for work in works if work.running]:
            _poll(running, time.monotonic())
        for error in dict.fromkeys(w.error for w in works if w.state in ("refused", "crashed")):
            failed = [work for work in works if work.error == error]
            crashed = failed[0].state == "crashed"
            (show.error if crashed else show.warning)(f"{_names(failed)}: {error}")
            if crashed or "time allowed" in (error or ""):
                st.button(
                    "Try again", f"again-{failed[0].slot}", on_click=start_again, args=(failed,)
                )
        if stopped := [work for work in works if work.state == "stopped"]:
            with st.container(horizontal=True, vertical_alignment="center"):
                st.caption(f"{_names(stopped)}: stopped.", width="content")
                st.button(
                    "Start again", f"again-{stopped[0].slot}", on_click=start_again, args=(stopped,)
                )


def _names(works: Sequence[Work[Any]]) -> str:
    names = listed(dict.fromkeys(work.label for work in works))
    return names[0].upper() + names[1:]


def start_again(works: Sequence[Work[Any]]) -> None:
    for work in works:
        work.again()


@st.fragment(run_every=SECONDS_BETWEEN_POLLS)
def _poll(works: Sequence[Work[Any]], drawn_at: float) -> None:
    """Update the progress bar, and rerun the page when a job ends or has a newer result to show."""
    now, jobs = time.monotonic(), [work.job for work in works]
    started = [job.started for job in jobs if job and job.started]
    spent, limit = now - min(started, default=now), max(work.seconds for work in works)
    pause = min(max(SECONDS_BETWEEN_REDRAWS, spent / 4), MOST_SECONDS_BETWEEN_REDRAWS)
    for work, job in zip(works, jobs, strict=True):
        redraw = work.seen is None or now - drawn_at > pause
        if job is None or job.ended.is_set() or (redraw and job.value is not work.seen):
            st.rerun()
    state = f"{spent:.0f} s of at most {limit:.0f}" if started else "waiting for a free worker"
    with st.container(horizontal=True, vertical_alignment="center"):
        st.progress(
            min(spent / limit, 1.0),
            f"Working on {listed(dict.fromkeys(work.label for work in works))}: {state}",
        )
        st.button("Stop", key=f"stop-{works[0].slot}", on_click=_stop, args=(works,))


def _stop(works: Sequence[Work[Any]]) -> None:
    for work in works:
        work.stop()
