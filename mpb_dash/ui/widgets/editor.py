"""The projects grid and the approvals grid: what `editor.js` is given to draw."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import streamlit as st

from mpb_dash.analysis.outcome.scored import Scored
from mpb_dash.election import Election
from mpb_dash.election.money import editable
from mpb_dash.election.pools import Pool
from mpb_dash.formats.sentences.tally import ballot_kind
from mpb_dash.ui.shell import pool
from mpb_dash.ui.shell.components import mount
from mpb_dash.ui.shell.session import workspace
from mpb_dash.ui.shell.tab_copy import last_edit

PROJECTS_A_PAGE = 30
VOTERS_A_PAGE = 20

Item = dict[str, Any]
_CONTROLS = {"tick": "tick", "name": "name", "button": "button", "delete": "button"}  # by style


def _label(key: str, text: str, style: str = "label") -> Item:
    return {"key": key, "type": "label", "value": text, "style": style}


def _input(kind: str, label: str, value: object, style: str = "text", **target: object) -> Item:
    """Describe an editable cell. `kind` and `target` come back to `shell/edits.py` as the edit."""
    control = _CONTROLS.get(style, "text")
    key = f"{kind} {target.get('project', '')} {target.get('column', '')}"
    return {
        "key": key,
        "type": control,
        "style": style,
        "label": label,
        "value": value,
        "edit": {"kind": kind, **target},
    }


def _draw(
    name: str, part: str, fields: list[Item], header: list[Item], rows: list[Item], *actions: Item
) -> None:
    data = {
        "space": name,
        "pool": _pool(name),
        "refused": workspace(name).refused,
        "lastEdit": last_edit(),
        "fields": fields,
        "header": header,
        "rows": rows,
        "actions": list(actions),
    }
    mount("editor", _key(f"editor-{name}-{part}", name), data)


def _pool(name: str) -> int | None:
    """Return the chosen pool's position. The axiom lab's workspace has no pools."""
    return pool.chosen() if name == "main" else None


def _key(widget: str, name: str) -> str:
    return widget if _pool(name) is None else f"{widget}-pool-{_pool(name)}"


def _edited_pool(name: str) -> Pool:
    """Return the pool whose projects and votes are edited. A single election is its own pool."""
    return workspace(name).election.pools[_pool(name) or 0]


def _page(key: str, noun: str, texts: Sequence[str], size: int) -> list[int]:
    """Return the positions of the rows to show, with search and paging if they are many."""
    count, before = len(texts), st.session_state.get(f"{key}-count")
    st.session_state[f"{key}-count"] = count
    if count <= size:
        return list(range(count))
    if before == count - 1:  # a row was just added, at the end
        st.session_state[f"{key}-search"], st.session_state[f"{key}-page"] = "", -(-count // size)
    with st.container(horizontal=True, vertical_alignment="bottom"):
        query = (
            st.text_input(f"Find {noun}", key=f"{key}-search", icon=":material/search:")
            .strip()
            .casefold()
        )
        found = (
            [i for i, text in enumerate(texts) if query in text.casefold()]
            if query
            else range(count)
        )
        pages = max(1, -(-len(found) // size))
        st.session_state[f"{key}-page"] = min(st.session_state.get(f"{key}-page", 1), pages)
        page = st.number_input(
            f"Page of {noun} (1 to {pages:,})", 1, pages, key=f"{key}-page", width=190
        )
    if not found:
        st.caption(f"No {noun} match.")
    return list(found[(page - 1) * size : page * size])


def _project_page(name: str, part: str, election: Election) -> list[int]:
    texts = [f"{project.name} {project.id}" for project in election.projects]
    with st.container():
        return _page(_key(f"{name}-{part}-projects", name), "projects", texts, PROJECTS_A_PAGE)


def _short_columns(election: Election) -> list[str]:
    """Return the project columns to edit. Descriptions and coordinates would crowd the grid."""
    return [
        column
        for column in election.project_columns
        if column not in ("description", "latitude", "longitude")
    ]


def _title_and_currency(election: Election, *between: Item) -> list[Item]:
    return [
        _input("title", "Title", election.meta.get("description", "")),
        *between,
        _input("currency", "Currency", election.currency, "number"),
    ]


def pools_editor() -> None:
    city, rows = workspace().election, []
    for at in _page("main-pools", "pools", [one.name for one in city.pools], PROJECTS_A_PAGE):
        name, own = city.pools[at].name, city.pools[at].election
        cells = [
            _input("pool-name", f"Name of {name}", name, "name", pool=at),
            _input("budget", f"Budget of {name}", editable(own.budget), "number", pool=at),
            _label("projects", f"{len(own.projects):,}", "figure"),
            _label("voters", f"{own.profile.voter_count:,}", "figure"),
            _label("ballots", ballot_kind(own)),
        ]
        rows.append({"key": at, "cells": cells})
    figures = (_label(word, word, "figure") for word in ("Budget", "Projects", "Voters"))
    header = [_label("pool", "Pool"), *figures, _label("ballots", "Ballots")]
    _draw("main", "pools", _title_and_currency(city), header, rows)


def projects_editor(name: str, outcomes: Sequence[Scored] = ()) -> None:
    """Draw the projects grid of workspace `name`. `outcomes` use the whole city's positions."""
    shown = _edited_pool(name)
    election = shown.election
    fields = [_input("budget", "Budget", editable(election.budget), "number")]
    if _pool(name) is not None:
        fields = [_input("pool-name", "Name of the pool", shown.name), *fields]
    elif name == "main":
        fields = _title_and_currency(election, *fields)
    rows, columns = [], _short_columns(election) if name == "main" else []
    for index in _project_page(name, "list", election):
        project, label = election.projects[index], election.labels[index]
        cost = "withdrawn" if project.withdrawn else editable(project.cost)
        cells = [
            _input("name", f"Name of {label}", project.name, "name", project=project.id),
            _input("cost", f"Cost of {label}", cost, "number", project=project.id),
            *(
                _input(
                    "cell",
                    f"{column} of {label}",
                    project.extra.get(column, ""),
                    "word",
                    project=project.id,
                    column=column,
                )
                for column in columns
            ),
            _label("votes", f"{election.profile.votes[index]:,}", "figure"),
            *(
                _label(o.origin.id, "✓" if o.funded[shown.in_city(index)] else "", "mark")
                for o in outcomes
            ),
            _input("delete-project", f"Delete {label}", "Delete", "delete", project=project.id),
        ]
        rows.append({"key": project.id, "cells": cells})
    header = [
        _label("name", "Project"),
        _label("cost", "Cost", "figure"),
        *(_label(f"column {column}", column) for column in columns),
        _label("votes", "Votes", "figure"),
    ]
    header += [*(_label(o.origin.id, o.label, "mark") for o in outcomes), _label("delete", "")]
    _draw(
        name,
        "projects",
        fields,
        header,
        rows,
        _input("add-project", "Add a project", "Add a project", "button"),
    )


