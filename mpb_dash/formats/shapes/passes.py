"""The guesses about tables and columns, in order. `thresholds.py` has the evidence each needs.

A pass gives roles only to columns that have none, so the user outranks a platform, and an earlier
pass a later one. A word may suggest a role. To drop rows, pass over a column that names projects,
tell ranks from points, or add or leave out a sheet, a pass needs a known platform or a header that
says so. Otherwise it asks, or where one reading is much the likelier, states its guess.
"""

from __future__ import annotations

from collections.abc import Callable

from mpb_dash.errors import ElectionError
from mpb_dash.formats.files.sheet import Sheet
from mpb_dash.formats.plan import Role, Use
from mpb_dash.formats.shapes import cutting, not_budgets, signs
from mpb_dash.formats.shapes.general import (
    approval_rows,
    ballots,
    combined,
    elections,
    headerless,
    lists,
    marks,
    matrix,
    other_columns,
    projects,
    sheet_layout,
    sources,
    tick_words,
    title,
    total_rows,
    totals,
    validity,
)
from mpb_dash.formats.shapes.planner import Planner
from mpb_dash.formats.table import Table

TablePass = Callable[[Table, Planner], None]

# For a table that does not give the projects, before the passes below.
LAYOUT_PASSES: tuple[TablePass, ...] = (
    projects.leave_other_list,  # a second list of projects and costs
    headerless.raise_header,  # a ballot that was taken for the header
    headerless.mend_header,  # a first row that is a ballot
    matrix.find_second_header,  # projects named under a row of questions
    headerless.skip_column_codes,  # a second header row, for machines
    totals.leave_totals_by_id,  # a number of votes for each project
    matrix.find_ticks,  # a column for each project
    combined.skip_cost_row,  # costs above or below those
)
# For every table that may hold ballots. They stop once it is put aside.
BALLOT_PASSES: tuple[TablePass, ...] = (
    ballots.take_headed,  # voter, count, points and rank, by header
    total_rows.skip_vote_totals,  # rows that sum up the others
    lists.find_lists,  # columns whose cells name projects
    sheet_layout.refuse_decimal_ballots,  # 3,7 stored as 3.7
    ballots.require_choices,  # with neither ticks nor lists, it holds no ballots
    sheet_layout.skip_merged_ballots,  # one ballot beside several rows of notes
    totals.check_row_for_each_project,  # totals, or a column for each voter
    matrix.require_whole_rows,  # cells that have slipped from under their headers
    ballots.check_count,  # rows that stand for several voters
    validity.find_statuses,  # invalid and unfinished rows
    validity.note_example,  # a template's sample row
    matrix.claim_stray_ticks,  # a misspelt project
    tick_words.check,  # unknown words and codes for yes
    approval_rows.join_rows,  # rows that are one voter
    ballots.number_voters,  # a first column that counts the rows
    lists.order_choices,  # first choice, second choice
    other_columns.sort_voter_columns,  # groups, personal details, and the rest
)


def _find_ballots(planner: Planner) -> None:
    """Run `LAYOUT_PASSES` and `BALLOT_PASSES` on each table that may hold ballots."""
    for table in planner.tables:
        if table.part.native:
            validity.check_native(table, planner)
        elif table.part.use is not Use.FACTS and (
            table is not planner.listing or table.part.use is Use.BALLOTS
        ):
            for step in (*(() if table is planner.listing else LAYOUT_PASSES), *BALLOT_PASSES):
                if table.part.use is not Use.IGNORE:
                    step(table, planner)
        for column in table.having(Role.STATUS):
            if table.part.columns[column].by_user and table.part.use is not Use.IGNORE:
                validity.follow_user(table, column, planner)


# Once the sheets are cut into tables, by a platform that knows them or else by their headers.
PASSES: tuple[Callable[[Planner], None], ...] = (
    not_budgets.refuse,  # votes of some other kind
    elections.ask_which,  # districts or phases, each with its own projects and ballots
    projects.find_projects,  # the table, and its costs, ids and names
    _find_ballots,  # the two lists above
    sources.choose_sheets,  # which of a workbook's sheets count
    combined.take_voters_across,  # a column for each voter, beside the costs
    marks.decide_numbers,  # ticks, ranks or points
    sources.compare_sources,  # copies, and voters in common
    elections.note_pools,  # one list whose projects have different budgets
    other_columns.sort_project_columns,
    title.find_title,
    signs.check,  # of a mistake in all of the above
)


def make_plan(files: list[list[Sheet]], planner: Planner) -> None:
    """Run every pass, filling in `planner.plan`. After an error, it holds a partial plan."""
    cutting.cut(files, planner)
    try:
        for step in PASSES:
            step(planner)
    except ElectionError:
        cutting.check_corrections(planner)  # a misspelt correction is the likelier cause
        raise
    cutting.check_corrections(planner)
