"""Plain Pabulib: a .pb file with only what Pabulib's checker accepts, and what that leaves out."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal

from mpb_dash.election import WITHDRAWN_COST, Election
from mpb_dash.election.limits import BallotLimits
from mpb_dash.errors import ElectionError
from mpb_dash.formats.town_rules import LIMIT_FIELDS, ballot_limits
from mpb_dash.formats.writers.fields import FACTS, FIELDS
from mpb_dash.formats.writers.pabulib import Sections, pb_text, sections
from mpb_dash.formats.writers.plain_faults import faults
from mpb_dash.formats.writers.plain_values import MENDERS, calendar_date
from mpb_dash.formats.writers.spreadsheet import Cell
from mpb_dash.text import counted, listed, quoted

_RENAMED = {"target": "beneficiaries", "gender": "sex", "neighbourhood": "neighborhood"}
_MAY_BE_BLANK = {
    "META": (),
    "PROJECTS": ("category", "beneficiaries", "latitude", "longitude"),
    "VOTES": ("vote", "points", "age", "sex", "district", "neighborhood", "education"),
}


def with_pabulib_facts(election: Election, facts: dict[str, str]) -> Election:
    """Return the election with this metadata set, and its dates in Pabulib's format."""
    for name, value in facts.items():
        if name in ("num_projects", "num_votes", "budget", "vote_type"):
            raise ElectionError(f"{name} is worked out from the election, and cannot be set.")
        if name.startswith("date_") and value.strip():
            if not (day := calendar_date(value.strip())):
                raise ElectionError(
                    f"{quoted(value)} is not a date that Pabulib takes. "
                    "Write a real day like 31.03.2026, or a year."
                )
            value = day
        election = election.with_meta(name, value)
    return election


class PlainPabulib:
    """An election's sections as the checker takes them, with what had to change for that."""

    def __init__(self, election: Election, one_voter_a_row: bool = False) -> None:
        self.left_out: list[str] = []  # the names of fields that were dropped
        self.changes: dict[str, str] = {}  # one example of a change, by field
        self.tables: Sections = {}
        self.empty_ballots = election.voters.empty_count
        if self.empty_ballots:
            voters = election.voters
            election = replace(election, voters=voters.keeping(voters.profile_rows >= 0))
        for section, columns in sections(election, one_voter_a_row).items():
            self.tables[section] = {}
            for name, cells in columns.items():
                self._add(section, name, cells)
        costs = [Decimal(WITHDRAWN_COST) if p.withdrawn else p.cost for p in election.projects]
        self.tables["PROJECTS"]["cost"] = costs
        self._pair_coordinates()
        self._reconcile_meta(election, all_fit=sum(map(int, costs)) <= election.budget)

    @property
    def missing_facts(self) -> list[str]:
        meta, wanted = self.tables["META"], list(FACTS)
        if meta["vote_type"][0] == "cumulative":
            wanted.append("max_sum_points")
        return [name for name in wanted if name not in meta]

    @property
    def differs(self) -> bool:
        """Whether the plain file differs from the full .pb download."""
        return bool(self.left_out or self.changes or self.empty_ballots)

    def _add(self, section: str, name: str, cells: Sequence[Cell]) -> None:
        """Add a column under Pabulib's name and spelling, or record that it was left out."""
        field = _RENAMED.get(name.lower(), name.lower())
        if field not in FIELDS[section] or field in self.tables[section]:
            self.left_out.append(name)
            return
        mended: dict[Cell, str] = {}
        if mend := MENDERS.get(field):
            texts = {cell: str(cell).strip() for cell in dict.fromkeys(cells)}
            mended = {cell: (text and mend(text)) or "" for cell, text in texts.items()}
            cells = list(map(mended.__getitem__, cells))
        changed = [(old, new) for old, new in mended.items() if str(old) != new]
        if ("" in cells and field not in _MAY_BE_BLANK[section]) or (changed and not any(cells)):
            self.left_out.append(name)
            return
        self.tables[section][field] = cells
        if changed:
            # A value that is lost matters more than one that is respelled.
            self._note(field, *min(changed, key=lambda pair: bool(pair[1])))
        elif field != name:
            self.changes[field] = f"{quoted(name)} as {quoted(field)}"

    def _note(self, field: str, old: Cell, new: str) -> None:
        before = f"{field} {quoted(old)}" if old != "" else f"a missing {field}"
        self.changes[field] = f"{before} as {quoted(new) if new else 'a blank'}"

    def _pair_coordinates(self) -> None:
        """Blank any latitude without a longitude, and any longitude without a latitude."""
        projects = self.tables["PROJECTS"]
        blank = [""] * len(projects["cost"])
        for field, other in (("latitude", "longitude"), ("longitude", "latitude")):
            pairs = list(zip(projects.get(field, blank), projects.get(other, blank), strict=True))
            if lone := next((own for own, beside in pairs if own and not beside), None):
                projects[field] = [own if beside else "" for own, beside in pairs]
                self._note(field, lone, "")

    def _reconcile_meta(self, election: Election, all_fit: bool) -> None:
        """Correct the META fields that the checker compares with the rest of the file."""
        meta = self.tables["META"]
        stated = {name: str(cells[0]) for name, cells in meta.items()}
        wanted = {"fully_funded": "1" if all_fit else "", "rule": stated.get("rule", "unknown")}
        if wanted["rule"] in ("greedy", "greedy-threshold"):
            has_threshold = "min_project_score_threshold" in stated
            wanted["rule"] = "greedy-threshold" if has_threshold else "greedy"
        longest = "1" if stated["vote_type"] == "choose-1" else stated["num_projects"]
        if int(stated.get("max_length", 0)) > int(longest):
            wanted["max_length"] = longest
        if stated["vote_type"] == "choose-1" and "min_length" in stated:
            wanted["min_length"] = "1"
        # An edit can make ballots break a limit, which the checker would then reject.
        limits = vars(ballot_limits(election)).items()
        for name, (own, limit) in zip(LIMIT_FIELDS, limits, strict=True):
            if election.edited and BallotLimits(**{own: limit}).breaches(election):
                wanted[name] = ""
        for name, value in wanted.items():
            if value != stated.get(name, ""):
                self._note(name, stated.get(name, ""), value)
                meta[name] = [value]
                if not value:
                    del meta[name]

    def objections(self, plain: bool = False) -> list[str]:
        """Say why the checker would fail the full .pb, or with `plain`, what the plain changed."""
        found = []
        if missing := self.missing_facts:
            found.append(f"Pabulib also wants: {listed(missing, 8)}.")
        if self.left_out:
            names = listed(map(quoted, self.left_out), 8)
            found.append(
                f"Plain Pabulib has no place for {names} as written, so that was left out."
                if plain
                else f"The file is not plain Pabulib, as it also keeps {names}."
            )
        if self.changes:
            examples = listed(self.changes.values(), len(self.changes))
            found.append(
                f"Some values were changed for Pabulib. It has {examples}."
                if plain
                else f"The file is not plain Pabulib, which would write {examples}."
            )
        if empty := self.empty_ballots:
            found.append(
                f"{counted(empty, 'empty ballot was', 'empty ballots were')} left out."
                if plain
                else f"Pabulib takes no empty ballots, and this election has {empty:,}."
            )
        return [*found, *(f"Pabulib's checker will reject {f}." for f in faults(self.tables))]


def objections(election: Election, plain: bool = False) -> list[str]:
    return PlainPabulib(election).objections(plain)


def write_plain_pb(election: Election) -> bytes:
    return pb_text(PlainPabulib(election, one_voter_a_row=True).tables)
