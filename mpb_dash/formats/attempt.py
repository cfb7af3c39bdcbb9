"""One try at reading some sheets: make a plan for them, then build the election."""

from __future__ import annotations

from dataclasses import dataclass

from mpb_dash.election.receipt import Notices
from mpb_dash.errors import ElectionError, NoSuchProject
from mpb_dash.formats.assembly import Assembled, build
from mpb_dash.formats.files.sheet import UNCOMPUTED, Sheet
from mpb_dash.formats.options import Options
from mpb_dash.formats.plan import Plan
from mpb_dash.formats.rows.formulas import UncomputedFormula
from mpb_dash.formats.shapes.passes import make_plan
from mpb_dash.formats.shapes.planner import Planner


@dataclass
class Attempt:
    """One try at reading some sheets: its plan, and the election or error that came of it."""

    files: list[list[Sheet]]
    notices: Notices  # from reading the bytes, before any plan was made
    planner: Planner
    built: Assembled | None = None
    error: ElectionError | None = None

    def required(self) -> Assembled:
        """Return what was built, or raise the error that prevented it."""
        if self.error:
            raise self.error
        assert self.built
        return self.built


def attempt(files: list[list[Sheet]], options: Options, notices: Notices) -> Attempt:
    """Plan and build an election. An error is stored in the result, with hints, not raised."""
    found = Attempt(files, notices, Planner(options, Plan(notices=Notices(notices))))
    sheets = [sheet for own in files for sheet in own]
    try:
        make_plan(files, found.planner)
        found.built = build(sheets, found.planner.plan, options)
    except ElectionError as error:
        problem = error.problem
        if not isinstance(error, UncomputedFormula) and (place := _first_uncomputed(sheets)):
            problem += f" Note that {place} holds a formula whose value is not stored."
        others = [part.name for part in found.planner.plan.parts if part.other_projects]
        if others and isinstance(error, NoSuchProject):
            problem += (
                f" Note that {others[0]} was not used. If one ballot spans several districts, "
                "put all their projects in one table, with a column called “pool”."
            )
        found.error = ElectionError(problem, flags=error.flags)
    return found


def _first_uncomputed(sheets: list[Sheet]) -> str | None:
    places = (
        sheet.place(line, row.index(UNCOMPUTED))
        for sheet in sheets
        if sheet.has_uncomputed and not sheet.hidden
        for line, row in zip(sheet.lines, sheet.rows, strict=True)
        if UNCOMPUTED in row
    )
    return next(places, None)
