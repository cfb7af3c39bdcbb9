"""Applying the actions that the What if board sends.

They share the browser tab's queue of edits, so one can arrive after the user has left the page.
"""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from mpb_dash.analysis.what_if.changes import Changes
from mpb_dash.errors import ElectionError
from mpb_dash.ui.shell.session import Workspace, pool_on_show, workspace

# Keys in the workspace's choices.
CHANGES = "what-if"  # pairs, as analysis/what_if/changes.py describes
VIEW = "what-if-view"
PICK = "by-hand"  # ids, which an edit does not shift
KEEP = "what-if-keep"  # a key in `Workspace.refused`


def apply_to_board(space: Workspace, edit: Mapping[str, Any]) -> None:
    """Apply one action from `board.js` to the workspace's stored choices."""
    choices, key, value = space.step.choices, edit.get("key"), edit.get("value")
    space.refused.pop(KEEP, None)
    match edit["kind"]:
        case "change":  # with no value, it is undone
            others = [pair for pair in choices.get(CHANGES, ()) if pair[0] != key]
            pairs = others if value is None else [*others, [key, value]]
            # An amount that is put back to what it was is no longer a change.
            choices[CHANGES] = [
                [one.key, one.value] for one in Changes(space.election, pairs).listed
            ]
        case "view":
            choices[VIEW] = {**choices.get(VIEW, {}), key: value}
        case "pick":
            others = [one for one in choices.get(PICK, ()) if one != key]
            choices[PICK] = [*others, key] if value else others
        case "pick-all":
            choices[PICK] = list(value or ())
        case "discard":
            choices[CHANGES] = []
        case "keep":
            _keep(space)


def _keep(space: Workspace) -> None:
    """Make the changes an edit to the election. If they are impossible, record why instead."""
    changes = Changes(space.election, space.step.choices.get(CHANGES, ()))
    try:
        if changes.problem:
            raise ElectionError(changes.problem)
        kept = changes.scenario.kept(space.election)
        changes.scenario.task(kept, kept.conditions)  # raises, even if the conditions are off
    except ElectionError as error:
        space.refused[KEEP] = "", str(error)
        return
    space.edit(kept)
    space.step.choices[CHANGES] = []


def set_worst_off_aside() -> None:
    """Add the change that sets aside the worst off in the pool on show.

    Its value is left empty, as the board fills in what maxmin funds.
    """
    space, number = workspace(), pool_on_show()
    pool = "" if number is None else space.election.pools[number].name
    apply_to_board(space, {"kind": "change", "key": f"worst:{pool}", "value": []})
    apply_to_board(space, {"kind": "view", "key": "hand", "value": False})
