"""The state of files being opened. They replace the election only once their card is accepted."""

from __future__ import annotations

import secrets
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any
from weakref import WeakValueDictionary

import streamlit as st

from mpb_dash.clock import Clock
from mpb_dash.election import Election
from mpb_dash.errors import ElectionError
from mpb_dash.formats.files.archive import reading_size
from mpb_dash.formats.files.upload import Upload
from mpb_dash.formats.options import Options
from mpb_dash.formats.reading import Reading, read_with_earlier
from mpb_dash.formats.town_rules import RULE
from mpb_dash.text import listed
from mpb_dash.ui.background.progress import progress
from mpb_dash.ui.background.work import LONGEST_SECONDS, abandon, compute
from mpb_dash.ui.shell import pool, price
from mpb_dash.ui.shell.session import workspace

# Larger files are read by a worker, so that reading shows progress and can be stopped.
QUICK_TEXT_BYTES = 5 * 2**20
QUICK_CITY_BYTES = 10 * 2**20


@dataclass(frozen=True)
class Request:
    """Some files to read, and how."""

    uploads: Sequence[Upload]
    options: Options
    earlier: Reading | None = None  # the files read before, which these may be added to
    accepted: bool = False  # their card has been seen, and only the budget is new


@dataclass(frozen=True)
class Details:
    """What the user has entered on the card. None leaves it to the files."""

    budget: str | None = None
    title: str | None = None
    rule: str | None = None
    pool_budgets: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Accepted:
    """The files behind an election that was opened, kept so that they can still be corrected."""

    reading: Reading
    details: Details
    election: Election


@dataclass
class Intake:
    """What is being read, what is on the card, and what was last accepted."""

    accepted: Accepted | None = None
    request: Request | None = None
    reading: Reading | None = None
    before: Reading | None = None  # the reading before the last correction
    details: Details = field(default_factory=Details)
    problem: str | None = None  # an error in the details
    # Part of the key of the card's widgets and the uploader. A new token resets them all.
    token: str = field(default_factory=secrets.token_hex)


# Waiting cards, by token. Streamlit holds a session in memory for two minutes after its tab has
# gone, which covers a refresh. The references are weak, so no file is held for longer than that.
_WAITING: WeakValueDictionary[str, Intake] = WeakValueDictionary()


def intake() -> Intake:
    found: Intake = st.session_state.setdefault("intake", Intake())
    return found


def hold_card() -> str | None:
    """Return the secret that brings the waiting card back after a refresh, if one is waiting."""
    now = intake()
    if not (now.request or now.reading):
        return None
    _WAITING[now.token] = now
    return now.token


def resume_card(token: str) -> bool:
    """Take over the card that `hold_card` gave this token for. Return False if it is gone."""
    if held := _WAITING.get(token):
        st.session_state["intake"] = replace(held, accepted=None, token=secrets.token_hex())
    return held is not None


def accepted() -> Accepted | None:
    """Return the last accepted files, if the open election came from them, edited or not."""
    last = intake().accepted
    return last if last and last.election is workspace().step.opened else None


def open_election(election: Election) -> None:
    workspace().open(election)
    price.choose(None)
    pool.choose(None)
    st.session_state["intake"] = Intake()


def cancel() -> None:
    st.session_state["intake"] = Intake(intake().accepted)


def reopen() -> None:
    if last := accepted():
        st.session_state["intake"] = Intake(last, reading=last.reading, details=last.details)


def take(uploads: Callable[[], list[Upload]], adding: bool = False) -> None:
    """Queue files to be read. With `adding`, they may join the card's or an unedited election's."""
    now, last = intake(), accepted()
    before, details = now.reading, now.details
    if not before and last and last.election is workspace().election:
        before, details = last.reading, last.details
    earlier = Reading(before.uploads, before.options) if before and adding else None
    if earlier and now.reading and now.reading.is_city:
        earlier = replace(earlier, takes_pools=True)
    try:
        following = Intake(now.accepted, Request(uploads(), Options(), earlier), details=details)
    except ElectionError as error:
        following = Intake(now.accepted, reading=Reading((), Options(), error=str(error)))
    st.session_state["intake"] = following


def reread(options: Options, accepting: bool = False) -> None:
    """Queue the card's files to be read with new options.

    `carry_out` does the reading. A click can interrupt a callback, but a queued request survives.
    """
    now = intake()
    if now.reading:
        now.request = Request(now.reading.uploads, options, accepted=accepting)
        now.before, now.problem, now.token = now.reading, None, secrets.token_hex()


