"""An election as one line of URL-safe text, for share links and for the browser tab's own copy.

`docs/saved-formats.md` describes the versions. Every one must stay readable.
"""

from __future__ import annotations

import base64
import json
import re
import zlib
from collections.abc import Iterable
from dataclasses import astuple, replace
from decimal import Decimal
from itertools import accumulate, chain
from typing import Any

import numpy as np

from mpb_dash.election import MOST_VOTERS, Election, Project
from mpb_dash.election.city import City
from mpb_dash.election.marks import POINTS, RANKED, Marks
from mpb_dash.election.money import decimal_places, plain
from mpb_dash.election.receipt import Entry, Notice
from mpb_dash.election.voters import Voters
from mpb_dash.errors import ElectionError
from mpb_dash.formats.cells.vocabulary import tick_value
from mpb_dash.formats.town_rules import with_town_rules, written_meta
from mpb_dash.formats.writers.city_record import city_fields, with_city_fields

VERSION = "2"
CITY_VERSION = "3"  # only for cities, so that older releases still open any other link
VERSIONS_READ = ("1", VERSION, CITY_VERSION)
LINK_CHARACTERS = 6_000  # many servers and chat programs cut longer addresses
LINK_UNPACKED_BYTES = 500_000
_PLAIN_NUMBER = re.compile("0|[1-9][0-9]{0,14}")


def pack(election: Election) -> str:
    return Packer().pack(election)


class Packer:
    """Packs successive versions of an election, and reuses the packed voters if unchanged."""

    def __init__(self) -> None:
        self._packed: dict[int, tuple[Voters, str]] = {}  # by id(), so the voters are kept alive

    def pack(self, election: Election) -> str:
        parts, pools = [VERSION], [pool.election for pool in election.pools]
        if isinstance(election, City):
            whole = {
                "pools": [pool.name for pool in election.pools],
                "same_people": election.joined,
                "meta": city_fields(election),
            }
            parts = [CITY_VERSION, _compress(whole | _reading_fields(election))]
        self._packed = {
            id(voters): self._packed.get(id(voters))
            or (voters, _pack_voters(voters, election.is_city))
            for voters in (one.voters for one in pools)
        }
        for one in pools:
            parts += _pack_head(one), self._packed[id(one.voters)][1]
        return ".".join(parts)


def _reading_fields(election: Election) -> dict[str, Any]:
    return {
        "notices": [notice.text for notice in election.reading_notices],
        "flags": [notice.flag for notice in election.reading_notices],
        "examples": [notice.example for notice in election.reading_notices],
        "edited": election.edited,
        "receipt": [astuple(entry)[:5] for entry in election.receipt],  # as older releases read it
        "has_ballots": [entry.has_ballots for entry in election.receipt],
    }


def _pack_head(election: Election) -> str:
    """Pack everything about a single election except its voters."""
    head = {
        "budget": plain(election.budget),
        "meta": written_meta(election),
        **_reading_fields(election),
        "projects": [
            [p.id, p.name, plain(p.cost), dict(p.extra), p.withdrawn] for p in election.projects
        ],
    }
    return _compress(head)


def _pack_voters(voters: Voters, in_city: bool) -> str:
    rows: dict[str, Any] = {
        "ballot_of": voters.ballot_of.tolist(),
        "counts": voters.counts.tolist(),
    }
    if marks := voters.marks:
        casts = [[projects, [plain(Decimal(n)) for n in points]] for projects, points in marks.pool]
        rows["marks"] = {"kind": marks.kind, "casts": casts, "cast_of": marks.of_row.tolist()}
    ids: dict[str, Any] = {"ids": voters.ids}
    if in_city and all(map(_PLAIN_NUMBER.fullmatch, voters.ids)):  # differences compress better
        ids = {"id_steps": np.diff(list(map(int, voters.ids)), prepend=0).tolist()}
    return _compress({**ids, "ballots": voters.ballots, **rows, "columns": dict(voters.columns)})


def ballots_only(election: Election) -> Election:
    """Shrink an election for a link: group equal ballots, and drop all else about the voters."""
    if election.is_city:  # its pools are joined by their voters' ids, which grouping would lose
        return election
    voters = election.voters
    firsts, sizes = voters.alike()
    counts = np.zeros(len(voters), np.int64)
    counts[firsts] = sizes
    groups = replace(voters, counts=counts, columns={}).keeping(counts > 0)
    names = tuple(f"Group {number}" for number in range(1, len(groups) + 1))
    return replace(election, voters=replace(groups, ids=names), receipt=(), reading_notices=())


def link_code(election: Election) -> str | None:
    """Return the election's code for a share link, or None if it is too large for one."""
    if len(election.voters) > 20_000:
        return None
    code = pack(election)
    if len(code) > LINK_CHARACTERS:  # the election matters more than the account of its reading
        code = pack(_without_receipt(election))
    try:
        return code if len(code) <= LINK_CHARACTERS and unpack(code, LINK_UNPACKED_BYTES) else None
    except ElectionError:
        return None


def _without_receipt(election: Election) -> Election:
    if isinstance(election, City):
        pools = (replace(p, election=_without_receipt(p.election)) for p in election.pools)
        election = replace(election, parts=tuple(pools))
    return replace(election, receipt=())


def unpack(code: str, most_bytes: int) -> Election:
    """Return the election in a code. Refuse one that is damaged or expands past the size limit."""
    version, _, rest = code.partition(".")
    if version not in VERSIONS_READ and version.isdigit():
        raise ElectionError(
            "This link was made by a newer mpb-dash. Upgrade, or ask for the file instead."
        )
    try:
        if version == CITY_VERSION:
            return _city(*_decompress(rest.split("."), 2 * most_bytes))
        head, voters = (_decompress([part], most_bytes)[0] for part in rest.split("."))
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


