"""`mpb-dash solve`: count an election by several rules, and print the results as text or JSON."""

from __future__ import annotations

import json
import textwrap
from argparse import Namespace
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from mpb_dash.analysis.comparison.fair_share_sentences import claims_cell, meaning
from mpb_dash.analysis.comparison.fair_shares import claims
from mpb_dash.analysis.comparison.figures import comparison, figures
from mpb_dash.analysis.comparison.headline import can_tell, story
from mpb_dash.analysis.comparison.headline_sentences import (
    UTILITY,
    agreement,
    cautions,
    details,
    headline,
    proof,
    rules_key,
    size_line,
)
from mpb_dash.analysis.comparison.notice_sentences import further_notices, notices
from mpb_dash.analysis.comparison.pool_sentences import WHAT_A_ROW_IS, partial_result
from mpb_dash.analysis.comparison.pools import pool_figures, pool_rows
from mpb_dash.analysis.comparison.price_curve_sentences import deal
from mpb_dash.analysis.outcome.condition_sentences import in_full, repeat_sentence
from mpb_dash.analysis.outcome.origin import (
    OFFICIAL,
    PRICED,
    UTILITARIAN,
    Origin,
    with_priced,
    with_separate,
)
from mpb_dash.analysis.outcome.scored import Scored, by_origin, distinct, official, solved
from mpb_dash.analysis.outcome.unfinished import marked_if_beaten
from mpb_dash.cli.reading import election_from, wrapped
from mpb_dash.clock import Clock
from mpb_dash.election import Election
from mpb_dash.election.marks import score_cell
from mpb_dash.election.money import format_money, json_number, plain_spaces
from mpb_dash.errors import ElectionError
from mpb_dash.formats.sentences.receipt import receipt
from mpb_dash.rules import MAIN_RULES, price_for
from mpb_dash.rules.task import Task


def run(arguments: Namespace) -> None:
    election = election_from(arguments, quiet=arguments.json)
    task = Task.for_election(
        election, conditions=election.conditions if arguments.conditions else None
    )
    rules = list(dict.fromkeys(arguments.rule or MAIN_RULES))
    task = replace(
        task.at_price(price_for(rules, arguments.price)), separately=arguments.separately
    )
    # JSON has one outcome a rule. A reader also gets plain maxmin to compare with.
    origins = [Origin.of_rule(rule) for rule in rules]
    if arguments.json:
        origins = [origin.at_price(task.price) for origin in origins]
    else:
        origins = with_priced(origins, task.price)
        origins = origins if task.separately else with_separate(origins, election)
    if arguments.effort is not None and not any(origin.rule.search for origin in origins):
        raise ElectionError("--effort is for maxmin. Use that rule, or leave it out.")
    outcomes = []
    for origin in origins:
        effort = arguments.effort if origin.rule.search else None
        clock = Clock(arguments.time_limit if effort is None else None)
        outcomes.append(solved(origin, task, clock, effort))
    outcomes = marked_if_beaten([*outcomes, *official(election, task)])[: len(outcomes)]
    print(_as_json(election, outcomes) if arguments.json else _as_text(election, outcomes))


def _notices(election: Election, outcomes: Sequence[Scored], every: bool) -> list[str]:
    """Return the notices to print. Without `every`, skip those printed while reading the file."""
    task = outcomes[0].task
    repeats = [
        repeat_sentence(election, city, result)
        for city in outcomes
        if city.by_town_rules and city.usable
        for result in official(election, task)
    ]
    applied = in_full(election, task.conditions)
    own = notices if every else further_notices
    partial = filter(None, [partial_result(election)])
    return [*own(election, conditions_on=bool(task.conditions)), *applied, *repeats, *partial]


