"""Editing the town's conditions, and saying how it counts."""

from __future__ import annotations

from collections.abc import Callable, Collection
from dataclasses import replace
from typing import Any

import streamlit as st

from mpb_dash.analysis.outcome.condition_sentences import counting_choices
from mpb_dash.election import Election
from mpb_dash.election.city import City
from mpb_dash.election.conditions import Conditions, Pot
from mpb_dash.election.money import editable, plain
from mpb_dash.election.pots import capping_each, values_in
from mpb_dash.errors import ElectionError
from mpb_dash.formats.cells.amounts import typed_amount, typed_cap
from mpb_dash.formats.limits import held_to_limits
from mpb_dash.formats.options import StatedLimits
from mpb_dash.formats.town_rules import COUNT_BY, RULE
from mpb_dash.rules.task import Task
from mpb_dash.text import counted, listed, one_line
from mpb_dash.ui.shell import pool, show
from mpb_dash.ui.shell.session import key_for, workspace
from mpb_dash.ui.widgets.limits import limits_editor

MOST_POTS_A_COLUMN = 60
_PROBLEM = "conditions-problem"


def _edit(change: Callable[[Election], Election]) -> Callable[[], None]:
    """Return a callback that applies `change` to the election or pool on show.

    If the change is refused, the reason is shown and the controls keep what was typed.
    """

    def apply() -> None:
        try:
            whole, at = workspace().election, pool.chosen()
            if isinstance(whole, City) and at is not None:
                edited = whole.with_pool(at, change(whole.pools[at].election))
                if edited.conditions != whole.conditions:
                    Task.for_election(edited, conditions=edited.conditions)  # may refuse them
                # The city's notice about the limits covers all its pools, so it is renewed.
                workspace().edit(held_to_limits(edited, StatedLimits()))
            else:
                workspace().edit(change(whole))
        except ElectionError as error:
            st.session_state[_PROBLEM] = str(error)

    return apply


def _setting(make: Callable[[], Conditions]) -> Callable[[], None]:
    """Return a callback that sets the conditions that `make` builds, unless no set meets them."""

    def change(election: Election) -> Election:
        conditions = make()
        Task.for_election(election, conditions=conditions)  # refuses what no set could meet
        return election.with_conditions(conditions)

    return _edit(change)


def _value(key: str) -> Any:
    return st.session_state[key]


def _problem() -> None:
    with st.container(key="progress-problem"):
        if problem := st.session_state.pop(_PROBLEM, None):
            show.error(problem)


def _projects(
    election: Election, label: str, key: str, chosen: Collection[str] = (), **options: Any
) -> None:
    labels = {
        project.id: name for project, name in zip(election.projects, election.labels, strict=True)
    }
    start = [project for project in labels if project in chosen]
    st.multiselect(
        label,
        labels,
        start,
        labels.__getitem__,
        key=key,
        placeholder="Choose projects",
        select_all=False,
        **options,
    )


def column_adder() -> None:
    _problem()
    key = key_for("new-column")
    box = st.popover("Add a column", icon=":material/add:", key="add-column", on_change="rerun")
    if not box.open:
        return
    with box, st.form("column", border=False):
        st.text_input("Its name", key=key, placeholder="Such as district")
        st.form_submit_button("Add it", on_click=_edit(lambda e: e.adding_column(_value(key))))


def conditions_editor(election: Election) -> None:
    _problem()
    pots, rest = st.columns(2, gap="large")
    with pots:
        show.subsection("Pots: a cap on part of the budget")
        _cap_each(election)
        _pot_list(election)
        _new_pot(election)
        show.subsection("What a ballot may hold")
        if election.is_city:
            st.caption("Each pool has its own limits. Choose a pool above to set them.")
        limits_editor(election, key_for("limits"), _change_limits)
    with rest:
        show.subsection("Which projects may win")
        _eligibility(election)
        _rivals(election)
        show.subsection("How the town itself counts")
        if election.is_city:
            st.caption("Each pool has its own count and minimum. Choose a pool above to set them.")
        else:
            _method(election)


def _change_limits(**changes: Any) -> None:
    _edit(lambda election: held_to_limits(election, StatedLimits(**changes)))()


def _cap_each(election: Election) -> None:
    """Draw the form that makes a pot for each value of a column, such as each district."""
    sizes = {column: len(values_in(election, column)) for column in election.project_columns}
    columns = [column for column, size in sizes.items() if 0 < size <= MOST_POTS_A_COLUMN]
    columns.sort(key=lambda column: column.lower() not in ("district", "neighborhood"))
    if not columns:
        st.caption("To cap each district or category, add such a column under Projects.")
        return
    column, cap = key_for("each-column"), key_for("each-cap")
    make = _setting(
        lambda: capping_each(election, _value(column), typed_cap(_value(cap), election.budget))
    )
    with (
        st.form("cap-each", border=False),
        st.container(horizontal=True, vertical_alignment="bottom"),
    ):
        st.selectbox("Cap each", columns, key=column, width=170)
        st.text_input("At", key=cap, placeholder="50000, or 30%", width=150)
        st.form_submit_button("Set the caps", type="primary", on_click=make)


