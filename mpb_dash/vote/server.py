"""The web server that phones reach. It serves the ballot and nothing else.

It is a process of its own, so a busy dashboard cannot slow it, and the dashboard itself need not
be open to the network.
"""

from __future__ import annotations

import asyncio
import re
import secrets
import socket
import time
from collections import Counter
from collections.abc import Hashable
from urllib.parse import parse_qs

import uvicorn
from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.requests import ClientDisconnect, Request
from starlette.responses import HTMLResponse, PlainTextResponse, RedirectResponse, Response
from starlette.routing import Route

from mpb_dash.election.profile import Ballot
from mpb_dash.errors import ElectionError
from mpb_dash.formats.vote_store import BallotBox, NotCounted
from mpb_dash.language import ENGLISH, language_named, languages
from mpb_dash.vote.ballot_page import HEADERS, Problem, Visit, ballot_page, stage

MOST_BODY_BYTES, MOST_HEADER_BYTES, SECONDS_TO_SEND = 128 * 1024, 32 * 1024, 10
# Within each period. A whole room may share one address, so that limit is generous.
PERIOD_SECONDS, MOST_FROM_AN_ADDRESS, MOST_FROM_A_VOTER = 10, 5_000, 20
MOST_CONNECTIONS = 2_000
COOKIE_SECONDS = 7 * 24 * 3600


