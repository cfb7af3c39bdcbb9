"""Sentences about the sets that tie under the paper's rule."""

from __future__ import annotations

from mpb_dash.analysis.theory.tied_optima import Ties
from mpb_dash.election import Election
from mpb_dash.language import number
from mpb_dash.text import by_count


def ties_sentence(election: Election, found: Ties, start: int, conditions: bool = False) -> str:
    """Say how many sets tie. `start` is the number of sets on earlier pages."""
    value, count = election.profile.minimum(found.sets[0]), start + len(found.sets)
    if not value and conditions:
        return (
            "Every set within the budget and the conditions ties: "
            "each leaves somebody with nothing."
        )
    if not value:
        return "Every affordable set ties, even the empty one: each leaves somebody with nothing."
    floor = election.money(value)
    if found.more:
        return f"More than {number(count)} sets spend at least {floor} on every voter's choices."
    if count == 1:
        return f"No other set spends at least {floor} on every voter's choices."
    return f"{number(count)} sets spend at least {floor} on every voter's choices."


def tie_kinds(election: Election, found: Ties) -> dict[int, str]:
    """Label each project as in "All", "Some" or "None" of the tied sets. Empty if not settled."""
    if found.in_some is None or found.in_all is None:
        return {}
    return {
        p: "All" if found.in_all[p] else "Some" if found.in_some[p] else "None"
        for p in election.profile.live
    }


def tie_kinds_sentence(kinds: dict[int, str]) -> str:
    found = list(kinds.values())
    return by_count(
        "{n} project is in all of them, {some} in some, and {none} in none.",
        "{n} projects are in all of them, {some} in some, and {none} in none.",
        found.count("All"),
        some=number(found.count("Some")),
        none=number(found.count("None")),
    )
