"""Applying the edits that the grid sends. A refused edit is kept, to be explained in its cell."""

from __future__ import annotations

from collections.abc import Mapping
from decimal import Decimal
from typing import Any

import numpy as np

from mpb_dash.election import Election
from mpb_dash.election.city import City
from mpb_dash.election.profile import Ints
from mpb_dash.election.voters import Voters
from mpb_dash.errors import ElectionError
from mpb_dash.formats.cells.amounts import currency_named, typed_amount, typed_count
from mpb_dash.text import one_line, quoted
from mpb_dash.ui.shell.session import Workspace, fresh_keys


def apply_edit(space: Workspace, edit: Mapping[str, Any]) -> None:
    """Apply one edit from `editor.js`, or note in `space.refused` why it cannot be applied."""
    cell, typed = str(edit.get("cell")), str(edit.get("value", ""))
    try:
        election, keys = space.election, space.step.row_keys
        if "pool" in edit:
            _edit_pool(space, edit, typed)
        elif not election.is_city or edit["kind"] in ("title", "currency"):
            space.edit(*_with_edit(election, keys, edit, typed, election.voters))
        space.refused.pop(cell, None)
    except ElectionError as error:
        space.refused[cell] = typed, str(error)


def _edit_pool(space: Workspace, edit: Mapping[str, Any], typed: str) -> None:
    """Apply an edit to one pool of a city, and carry the rows' keys over to the edited city."""
    city, at, keys = space.election, edit["pool"], space.step.row_keys
    if not isinstance(city, City) or at not in range(len(city.pools)):
        return  # sent just before another election was opened
    pool = city.pools[at]
    if edit["kind"] == "pool-name":
        space.edit(city.with_pool(at, pool.election, typed))
        return
    # A new voter must not take the name of someone in another pool.
    everyone = city.voters if city.joined else pool.election.voters
    own, own_keys = _with_edit(pool.election, keys[pool.people], edit, typed, everyone)
    edited = city.with_pool(at, own)
    # The city's rows may have moved, and a renamed voter may have become someone else.
    new_keys = fresh_keys(len(edited.voters))
    for before, after in zip(city.pools, edited.pools, strict=True):
        if before is not pool:
            free = ~np.isin(keys[before.people], own_keys)
            new_keys[after.people[free]] = keys[before.people[free]]
    new_keys[edited.pools[at].people] = own_keys
    space.edit(edited, new_keys)


def _with_edit(
    election: Election, keys: Ints, edit: Mapping[str, Any], typed: str, everyone: Voters
) -> tuple[Election, Ints]:
    """Return the edited election and its row keys. A new voter's id is not among `everyone`."""
    if "voter" in edit:
        return _with_voter_edited(election, keys, edit, typed)
    if edit["kind"] == "add-voter":
        voters = election.voters.adding(everyone.unused_id(), (), 1)
        return election.with_voters(voters), np.append(keys, fresh_keys(1))
    return _edited(election, edit, typed), keys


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


def _with_voter_edited(
    election: Election, keys: Ints, edit: Mapping[str, Any], typed: str
) -> tuple[Election, Ints]:
    voters = election.voters
    if len(rows := np.flatnonzero(keys == edit["key"])):
        row = int(rows[0])
    elif edit["voter"] in voters.ids:  # sent just before a refresh, which renews the keys
        row = voters.ids.index(edit["voter"])
    else:
        return election, keys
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
    return election.with_voters(voters), keys