def _pot_list(election: Election) -> None:
    conditions = election.conditions
    for number, pot in enumerate(conditions.pots):
        key = key_for(f"pot-{number}")

        def recapped(pot: Pot = pot, key: str = key, number: int = number) -> Conditions:
            pots = list(conditions.pots)
            pots[number] = replace(pot, cap=typed_cap(_value(key), election.budget))
            return replace(conditions, pots=tuple(pots))

        without = replace(conditions, pots=conditions.pots[:number] + conditions.pots[number + 1 :])
        label = show.escaped(f"Cap for {pot.name} ({counted(len(pot.projects), 'project')})")
        with st.container(horizontal=True, vertical_alignment="bottom"):
            st.text_input(label, editable(pot.cap), key=key, on_change=_setting(recapped))
            _remove(f"{key}-remove", without)


def _remove(key: str, without: Conditions) -> None:
    st.button(
        "Remove", key=key, type="tertiary", on_click=_edit(lambda e: e.with_conditions(without))
    )


def _new_pot(election: Election) -> None:
    name, projects, cap = (key_for(f"new-pot-{part}") for part in ("name", "projects", "cap"))

    def added() -> Conditions:
        if not one_line(_value(name)) or not _value(projects):
            raise ElectionError("A pot needs a name and some projects.")
        pot = Pot(one_line(_value(name)), _value(projects), typed_cap(_value(cap), election.budget))
        return replace(election.conditions, pots=(*election.conditions.pots, pot))

    with st.expander("Make a pot of any projects"), st.form("new-pot", border=False):
        st.text_input("Name", key=name, placeholder="Such as Citywide")
        _projects(election, "Projects in it", projects)
        st.text_input("Cap", key=cap, placeholder="50000, or 30%")
        st.form_submit_button("Add the pot", on_click=_setting(added))


def _eligibility(election: Election) -> None:
    conditions = election.conditions
    least, required, ruled_out = (key_for(name) for name in ("least", "required", "ruled-out"))
    changed = _setting(
        lambda: replace(
            conditions,
            min_score=typed_amount(_value(least).strip() or "0", "minimum"),
            required=_value(required),
            ruled_out=_value(ruled_out),
        )
    )
    st.text_input(
        f"Fewest {'votes' if election.counts_approvals else 'points'} that a project needs",
        plain(conditions.min_score) if conditions.min_score else "",
        key=least,
        placeholder="No minimum",
        on_change=changed,
    )
    _projects(election, "Required", required, conditions.required, on_change=changed)
    _projects(election, "Ruled out", ruled_out, conditions.ruled_out, on_change=changed)


def _rivals(election: Election) -> None:
    """Draw the groups of projects that exclude each other, and the form that adds one."""
    conditions, key = election.conditions, key_for("rivals")
    for number, rivals in enumerate(conditions.exclusive):
        others = conditions.exclusive[:number] + conditions.exclusive[number + 1 :]
        with st.container(horizontal=True, vertical_alignment="center"):
            show.text(f"At most one of {listed(election.names(election.mask(rivals)), 8)}")
            _remove(f"{key}-{number}", replace(conditions, exclusive=others))

    def added() -> Conditions:
        if len(_value(key)) < 2:
            raise ElectionError("Choose two or more projects that exclude each other.")
        return replace(conditions, exclusive=(*conditions.exclusive, _value(key)))

    with st.expander("Add projects that exclude each other"), st.form("new-rivals", border=False):
        _projects(election, "At most one of", key)
        st.form_submit_button("Add them", on_click=_setting(added))


def _method(election: Election) -> None:
    method, by = key_for("method"), key_for("count-by")
    described, name = counting_choices(election.counting.name), election.counting.name
    st.selectbox(
        "The town's method",
        described,
        list(described).index(name),
        described.__getitem__,
        key=method,
        on_change=_edit(lambda e: e.with_count(RULE, _value(method))),
    )
    if marks := election.voters.marks:
        scores = {"": "Ranks" if marks.kind == "ranked" else "Points", "votes": "Votes alone"}
        st.radio(
            "Projects are ordered by",
            scores,
            int(election.counts_approvals),
            scores.__getitem__,
            key=by,
            horizontal=True,
            on_change=_edit(lambda e: e.with_count(COUNT_BY, _value(by))),
        )
