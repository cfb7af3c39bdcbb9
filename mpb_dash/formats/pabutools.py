"""Elections to and from pabutools' objects. Import this only when it is needed, as it is slow."""

from __future__ import annotations

import re
from collections.abc import Mapping
from decimal import Decimal
from fractions import Fraction
from numbers import Rational
from typing import Any

import numpy as np
from pabutools import election as pb
from pabutools.fractions import frac

from mpb_dash.election import WITHDRAWN_COST, Election, Project
from mpb_dash.election.conditions import listed_in
from mpb_dash.election.given import as_text, exact_amount, is_whole
from mpb_dash.election.marks import POINTS, RANKED, MarkedBallot, Marks, Points, approved, points_of
from mpb_dash.election.money import plain
from mpb_dash.election.project import OWN_COLUMNS
from mpb_dash.election.voters import Voters
from mpb_dash.errors import ElectionError
from mpb_dash.formats.town_rules import with_town_rules, written_meta
from mpb_dash.formats.writers.outdated import with_outdated_restored, without_outdated
from mpb_dash.formats.writers.pabulib import vote_type
from mpb_dash.text import one_line, quoted

# For each of Pabulib's vote types: the ballot, the profile and the multiprofile.
_CLASSES = {
    "approval": (pb.ApprovalBallot, pb.ApprovalProfile, pb.ApprovalMultiProfile),
    "choose-1": (pb.ApprovalBallot, pb.ApprovalProfile, pb.ApprovalMultiProfile),
    "ordinal": (pb.OrdinalBallot, pb.OrdinalProfile, pb.OrdinalMultiProfile),
    "scoring": (pb.CardinalBallot, pb.CardinalProfile, pb.CardinalMultiProfile),
    "cumulative": (pb.CumulativeBallot, pb.CumulativeProfile, pb.CumulativeMultiProfile),
}
# pabutools cannot withdraw a project, so one gets an unaffordable cost. This keeps its real cost.
OWN_COST = "cost_before_withdrawal"
_NOT_COLUMNS = (*OWN_COLUMNS, OWN_COST)


def exported(election: Election, multiprofile: bool) -> tuple[pb.Instance, Any]:
    """Return a single election as a pabutools instance and profile. A city is refused."""
    if election.is_city:
        raise ElectionError(
            "A pabutools instance has one budget, and each of this city's pools has its own. "
            "Convert one pool at a time: to_pabutools(city.pools[0].election)."
        )
    election = without_outdated(election)
    meta = {
        **written_meta(election),
        "budget": plain(election.budget),
        "vote_type": vote_type(election),
    }
    instance = pb.Instance(budget_limit=_fraction(election.budget), meta=meta)
    for project in election.projects:
        cost, facts = project.cost, {**project.extra, "name": project.name}
        if project.withdrawn:
            cost, facts[OWN_COST] = max(WITHDRAWN_COST, election.budget + 1), plain(cost)
        elif cost == WITHDRAWN_COST:
            facts["withdrawn"] = "0"
        categories = set(listed_in(project.extra.get("category", "")))
        made = pb.Project(project.id, _fraction(cost), categories)
        instance.add(made)
        instance.categories |= categories
        instance.project_meta[made] = facts
    return instance, _profile(election, instance, multiprofile)


def _fraction(amount: Points) -> Any:
    return frac(*amount.as_integer_ratio())


