"""How the open election was read, once its card is gone."""

from __future__ import annotations

import streamlit as st

from mpb_dash.election import Election
from mpb_dash.formats.sentences.receipt import reasons, receipt
from mpb_dash.ui.opening.intake import accepted, reopen
from mpb_dash.ui.shell import show


def back_to_card() -> None:
    if accepted():
        st.button(
            "Check or correct how your files were read",
            icon=":material/fact_check:",
            on_click=reopen,
        )


def stored_receipt(election: Election) -> None:
    """Show the receipt of an election whose files are no longer held, as after a refresh."""
    if accepted() or not election.profile.voter_count:
        return
    box = st.expander("How this election was read", key="receipt", on_change="rerun")
    if not box.open:
        return
    tables = [
        [
            entry.name,
            entry.taken_for,
            f"{entry.rows_counted:,} of {entry.rows_read:,}",
            "; ".join(reasons(entry)) or "None",
        ]
        for entry in receipt(election)
    ]
    columns = [
        [names, entry.name, role, why]
        for entry in election.receipt
        for names, role, why in entry.columns
    ]
    with box:
        if election.edited and election.receipt:
            st.caption("The election has been edited since.")
        show.table(["Table", "Taken for", "Rows counted", "Set aside"], tables)
        if columns:
            show.table(["Columns", "Table", "Taken for", "Why"], columns)
