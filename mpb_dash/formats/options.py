"""The user's corrections to how files are read. The page and the command line give the same."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from mpb_dash.errors import choose
from mpb_dash.formats.plan import Choice, Role, Use
from mpb_dash.text import folded

ROLES = {role.word: role for role in Role}
_ROLE_ALIASES = {
    "id": "project-id",
    "name": "project-name",
    "group": "keep",
    **dict.fromkeys(("vote", "votes", "choices", "project"), "ballot"),
}
ANY_FILLED = "*"  # among the values of a status, every cell that is not empty
USES = {use.word: use for use in Use if use is not Use.FACTS}
MARKS = {"ranks": "Ranks: 1 is the best", "points": "Points: more is better"}
REPEATED_IDS = {"apart": "Each row is a voter", "join": "They are one person: join them"}
SAME_PEOPLE = {
    "no": "They are different people",
    "join": "The same people: join each one's ballots",
    "first": "The same people: count only the ballot in the earlier file",
    "last": "The same people: count only the ballot in the later file",
}
OUTSIDE_LIMITS = {"count": "Count them", "set-aside": "Set them aside"}


@dataclass(frozen=True)
class StatedLimits:
    """What the user says about the limits on a ballot. None keeps the file's, and 0 lifts it."""

    min_ticks: int | None = None
    max_ticks: int | None = None
    within_budget: bool | None = None
    outside_limits: str | None = None  # what becomes of the ballots that break them

    def __post_init__(self) -> None:
        if self.outside_limits is not None:
            choose(OUTSIDE_LIMITS, self.outside_limits, "answer about ballots outside the limits")


@dataclass(frozen=True)
class Options:
    """What the user says about how to read the files. It outranks every guess."""

    budget: str | None = None
    encoding: str | None = None
    decimal_mark: str | None = None
    top: int | None = None
    title: str | None = None
    # A role by `header` or `table:header`. A status may list the values that count: `status:ok,1`.
    columns: Mapping[str, str] = field(default_factory=dict)
    # A use, by the name of a sheet or file. Ballots may name their pool: `ballots:North`.
    # One row among the projects goes by its place, as in `projects.csv, line 8`.
    sheets: Mapping[str, str] = field(default_factory=dict)
    tick: str | None = None  # the one value that approves, in a tick matrix
    marks: str | None = None  # whether numbers are ranks or points
    same_people: str | None = None  # whether an id in two sources is one person
    repeated_ids: str | None = None  # whether an id on several rows of one table is one person
    pool_budgets: Mapping[str, str] = field(default_factory=dict)  # by the name of a city's pool
    in_city: bool = False  # reading one pool, so a correction may name another pool's table
    limits: StatedLimits = field(default_factory=StatedLimits)
    projects_only: bool = False  # the files are for a vote still to be held, so need no ballots
    # The keys of `columns` and `sheets` that the file's vote totals settled, and not the user.
    settled_by_totals: frozenset[str] = frozenset()

    def __post_init__(self) -> None:
        if self.same_people is not None:
            choose(SAME_PEOPLE, self.same_people, "answer about the same people")
        if self.repeated_ids is not None:
            choose(REPEATED_IDS, self.repeated_ids, "answer about repeated ids")
        if self.marks is not None:
            choose(MARKS, self.marks, "kind of marks")

    def evidence_for(self, key: str, users_own: str = "Your choice") -> str:
        """Return the reason to show for the entry `key` of `columns` or `sheets`."""
        return "The file's vote totals say so" if key in self.settled_by_totals else users_own

    def answering(self, choice: Choice) -> Options:
        """Return these options with the flags of this answer applied."""
        options = self
        for flag, name, value in choice.flags:
            if flag == "column":
                options = replace(options, columns={**options.columns, name: value})
            elif flag == "sheet":
                options = replace(options, sheets={**options.sheets, name: value})
            else:
                setting: dict[str, Any] = {flag.replace("-", "_"): value}
                options = replace(options, **setting)
        return options


def role_named(text: str) -> tuple[Role, list[str] | None]:
    """Parse `role` or `role:a,b` into the role and its values, which are None if not given."""
    word, colon, values = text.partition(":")
    word = word.strip().lower().replace("_", "-")
    role = choose(ROLES, _ROLE_ALIASES.get(word, word), "column role")
    cells = (value.replace("\\,", ",") for value in re.split(r"(?<!\\),", values))
    return role, [cell.strip().casefold() for cell in cells] if colon else None


def status_values(cells: Iterable[str]) -> str:
    """Write the cells that count as the text after `status:`. "" stands for an empty cell."""
    return ",".join(cell.replace(",", "\\,") for cell in cells)


def matching(given: Mapping[str, str], names: Iterable[str]) -> list[str]:
    """Return the keys of `given` that match any of `names`, with the best match last.

    Case is ignored. A key that ends in `*` matches by prefix, and ranks below exact matches. Among
    those, a match with a later name ranks higher.
    """
    if not given:
        return []
    spellings = [folded(name) for name in names]

    def fit(pattern: str) -> int:
        pattern = folded(pattern)
        if pattern in spellings:
            return 2 + spellings.index(pattern)
        start = re.sub(r"\*$", "", pattern)
        return int(start != pattern and any(name.startswith(start) for name in spellings))

    return sorted(filter(fit, given), key=fit)
