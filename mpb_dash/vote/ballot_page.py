"""The one page that a voter sees: the ballot, or what became of it. All of it is translated."""

from __future__ import annotations

import base64
import hashlib
import random
from dataclasses import dataclass
from enum import Enum
from pathlib import Path

from mpb_dash.election.profile import Ballot
from mpb_dash.formats.vote_store import BallotBox, VoteStatus
from mpb_dash.language import languages, say, say_n, speaking
from mpb_dash.rules import RULES
from mpb_dash.templating import templates_in

TEMPLATES = Path(__file__).with_name("templates")
JINJA = templates_in(TEMPLATES)
_SCRIPT = (TEMPLATES / "ballot.js").read_text("utf-8")
_SCRIPT_HASH = base64.b64encode(hashlib.sha256(_SCRIPT.encode()).digest()).decode()
HEADERS = {
    "Content-Security-Policy": (
        f"default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-{_SCRIPT_HASH}'; "
        "img-src data:; connect-src 'self'; form-action 'self'; frame-ancestors 'none'"
    ),
    "Cache-Control": "no-store",
    "Referrer-Policy": "no-referrer",
    "X-Content-Type-Options": "nosniff",
}


class Problem(Enum):
    """Why a ballot or a code was refused, with the HTTP status for that."""

    NO_COOKIE = 400
    WRONG_CODE = 403
    UNKNOWN_PROJECT = 406
    CLOSED = 409
    FULL = 410
    LIMITS = 422
    TOO_OFTEN = 429


@dataclass(frozen=True)
class Visit:
    """What is known of one phone's request."""

    status: VoteStatus
    language: str
    voter: str | None  # their cookie or code; None if they have yet to give a code
    cast: Ballot | None  # their ballot that counts in this round
    refused: Ballot | None = None  # the ticks that they have just sent in vain
    problem: Problem | None = None


def stage(status: VoteStatus) -> str:
    """Return a hash of the round and its result. Phones poll it, and reload when it changes."""
    return hashlib.sha256(repr((status.round, status.is_open, status.results)).encode()).hexdigest()


def ballot_page(box: BallotBox, visit: Visit) -> str:
    election = box.election
    order = list(range(len(election.projects)))
    random.Random(visit.voter).shuffle(order)  # each voter keeps their own order
    ticks = visit.refused if visit.refused is not None else visit.cast or ()
    with speaking(visit.language):
        return JINJA.get_template("ballot.html").render(
            box=box,
            election=election,
            costs=election.profile.costs.tolist(),
            visit=visit,
            order=order,
            ticks=ticks,
            limits=limit_sentences(box),
            refusal=visit.problem and _refusal(visit.problem),
            rules=RULES,
            languages=languages(),
            stage=stage(visit.status),
            script=_SCRIPT,
        )


def limit_sentences(box: BallotBox) -> list[str]:
    """Return the limits on a ballot as sentences for the voter."""
    limits, election = box.limits, box.election
    fewest, most = max(limits.min_ticks, 1), limits.max_ticks
    said = [say_n("Tick at least {n} project.", "Tick at least {n} projects.", fewest)]
    if fewest == most:
        said = [say_n("Tick exactly {n} project.", "Tick exactly {n} projects.", most)]
    elif most:
        said = [say("Tick from {fewest} to {most} projects.", fewest=fewest, most=most)]
    if limits.max_cost:
        amount = election.money(election.units(limits.max_cost))
        said.append(say("Together they may cost at most {amount}.", amount=amount))
    return said


def _refusal(problem: Problem) -> str:
    return {
        Problem.NO_COOKIE: say("Allow cookies for this page, and send your ballot again."),
        Problem.WRONG_CODE: say("That is not one of this vote's codes. Check it, and try again."),
        Problem.UNKNOWN_PROJECT: say("It names a project that is not in this vote."),
        Problem.CLOSED: say("It arrived after the vote had closed."),
        Problem.FULL: say("The ballot box is full. Tell the host."),
        Problem.LIMITS: say("It does not keep to the limits."),
        Problem.TOO_OFTEN: say("You have sent many in a short time. Wait ten seconds."),
    }[problem]
