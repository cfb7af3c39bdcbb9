"""Results as CSV and XLSX."""

from __future__ import annotations

from collections.abc import Sequence
from decimal import Decimal

from mpb_dash.analysis.comparison import comparison
from mpb_dash.analysis.scores import Scored
from mpb_dash.analysis.wording.conditions import in_full
from mpb_dash.analysis.wording.notices import notices
from mpb_dash.analysis.wording.story import cautions, proof
from mpb_dash.election import Election
from mpb_dash.election.money import plain
from mpb_dash.formats.writers.spreadsheet import Cell, write_csv, write_workbook


def _projects(election: Election, outcomes: Sequence[Scored]) -> list[list[Cell]]:
    rows: list[list[Cell]] = [["Id", "Project", "Cost", "Votes", *(o.heading for o in outcomes)]]
    for index, project in enumerate(election.projects):
        cost = "withdrawn" if project.withdrawn else Decimal(plain(project.cost))
        marks = (int(outcome.funded[index]) for outcome in outcomes)
        rows.append([project.id, project.name, cost, int(election.profile.votes[index]), *marks])
    return rows


def results_csv(election: Election, outcomes: Sequence[Scored]) -> bytes:
    return write_csv([str(cell) for cell in row] for row in _projects(election, outcomes))


def results_xlsx(election: Election, outcomes: Sequence[Scored]) -> bytes:
    figures: list[list[Cell]] = [["Measure", *(outcome.heading for outcome in outcomes)]]
    for measure, cells in comparison(outcomes, [election] * len(outcomes)):
        figures.append([measure.name, *(round(Decimal(cell.value), 6) for cell in cells)])
    proofs = [proof(election, outcome) for outcome in outcomes if outcome.by_rule]
    remarks = [
        election.title,
        *proofs,
        *(c for o in outcomes for c in cautions(election, o)),
        *in_full(election, outcomes[0].task.conditions),
        *notices(election, False, bool(outcomes[0].task.conditions)),
    ]
    return write_workbook(
        {
            "Projects": _projects(election, outcomes),
            "Comparison": figures,
            "Notes": [[remark] for remark in remarks],
        }
    )
