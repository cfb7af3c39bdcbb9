"""An election as one line of URL-safe text, for share links and for the browser tab's own copy.

`docs/formats.md` describes version 1. A later version must go on reading it.
"""

from __future__ import annotations

import base64
import json
import zlib
from decimal import Decimal
from itertools import chain
from typing import Any

import numpy as np

from mpb_dash.election import MOST_VOTERS, Election, Project
from mpb_dash.election.money import decimal_places, plain
from mpb_dash.election.voters import Voters
from mpb_dash.errors import ElectionError

VERSION = "1"
LINK_CHARACTERS = 6_000  # many servers and chat programs cut longer addresses
LINK_UNPACKED_BYTES = 500_000


def pack(election: Election, packed_voters: str | None = None) -> str:
    """`packed_voters` saves packing a city's voters again when only a cost has changed."""
    head = {
        "budget": plain(election.budget),
        "meta": dict(election.meta),
        "notices": election.reading_notices,
        "projects": [
            [p.id, p.name, plain(p.cost), dict(p.extra), p.withdrawn] for p in election.projects
        ],
    }
    return f"{VERSION}.{_squeeze(head)}.{packed_voters or pack_voters(election.voters)}"


def pack_voters(voters: Voters) -> str:
    rows = {"ballot_of": voters.ballot_of.tolist(), "counts": voters.counts.tolist()}
    return _squeeze(
        {"ids": voters.ids, "ballots": voters.ballots, **rows, "columns": dict(voters.columns)}
    )


def link_code(election: Election) -> str | None:
    """None if the election is too large for a link."""
    if len(election.voters) > 20_000:
        return None
    code = pack(election)
    try:
        return code if len(code) <= LINK_CHARACTERS and unpack(code, LINK_UNPACKED_BYTES) else None
    except ElectionError:
        return None


def unpack(code: str, most_bytes: int) -> Election:
    version, _, rest = code.partition(".")
    if version != VERSION and version.isdigit():
        raise ElectionError(
            "This link was made by a newer mpb-dash. Upgrade, or ask for the file instead."
        )
    try:
        head, voters = (_expand(part, most_bytes) for part in rest.split("."))
        return _election(head, voters)
    except ElectionError:
        raise
    except (
        ValueError,
        TypeError,
        LookupError,
        ArithmeticError,
        AttributeError,
        RecursionError,
        zlib.error,
    ):
        raise ElectionError(
            "This link is damaged or cut short. Ask for it again, or for the file."
        ) from None


def _squeeze(value: object) -> str:
    text = json.dumps(value, ensure_ascii=False, separators=(",", ":")).encode()
    return (
        base64.urlsafe_b64encode(zlib.compress(text, 9 if len(text) < 100_000 else 1))
        .decode()
        .rstrip("=")
    )


def _expand(part: str, most_bytes: int) -> Any:
    stream = zlib.decompressobj()
    text = stream.decompress(base64.urlsafe_b64decode(part + "=="), most_bytes + 1)
    if len(text) > most_bytes:
        raise ElectionError("This link holds more than a link may. Ask for the file instead.")
    _require(stream.eof)
    return json.loads(text)


def _require(condition: object) -> None:
    if not condition:
        raise ValueError


def _election(head: Any, voters: Any) -> Election:
    """Anyone can make a link, so nothing in it is taken on trust."""
    projects = tuple(
        Project(i, name, _amount(cost), extra, bool(gone))
        for i, name, cost, extra, gone in head["projects"]
    )
    ids, columns, counts, ballot_of = (
        voters[name] for name in ("ids", "columns", "counts", "ballot_of")
    )
    tables = [head["meta"], *(project.extra for project in projects)]
    texts = chain(
        ids,
        columns,
        *columns.values(),
        head["notices"],
        *tables,
        *(table.values() for table in tables),
        *((project.id, project.name) for project in projects),
    )
    "".join(texts).encode()  # fails on anything but text
    ballots = [tuple(sorted(set(ballot))) for ballot in voters["ballots"]]
    for numbers, low, high in (
        (set(chain.from_iterable(ballots)), 0, len(projects) - 1),
        (set(ballot_of), 0, len(ballots) - 1),
        (set(counts), 1, MOST_VOTERS),
    ):
        _require(all(type(number) is int and low <= number <= high for number in numbers))
    _require(
        {len(column) for column in (set(ids), counts, ballot_of, *columns.values())} == {len(ids)}
    )
    _require(len({project.id for project in projects}) == len(projects))
    rows = Voters.of(ids, ballots, counts, columns, np.array(ballot_of, np.int64))
    return Election(projects, _amount(head["budget"]), rows, head["meta"], tuple(head["notices"]))


def _amount(text: str) -> Decimal:
    _require(
        len(text) < 30 and text.replace(".", "").isdigit() and decimal_places(Decimal(text)) <= 15
    )
    return Decimal(text)
