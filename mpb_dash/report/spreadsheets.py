"""Results as CSV and XLSX."""

from __future__ import annotations

from collections.abc import Sequence
from decimal import Decimal

from babel.numbers import get_decimal_symbol

from mpb_dash.analysis.comparison.figures import comparison
from mpb_dash.analysis.comparison.headline_sentences import cautions, proof
from mpb_dash.analysis.comparison.notice_sentences import notices
from mpb_dash.analysis.outcome.condition_sentences import in_full
from mpb_dash.analysis.outcome.scored import Scored
from mpb_dash.analysis.voters.resident_sentences import (
    counting_notes,
    unapplied_conditions,
    unlike_notes,
)
from mpb_dash.election.money import plain, plain_spaces
from mpb_dash.formats.writers.spreadsheet import Cell, write_csv, write_workbook
from mpb_dash.language import ENGLISH, locale, say, speaking
from mpb_dash.report.pools import city_conditions, sections
from mpb_dash.report.publication import Publication
from mpb_dash.report.shares import Shares


def _project_rows(publication: Publication) -> list[list[Cell]]:
    """Return the table of projects, with its header row first."""
    election, outcomes = publication.election, publication.outcomes
    columns: dict[str, Sequence[Cell]] = {
        say("Id"): [project.id for project in election.projects],
        say("Project"): [project.name for project in election.projects],
        say("Cost"): [
            say("withdrawn") if project.withdrawn else Decimal(plain(project.cost))
            for project in election.projects
        ],
        say("Votes"): election.profile.votes.tolist(),
        **{_header(outcome): outcome.funded.astype(int).tolist() for outcome in outcomes},
    }
    # These come last, so that programs which read the released columns by position still can.
    if not election.counts_approvals:
        columns[say("Points")] = [
            "" if pool.election.counts_approvals else score
            for pool in election.pools
            for score in pool.election.scores
        ]
    lines = publication.loser_lines()
    lines |= dict.fromkeys(publication.apart, say("Funded outside the count"))
    columns[say("Why not funded: {name}", name=_name(publication.presented))] = [
        lines.get(project, "") for project in range(len(election.projects))
    ]
    if election.is_city:
        columns[say("Pool")] = [pool.label for pool in election.pools for _ in pool.projects]
    return [list(columns), *map(list, zip(*columns.values(), strict=True))]


def _name(outcome: Scored) -> str:
    """Return an outcome's name for a header. The town's count keeps the name programs expect."""
    return say(outcome.rule.name) if outcome.by_town_rules else outcome.name


def _header(outcome: Scored) -> str:
    return _name(outcome) if outcome.by_town_rules else outcome.heading


@plain_spaces()
def results_csv(publication: Publication) -> bytes:
    """Return the table of projects as CSV.

    In languages with a decimal comma, cells are separated by semicolons, as spreadsheets expect.
    """
    with speaking(publication.language):
        mark, rows = get_decimal_symbol(locale()), _project_rows(publication)
    text = (
        [cell if isinstance(cell, str) else str(cell).replace(".", mark) for cell in row]
        for row in rows
    )
    return write_csv(text, ";" if mark == "," else ",")


def _pool_notes(publication: Publication) -> list[str]:
    """Return a city's conditions, and then each pool's notes under the pool's name."""
    own = (f"{pool.name}: {note}" for pool in sections(publication, {}) for note in pool.notes)
    return [*city_conditions(publication), *own]


@plain_spaces()
def results_xlsx(publication: Publication) -> bytes:
    """Return a workbook with sheets for the projects, the comparison, notes and fair shares."""
    election, outcomes, language = publication.election, publication.outcomes, publication.language
    conditions = outcomes[0].task.conditions
    in_english = notices(election, False, bool(conditions))
    with speaking(language):
        figures: list[list[Cell]] = [[say("Measure"), *map(_header, outcomes)]]
        for measure, cells in comparison(outcomes, [election] * len(outcomes)):
            figures.append([measure.name, *(round(Decimal(cell.value), 6) for cell in cells)])
        remarks = [
            election.title,
            *(proof(election, outcome) for outcome in outcomes if outcome.by_rule),
            *(c for o in outcomes for c in cautions(election, o)),
            *(_pool_notes(publication) if election.is_city else in_full(election, conditions)),
            *unlike_notes(election, outcomes),
        ]
        if language == ENGLISH and conditions and not election.is_city:
            remarks += unapplied_conditions(election, publication.presented)
        if language != ENGLISH:
            remarks += [] if election.is_city else counting_notes(election, publication.explainer)
            remarks.append(
                say("This translation is model-made, and not reviewed by native speakers.")
            )
            if in_english:
                remarks.append(say("Notices for the organiser, in English:"))
        shares = Shares.of(publication)
        fairness = [publication.presented.name, shares.verdict, *shares.claims, *shares.notes]
        return write_workbook(
            {
                say("Projects"): _project_rows(publication),
                say("Comparison"): figures,
                say("Notes"): [[remark] for remark in (*remarks, *in_english)],
                say("Fair shares"): [[line] for line in fairness],
            }
        )
