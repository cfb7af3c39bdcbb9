"""The folder of elections given with `--library`."""

from __future__ import annotations

import os
from pathlib import Path

from mpb_dash.formats.files.upload import SUFFIXES

# Notes and PrefLib files are never a whole election.
_SUFFIXES = set(SUFFIXES) - {"txt", "cat", "soc", "soi"}
LIBRARY_VARIABLE = "MPB_DASH_LIBRARY"


def library_files() -> dict[str, Path]:
    """Return the library's election files, by their path within its folder."""
    folder = os.environ.get(LIBRARY_VARIABLE)
    if not folder:
        return {}
    paths = (path for path in Path(folder).rglob("*") if path.suffix.lower()[1:] in _SUFFIXES)
    return {path.relative_to(folder).as_posix(): path for path in sorted(paths) if path.is_file()}
