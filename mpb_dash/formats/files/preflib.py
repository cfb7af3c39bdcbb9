"""Reads PrefLib's text format: metadata lines that start with #, then `count: {1,3},{2}`."""

from __future__ import annotations

import re

from mpb_dash.errors import ElectionError
from mpb_dash.formats.files.sheet import Sheet

_GROUP = re.compile(r"\{([^{}]*)\}|([^\s,{}]+)")


def is_preflib(text: str) -> bool:
    head = text[:5000].lstrip()
    return head.startswith("#") and bool(re.search(r"# *(DATA TYPE|ALTERNATIVE NAME 1) *:", head))


def read_preflib(name: str, text: str) -> Sheet:
    """Return rows of ["# KEY", value] for metadata, and [count, group, ...] for ballots."""
    sheet = Sheet(name, [], [], ":")
    for line, content in enumerate(map(str.strip, text.splitlines()), 1):
        if not content:
            continue
        first, colon, rest = content.partition(":")
        if content.startswith("#"):
            row = ["# " + first.lstrip("# ").strip().upper(), rest.strip()]
        elif colon:
            row = [first.strip(), *(several or one for several, one in _GROUP.findall(rest))]
        else:
            raise ElectionError(
                f"{sheet.place(line)}: the number of voters is missing. Write it like 5: {{1,2}},3."
            )
        sheet.rows.append(row)
        sheet.lines.append(line)
    return sheet
