"""`mpb-dash vote`: serve a ballot to the phones in a room, or close it."""

from __future__ import annotations

import sys
from argparse import Namespace
from contextlib import suppress
from dataclasses import replace

import numpy as np

from mpb_dash.cli.reading import election_from, wrapped
from mpb_dash.clock import Clock
from mpb_dash.errors import ElectionError
from mpb_dash.formats.town_rules import ballot_limits
from mpb_dash.formats.vote_store import BallotBox, printed_code
from mpb_dash.rules import MAIN_RULES, RULES
from mpb_dash.rules.task import Task
from mpb_dash.text import counted

SECONDS_TO_COUNT = 10


def run(arguments: Namespace) -> None:
    box = _box(arguments)
    if arguments.close:
        _close(box)
    elif arguments.again:
        box.vote_again()
        print(f"Round {box.status().round} is open. Its server shows it to phones by itself.")
    else:
        _serve(box, arguments)


def _box(arguments: Namespace) -> BallotBox:
    """Open the store if it exists, and otherwise make it from the files."""
    path, election = arguments.store, None
    if arguments.files:
        election = election_from(arguments, quiet=True, projects_only=True)
    if not path.exists():
        if election is None or arguments.close or arguments.again:
            raise ElectionError(f"{path} does not exist. To start a vote, give its projects' file.")
        return BallotBox.create(path, election, ballot_limits(election), arguments.codes or 0)
    box = BallotBox(path)
    same = arguments.codes in (None, len(box.codes))
    if election:
        wanted = tuple(replace(one, extra={}) for one in election.projects if not one.withdrawn)
        same &= (wanted, election.budget) == (box.election.projects, box.election.budget)
        same &= replace(ballot_limits(election), min_cost=box.limits.min_cost) == box.limits
    if not same:
        raise ElectionError(
            f"{path} holds a vote with other projects, limits or codes. To resume it, give only "
            "--store. To start a new vote, give another --store."
        )
    return box


def _close(box: BallotBox) -> None:
    box.close()
    task = Task.for_election(box.with_ballots(box.status().round))
    answers = {rule: RULES[rule].solve(task, Clock(SECONDS_TO_COUNT)) for rule in MAIN_RULES}
    box.show_results({rule: np.flatnonzero(one.funded).tolist() for rule, one in answers.items()})
    ballots = counted(task.profile.voter_count, "ballot")
    print(f"The vote is closed, with {ballots}. Each phone now shows what its voter gets.")


def _serve(box: BallotBox, arguments: Namespace) -> None:
    import segno

    from mpb_dash.vote.hosting import listen
    from mpb_dash.vote.server import serve  # slow to import

    listening, url = listen(box, arguments.address or "", arguments.port or 0)
    if box.codes:
        print("One code for each voter:", *sorted(map(printed_code, box.codes)), sep="\n  ")
    if sys.stdout.isatty():
        segno.make_qr(url).terminal(compact=sys.stdout.encoding == "utf-8")  # needs half blocks
    status = box.status()
    state = f"is open, with {counted(box.turnout(), 'ballot')}" if status.is_open else "is closed"
    notes = [
        f"Round {status.round} {state}. The ballots are kept in {box.path}.",
        "" if box.codes else "There is one ballot for each browser, not each person: see --codes.",
        "This is for a room, not for a binding vote over the internet. It is not encrypted.",
        "Ctrl-C stops serving, and the same command resumes. From another terminal, --close ends "
        "the round and --again opens the next. `mpb-dash solve` reads the store.",
    ]
    print(f"The ballot is at {url}", *map(wrapped, filter(None, notes)), sep="\n", flush=True)
    with suppress(KeyboardInterrupt):
        serve(box, listening)
