"""The user's corrections to a reading. They can say whatever the command line's flags can."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import streamlit as st

from mpb_dash.formats.files.decoding import ENCODINGS
from mpb_dash.formats.options import (
    ANY_FILLED,
    MARKS,
    REPEATED_IDS,
    SAME_PEOPLE,
    USES,
    Options,
    status_values,
)
from mpb_dash.formats.plan import Part, Role, Use
from mpb_dash.formats.reading import ROWS_SHOWN, Reading
from mpb_dash.formats.sentences.card import CardLine, distinct_values
from mpb_dash.formats.shapes.headers import FROM_LINE
from mpb_dash.ui.opening.intake import intake, reread
from mpb_dash.ui.shell import show

TABLES_OFFERED = 12
COLUMNS_OFFERED = 12
TICKS_OFFERED = 8  # tick columns get a menu each only in a table this narrow
# The roles that a column which was not used most often turns out to have. Menus start with them.
_LIKELY_ROLES = {
    Role.IGNORE: Role.IGNORE.label,
    Role.VOTER: "Identifies the voter",
    Role.COUNT: "Weighs the ballot",
    Role.STATUS: "Decides which rows count",
}
_ROLES = {role.word: _LIKELY_ROLES.get(role, role.label) for role in (*_LIKELY_ROLES, *Role)}
_PROJECT_ROLES = _ROLES | {Role.STATUS.word: "Decides which projects count"}
_CELLS = {"": "An empty cell", ANY_FILLED: "Any filled cell"}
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
    for number, columns in tables.items():
        _table(found, number, columns)
    with st.container(horizontal=True, vertical_alignment="bottom"):
        for name in settings:
            _setting(found.options, name)
    st.button("Read again", type="primary", on_click=lambda: reread(_corrected(found, settings)))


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
    part, cells = found.plan.parts[number], found.glimpses[number]
    if not columns:
        _use(part, number)
    shown = columns or range(len(part.columns))
    show.frame({part.columns[c].name: cells[c][:ROWS_SHOWN] for c in shown})
    if part.use is Use.IGNORE and not part.lacks_ballots:
        return
    # A menu for every column of ticks would bury the others.
    ticks = {c for c in shown if part.columns[c].role in (Role.TICK, Role.VOTER_TICKS)}
    offered = [c for c in shown if c not in ticks or len(shown) <= TICKS_OFFERED][:COLUMNS_OFFERED]
    with st.container(horizontal=True, vertical_alignment="bottom"):
        for column in offered:
            _column(found, number, column)
    if others := [column for column in shown if column not in offered]:
        with st.container(horizontal=True, vertical_alignment="bottom"):
            st.multiselect(
                "Any of the other columns",
                others,
                format_func=lambda column: part.columns[column].name,
                key=_key("others", number),
            )
            key = _key("others-role", number)
            st.selectbox("What they hold", _ROLES, None, _ROLES.__getitem__, key=key, width=260)
    if part.use is not Use.PROJECTS:
        st.caption(
            "Several columns can identify the voter together, such as a first and a last name. "
            "A ballot with a weight of 3 counts as three voters."
        )


def _use(part: Part, number: int) -> None:
    """Draw the menu for what a table holds, and the inputs that cut it in two."""

    def menu(label: str, use: Use | None, name: str) -> None:
        index = list(USES).index(use.word) if use and use.word in USES else None
        key = _key(name, number)
        st.selectbox(label, USES, index, lambda word: USES[word].label, key=key, width=320)

    with st.container(horizontal=True, vertical_alignment="bottom"):
        menu(f"{show.escaped(part.name)} holds", part.use, "use")
        if not part.native and st.number_input(
            "A second table starts at row",
            2,
            value=None,
            key=_key("cut", number),
            help="The row of its header. The columns of both tables are then worked out afresh.",
            placeholder="There is none",
            width=220,
        ):
            menu("The second table holds", Use.BALLOTS, "use-below")


def _column(found: Reading, number: int, position: int) -> None:
    """Draw a column's menu of roles, and if it decides what counts, a menu of its values."""
    part = found.plan.parts[number]
    column = part.columns[position]
    name = column.name if len(column.name) < 26 else f"{column.name[:8]}…{column.name[-16:]}"
    roles = _PROJECT_ROLES if part.use is Use.PROJECTS else _ROLES
    role = st.selectbox(
        show.escaped(name),
        roles,
        list(roles).index((column.role or Role.IGNORE).word),
        roles.__getitem__,
        key=_key("role", number, position),
        help=show.escaped(f"{column.name}: {column.evidence}") if column.evidence else None,
        width=260,
    )
    if role == Role.STATUS.word:
        seen = [cell.casefold() for cell in distinct_values(found, number, position)]
        cells = [*(column.wanted or ()), *seen, *_CELLS]
        st.multiselect(
            show.escaped(f"Count those where {name} is"),
            dict.fromkeys(cells),
            column.wanted,
            lambda cell: _CELLS.get(cell, cell),
            key=_key("wanted", number, position),
            placeholder="Choose or type",
            accept_new_options=True,
            width=260,
        )


def _corrected(found: Reading, settings: Sequence[str]) -> Options:
    """Return the options with the form's changes. What the user left alone is still guessed."""
    before, state = found.options, st.session_state
    columns, sheets = dict(before.columns), dict(before.sheets)
    for number, part in enumerate(found.plan.parts):
        name, use = part.name, state.get(_key("use", number))
        if line := state.get(_key("cut", number)):
            if FROM_LINE not in name:  # the table is about to get a new name
                sheets.pop(name, None)
            columns = {key: role for key, role in columns.items() if not key.startswith(f"{name}:")}
            name = f"{name.partition(FROM_LINE)[0]}{FROM_LINE}{line}"
            use = state.get(_key("use-below", number), Use.BALLOTS.word)
        else:
            columns |= _changed_roles(part, number)
        if use and (line or USES[use] is not part.use):
            if USES[use] is Use.PROJECTS:  # only one table can be
                sheets = {other: word for other, word in sheets.items() if word != use}
            sheets[name] = use
    given: dict[str, Any] = {
        name: state.get(_key(name), getattr(before, name)) or None for name in settings
    }
    if Role.POOL.word in (*columns.values(), *sheets.values()):
        given["budget"] = None  # each pool now has its own
    return replace(before, columns=columns, sheets=sheets, **given)


def _changed_roles(part: Part, number: int) -> dict[str, str]:
    """Return the roles that the user changed in one table, as `Options.columns` holds them."""
    state, changed, voters = st.session_state, {}, {}
    others = state.get(_key("others", number), ())
    for position, column in enumerate(part.columns):
        key = ("others-role", number) if position in others else ("role", number, position)
        name, role = f"{part.name}:{column.name}", state.get(_key(*key))
        wanted = state.get(_key("wanted", number, position)) or None
        if role == Role.STATUS.word and wanted != column.wanted:
            changed[name] = f"{role}:{status_values(wanted)}" if wanted else role
        elif role and role != (column.role or Role.IGNORE).word:
            changed[name] = role
        if role == Role.VOTER.word:
            voters[name] = role
        elif column.role is Role.VOTER and not (role or column.by_user):
            voters[name] = Role.PERSONAL.word
    # A new voter column joins those in the form. It replaces any other, which may hold names.
    return changed | voters if Role.VOTER.word in changed.values() else changed