@plain_spaces()
def _as_json(election: Election, outcomes: Sequence[Scored]) -> str:
    projects = zip(election.projects, election.profile.votes.tolist(), strict=True)
    result = {
        "budget": json_number(election.budget),
        "voters": election.profile.voter_count,
        "projects": [
            {"id": p.id, "name": p.name, "cost": json_number(p.cost), "approvals": n}
            for p, n in projects
        ],
        "notices": [
            *_notices(election, outcomes, every=True),
            *(proof(election, one) for one in outcomes if one.answer.provisional),
        ],
        "receipt": [
            {
                "table": entry.name,
                "taken_for": entry.taken_for,
                "rows_read": entry.rows_read,
                "rows_counted": entry.rows_counted,
                "set_aside": {why: rows for why, rows, _ in entry.set_aside},
            }
            for entry in receipt(election)
        ],
        "outcomes": {outcome.rule.id: figures(election, outcome) for outcome in outcomes},
    }
    if election.is_city:
        result["pools"] = pool_figures(election, outcomes)
    return json.dumps(result, indent=2)


def _as_text(election: Election, outcomes: Sequence[Scored]) -> str:
    """Return the headline, the table of figures, the table of projects or pools, and the notes."""
    shown = [
        *(outcome for outcome in outcomes if outcome.usable),
        *official(election, outcomes[0].task),
    ]
    blocks = [f"{election.title}\n{size_line(election)}"]
    columns = distinct(shown)
    if can_tell(shown):
        told = story(shown)
        blocks.append(wrapped(" ".join([headline(election, told), *details(election, told)])))
    counted = by_origin(shown)
    if {PRICED, UTILITARIAN} <= set(counted):
        blocks.append(wrapped(deal(election, counted[UTILITARIAN], counted[PRICED])))
    if names := f"{rules_key(shown)} {agreement(columns)}".strip():
        blocks.append(wrapped(names))
    headings = [outcome.heading for outcome in columns]
    rows = comparison(columns, [election] * len(columns))
    scored = [[row.everyday or row.name, *(cell.text for cell in cells)] for row, cells in rows]
    short = [claims(election, outcome) for outcome in columns]
    scored.append(["Short of their share", *map(claims_cell, short)])
    blocks.append(_columns([["", *headings], *scored]))
    if election.is_city:
        note = wrapped(f"{WHAT_A_ROW_IS} For the funded projects, add --json.")
        blocks.append(f"{_columns(_pool_rows(election, columns))}\n{note}")
    else:
        blocks.append(_columns(_project_rows(election, columns)))
    remarks = [
        UTILITY,
        meaning(),
        *(proof(election, outcome) for outcome in outcomes),
        *(c for o in shown for c in cautions(election, o)),
        *_notices(election, outcomes, every=False),
    ]
    blocks.append("\n".join(map(wrapped, remarks)))
    return "\n\n".join(blocks)


def _pool_rows(city: Election, outcomes: Sequence[Scored]) -> list[list[str]]:
    """Return a table of how many of each pool's voters get nothing under each outcome."""
    rows = [["Pool", "Budget", "Voters", *(outcome.name for outcome in outcomes)]]
    for pool, row in zip(city.pools, pool_rows(city, outcomes), strict=True):
        counts = map(score_cell, (row.voters, *row.with_nothing.values()))
        rows.append([pool.name, format_money(pool.budget, city.currency), *counts])
    return rows


def _project_rows(election: Election, outcomes: Sequence[Scored]) -> list[list[str]]:
    """Return a table of the projects, and whether each outcome funds them."""
    columns = [
        ["Project", *(textwrap.shorten(label, 44, placeholder="…") for label in election.labels)],
        [
            "Cost",
            *(
                "withdrawn" if p.withdrawn else format_money(p.cost, election.currency)
                for p in election.projects
            ),
        ],
        ["Votes", *map(score_cell, election.profile.votes.tolist())],
    ]
    if not election.counts_approvals:
        columns.append(["Points", *map(score_cell, election.scores)])
    for outcome in outcomes:
        lost = np.where(
            election.marked_apart & (OFFICIAL in outcome.origins), "outside the count", "-"
        )
        columns.append([outcome.heading, *np.where(outcome.funded, "yes", lost).tolist()])
    return list(map(list, zip(*columns, strict=True)))


def _columns(rows: list[list[str]]) -> str:
    """Lay rows out as aligned text, with the first column to the left and the rest to the right."""
    first, *widths = (max(map(len, column)) for column in zip(*rows, strict=True))
    return "\n".join(
        "  ".join([row[0].ljust(first), *map(str.rjust, row[1:], widths)]) for row in rows
    )
