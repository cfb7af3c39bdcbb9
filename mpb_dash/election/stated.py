"""Conditions as metadata: in Pabulib's fields where it has them, and otherwise in one of ours.

An election keeps them only in this form, so they go wherever its metadata goes.
"""

from __future__ import annotations

import json
from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from mpb_dash.election.conditions import Conditions, Pot
from mpb_dash.election.money import plain
from mpb_dash.errors import ElectionError

THRESHOLD = "min_project_score_threshold"
OURS = "conditions"
# For a project column, the fields that name its pots and give their caps.
POT_FIELDS = {
    "category": ("categories", "budget_per_category"),
    "neighborhood": ("neighborhoods", "budget_per_neighborhood"),
}
# Each project's other columns, by its id.
Columns = Mapping[str, Mapping[str, str]]


def listed_in(cell: str) -> list[str]:
    return [name.strip() for name in cell.split(",") if name.strip()]


def members(projects: Columns, column: str, name: str) -> list[str]:
    """A cell may list several names."""
    return [
        project
        for project, cells in projects.items()
        if name.casefold() in [cell := cells.get(column, "").casefold(), *listed_in(cell)]
    ]


def read_conditions(meta: Mapping[str, str], projects: Columns) -> tuple[Conditions, list[str]]:
    """With the fields that made no sense, and so were left out."""
    found: dict[str, Any] = {"pots": []}
    unread = {
        name
        for name in (THRESHOLD, OURS, *(caps for _, caps in POT_FIELDS.values()))
        if meta.get(name)
    }
    with suppress(ElectionError, KeyError):
        found["min_score"] = Conditions(meta[THRESHOLD].replace(",", ".")).min_score
        unread.discard(THRESHOLD)
    for column, (names, caps) in POT_FIELDS.items():
        with suppress(ValueError, KeyError):
            pairs = zip(listed_in(meta[names]), listed_in(meta[caps]), strict=True)
            pots = [Pot(name, members(projects, column, name), cap, column) for name, cap in pairs]
            if any(column in cells for cells in projects.values()):
                found["pots"] += pots
                unread.discard(caps)
    with suppress(ValueError, LookupError, TypeError, AttributeError, RecursionError):
        ours = _ours(json.loads(meta[OURS]), projects)
        found |= ours | {"pots": found["pots"] + ours["pots"]}
        unread.discard(OURS)
    return Conditions(**found), sorted(unread)


def _ours(stated: Any, projects: Columns) -> dict[str, Any]:
    def known(ids: list[str]) -> list[str]:
        return [project for project in ids if project in projects]

    def pot(entry: Any) -> Pot:
        name, column = entry["name"], entry.get("column", "")
        ids = members(projects, column, name) if column else known(entry["projects"])
        return Pot(name, ids, entry["cap"], column)

    return {
        "pots": list(map(pot, stated.get("pots", ()))),
        "exclusive": [ids for ids in map(known, stated.get("exclusive", ())) if len(ids) > 1],
        "required": known(stated.get("required", ())),
        "ruled_out": known(stated.get("ruled_out", ())),
    }


def with_conditions(meta: Mapping[str, str], conditions: Conditions) -> dict[str, str]:
    gone = (THRESHOLD, OURS, *(caps for _, caps in POT_FIELDS.values()))
    stated, pots = (
        {name: value for name, value in meta.items() if name not in gone},
        conditions.pots,
    )
    if conditions.min_score:
        stated[THRESHOLD] = plain(conditions.min_score)
    for column, (names, caps) in POT_FIELDS.items():
        own = [pot for pot in pots if pot.column == column]
        fits = own and not any("," in pot.name for pot in own)
        # A list of names that the file already has may be more than that of the pots.
        if fits and (caps in meta or stated.get(names, "") in ("", ",".join(p.name for p in own))):
            stated[names] = ",".join(pot.name for pot in own)
            stated[caps] = ",".join(plain(pot.cap) for pot in own)
            pots = tuple(pot for pot in pots if pot.column != column)
    ours = {
        "pots": [
            {"name": pot.name, "cap": plain(pot.cap)}
            | ({"column": pot.column} if pot.column else {"projects": sorted(pot.projects)})
            for pot in pots
        ],
        "exclusive": list(map(sorted, conditions.exclusive)),
        "required": sorted(conditions.required),
        "ruled_out": sorted(conditions.ruled_out),
    }
    if any(ours.values()):
        stated[OURS] = json.dumps({k: v for k, v in ours.items() if v}, ensure_ascii=False)
    return stated
