"""The edits of an election. Each returns a changed copy, and leaves the original as it is.

`Election` takes these functions as its methods, so call them as `election.with_budget(100)`. That
matters for a `City`, which overrides some of them to pass the edit on to a pool.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from itertools import count
from typing import TYPE_CHECKING, Any

from mpb_dash.election import given
from mpb_dash.election.conditions import Conditions
from mpb_dash.election.given import Number
from mpb_dash.election.project import OWN_COLUMNS, RESULT_COLUMNS, Project
from mpb_dash.election.voters import Voters
from mpb_dash.errors import ElectionError
from mpb_dash.text import one_line

if TYPE_CHECKING:
    from mpb_dash.election.election import Election

# A saved file that had both "Budget" and "budget" would open with the wrong one.
_READ_IN_ANY_CASE = ("budget", "currency", "description", "num_projects", "num_votes", "vote_type")


def with_budget(election: Election, budget: Number) -> Election:
    """Return a copy with another budget."""
    budget = given.exact_amount(budget, "The budget")
    return replace(election, budget=budget, edited=election.edited or budget != election.budget)


def with_meta(election: Election, key: str, value: str) -> Election:
    """Return a copy as if its file had this field, such as `currency` or `rule`.

    An empty value removes the field.
    """
    # The only import from a higher layer. Released programs set a town's rules through this method,
    # and only `formats` knows how a file writes them.
    from mpb_dash.formats.town_rules import with_field

    key = field_name(key)
    return with_field(election, key, one_line(given.as_text(value, f"The value of {key}")))


def with_conditions(election: Election, conditions: Conditions) -> Election:
    """Return a copy with these conditions in place of its own.

    `solve` applies conditions only if it is given them.
    """
    least = max([election.checked(conditions).min_score, *dict(conditions.pool_minimums).values()])
    conditions = replace(conditions, min_score=least, pool_minimums=()).fitted_to(election.cells)
    if conditions == election.conditions:
        return election
    return replace(election, conditions=conditions, edited=True)


def with_count(election: Election, key: str, value: str) -> Election:
    """Set a field as `with_meta` does, and mark any official result as out of date.

    Use it for a field that changes how the town counts, such as `rule`.
    """
    return replace(election.with_meta(key, value), edited=True)


def with_cell(election: Election, index: str | int, column: str, value: str) -> Election:
    """Return a copy with this text in one of a project's other columns."""
    extra = dict(election.projects[election.position(index)].extra)
    column = given.as_text(column, "A column's name")
    # A saved file would not open with a blank header, and would take "withdrawn" for our own.
    if column not in extra and one_line(column).lower() in ("", "withdrawn"):
        raise ElectionError("Give the column a name of its own, such as “district”.")
    extra[column] = one_line(given.as_text(value, "A cell"))
    return election._with_project(index, extra=extra)._with_conditions_fitted()


def adding_column(election: Election, name: str) -> Election:
    """Return a copy in which the projects have one more column, which is empty."""
    name = one_line(given.as_text(name, "A column's name"))
    name = name.lower() if name.lower() in ("category", "district", "neighborhood") else name
    taken = (*OWN_COLUMNS, *RESULT_COLUMNS, *election.project_columns)
    if not name or name.lower() in map(str.lower, taken):
        raise ElectionError("Give the column a name of its own, such as “district”.")
    return replace(
        election, projects=tuple(replace(p, extra={**p.extra, name: ""}) for p in election.projects)
    )


def with_title(election: Election, title: str) -> Election:
    """Return a copy with another title."""
    if not one_line(given.as_text(title, "The title")):
        raise ElectionError("An election needs a title.")
    return election.with_meta("description", title)


def with_voters(election: Election, voters: Voters) -> Election:
    """Return a copy with the `voters` of another election that has the same projects."""
    if not isinstance(voters, Voters) or any(
        ballot[-1] >= len(election.projects) for ballot in voters.ballots if ballot
    ):
        raise ElectionError("Give the `voters` of an election that has the same projects.")
    return replace(
        election, voters=voters, edited=election.edited or not voters.votes_as(election.voters)
    )


def with_cost(election: Election, index: str | int, cost: Number) -> Election:
    """Return a copy with another cost for one project. If it was withdrawn, it comes back."""
    cost = given.exact_amount(cost, "The cost")
    changed = election._with_project(index, cost=cost, withdrawn=False)
    return replace(changed, edited=election.edited or changed.projects != election.projects)


def with_name(election: Election, index: str | int, name: str) -> Election:
    """Return a copy with another name for one project. Its id stays."""
    return election._with_project(index, name=_project_name(name))


def withdrawing(election: Election, indexes: Iterable[str | int]) -> Election:
    """Return a copy with these projects withdrawn. They stay on ballots, but cannot be funded."""
    gone = election.mask(indexes)
    projects = (
        replace(p, withdrawn=True) if gone[i] else p for i, p in enumerate(election.projects)
    )
    return replace(election, projects=tuple(projects), edited=election.edited or bool(gone.any()))


def adding_project(election: Election, name: str, cost: Number) -> Election:
    """Return a copy with one more project, which comes last and has no votes."""
    columns = dict.fromkeys(election.projects[0].extra, "") if election.projects else {}
    columns |= dict.fromkeys(columns.keys() & RESULT_COLUMNS, "0")
    cost = given.exact_amount(cost, "The cost")
    number = next(n for n in count(len(election.projects) + 1) if str(n) not in election._positions)
    project = Project(str(number), _project_name(name), cost, columns)
    return replace(election, projects=(*election.projects, project), edited=True)


def replacing(election: Election, changes: Mapping[Any, Sequence[Project]]) -> Election:
    """Return a copy in which each key of `changes` is replaced by its list of projects.

    Whoever approved the old project approves all the new ones. An empty list removes it.
    """
    at = replacements(election, changes)
    projects: list[Project] = []
    moved = []
    for index, project in enumerate(election.projects):
        new = at.get(index, [project])
        moved.append(range(len(projects), len(projects) + len(new)))
        projects += new
    if len({project.id for project in projects}) < len(projects):
        raise ElectionError("Two projects would have one id. Give each an id of its own.")
    voters = election.voters.moving(moved)
    changed = replace(election, projects=tuple(projects), voters=voters, edited=True)
    return changed._with_conditions_fitted()


def replacements(election: Election, changes: Any) -> dict[int, Sequence[Project]]:
    """Check the argument of `replacing`, and return it with positions as its keys."""
    changes = given.as_mapping(changes, "the replacements")
    if not all(given.is_list_of(new, Project) for new in changes.values()):
        raise ElectionError("Give a list of Projects for each project that is to be replaced.")
    return {election.position(project): new for project, new in changes.items()}


def with_conditions_fitted(election: Election) -> Election:
    """Bring the conditions up to date after projects or their columns have changed."""
    return replace(election, conditions=election.conditions.fitted_to(election.cells))


def with_project(election: Election, project: str | int, **changes: Any) -> Election:
    """Return a copy with some fields of one project changed."""
    projects, index = list(election.projects), election.position(project)
    projects[index] = replace(projects[index], **changes)
    return replace(election, projects=tuple(projects))


def field_name(key: str) -> str:
    """Check the name of a metadata field, and return it as reading a file would give it."""
    if not (key := one_line(given.as_text(key, "A field's name"))):
        raise ElectionError("A field needs a name, such as “currency”.")
    return key.lower() if key.lower() in _READ_IN_ANY_CASE else key


def _project_name(name: str) -> str:
    if not (name := one_line(given.as_text(name, "A project's name"))):
        raise ElectionError("A project needs a name.")
    return name