def _compress(value: object) -> str:
    text = json.dumps(value, ensure_ascii=False, separators=(",", ":")).encode()
    packed = zlib.compress(text, 9 if len(text) < 100_000 else 3)
    return base64.urlsafe_b64encode(packed).decode().rstrip("=")


def _decompress(parts: list[str], room: int) -> list[Any]:
    """Decode each part's JSON. Refuse if together they expand to more than `room` bytes."""
    found = []
    for part in parts:
        stream = zlib.decompressobj()
        text = stream.decompress(base64.urlsafe_b64decode(part + "=="), room + 1)
        room -= len(text)
        if room < 0:
            raise ElectionError("This link holds more than a link may. Ask for the file instead.")
        _require(stream.eof)
        found.append(json.loads(text))
    return found


def _require(condition: object) -> None:
    if not condition:
        raise ValueError


def _require_text(values: Iterable[Any]) -> None:
    "".join(values).encode()  # raises unless every value is valid Unicode text


def _city(whole: Any, *parts: Any) -> Election:
    names, meta = whole["pools"], whole["meta"]
    _require_text(chain(names, meta, meta.values()))
    _require(all(names) and 2 * len(set(names)) == 2 * len(names) == len(parts))
    for voters in parts[1::2]:
        if "id_steps" in voters:
            _require(_within(set(voters["id_steps"]), -(10**15), 10**15))
            voters["ids"] = list(map(str, accumulate(voters["id_steps"])))
    pools = dict(zip(names, map(_election, parts[::2], parts[1::2]), strict=True))
    return replace(
        with_city_fields(City.of(pools, bool(whole["same_people"])), meta),
        reading_notices=_notices(whole),
        receipt=_receipt(whole),
        edited=bool(whole["edited"]),
    )


def _election(head: Any, voters: Any) -> Election:
    """Build an election from a link's data, checking every value, as anyone can make a link."""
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
        *tables,
        *(table.values() for table in tables),
        *((project.id, project.name) for project in projects),
    )
    _require_text(texts)
    ballots = [tuple(sorted(set(ballot))) for ballot in voters["ballots"]]
    for numbers, low, high in (
        (set(chain.from_iterable(ballots)), 0, len(projects) - 1),
        (set(ballot_of), 0, len(ballots) - 1),
        (set(counts), 1, MOST_VOTERS),
    ):
        _require(_within(numbers, low, high))
    _require(
        {len(column) for column in (set(ids), counts, ballot_of, *columns.values())} == {len(ids)}
    )
    _require(len({project.id for project in projects}) == len(projects))
    marks = _marks(voters["marks"], len(ids), len(projects)) if "marks" in voters else None
    election = Election(
        projects,
        _amount(head["budget"]),
        Voters.of(ids, ballots, counts, columns, np.array(ballot_of, np.int64), marks),
        head["meta"],
        _notices(head),
        _receipt(head),
        bool(head.get("edited")),
    )
    return with_town_rules(election, election.meta)


def _notices(head: Any) -> tuple[Notice, ...]:
    _require_text(chain(head["notices"], head.get("examples", ()), head.get("flags", ())))
    if "examples" in head:
        flags = head.get("flags", [""] * len(head["notices"]))
        fields = zip(head["notices"], head["examples"], flags, strict=True)
        return tuple(Notice(*own) for own in fields)
    # Older links have each example within its sentence, and it must still stay out of reports.
    parts = (notice.partition(" Example: ") for notice in head["notices"])
    return tuple(Notice(text, example.removesuffix(".")) for text, _, example in parts)


def _within(numbers: Iterable[object], low: int, high: int) -> bool:
    return all(type(number) is int and low <= number <= high for number in numbers)


def _marks(marks: Any, rows: int, projects: int) -> Marks:
    kind, cast_of, casts = marks["kind"], marks["cast_of"], []
    for listed, given in marks["casts"]:
        points = tuple(number for number in map(tick_value, given) if number is not None)
        _require(_within(listed, 0, projects - 1) and len(set(listed)) == len(listed))
        _require(len(points) == len(listed) or (kind == RANKED and not given))
        casts.append((tuple(listed), points))
    _require(kind in (RANKED, POINTS) and len(cast_of) == rows)
    _require(_within(set(cast_of), 0, len(casts) - 1))
    return Marks.of(kind, casts, np.array(cast_of, np.int64))


def _receipt(head: Any) -> tuple[Entry, ...]:
    entries = head.get("receipt", ())
    # Older links tell a table of ballots only by its description, in their release's wording.
    older = ["ballots of" in entry[1].lower() for entry in entries]
    return tuple(
        _entry(*pair) for pair in zip(entries, head.get("has_ballots", older), strict=True)
    )


def _entry(entry: Any, has_ballots: Any) -> Entry:
    name, taken_for, rows, set_aside, columns = entry
    aside = tuple((why, count, lines) for why, count, lines in set_aside)
    roles = tuple((names, role, evidence) for names, role, evidence in columns)
    _require_text(chain([name, taken_for], *roles, *(row[::2] for row in aside)))
    _require(_within([rows, *(count for _, count, _ in aside)], 0, 10**9))
    return Entry(name, taken_for, rows, aside, roles, bool(has_ballots))


def _amount(text: str) -> Decimal:
    _require(
        len(text) < 30 and text.replace(".", "").isdigit() and decimal_places(Decimal(text)) <= 15
    )
    return Decimal(text)
