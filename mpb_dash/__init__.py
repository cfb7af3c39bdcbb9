"""Maxmin participatory budgeting. These names are the public interface; all else is internal."""

from mpb_dash.api import (
    check_axiom,
    margin,
    maxmin_outcomes,
    maxmin_value,
    read_election,
    solve,
    write_election,
)
from mpb_dash.election.conditions import Conditions, Pot
from mpb_dash.errors import ElectionError

__all__ = [
    "Conditions",
    "ElectionError",
    "Pot",
    "check_axiom",
    "margin",
    "maxmin_outcomes",
    "maxmin_value",
    "read_election",
    "solve",
    "write_election",
]
