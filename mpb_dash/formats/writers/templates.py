"""Invented examples for organisers to overwrite."""

from __future__ import annotations

from mpb_dash.formats.writers.spreadsheet import Cell, write_csv, write_workbook

_PROJECTS: list[list[Cell]] = [
    ["name", "cost", "category"],
    ["Playground", 12000, "children"],
    ["Street trees", 4500, "environment"],
    ["Cycle lane", 15000, "streets"],
    ["Budget", 20000],
]
_VOTES: list[list[Cell]] = [
    ["voter", "count", "district", "Playground", "Street trees", "Cycle lane"],
    [1, 1, "North", "x", "x", ""],
    [2, 1, "South", "", "", "x"],
    ["Paper ballots, all alike", 12, "South", "", "x", "x"],
]


def workbook() -> bytes:
    return write_workbook({"Projects": _PROJECTS, "Votes": _VOTES})


def projects_csv() -> bytes:
    return write_csv([str(cell) for cell in row] for row in _PROJECTS)


def votes_csv() -> bytes:
    return write_csv([str(cell) for cell in row] for row in _VOTES)
