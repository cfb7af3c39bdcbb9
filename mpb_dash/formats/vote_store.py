"""The ballot box: one SQLite file, which the ballot's server and the host both open.

While a round is open, each phone's ballot is in `open_ballots` under a hash of its voter's cookie
or code, so that it can be replaced. Closing moves them to `closed_ballots`, which keeps only how
many voters cast each ballot. A paper ballot goes there at once. No address, device or time is ever
stored, and the tables have no row ids that would keep the order of arrival.
"""

from __future__ import annotations

import hashlib
import json
import secrets
import sqlite3
from collections.abc import Iterator, Mapping, Sequence
from contextlib import closing, contextmanager, suppress
from dataclasses import asdict, dataclass, field, replace
from decimal import Decimal
from functools import cached_property
from pathlib import Path
from typing import Any, Literal
from urllib.parse import quote

from mpb_dash.election import Election, Project
from mpb_dash.election.limits import BallotLimits
from mpb_dash.election.profile import Ballot
from mpb_dash.election.voters import Voters
from mpb_dash.errors import ElectionError

FORMAT_VERSION = 1
APPLICATION_ID = b"mpbv"  # SQLite keeps it in bytes 68 to 71 of the file
MOST_BALLOTS = 5_000  # in one round
# These make over 10^16 codes, far too many to try. Characters that look alike are left out.
CODE_CHARACTERS, CODE_LENGTH = "ACDEFGHJKMNPQRTVWXY34679", 12
_SCHEMA = f"""
    PRAGMA application_id = {int.from_bytes(APPLICATION_ID)};
    PRAGMA user_version = {FORMAT_VERSION};
    PRAGMA journal_mode = WAL;
    CREATE TABLE settings (name TEXT PRIMARY KEY, json TEXT) WITHOUT ROWID;
    CREATE TABLE codes (code TEXT PRIMARY KEY) WITHOUT ROWID;
    CREATE TABLE open_ballots (voter BLOB PRIMARY KEY, ticks TEXT) WITHOUT ROWID;
    CREATE TABLE closed_ballots (
        round INTEGER, ticks TEXT, voters INTEGER, PRIMARY KEY (round, ticks)
    ) WITHOUT ROWID;
"""
# Its parameters are the round, and whether that is the latest, which the open ballots belong to.
_BALLOTS_OF_A_ROUND = """
    SELECT ticks, voters FROM closed_ballots WHERE round = ?
    UNION ALL SELECT ticks, 1 FROM open_ballots WHERE ?
"""


class NotCounted(Exception):
    """The ballot was not stored, as the round is closed or the box is full."""


@dataclass(frozen=True)
class VoteStatus:
    """Where a vote stands."""

    round: int = 1
    is_open: bool = True
    # The positions that each rule funds, by rule id, once the host has shown the result.
    results: Mapping[str, Sequence[int]] = field(default_factory=dict)
    address: str = ""  # where it was last served, so that it resumes there
    port: int = 0