def _profile(election: Election, instance: pb.Instance, multiprofile: bool) -> Any:
    """Build a profile with a ballot for each voter, or a multiprofile of distinct ballots."""
    voters, marks, projects = election.voters, election.voters.marks, list(instance.project_meta)
    ballot_class, profile_class, multiprofile_class = _CLASSES[instance.meta["vote_type"]]

    def ballot(row: int, name: str = "") -> Any:
        listed, points = cast = marks.ballot(row) if marks else (voters.ballot(row), ())
        chosen: Any = [projects[project] for project in listed]
        meta = {column: cells[row] for column, cells in voters.columns.items()} if name else {}
        if marks and marks.kind == POINTS:
            chosen = dict(zip(chosen, map(_fraction, points_of(cast)), strict=True))
        elif points and name:  # where pabutools' own reader leaves a ranking's points
            meta["points"] = ",".join(plain(Decimal(given)) for given in points)
        return ballot_class(chosen, name=name, meta=meta)

    if multiprofile:
        merged = multiprofile_class(instance=instance)
        for row, count in zip(*voters.alike(), strict=True):
            merged[ballot(row).frozen()] += int(count)
        return merged
    ballots = [
        ballot(row, name if count == 1 else f"{name} #{number + 1}")
        for row, (name, count) in enumerate(zip(voters.ids, voters.counts.tolist(), strict=True))
        for number in range(count)
    ]
    return profile_class(ballots, instance=instance)


def imported(instance: pb.Instance, profile: Any) -> Election:
    """Return the election that a pabutools instance and its profile or multiprofile hold."""
    if not isinstance(instance, pb.Instance) or not all(
        isinstance(project, pb.Project) for project in instance
    ):
        raise ElectionError("Give a pabutools Instance of Projects first, and then its profile.")
    meta = _texts(instance.meta)
    budget = _money(instance.budget_limit, "The budget")
    # Scores are recomputed from ranked and points ballots, so the stated ones are dropped.
    dropped = (*_NOT_COLUMNS, "score") if _marks_kind(profile) else _NOT_COLUMNS
    projects = tuple(_project(instance, one, budget, dropped) for one in _in_order(instance))
    if len({project.id for project in projects}) < len(projects):
        raise ElectionError("Two projects have one name. Give each a name of its own.")
    top = int(meta["kept_top"]) if meta.get("kept_top", "").isdecimal() else None
    voters = _voters(profile, projects, top)
    for name in ("budget", "num_projects", "num_votes"):
        meta.pop(name, None)
    # The writer works out the other vote types.
    stated = meta.pop("vote_type", "")
    if isinstance(profile, pb.AbstractCumulativeProfile):
        meta["vote_type"] = "cumulative"
    elif stated == "choose-1":
        meta["vote_type"] = stated
    return with_outdated_restored(with_town_rules(Election(projects, budget, voters), meta))


def _in_order(instance: pb.Instance) -> list[pb.Project]:
    """List the projects as `project_meta` does, then others by name. An Instance is unordered."""
    places = {project: place for place, project in enumerate(instance.project_meta)}

    def key(project: pb.Project) -> tuple[int, str, str]:
        name = str(project.name)
        padded = re.sub(r"\d+", lambda digits: digits[0].zfill(20), name)  # 2 before 10
        return places.get(project, len(places)), padded, name

    return sorted(instance, key=key)


def _project(
    instance: pb.Instance, project: pb.Project, budget: Decimal, dropped: tuple[str, ...]
) -> Project:
    name = as_text(project.name, "A project's name")
    if not name.strip():
        raise ElectionError("A project has no name. Give each a name of its own.")
    what, facts = f"The cost of {quoted(name)}", _texts(instance.project_meta.get(project, {}))
    cost = _money(project.cost, what)
    withdrawn = (
        facts["withdrawn"] == "1" if "withdrawn" in facts else budget < cost == WITHDRAWN_COST
    )
    if OWN_COST in facts and cost > budget:
        cost, withdrawn = exact_amount(facts[OWN_COST], what), True
    for column, plural in (("category", "categories"), ("target", "targets")):
        if cell := facts.pop(plural, "") or _text(getattr(project, plural) or ""):
            facts.setdefault(column, cell)
    extra = {column: cell for column, cell in facts.items() if column not in dropped}
    return Project(name, facts.get("name") or name, cost, extra, withdrawn)


