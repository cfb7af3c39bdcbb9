"""Showing work in progress, with Stop, and a way to go on after a stop or a crash."""

from __future__ import annotations

import time
from collections.abc import Sequence
from typing import Any

import streamlit as st

from mpb_dash.ui.background.work import Work
from mpb_dash.ui.shell import show

SECONDS_BETWEEN_POLLS = 0.25
SECONDS_BETWEEN_REDRAWS = 0.8


def progress(*works: Work[Any]) -> None:
    # One container whatever it holds, so that the page below does not shift and redraw.
    with st.container(key=f"progress-{works[0].slot}"):
        if running := [work for work in works if work.running]:
            _poll(running, [work.job and work.job.value for work in running], time.monotonic())
        for work in works:
            if work.state in ("refused", "crashed"):
                (show.error if work.state == "crashed" else show.warning)(
                    f"{work.label}: {work.error}"
                )
            if work.state == "crashed" or (
                work.state == "refused" and "time allowed" in (work.error or "")
            ):
                st.button("Try again", key=f"again-{work.slot}", on_click=work.again)
            elif work.state == "stopped":
                with st.container(horizontal=True, vertical_alignment="center"):
                    st.caption(f"{work.label}: stopped.", width="content")
                    st.button("Start again", key=f"again-{work.slot}", on_click=work.again)


@st.fragment(run_every=SECONDS_BETWEEN_POLLS)
def _poll(works: Sequence[Work[Any]], seen: list[Any], drawn_at: float) -> None:
    now, jobs = time.monotonic(), [work.job for work in works]
    for job, value in zip(jobs, seen, strict=True):
        redraw = value is None or now - drawn_at > SECONDS_BETWEEN_REDRAWS
        if job is None or job.ended.is_set() or (redraw and job.value is not value):
            st.rerun()
    started = [job.started for job in jobs if job and job.started]
    spent, limit = now - min(started, default=now), max(work.seconds for work in works)
    state = f"{spent:.0f} s of at most {limit:.0f}" if started else "waiting for a free worker"
    with st.container(horizontal=True, vertical_alignment="center"):
        st.progress(
            min(spent / limit, 1.0),
            f"Working on {', '.join(work.label for work in works)}: {state}",
        )
        st.button("Stop", key=f"stop-{works[0].slot}", on_click=_stop, args=(works,))


def _stop(works: Sequence[Work[Any]]) -> None:
    for work in works:
        work.stop()