class BallotBox:
    """A vote's store. Each call is its own transaction, so any thread or process may use it."""

    def __init__(self, path: Path) -> None:
        self.path = path
        with self._connected() as db:
            self.id: str = _setting(db, "id")
            self.election, self.limits = _election_and_limits(db)
            interrupted = db.execute("SELECT 1 FROM settings WHERE name = 'erasing'").fetchone()
        if interrupted:
            with suppress(ElectionError):  # the next opening tries again
                self._erase_links()

    @classmethod
    def create(
        cls, path: Path, election: Election, limits: BallotLimits, codes: int = 0
    ) -> BallotBox:
        """Start a vote on an election's projects and budget, with so many one-time codes."""
        projects = [one for one in election.projects if not one.withdrawn]
        _check_can_be_voted_on(election, projects, limits, codes)
        meta = {"description": election.title}
        meta |= {
            key: election.meta[key] for key in ("currency", "language") if key in election.meta
        }
        settings = {
            "id": secrets.token_hex(4),
            "meta": meta,
            "budget": str(election.budget),
            "projects": [[one.id, one.name, str(one.cost)] for one in projects],
            "limits": [limits.min_ticks, limits.max_ticks, str(limits.max_cost)],
            "status": asdict(VoteStatus()),
        }
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            path.touch(0o600, exist_ok=False)
            with closing(sqlite3.connect(path)) as db, db:
                db.executescript(_SCHEMA)
                for name, value in settings.items():
                    _save(db, name, value)
                db.executemany("INSERT INTO codes VALUES (?)", ((_code(),) for _ in range(codes)))
        except (OSError, sqlite3.Error) as error:
            raise ElectionError(f"{path} cannot be made ({error}). Choose another place.") from None
        return cls(path)

    @contextmanager
    def _connected(self, writing: bool = False) -> Iterator[sqlite3.Connection]:
        with _refusing_damage(str(self.path)), closing(_connect(self.path)) as db, db:
            db.execute("BEGIN IMMEDIATE" if writing else "BEGIN")
            yield db

    def kept_open(self) -> closing[sqlite3.Connection]:
        """Hold a connection, without which SQLite would rebuild its log for every ballot."""
        db = _connect(self.path)
        _status(db)  # SQLite opens the log only at the first read
        return closing(db)

    @cached_property
    def codes(self) -> frozenset[str]:
        """The one-time codes. With none, there is one ballot for each browser."""
        with self._connected() as db:
            return frozenset(code for (code,) in db.execute("SELECT code FROM codes"))

    def status(self) -> VoteStatus:
        with self._connected() as db:
            return _status(db)

    def turnout(self, round: int | None = None) -> int:
        """Count the ballots in a round, by default the latest."""
        with self._connected() as db:
            return _turnout(db, round)

    def ballot_of(self, voter: str) -> Ballot | None:
        """Return what this cookie or code has cast in the open round, if anything."""
        with self._connected() as db:
            found = db.execute("SELECT ticks FROM open_ballots WHERE voter = ?", [_hash(voter)])
            return next((tuple(json.loads(ticks)) for (ticks,) in found), None)

    def cast(self, voter: str, ballot: Ballot) -> int:
        """Store a ballot in place of the voter's last, and return the round once it is on disk."""
        with self._connected(writing=True) as db:
            row = _hash(voter), json.dumps(sorted(ballot))
            db.execute("REPLACE INTO open_ballots VALUES (?, ?)", row)
            if not (status := _status(db)).is_open or _turnout(db) > MOST_BALLOTS:
                raise NotCounted  # which rolls the transaction back
            return status.round

    def close(self) -> None:
        """End the round, and erase the link from each cookie or code to its ballot."""
        with self._connected(writing=True) as db:
            round = _status(db).round
            rows = [(round, ticks, voters) for ticks, voters in _tally(db, round)]
            db.executemany("REPLACE INTO closed_ballots VALUES (?, ?, ?)", rows)
            db.execute("DELETE FROM open_ballots")
            _change(db, is_open=False)
            _save(db, "erasing", True)  # so that, after a crash, the next opening finishes the job
        self._erase_links()

    def _erase_links(self) -> None:
        """Overwrite deleted rows, which stay readable in free pages and the write-ahead log."""
        with _refusing_damage(str(self.path)), closing(_connect(self.path)) as db:
            db.execute("VACUUM")
            if db.execute("PRAGMA wal_checkpoint(TRUNCATE)").fetchone()[0]:
                raise sqlite3.OperationalError("another program has it open")
            db.executescript("DELETE FROM settings WHERE name = 'erasing'; PRAGMA wal_checkpoint;")

    def count_paper_ballot(self, round: int, ballot: Ballot, change: Literal[1, -1]) -> None:
        """Add a paper ballot to the latest round, or with -1 take back one that was added.

        A closed round does not mark which ballots came on paper, as that could show how their
        voters voted. So the caller must remember them. Any result on phones is withdrawn.
        """
        with self._connected(writing=True) as db:
            if _status(db).round != round or _turnout(db) + change > MOST_BALLOTS:
                raise NotCounted
            db.execute(
                "INSERT INTO closed_ballots VALUES (?, ?, ?) "
                "ON CONFLICT (round, ticks) DO UPDATE SET voters = voters + excluded.voters",
                [round, json.dumps(sorted(ballot)), change],
            )
            db.execute("DELETE FROM closed_ballots WHERE voters < 1")
            _change(db, results={})

    def show_results(self, funded: Mapping[str, Sequence[int]]) -> None:
        """Let phones see the positions that each rule funds, if the round is closed."""
        with self._connected(writing=True) as db:
            if not _status(db).is_open:
                _change(db, results=funded)

    def vote_again(self) -> None:
        """Open another round on the same projects, if this one is closed."""
        with self._connected(writing=True) as db:
            if not (status := _status(db)).is_open:
                _change(db, round=status.round + 1, is_open=True, results={})

    def remember_address(self, address: str, port: int) -> None:
        with self._connected(writing=True) as db:
            _change(db, address=address, port=port)

    def with_ballots(self, round: int) -> Election:
        """Return the election with the ballots of one round."""
        with self._connected() as db:
            return _with_ballots(db, round)


def delete_store(path: Path) -> None:
    """Remove a store from the disk, even a damaged one. Stop its server first."""
    try:
        for ending in ("", "-wal", "-shm"):
            Path(f"{path}{ending}").unlink(missing_ok=True)
    except OSError as error:  # Windows does not delete a file that is open
        raise ElectionError(
            f"{path} cannot be deleted: {error.strerror}. Close any program that has it open."
        ) from None


def is_store(data: bytes) -> bool:
    return data.startswith(b"SQLite format 3\0") and data[68:72] == APPLICATION_ID


def snapshot(path: Path) -> bytes:
    """Return a store's bytes, with the ballots that are still only in its write-ahead log."""
    with _refusing_damage(path.name), closing(_connect(path)) as db:
        return db.serialize()


