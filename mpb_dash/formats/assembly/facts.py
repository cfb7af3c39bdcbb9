"""The election's metadata, from what its files state."""

from __future__ import annotations

from dataclasses import replace

from mpb_dash.election import Election
from mpb_dash.election.marks import POINTS
from mpb_dash.election.receipt import Notices
from mpb_dash.formats.options import Options
from mpb_dash.formats.plan import Plan, Use
from mpb_dash.formats.rows.projects import Priced
from mpb_dash.formats.table import Table
from mpb_dash.formats.town_rules import with_town_rules
from mpb_dash.formats.writers.fields import CITY_FIELD
from mpb_dash.formats.writers.outdated import with_outdated_restored
from mpb_dash.text import one_line, quoted

Facts = dict[str, tuple[str, str]]  # each value with its place


def facts_of(listing: Table, tables: list[Table]) -> Facts:
    """Collect the tables' metadata. Where they disagree, the projects' table (`listing`) wins."""
    facts: Facts = {}
    for table in (listing, *tables):
        if table.part.use is not Use.IGNORE or (
            table.part.lacks_ballots and not table.sheet.hidden
        ):
            for name, fact in table.part.facts.items():
                if table.part.native or name == "budget":
                    facts.setdefault(name, fact)
    return facts


def with_facts(
    election: Election,
    facts: Facts,
    plan: Plan,
    priced: Priced,
    options: Options,
    notices: Notices,
) -> Election:
    """Return the election with its metadata, conditions and count, noting any wrong row counts."""
    meta, marks = {name: value for name, (value, _) in facts.items()}, election.voters.marks
    meta.pop(CITY_FIELD, None)
    native = any(part.native for part in plan.parts)
    one_ballot_table = sum(part.use is Use.BALLOTS for part in plan.parts) == 1
    for name, found in (
        ("num_projects", len(election.projects)),
        ("num_votes", int(election.voters.counts.sum())),
    ):
        if (stated := meta.pop(name, "")) and stated != str(found) and one_ballot_table:
            notices.add(
                f"{facts[name][1]}: {name} says {quoted(stated)}, but the file has {found:,}. "
                "Check that it is complete.",
                kind=name,
            )
    # The writer works out the other vote types.
    vote_type = meta.pop("vote_type", "").lower()
    if vote_type == ("cumulative" if marks and marks.kind == POINTS else "choose-1"):
        meta["vote_type"] = vote_type
    if one_line(options.title or "") or not native:
        meta["description"] = one_line(options.title or "") or plan.title
    if priced.currency:
        meta.setdefault("currency", priced.currency)
    if options.top:
        meta["kept_top"] = str(options.top)
    projects = election.projects
    if marks:  # the ballots give the scores
        projects = tuple(
            replace(p, extra={name: value for name, value in p.extra.items() if name != "score"})
            for p in projects
        )
    edited = priced.budget_replaced or (native and not one_ballot_table)
    election = with_town_rules(replace(election, projects=projects, edited=edited), meta)
    return with_outdated_restored(election)
