"""What a reader is given: the files, the user's corrections, and the limits."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import Enum
from pathlib import Path

from mpb_dash.errors import ElectionError

MOST_BYTES = 50 * 2**20
MOST_UNPACKED_BYTES = 200 * 2**20
MOST_ROWS = 5_000_000
SUFFIXES = ("pb", "csv", "tsv", "txt", "xlsx")


class Role(Enum):
    """What a column holds, in the words that the preview shows."""

    PROJECT_ID = "Project id"
    PROJECT_NAME = "Project name"
    COST = "Cost"
    VOTER = "Voter id"
    COUNT = "Number of voters"
    CHOICES = "Approved projects"
    TICK = "Ticks for this project"
    VOTER_TICKS = "Ticks by this voter"
    POINTS = "Points, or yes and no"
    RANK = "Rank"
    KEEP = "Keep for comparisons"
    PERSONAL = "Personal: drop"
    IGNORE = "Ignore"


@dataclass(frozen=True)
class Upload:
    name: str
    data: bytes

    def __post_init__(self) -> None:
        _check_size(self.name, len(self.data))

    @classmethod
    def of(cls, path: str | Path) -> Upload:
        path = Path(path)
        try:
            _check_size(path.name, path.stat().st_size)
            return cls(path.name, path.read_bytes())
        except OSError as error:
            reason = error.strerror or "it cannot be opened"
            raise ElectionError(f"{path}: {reason}. Check the name of the file.") from None


@dataclass(frozen=True)
class Options:
    budget: str | None = None
    encoding: str | None = None
    decimal_mark: str | None = None
    top: int | None = None
    roles: Mapping[tuple[str, int], Role] = field(default_factory=dict)  # by table and column


def _check_size(name: str, size: int) -> None:
    if size > MOST_BYTES:
        raise ElectionError(
            f"{name} is over the limit of {MOST_BYTES // 2**20} MB. Remove the columns that you do "
            "not need, or split the election by district."
        )