def election_in(name: str, data: bytes) -> tuple[Election, BallotLimits, VoteStatus]:
    """Read a store's bytes as the election of its latest round that has ballots."""
    with _refusing_damage(name), closing(sqlite3.connect(":memory:")) as db:
        db.deserialize(data[:18] + b"\1\1" + data[20:])  # memory cannot hold a WAL database
        db.set_progress_handler(lambda: True, 10_000_000)  # it may hold a view that never ends
        status = _status(db)
        latest = db.execute("SELECT max(round) FROM closed_ballots").fetchone()[0]
        if latest and not _turnout(db):
            status = replace(status, round=latest, is_open=False)
        return _with_ballots(db, status.round), _election_and_limits(db)[1], status


def printed_code(code: str) -> str:
    """Write a code in groups, as it is easier to copy so."""
    return f"{code[:4]}-{code[4:8]}-{code[8:]}"


def _code() -> str:
    return "".join(secrets.choice(CODE_CHARACTERS) for _ in range(CODE_LENGTH))


def _hash(voter: str) -> bytes:
    return hashlib.sha256(voter.encode()).digest()


def _check_can_be_voted_on(
    election: Election, projects: Sequence[Project], limits: BallotLimits, codes: int
) -> None:
    if election.is_city:
        raise ElectionError("A vote in the room has one budget. Choose one pool of this city.")
    if len(projects) < 2 or not election.budget:
        raise ElectionError("A vote needs a budget and at least two projects. Add them first.")
    cheapest = sorted(one.cost for one in projects)[: max(limits.min_ticks, 1)]
    too_few = limits.min_ticks > min(len(projects), limits.max_ticks or len(projects))
    if too_few or sum(cheapest) > limits.max_cost > 0:
        raise ElectionError("No ballot could keep to these limits. Ask for fewer ticks.")
    if codes > MOST_BALLOTS:
        raise ElectionError(f"A vote takes at most {MOST_BALLOTS:,} ballots. Make fewer codes.")


def _connect(path: Path) -> sqlite3.Connection:
    # Not `as_uri`: for a Windows network drive it names a host, which SQLite refuses.
    db = sqlite3.connect(f"file:{quote(bytes(path), safe='')}?mode=rw", timeout=10, uri=True)
    db.executescript("PRAGMA synchronous = FULL; PRAGMA secure_delete = ON;")
    return db


@contextmanager
def _refusing_damage(name: str) -> Iterator[None]:
    try:
        yield
    except ElectionError:
        raise
    except sqlite3.OperationalError as error:
        raise ElectionError(f"{name} cannot be used: {error}. Check the file and disk.") from None
    except (sqlite3.Error, ArithmeticError, AttributeError, LookupError, TypeError, ValueError):
        raise ElectionError(
            f"{name} is not a vote's store, or is damaged. Choose another."
        ) from None


def _setting(db: sqlite3.Connection, name: str) -> Any:
    if db.execute("PRAGMA user_version").fetchone()[0] > FORMAT_VERSION:
        raise ElectionError("This vote was saved by a newer mpb-dash. Upgrade to open it.")
    return json.loads(db.execute("SELECT json FROM settings WHERE name = ?", [name]).fetchone()[0])


def _save(db: sqlite3.Connection, name: str, value: object) -> None:
    db.execute("REPLACE INTO settings VALUES (?, ?)", [name, json.dumps(value)])


def _status(db: sqlite3.Connection) -> VoteStatus:
    return VoteStatus(**_setting(db, "status"))


def _change(db: sqlite3.Connection, **changes: Any) -> None:
    _save(db, "status", asdict(replace(_status(db), **changes)))


def _turnout(db: sqlite3.Connection, round: int | None = None) -> int:
    latest = _status(db).round
    round = latest if round is None else round
    query = f"SELECT total(voters) FROM ({_BALLOTS_OF_A_ROUND})"
    return int(db.execute(query, [round, round == latest]).fetchone()[0])


def _tally(db: sqlite3.Connection, round: int) -> list[tuple[str, int]]:
    """Return each distinct ballot of a round, as JSON, with how many voters cast it."""
    query = f"SELECT ticks, sum(voters) FROM ({_BALLOTS_OF_A_ROUND}) GROUP BY ticks"
    return db.execute(query, [round, round == _status(db).round]).fetchall()


def _election_and_limits(db: sqlite3.Connection) -> tuple[Election, BallotLimits]:
    """Return the election without its voters, and the limits on a ballot."""
    projects = (Project(id, name, Decimal(cost)) for id, name, cost in _setting(db, "projects"))
    budget, meta = Decimal(_setting(db, "budget")), _setting(db, "meta")
    fewest, most, cost = _setting(db, "limits")
    limits = BallotLimits(int(fewest), int(most), max_cost=Decimal(cost))
    return Election(tuple(projects), budget, Voters.of([], []), meta), limits


def _with_ballots(db: sqlite3.Connection, round: int) -> Election:
    election, ballots = _election_and_limits(db)[0], list[Ballot]()
    for ticks, voters in _tally(db, round):
        if len(ballots) + voters > MOST_BALLOTS:
            raise ValueError("more ballots than a round can have")
        ballots += [tuple(sorted(set(map(election.position, json.loads(ticks)))))] * voters
    names = [f"Voter {number}" for number in range(1, len(ballots) + 1)]
    return replace(election, voters=Voters.of(names, ballots))
