"""The election being worked on, with its undo history. The axiom lab has one of its own."""

from __future__ import annotations

import secrets
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
import streamlit as st

from mpb_dash.election import Election
from mpb_dash.election.profile import Ints
from mpb_dash.samples import FIRST_SAMPLE, sample

STEPS_KEPT = 100
ROWS_KEPT = 3_000_000


@dataclass(frozen=True, eq=False)
class Step:
    """One state of an election in the undo history."""

    election: Election
    # A stable id for each row of voters, so that an edit in transit finds its row after a rename.
    row_keys: Ints
    opened: Election  # what Reset goes back to
    # Widgets' values (see choices.py). All edits of one election share the dict, so Undo keeps it.
    choices: dict[str, Any] = field(default_factory=dict)


def fresh_keys(count: int) -> Ints:
    return secrets.randbits(48) + np.arange(count)


class Workspace:
    """An election being edited, with its undo and redo history."""

    def __init__(self, election: Election) -> None:
        self.step = Step(election, fresh_keys(len(election.voters)), election)
        self.past: list[Step] = []
        self.future: list[Step] = []
        self.revision = 0
        self.refused: dict[str, tuple[str, str]] = {}  # by cell: what was typed, and why not

    @property
    def election(self) -> Election:
        return self.step.election

    def open(self, election: Election) -> None:
        self._advance(Step(election, fresh_keys(len(election.voters)), election))
        self.refused = {}

    def edit(self, election: Election, row_keys: Ints | None = None) -> None:
        """Record an edit as a new undo step. Give `row_keys` if rows of voters have changed."""
        if election == self.election:
            return
        if row_keys is None:
            same_rows = election.voters.ids == self.election.voters.ids
            row_keys = self.step.row_keys if same_rows else fresh_keys(len(election.voters))
        self._advance(replace(self.step, election=election, row_keys=row_keys))

    def reset(self) -> None:
        self.edit(self.step.opened)
        self.refused = {}

    def undo(self) -> None:
        self._travel(self.past, self.future)

    def redo(self) -> None:
        self._travel(self.future, self.past)

    def restore(self, election: Election, choices: dict[str, Any]) -> None:
        """Bring back the work that the browser tab saved before a refresh.

        If something has been opened since, such as a link, the saved work goes one Undo behind it.
        """
        step = Step(election, fresh_keys(len(election.voters)), election, choices)
        if self.revision:
            self.past = [step, *self.past[1:]]
        else:
            self.step = step
        self.revision += 1

    def _travel(self, source: list[Step], destination: list[Step]) -> None:
        if source:
            destination.append(self.step)
            self.step, self.refused = source.pop(), {}
            self.revision += 1

    def _advance(self, step: Step) -> None:
        self.past = [*self.past, self.step][-STEPS_KEPT:]
        while len(self.past) > 1 and sum(len(past.row_keys) for past in self.past) > ROWS_KEPT:
            del self.past[0]
        self.step, self.future = step, []
        self.revision += 1


def workspace(name: str = "main") -> Workspace:
    key = f"workspace-{name}"
    if key not in st.session_state:
        st.session_state[key] = Workspace(sample(FIRST_SAMPLE))
    found: Workspace = st.session_state[key]
    return found


def pool_on_show() -> int | None:
    """Return the position of the pool that `pool.choose` set, if the open city has that pool."""
    election, name = workspace().election, st.session_state.get("pool")
    names = [pool.name for pool in election.pools] if election.is_city else []
    return names.index(name) if name in names else None


def key_for(widget: str, name: str = "main") -> str:
    """Return a widget key that changes with the election or the pool, which resets the widget."""
    key, pool = f"{widget}-{workspace(name).revision}", pool_on_show()
    return key if pool is None or name != "main" else f"{key}-in-{pool}"
