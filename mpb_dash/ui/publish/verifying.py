"""Checking a published results page against the election that is open."""

from __future__ import annotations

import streamlit as st

from mpb_dash.election import Election
from mpb_dash.report.published import MOST_PAGE_BYTES
from mpb_dash.report.verification import NEVER_CHECKED, SECONDS_TO_VERIFY, conclusion, verify
from mpb_dash.ui.background.progress import progress, start_again
from mpb_dash.ui.background.work import LONGEST_SECONDS, abandon, compute
from mpb_dash.ui.shell import show
from mpb_dash.ui.shell.session import workspace


def verify_a_page(election: Election) -> None:
    """Ask for a results page, and say what the open election confirms of it."""
    with st.expander("Verify a published page", icon=":material/fact_check:"):
        page = st.file_uploader(
            "A results page that was made from this election",
            type=["html", "htm"],
            key="page-to-verify",
            max_upload_size=MOST_PAGE_BYTES // 2**20,
        )
        if page is None:
            abandon("verify")
            return
        work = compute(
            "verify",
            "the check",
            (page.file_id, workspace().revision),
            verify,
            election,
            page.getvalue(),
            quick=False,
            seconds=SECONDS_TO_VERIFY,
            shared=False,
        )
        progress(work)
        if work.state == "done" and work.value:
            show.lead(conclusion(work.value), "verified", level=None)
            for check in work.value:
                show.line(f"{check.status.value}:", check.words)
            if work.seconds < LONGEST_SECONDS and any(check.out_of_time for check in work.value):
                st.button("Check for longer", on_click=start_again, args=([work],))
            show.quiet(NEVER_CHECKED, "never-checked")