def _voters(profile: Any, projects: tuple[Project, ...], top: int | None) -> Voters:
    kind = _marks_kind(profile)
    positions = {project.id: place for place, project in enumerate(projects)}
    # An entry of a multiprofile may carry the name and facts of just one of its voters.
    merged = isinstance(profile, pb.MultiProfile)
    ballots, counts, facts = [], [], []
    for number, ballot in enumerate(profile, 1):
        count = profile[ballot] if merged else 1
        if not is_whole(count) or not 0 <= count < 2**31:
            raise ElectionError(f"Ballot {number} is cast {quoted(count)} times. Give a count.")
        if count:
            ballots.append(_read_ballot(ballot, kind, positions, f"Ballot {number}"))
            counts.append(count)
            facts.append({} if merged else _texts({"voter_id": ballot.name, **ballot.meta}))
    ids = [own.pop("voter_id", "") for own in facts]
    if not all(ids) or len(set(ids)) < len(ids):
        ids = [f"Voter {row + 1}" for row in range(len(ids))]
    names = dict.fromkeys(name for own in facts for name in own if name != "points")
    return Voters.of(
        ids,
        [approved(ballot, top if kind else None) for ballot in ballots],
        counts,
        {name: [own.get(name, "") for own in facts] for name in names},
        marks=Marks.of(kind, ballots, np.arange(len(ballots))) if kind else None,
    )


def _marks_kind(profile: Any) -> str:
    if isinstance(profile, pb.AbstractApprovalProfile):
        return ""
    if isinstance(profile, pb.AbstractOrdinalProfile):
        return RANKED
    if isinstance(profile, pb.AbstractCardinalProfile):
        return POINTS
    raise ElectionError("Give a pabutools profile of approval, ordinal or cardinal ballots.")


def _read_ballot(ballot: Any, kind: str, positions: Mapping[str, int], place: str) -> MarkedBallot:
    """Return one pabutools ballot as project positions, with its points if it has any."""
    if not isinstance(ballot, pb.AbstractCardinalBallot if kind == POINTS else pb.AbstractBallot):
        raise ElectionError(f"{place} is not a pabutools ballot of its profile's kind.")
    for project in ballot:
        if str(project) not in positions:
            raise ElectionError(
                f"{place} names {quoted(project)}, which is not in the instance. Add it there."
            )
    listed = tuple(positions[str(project)] for project in ballot)
    if not kind:
        return tuple(set(listed)), ()
    given = ballot.values() if kind == POINTS else listed_in(_text(ballot.meta.get("points", "")))
    if given and len(given) != len(listed):
        raise ElectionError(f"{place} must give points to each project that it ranks, or to none.")
    return listed, tuple(_points(points, f"A score on {place.lower()}") for points in given)


def _plain_number(value: Any) -> Any:
    """Convert gmpy2's rationals, which pabutools uses, to an int or a Fraction."""
    if isinstance(value, Rational) and not isinstance(value, bool):
        whole, part = int(value.numerator), int(value.denominator)
        return whole if part == 1 else Fraction(whole, part)
    return value


def _points(value: Any, what: str) -> Points:
    value = _plain_number(value)
    if isinstance(value, int | float | Fraction) and value < 0:
        return -_points(-value, what)
    points = exact_amount(value, what)
    return int(points) if points == int(points) else points


def _money(value: Any, what: str) -> Decimal:
    value = _plain_number(value)
    amount = exact_amount(value, what)
    # pabutools turns a float into its binary fraction, which counts to 15 digits as a float does.
    if isinstance(value, Fraction) and value not in (Fraction(amount), float(value)):
        raise ElectionError(f"{what} is {value}, which is no exact amount of money. Round it.")
    return amount


def _text(value: object) -> str:
    if isinstance(value, set | frozenset | list | tuple):
        return ",".join(sorted(map(_text, value)))
    return "" if value is None else str(value)


def _texts(facts: Any) -> dict[str, str]:
    if not isinstance(facts, Mapping):
        raise ElectionError(f"Metadata must be a dictionary, and not {quoted(facts)}.")
    return {one_line(str(name)): _text(value) for name, value in facts.items()}
