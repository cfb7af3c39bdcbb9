"""The user's corrections to a reading. They can say whatever the command line's flags can."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import streamlit as st

from mpb_dash.formats.files.decoding import ENCODINGS
from mpb_dash.formats.options import MARKS, REPEATED_IDS, SAME_PEOPLE, USES, Options
from mpb_dash.formats.plan import Part, Role, Use
from mpb_dash.formats.reading import Reading
from mpb_dash.formats.sentences.card import CardLine
from mpb_dash.ui.opening.intake import intake, reread
from mpb_dash.ui.shell import show

TABLES_OFFERED = 12
COLUMNS_OFFERED = 12
TICKS_OFFERED = 8  # tick columns get a menu each only in a table this narrow
_ROLES = {role.word: role.label for role in Role}
# By the field of `Options` that each one sets.
_MENUS = {
    "marks": ("Numbers on ballots are", MARKS),
    "same_people": ("Voters who are in two files or pools", SAME_PEOPLE),
    "repeated_ids": ("Rows with the same voter id", REPEATED_IDS),
    "decimal_mark": ("Decimal mark", {".": "Point: 1,234.50", ",": "Comma: 1.234,50"}),
    "encoding": ("Encoding, if letters look wrong", ENCODINGS),
}
_FOR_PROJECTS = ("decimal_mark", "encoding")
_FOR_BALLOTS = ("marks", "top", "tick", "repeated_ids", "same_people", "encoding")


def correct_line(found: Reading, line: CardLine) -> None:
    """Draw the form that corrects one line of the card."""
    if line.part is None:
        _form(found, {}, line.settings)
        return
    settings: list[str] = []
    if not line.columns:
        settings += _FOR_BALLOTS if found.plan.parts[line.part].name in found.voters_in else ()
        settings += _FOR_PROJECTS if line.part in found.projects_in else ()
    _form(found, {line.part: line.columns}, settings)


def correct_everything(found: Reading) -> None:
    """Draw one form for all the tables, for when the files could not be read."""
    parts = [number for number, part in enumerate(found.plan.parts) if part.columns]
    if len(parts) > TABLES_OFFERED:  # as in a city, so prefer the pools that could not be read
        parts = ([n for n in parts if n in found.failed_parts] or parts)[:TABLES_OFFERED]
    _form(found, dict.fromkeys(parts, ()), (*_FOR_PROJECTS, *(_FOR_BALLOTS if parts else ())))


def _key(*names: object) -> str:
    return "-".join(map(str, (intake().token, *names)))


def _form(found: Reading, tables: Mapping[int, Sequence[int]], settings: Sequence[str]) -> None:
    """Draw a form. `tables` maps a part's index to the columns to offer, or to () for all."""
    several_sources = sum(part.use is Use.BALLOTS for part in found.plan.parts) > 1
    settings = [n for n in dict.fromkeys(settings) if n != "same_people" or several_sources]
    with st.form(_key("form"), border=False):
        for number, columns in tables.items():
            _table(found, number, columns)
        with st.container(horizontal=True, vertical_alignment="bottom"):
            for name in settings:
                _setting(found.options, name)
        st.form_submit_button(
            "Read again", type="primary", on_click=lambda: reread(_corrected(found, settings))
        )


def _setting(before: Options, name: str) -> None:
    value, key = getattr(before, name), _key(name)
    if name == "top":
        label = "Count only each voter's top"
        st.number_input(label, 1, value=value, key=key, placeholder="All", width=200)
    elif name == "tick":
        label = "The mark that means yes"
        st.text_input(label, value or "", key=key, placeholder="Work it out", width=200)
    else:
        label, known = _MENUS[name]
        options = {"": "Work it out", **known}
        index = list(options).index(value or "")
        width = {"same_people": 420, "repeated_ids": 280}.get(name, 230)
        st.selectbox(label, options, index, options.__getitem__, key=key, width=width)


def _table(found: Reading, number: int, columns: Sequence[int]) -> None:
    """Draw a table's first rows, with menus for its use and its columns' roles."""
    part, rows = found.plan.parts[number], found.glimpses[number]
    if not columns:
        st.selectbox(
            f"{show.escaped(part.name)} holds",
            USES,
            list(USES).index(part.use.word) if part.use and part.use.word in USES else None,
            lambda word: USES[word].label,
            key=_key("use", number),
            width=350,
        )
    shown = columns or range(len(part.columns))
    show.frame({part.columns[c].name: [row[c] for row in rows] for c in shown})
    if part.use is Use.IGNORE and not part.lacks_ballots:
        return
    # A menu for every column of ticks would bury the others.
    ticks = {c for c in shown if part.columns[c].role in (Role.TICK, Role.VOTER_TICKS)}
    offered = [c for c in shown if c not in ticks or len(shown) <= TICKS_OFFERED][:COLUMNS_OFFERED]
    with st.container(horizontal=True, vertical_alignment="bottom"):
        for column in offered:
            _column(part, number, column)
    if others := [column for column in shown if column not in offered]:
        with st.container(horizontal=True, vertical_alignment="bottom"):
            st.multiselect(
                "Any of the other columns",
                others,
                format_func=lambda column: part.columns[column].name,
                key=_key("others", number),
            )
            key = _key("others-role", number)
            st.selectbox("What they hold", _ROLES, None, _ROLES.__getitem__, key=key, width=220)


def _column(part: Part, number: int, position: int) -> None:
    column = part.columns[position]
    name = column.name if len(column.name) < 26 else f"{column.name[:8]}…{column.name[-16:]}"
    st.selectbox(
        show.escaped(name),
        _ROLES,
        list(Role).index(column.role or Role.IGNORE),
        _ROLES.__getitem__,
        key=_key("role", number, position),
        help=show.escaped(f"{column.name}: {column.evidence}") if column.evidence else None,
        width=210,
    )
    if column.role is Role.STATUS:
        st.text_input(
            "Rows count if it says",
            ",".join(column.wanted or ()),
            key=_key("wanted", number, position),
            placeholder="Such as: yes, ok",
            width=210,
        )


def _corrected(found: Reading, settings: Sequence[str]) -> Options:
    """Return the options with the form's changes. What the user left alone is still guessed."""
    before, state = found.options, st.session_state
    columns, sheets = dict(before.columns), dict(before.sheets)
    for number, part in enumerate(found.plan.parts):
        if (use := state.get(_key("use", number))) and USES[use] is not part.use:
            if USES[use] is Use.PROJECTS:  # only one table can be
                sheets = {name: word for name, word in sheets.items() if word != use}
            sheets[part.name] = use
        others = state.get(_key("others", number), ())
        for position, column in enumerate(part.columns):
            key = ("others-role", number) if position in others else ("role", number, position)
            role = state.get(_key(*key))
            wanted = state.get(_key("wanted", number, position), "").strip()
            if role == Role.STATUS.word and wanted != ",".join(column.wanted or ()):
                columns[f"{part.name}:{column.name}"] = f"{role}:{wanted}" if wanted else role
            elif role and role != (column.role or Role.IGNORE).word:
                columns[f"{part.name}:{column.name}"] = role
    given: dict[str, Any] = {
        name: state.get(_key(name), getattr(before, name)) or None for name in settings
    }
    if Role.POOL.word in (*columns.values(), *sheets.values()):
        given["budget"] = None  # each pool now has its own
    return replace(before, columns=columns, sheets=sheets, **given)
