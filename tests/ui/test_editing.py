from files import PB, read

from mpb_dash.ui.shell.edits import apply_edit
from mpb_dash.ui.shell.session import Workspace


def edit(space, kind, value="", **target):
    apply_edit(space, {"kind": kind, "value": value, "cell": kind, **target})


def row(space, number):
    return {"voter": space.election.voters.ids[number], "key": int(space.step.row_keys[number])}


def test_edits_still_on_their_way_find_their_row_after_a_delete_and_a_rename():
    space = Workspace(read(PB))
    first, third = row(space, 0), row(space, 2)
    edit(space, "delete-voter", **first)
    edit(space, "voter", "Village", **third)
    edit(space, "count", "10,000", **third)
    edit(space, "delete-project", project="7")
    edit(space, "tick", True, project="8", **third)
    voters = space.election.voters
    assert (voters.ids, voters.counts.tolist(), voters.ballot(1)) == (
        ("a2", "Village", "a4"),
        [1, 10_000, 1],
        (0, 1),
    )
    assert voters.columns == {"age": ("45", "45", "70")}


def test_a_refused_edit_changes_nothing_and_is_explained_until_mended():
    space = Workspace(read(PB))
    edit(space, "cost", "lots", project="7")
    edit(space, "voter", "a2", **row(space, 0))
    edit(space, "count", "2000000", **row(space, 0))
    assert space.election == read(PB)
    assert [typed for typed, _ in space.refused.values()] == ["lots", "a2", "2000000"]
    edit(space, "cost", "€1.200,50", project="7")
    assert (space.election.projects[0].cost, list(space.refused)) == (1200.5, ["voter", "count"])


def test_undo_redo_and_reset():
    space = Workspace(read(PB))
    for budget in "12":
        edit(space, "budget", budget)
    budgets = []
    for action in (space.undo, space.redo, space.reset, space.undo):
        action()
        budgets.append(space.election.budget)
    assert budgets == [1, 2, 9000, 2]