def votes_editor(name: str) -> None:
    edited = _edited_pool(name)
    election, keys = edited.election, workspace(name).step.row_keys[edited.people]
    voters = election.voters
    left, right = st.columns(2)
    with left:
        shown = _page(_key(f"{name}-voters", name), "voters", voters.ids, VOTERS_A_PAGE)
    with right:
        projects = _project_page(name, "grid", election)
    rows = []
    for row in shown:
        who, ballot = voters.ids[row], voters.ballot(row)
        target: dict[str, Any] = {"voter": who, "key": int(keys[row])}
        cells = [
            _input("voter", f"Name of {who}", who, **target),
            _input(
                "count", f"Number of voters in {who}", str(voters.counts[row]), "number", **target
            ),
            *(
                _input(
                    "tick",
                    f"{who} approves {election.labels[p]}",
                    p in ballot,
                    "tick",
                    project=election.projects[p].id,
                    **target,
                )
                for p in projects
            ),
            _input("delete-voter", f"Delete {who}", "Delete", "delete", **target),
        ]
        rows.append({"key": target["key"], "cells": cells})
    style = "upright" if any(len(election.labels[p]) > 4 for p in projects) else "mark"
    header = [_label("voter", "Voter or group"), _label("count", "Voters", "figure")]
    header += [
        *(_label(f"p {election.projects[p].id}", election.labels[p], style) for p in projects),
        _label("delete", ""),
    ]
    _draw(
        name,
        "votes",
        [],
        header,
        rows,
        _input("add-voter", "Add a voter or group", "Add a voter or group", "button"),
    )


def history_buttons(name: str) -> None:
    space = workspace(name)
    with st.container(horizontal=True):
        for label, icon, action, possible in (
            ("Undo", "undo", space.undo, space.past),
            ("Redo", "redo", space.redo, space.future),
            ("Reset", "restart_alt", space.reset, space.election is not space.step.opened),
        ):
            st.button(
                label,
                key=f"{name}-{icon}",
                icon=f":material/{icon}:",
                on_click=action,
                disabled=not possible,
            )
