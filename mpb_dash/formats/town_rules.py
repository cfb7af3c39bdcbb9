"""How a town's conditions and its count are written among a file's metadata.

They go in Pabulib's fields where it has them, and otherwise in one of ours. A field that makes no
sense stays in the metadata, so that nothing is lost.
"""

from __future__ import annotations

import json
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import astuple, replace
from decimal import Decimal
from functools import partial
from typing import Any

from mpb_dash.election import Election
from mpb_dash.election.conditions import Conditions, Pot, listed_in
from mpb_dash.election.counting import Counting, CountMethod
from mpb_dash.election.limits import BallotLimits
from mpb_dash.election.money import plain
from mpb_dash.formats.cells.amounts import written
from mpb_dash.text import quoted

RULE, COUNT_BY, THRESHOLD = "rule", "count_by", "min_project_score_threshold"
# Our JSON field for other conditions, and its name if the file already uses "conditions".
OURS, OURS_ASIDE = "conditions", "mpb_conditions"
# For a project column, the fields that name its pots and give their caps.
POT_FIELDS = {
    "category": ("categories", "budget_per_category"),
    "neighborhood": ("neighborhoods", "budget_per_neighborhood"),
}
_FIELDS = (RULE, COUNT_BY, THRESHOLD, OURS, OURS_ASIDE, *sum(POT_FIELDS.values(), ()))
# In the order of the fields of `BallotLimits`.
LIMIT_FIELDS = ("min_length", "max_length", "min_sum_cost", "max_sum_cost")
METHOD_NAMES = {
    CountMethod.GREEDY: "greedy",
    CountMethod.NO_SKIP: "greedy-no-skip",
    CountMethod.SHARES: "equalshares",
    CountMethod.ADD1: "equalshares/add1",
    CountMethod.SHARES_COMPARED: "equalshares-comparison",
    CountMethod.ADD1_COMPARED: "equalshares/add1-comparison",
}
_METHODS = {name: method for method, name in METHOD_NAMES.items()} | {
    "greedy-custom": CountMethod.NO_SKIP,
    **dict.fromkeys(("", "unknown", "greedy-threshold", "greedy-exclusive"), CountMethod.GREEDY),
}
# Parts of a town's rules that a file mentions, but not so that they could be applied.
_UNAPPLIED = {
    "budget_per_district": "a budget for each district",
    "leftover_budget": "a rule for leftover money",
    "min_project_cost": "a minimum project cost",
    "max_project_cost": "a maximum project cost",
}


def with_town_rules(election: Election, fields: Mapping[str, str]) -> Election:
    """Return the election with these fields parsed into its conditions, count and metadata."""
    meta = dict(fields)
    name, by_votes = meta.pop(RULE, ""), meta.get(COUNT_BY) == "votes"
    if by_votes:
        del meta[COUNT_BY]
    method = _METHODS.get(name.lower(), CountMethod.GREEDY)
    counting = Counting(method, "" if name == "unknown" else name, by_votes)
    conditions = _take_conditions(meta, election).fitted_to(election.cells)
    return replace(election, meta=meta, conditions=conditions, counting=counting)


def with_field(election: Election, name: str, value: str) -> Election:
    """Return the election with one metadata field set, or removed if the value is empty."""
    is_town_rule = name in _FIELDS and (name != OURS or value.startswith("{"))
    meta = written_meta(election) if is_town_rule else dict(election.meta)
    meta[name] = value
    if not value:
        del meta[name]
    return with_town_rules(election, meta) if is_town_rule else replace(election, meta=meta)


def _take_conditions(meta: dict[str, str], election: Election) -> Conditions:
    """Parse the conditions stated in `meta`, and delete from it each field that was understood."""
    found = Conditions()
    with suppress(ValueError, KeyError):
        found = Conditions(meta[THRESHOLD].replace(",", "."))
        del meta[THRESHOLD]
    for column, (names, caps) in POT_FIELDS.items():
        if column in election.project_columns:
            with suppress(ValueError, KeyError):
                pairs = zip(listed_in(meta[names]), listed_in(meta[caps]), strict=True)
                pots = (Pot(name, (), cap, column) for name, cap in pairs)
                found = replace(found, pots=(*found.pots, *pots))
                del meta[names], meta[caps]
    ours = OURS_ASIDE if OURS_ASIDE in meta else OURS
    with suppress(ValueError, LookupError, TypeError, AttributeError, RecursionError):
        stated = json.loads(meta[ours])
        own_pots = map(_pot, stated.pop("pots", ()))
        found = Conditions(found.min_score, (*found.pots, *own_pots), pool_minimums=(), **stated)
        del meta[ours]
    return found


