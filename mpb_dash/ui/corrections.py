"""The preview of a file, with the user's corrections to how it is read."""

from __future__ import annotations

from collections.abc import Callable, Sequence

import streamlit as st

from mpb_dash.formats.files.decoding import ENCODINGS
from mpb_dash.formats.files.upload import Options, Role, Upload
from mpb_dash.formats.preview import Preview
from mpb_dash.formats.table import Glimpse
from mpb_dash.text import counted
from mpb_dash.ui import show

COLUMNS_OFFERED = 24
_MARKS = {"": "Work it out", ".": "Point: 1,234.50", ",": "Comma: 1.234,50"}


def corrections(
    found: Preview, token: str, read: Callable[[Sequence[Upload], Options], None]
) -> None:
    before, state = found.options, st.session_state

    def submit() -> None:
        roles = dict(before.roles)
        for number, table in enumerate(found.tables):
            for column in _offered(table):
                role = Role(state[f"{token}-role-{number}-{column}"])
                if role is not table.roles[column]:  # the rest go on being guessed
                    roles[table.name, column] = role
        budget, encoding, mark, top = (
            state.get(f"{token}-{name}") or None for name in ("budget", "encoding", "mark", "top")
        )
        read(found.uploads, Options(budget, encoding, mark, top, roles))

    with st.form(f"corrections-{token}", border=False):
        with st.container(horizontal=True, vertical_alignment="bottom"):
            hint = "Such as 250000" if found.error else "As in the file"
            st.text_input(
                "Budget", before.budget or "", key=f"{token}-budget", placeholder=hint, width=170
            )
            encodings = {"": "Work it out", **ENCODINGS}
            for label, name, options, value, width in (
                ("Decimal mark", "mark", _MARKS, before.decimal_mark, 180),
                ("Encoding", "encoding", encodings, before.encoding, 280),
            ):
                st.selectbox(
                    label,
                    options,
                    list(options).index(value or ""),
                    options.__getitem__,
                    key=f"{token}-{name}",
                    width=width,
                )
            if found.ballot_kind != "approval":
                st.number_input(
                    "Keep each voter's top",
                    1,
                    value=before.top,
                    key=f"{token}-top",
                    placeholder="All",
                    width=170,
                )
            st.form_submit_button("Read the file", type="primary", on_click=submit)
        for number, table in enumerate(found.tables):
            _table(table, f"{token}-role-{number}")


def _offered(table: Glimpse) -> list[int]:
    """In a wide tick matrix, the columns that were not recognised matter most."""
    ticks = (Role.TICK, Role.VOTER_TICKS)
    return sorted(
        sorted(range(len(table.roles)), key=lambda column: table.roles[column] in ticks)[
            :COLUMNS_OFFERED
        ]
    )


def _table(table: Glimpse, key: str) -> None:
    show.quiet(f"{table.name}: {counted(table.row_count, 'row')}, starting like this", key)
    show.frame(
        {name: [row[column] for row in table.rows] for column, name in enumerate(table.header)}
    )
    roles = [role.value for role in Role]
    with st.container(horizontal=True, vertical_alignment="bottom"):
        for column in _offered(table):
            label = show.escaped(table.header[column][:28])
            st.selectbox(
                label,
                roles,
                roles.index(table.roles[column].value),
                key=f"{key}-{column}",
                width=200,
            )
