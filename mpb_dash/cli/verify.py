"""`mpb-dash verify`: check a published results page against the ballots."""

from __future__ import annotations

from argparse import Namespace

from mpb_dash.cli.explaining import show_progress
from mpb_dash.cli.reading import election_from, wrapped
from mpb_dash.clock import Clock
from mpb_dash.errors import ElectionError
from mpb_dash.report.published import MOST_PAGE_BYTES
from mpb_dash.report.verification import NEVER_CHECKED, conclusion, is_wrong, verify


def run(arguments: Namespace) -> int:
    """Print what was confirmed and what was not. Return 1 if the page is wrong, and else 0."""
    try:
        with arguments.page.open("rb") as file:
            page = file.read(MOST_PAGE_BYTES + 1)
    except OSError as error:
        problem = f"{arguments.page}: {error.strerror}. Give the results page's HTML file."
        raise ElectionError(problem) from None
    election = election_from(arguments)
    show_progress("Counting again")
    checks = verify(election, page, Clock(arguments.time_limit))
    show_progress()
    lines = [wrapped(f"{check.status.value}: {check.words}") for check in checks]
    if any(check.out_of_time for check in checks):
        lines.append("A larger --time-limit may confirm more.")
    print(conclusion(checks), "", *lines, "", wrapped(NEVER_CHECKED), sep="\n")
    return int(is_wrong(checks))
