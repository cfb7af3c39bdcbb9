"""A file's bytes, and the limits on them."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

from mpb_dash.errors import ElectionError
from mpb_dash.formats.vote_store import is_store, snapshot

MOST_BYTES = 50 * 2**20
MOST_UNPACKED_BYTES = 200 * 2**20
MOST_ROWS = 5_000_000
MOST_SHEET_ROWS = 1_048_576  # this and the next are what spreadsheet programs allow
MOST_COLUMNS = 16_384
MOST_CELLS = 30_000_000
MOST_CELL_CHARACTERS = 500_000
SUFFIXES = (
    "pb",
    "csv",
    "tsv",
    "txt",
    "xlsx",
    "xlsm",
    "ods",
    "xls",
    "cat",
    "soc",
    "soi",
    "zip",
    "vote",
)


@dataclass(frozen=True)
class Upload:
    """A file's name and bytes, within the limit on size."""

    name: str
    data: bytes

    def __post_init__(self) -> None:
        check_size(self.name, len(self.data))

    @classmethod
    def of(cls, path: str | Path) -> Upload:
        path = Path(path)
        try:
            check_size(path.name, path.stat().st_size)
            data = path.read_bytes()
            return cls(path.name, snapshot(path) if is_store(data) else data)
        except OSError as error:
            reason = error.strerror or "it cannot be opened"
            raise ElectionError(f"{path}: {reason}. Check the name of the file.") from None


def check_size(name: str, size: int) -> None:
    if size > MOST_BYTES:
        raise ElectionError(
            f"{name} is over the limit of {MOST_BYTES // 2**20} MB. Remove the columns that you do "
            "not need, or split the election by district."
        )