def take_back() -> None:
    now = intake()
    if now.before:
        now.reading, now.before, now.token = now.before, None, secrets.token_hex()


def state_limits(**changes: Any) -> None:
    """Read the card's files again with these fields of `StatedLimits` changed."""
    now = intake()
    if found := now.reading:
        options = _with_budgets(found, now.details)  # a limit on cost depends on them
        reread(replace(options, limits=replace(options.limits, **changes)))


def _with_budgets(found: Reading, details: Details) -> Options:
    """Return the reading's options, with the budgets that the user has entered on the card."""
    if found.draft and found.draft.is_city:
        typed = ((p.name, details.pool_budgets.get(p.name)) for p in found.draft.pools)
        return replace(found.options, budget=None, pool_budgets={n: t for n, t in typed if t})
    budget = found.options.budget if details.budget is None else details.budget or None
    return replace(found.options, budget=budget)


def accept() -> None:
    """Open the card's election, first reading it again if the user has entered a new budget."""
    now, last = intake(), accepted()
    if not (found := now.reading):
        return
    wanted = _with_budgets(found, now.details)
    if wanted != found.options:
        reread(wanted, accepting=True)
    elif last and last.reading is found and last.details == now.details:
        cancel()  # nothing is new, so any edits stay
    elif found.election:
        _open(found, found.election, now.details)
    else:
        whose = f" of {listed(found.without_budget)}" if found.without_budget else ""
        now.problem = f"Enter the budget{whose} to go on."


def _open(found: Reading, election: Election, details: Details) -> None:
    if details.title:
        election = election.with_meta("description", details.title)
    if details.rule is not None:
        election = election.with_meta(RULE, details.rule)
    open_election(election)
    intake().accepted = Accepted(found, details, election)


def carry_out() -> None:
    """Do the queued reading, or show a worker's progress. Open the result if it needs no card."""
    now = intake()
    if not (request := now.request):
        abandon("reading")
    elif found := (now.reading and now.reading.confirmed_by(request.options)) or _read(
        request, now.token
    ):
        now.request = None
        if request.accepted and found.error:
            now.problem = found.error  # the tally stays, as only the budget can be at fault
        else:
            if not now.reading and not _adds_to(found, request.earlier):
                now.details = Details()
            seen, now.reading = now.reading, found
            if request.accepted and seen and _nothing_new(seen, found):
                accept()
            elif found.election and _needs_no_card(found, seen, request):
                _open(found, found.election, now.details)
        st.rerun()


def _nothing_new(seen: Reading, found: Reading) -> bool:
    """Whether a new budget has left the projects and voters as seen, and raised no new guess."""
    first, second = ((r.draft.projects, r.draft.voters) if r.draft else None for r in (seen, found))
    return first == second and all(guess in seen.plan.guesses for guess in found.plan.guesses)


def _adds_to(found: Reading, earlier: Reading | None) -> bool:
    names = {upload.name for upload in found.uploads}
    return earlier is not None and any(upload.name in names for upload in earlier.uploads)


def _needs_no_card(found: Reading, seen: Reading | None, request: Request) -> bool:
    """Whether the files can open unchecked: Pabulib's layout leaves nothing to guess.

    Our downloads have that layout too. A city in it opens once its one question is answered.
    """
    if seen and not (found.is_city and seen.question and not seen.plan.guesses):
        return False
    if found.is_city and _adds_to(found, request.earlier):
        return False
    return (
        (found.is_city or len(found.uploads) == 1) and found.is_pabulib and not found.plan.guesses
    )


def _read(request: Request, token: str) -> Reading | None:
    """Read small files at once, and large ones in a worker. Return None while it is busy."""
    earlier = request.earlier
    arguments = request.uploads, request.options, earlier
    uploads = [*request.uploads, *(earlier.uploads if earlier else ())]
    sizes = [reading_size(upload, QUICK_TEXT_BYTES) for upload in uploads]
    if max(sizes, default=0) <= QUICK_TEXT_BYTES and sum(sizes) <= QUICK_CITY_BYTES:
        return read_with_earlier(*arguments, Clock())
    work = compute(
        "reading",
        "your file",
        token,
        read_with_earlier,
        *arguments,
        quick=False,
        seconds=LONGEST_SECONDS,
        shared=False,
    )
    work.outlives_election = True
    progress(work)
    return work.value