def _pot(entry: Any) -> Pot:
    column = str(entry.get("column", ""))
    return Pot(entry["name"], () if column else entry["projects"], entry["cap"], column)


def written_meta(election: Election) -> dict[str, str]:
    """Return the metadata to save, with the conditions and the count written back as fields."""
    meta, conditions = dict(election.meta), election.conditions
    if election.counting.name:
        meta[RULE] = election.counting.name
    if election.counting.by_votes:
        meta[COUNT_BY] = "votes"
    if conditions.min_score:
        meta[THRESHOLD] = plain(conditions.min_score)
    pots = conditions.pots
    for column, (names, caps) in POT_FIELDS.items():
        own = [pot for pot in pots if pot.column == column]
        listed = ",".join(pot.name for pot in own)
        fits = own and not any("," in pot.name for pot in own)
        # A list of names that the file already has may be more than that of the pots.
        if fits and (caps in meta or meta.get(names, "") in ("", listed)):
            meta[names], meta[caps] = listed, ",".join(plain(pot.cap) for pot in own)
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
    if stated := {name: value for name, value in ours.items() if value}:
        meta[OURS_ASIDE if OURS in meta else OURS] = json.dumps(stated, ensure_ascii=False)
    return meta


def unread_fields(election: Election) -> list[str]:
    """Name the fields of conditions that could not be parsed, and that no edit has replaced."""
    meta, saved = election.meta, written_meta(election)
    names = [THRESHOLD, OURS_ASIDE, *(caps for _, caps in POT_FIELDS.values())]
    if meta.get(OURS, "").startswith("{"):
        names.append(OURS)
    return sorted(name for name in names if meta.get(name) and meta[name] == saved[name])


def unapplied_rules(election: Election) -> list[str]:
    """Describe, a phrase each, the town's rules that the file mentions and we cannot apply."""
    meta, rule = election.meta, election.counting.name.lower()
    found = [
        f"{meaning} ({meta[name]})" if len(meta[name]) < 30 else meaning
        for name, meaning in _UNAPPLIED.items()
        if meta.get(name, "0") not in ("", "0")
    ]
    if rule == "greedy-exclusive" and not election.conditions.exclusive:
        found.append("projects that exclude each other, without saying which")
    elif rule == "greedy-custom":
        found.append("local exceptions")
    elif rule not in _METHODS:
        found.append(f"a rule that is not known here, {quoted(rule)}")
    return found


def _limits(election: Election, name: str) -> list[Decimal]:
    """Return the numbers in a field such as `max_length`: none, one, or one for each category."""
    text = election.meta.get(name, "")
    parts = listed_in(text) if name.endswith("_per_category") else [text]
    return [amount.value(".") for amount in map(written, parts) if amount]


def points_in_all(election: Election) -> tuple[Decimal, Decimal]:
    """Return the fewest and the most points that one ballot may give in all."""
    return (
        max(_limits(election, "min_sum_points"), default=Decimal(0)),
        min(_limits(election, "max_sum_points"), default=Decimal("Infinity")),
    )


def ballot_limits(election: Election) -> BallotLimits:
    """Return the limits on a ballot that the metadata states."""
    fewest, most, cheapest, dearest = (
        max([Decimal(0), *_limits(election, n)]) for n in LIMIT_FIELDS
    )
    return BallotLimits(int(fewest), int(most), cheapest, dearest)


def with_ballot_limits(election: Election, limits: BallotLimits) -> Election:
    """Return the election with these limits in its metadata. Unchanged fields stay as written."""
    before = astuple(ballot_limits(election))
    for name, old, new in zip(LIMIT_FIELDS, before, astuple(limits), strict=True):
        if new != old:
            election = with_field(election, name, plain(Decimal(str(new))) if new else "")
    return election


def may_cast(election: Election, ballot: Sequence[int]) -> bool:
    """Return whether a made-up ballot with these projects would certainly be valid.

    Beyond `BallotLimits`, a file may limit points or categories. There, in doubt, it says no:
    limits by category are checked as if all the projects shared one.
    """
    limits = partial(_limits, election)
    cost, ticks = sum(election.projects[project].cost for project in ballot), len(ballot)
    if ticks > 1 and (
        any(ticks > most for most in limits("max_length_per_category") + limits("max_sum_points"))
        or any(cost > most for most in limits("max_sum_cost_per_category"))
        or any(least > 1 for least in limits("min_points"))
    ):
        return False
    return (
        not ballot_limits(election).breach(election, ballot)
        and not any([*limits("min_length_per_category"), *limits("min_sum_cost_per_category")])
        and all(
            need <= most + ticks - 1
            for need in limits("min_sum_points")
            for most in limits("max_points")
        )
    )
