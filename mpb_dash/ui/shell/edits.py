"""Applying the edits that the grid sends. A refused edit is kept, to be explained in its cell."""

from __future__ import annotations

from collections.abc import Mapping
from decimal import Decimal
from typing import Any

import numpy as np

from mpb_dash.election import Election
from mpb_dash.errors import ElectionError
from mpb_dash.formats.cells.amounts import currency_named, typed_amount, typed_count
from mpb_dash.text import one_line, quoted
from mpb_dash.ui.shell.session import Workspace, fresh_keys


def apply_edit(space: Workspace, edit: Mapping[str, Any]) -> None:
    cell, typed = str(edit.get("cell")), str(edit.get("value", ""))
    try:
        if "voter" in edit:
            _edit_voter(space, edit, typed)
        elif edit["kind"] == "add-voter":
            voters = space.election.voters
            added = space.election.with_voters(voters.adding(voters.unused_id(), (), 1))
            space.edit(added, np.append(space.step.row_keys, fresh_keys(1)))
        else:
            space.edit(_edited(space.election, edit, typed))
        space.refused.pop(cell, None)
    except ElectionError as error:
        space.refused[cell] = typed, str(error)


def _edited(election: Election, edit: Mapping[str, Any], typed: str) -> Election:
    match edit["kind"]:
        case "title":
            return election.with_title(typed)
        case "currency":
            return election.with_meta("currency", currency_named(typed) or typed)
        case "budget":
            return election.with_budget(typed_amount(typed, "budget"))
        case "add-project":
            return election.adding_project(f"Project {len(election.projects) + 1}", Decimal(0))
        case "name":
            return election.with_name(election.position(edit["project"]), typed)
        case "cost":
            return election.with_cost(
                election.position(edit["project"]), typed_amount(typed, "cost")
            )
        case "cell":
            return election.with_cell(
                election.position(edit["project"]), str(edit["column"]), typed
            )
        case "delete-project":
            return election.replacing({election.position(edit["project"]): []})
    return election


def _edit_voter(space: Workspace, edit: Mapping[str, Any], typed: str) -> None:
    election, keys = space.election, space.step.row_keys
    voters = election.voters
    if len(rows := np.flatnonzero(keys == edit["key"])):
        row = int(rows[0])
    elif edit["voter"] in voters.ids:  # sent just before a refresh, which renews the keys
        row = voters.ids.index(edit["voter"])
    else:
        return
    match edit["kind"]:
        case "tick":
            project = {election.position(edit["project"])}
            ballot = set(voters.ballot(row))
            voters = voters.with_ballot(
                row, ballot | project if edit["value"] else ballot - project
            )
        case "count":
            voters = voters.with_count(row, typed_count(typed))
        case "voter":
            name = one_line(typed)
            if not name:
                raise ElectionError("A voter or group needs a name.")
            if name != voters.ids[row] and name in voters.ids:
                raise ElectionError(f"Another row is called {quoted(name)}. Choose another name.")
            voters = voters.with_id(row, name)
        case "delete-voter":
            others = np.arange(len(voters)) != row
            voters, keys = voters.keeping(others), keys[others]
    space.edit(election.with_voters(voters), keys)