class _RateLimit:
    """A fixed-window rate limiter. It is in memory only, and forgets everything each period."""

    def __init__(self) -> None:
        self._period, self._counts = 0, Counter[Hashable]()

    def allows(self, key: Hashable, most: int) -> bool:
        if (period := int(time.monotonic() // PERIOD_SECONDS)) != self._period:
            self._period, self._counts = period, Counter()
        self._counts[key] += 1
        return self._counts[key] <= most


class BallotServer:
    """Answers phones' requests for one vote.

    A phone has a cookie that identifies its voter, and one with its own ticks. The second lets it
    show what its voter gets after the store has forgotten who cast what.
    """

    def __init__(self, box: BallotBox) -> None:
        self.box, self._rate, self._writing = box, _RateLimit(), asyncio.Lock()
        self._positions = {project.id: at for at, project in enumerate(box.election.projects)}
        # Browsers send a host's cookies to all its ports, so their names include the vote's id.
        self._voter_cookie, self._ticks_cookie = f"voter-{box.id}", f"ticks-{box.id}"
        for language in languages():  # load each catalogue now, and not while a room waits
            ballot_page(box, Visit(box.status(), language, "", None))
        self.app = Starlette(
            routes=[
                Route("/", self._answer, methods=["GET", "POST"]),
                Route("/stage", self._answer),
            ]
        )

    async def _answer(self, request: Request) -> Response:
        if not self._rate.allows(request.client and request.client.host, MOST_FROM_AN_ADDRESS):
            return _refusal(429, f"Too many requests. Try again in {PERIOD_SECONDS} seconds.")
        try:
            if request.url.path == "/stage":
                return PlainTextResponse(stage(self.box.status()), headers=HEADERS)
            if request.method == "POST":
                return await self._receive(request)
            return self._show(request)
        except ElectionError:  # the disk is full, or the store has been deleted
            return _refusal(
                503, "The ballot box cannot be used, so nothing was saved. Tell the host."
            )

    def _voter(self, request: Request) -> str | None:
        """Return the cookie or code that identifies this voter, if the phone has a valid one."""
        voter = request.cookies.get(self._voter_cookie, "")
        valid = voter in self.box.codes if self.box.codes else re.fullmatch("[0-9a-f]{32}", voter)
        return voter if valid else None

    def _show(self, request: Request) -> Response:
        voter = self._voter(request)
        if self.box.codes and (typed := request.query_params.get("code")) is not None:
            code = re.sub(r"[\W_]", "", typed).upper()
            if code not in self.box.codes:
                return self._page(request, None, problem=Problem.WRONG_CODE if code else None)
            response = RedirectResponse(f"/?lang={self._language(request)}", 303, HEADERS)
            _set_cookie(response, self._voter_cookie, code)
            if code != voter:  # somebody else's ticks must not stay on a shared phone
                response.delete_cookie(self._ticks_cookie)
            return response
        return self._page(request, voter)

    async def _receive(self, request: Request) -> Response:
        try:
            async with asyncio.timeout(SECONDS_TO_SEND):
                body = b""
                async for chunk in request.stream():
                    if len(body := body + chunk) > MOST_BODY_BYTES:
                        return _refusal(
                            413, "That is too large to be a ballot. It was not counted."
                        )
        except (TimeoutError, ClientDisconnect):
            return _refusal(408, "The ballot did not arrive in full, and was not counted.")
        ids = set(parse_qs(body.decode("utf-8", "replace")).get("tick", ()))
        ticks = tuple(sorted(self._positions[id] for id in ids if id in self._positions))
        voter = self._voter(request)
        if voter is None:
            problem = Problem.WRONG_CODE if self.box.codes else Problem.NO_COOKIE
        elif not self._rate.allows(voter, MOST_FROM_A_VOTER):
            problem = Problem.TOO_OFTEN
        elif len(ticks) < len(ids):
            problem = Problem.UNKNOWN_PROJECT
        elif not ticks or self.box.limits.breach(self.box.election, ticks):
            problem = Problem.LIMITS
        else:
            try:
                async with self._writing:  # a fair queue, where SQLite would sleep and retry
                    round = await run_in_threadpool(self.box.cast, voter, ticks)
            except NotCounted:
                problem = Problem.FULL if self.box.status().is_open else Problem.CLOSED
            else:
                response = RedirectResponse(f"/?lang={self._language(request)}", 303, HEADERS)
                _set_cookie(response, self._ticks_cookie, _packed(round, ticks))
                return response
        return self._page(request, voter, ticks, problem)

    def _page(
        self,
        request: Request,
        voter: str | None,
        refused: Ballot | None = None,
        problem: Problem | None = None,
    ) -> Response:
        if voter is None and not self.box.codes:
            voter = secrets.token_hex(16)
        status = self.box.status()
        cast = self.box.ballot_of(voter) if voter and status.is_open else None
        if not status.is_open:
            cookie = request.cookies.get(self._ticks_cookie, "")
            cast = _unpacked(cookie, status.round, len(self._positions))
        visit = Visit(status, self._language(request), voter, cast, refused, problem)
        response = HTMLResponse(
            ballot_page(self.box, visit), problem.value if problem else 200, HEADERS
        )
        if voter:
            _set_cookie(response, self._voter_cookie, voter)
        if cast:  # again, in case the reply to the ballot itself was lost
            _set_cookie(response, self._ticks_cookie, _packed(status.round, cast))
        return response

    def _language(self, request: Request) -> str:
        """Return the language that was chosen, or else the election's, or else the phone's."""
        wanted = [request.query_params.get("lang", ""), self.box.election.meta.get("language", "")]
        wanted += re.findall(r"(?:^|,)\s*([a-zA-Z]+)", request.headers.get("accept-language", ""))
        return next(filter(None, map(language_named, wanted[:10])), ENGLISH)


def _refusal(status: int, words: str) -> Response:
    return PlainTextResponse(words, status, {**HEADERS, "Connection": "close"})


def _set_cookie(response: Response, name: str, value: str) -> None:
    response.set_cookie(name, value, COOKIE_SECONDS, httponly=True, samesite="lax")


def _packed(round: int, ballot: Ballot) -> str:
    """Write a ballot as a bit set, which fits in a cookie however many projects there are."""
    return f"{round}.{sum(1 << position for position in ballot):x}"


def _unpacked(cookie: str, round: int, projects: int) -> Ballot | None:
    if not (found := re.fullmatch(rf"{round}\.([0-9a-f]+)", cookie)):
        return None
    bits = int(found[1], 16)
    return tuple(position for position in range(projects) if bits >> position & 1)


def serve(box: BallotBox, listening: socket.socket) -> None:
    """Serve the ballot on a socket that is already bound, until the process is told to stop."""
    config = uvicorn.Config(
        BallotServer(box).app,
        log_level="critical",
        access_log=False,  # a log would link addresses and times to codes
        proxy_headers=False,
        server_header=False,
        http="h11",
        ws="none",
        h11_max_incomplete_event_size=MOST_HEADER_BYTES,
        limit_concurrency=MOST_CONNECTIONS,
        timeout_graceful_shutdown=2,
    )
    with box.kept_open():
        uvicorn.Server(config).run([listening])
