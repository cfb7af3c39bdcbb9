"""The conditions that the pages count under, and their switch."""

from __future__ import annotations

from dataclasses import replace

import streamlit as st

from mpb_dash.analysis.outcome.condition_sentences import summary
from mpb_dash.election import Election
from mpb_dash.election.conditions import Conditions
from mpb_dash.errors import ElectionError
from mpb_dash.rules.task import Task
from mpb_dash.text import quoted
from mpb_dash.ui.shell import pool, price, show
from mpb_dash.ui.shell.choices import kept, recalled

SWITCH = "conditions-on"


def conditions_on() -> bool:
    return recalled(SWITCH, True)


def _task_and_problem(election: Election) -> tuple[Task, str | None]:
    """Return the task to count, and a message if its required projects had to be dropped."""
    conditions = election.conditions if conditions_on() else Conditions()
    try:
        return Task.for_election(election, conditions=conditions), None
    except ElectionError as error:  # an edit has made the required projects impossible
        without = replace(conditions, required=frozenset())
        return Task.for_election(election, conditions=without), str(error)


def current_task(election: Election) -> Task:
    """Return the task that pages count: with conditions if switched on, and the chosen price."""
    return _task_and_problem(election)[0].at_price(price.chosen())


def conditions_switch(election: Election) -> None:
    with st.container(key="progress-conditions"):
        if election.conditions:
            state = "Counted under" if conditions_on() else "Not applying"
            label = f"{state} this election's conditions: {summary(election, election.conditions)}"
            st.toggle(show.escaped(label), **kept(SWITCH, True))
            if problem := _task_and_problem(election)[1]:
                show.error(f"{problem} Until then, no project is required.")


def papers_model(election: Election) -> Election:
    """Return the one pool that a theory page works on, and tell the user what is left out.

    The paper's model has one budget and no conditions.
    """
    if election.is_city:
        name = quoted(election.pools[pool.chosen() or 0].name)
        show.info(
            f"This page takes one pool at a time. Wherever it uses your election, that is {name}, "
            "counted on its own. Choose another pool above."
        )
    if election.conditions:
        st.caption(
            "This page keeps to the paper's model, so your election's conditions do not apply here."
        )
    return pool.one_election()
