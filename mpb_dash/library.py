"""The folder of elections given with `--library`."""

from __future__ import annotations

import os
from pathlib import Path

LIBRARY_VARIABLE = "MPB_DASH_LIBRARY"


def library_files() -> dict[str, Path]:
    """By their path within the folder."""
    folder = os.environ.get(LIBRARY_VARIABLE)
    if not folder:
        return {}
    paths = (
        path
        for path in Path(folder).rglob("*")
        if path.suffix.lower() in (".pb", ".csv", ".tsv", ".xlsx")
    )
    return {path.relative_to(folder).as_posix(): path for path in sorted(paths) if path.is_file()}
