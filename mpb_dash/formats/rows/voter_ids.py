"""Works out who cast each row of a ballots table, and gives them an id that is safe to keep."""

from __future__ import annotations

import re
import unicodedata
from collections import Counter
from collections.abc import Sequence

from mpb_dash.election.receipt import Notices
from mpb_dash.formats.cells.vocabulary import EMAIL
from mpb_dash.formats.plan import Role
from mpb_dash.formats.table import Table
from mpb_dash.text import counted, one_line, quoted


def identities(table: Table, columns: Sequence[int]) -> list[str]:
    """Return each row's voter, as named by these columns, or "" if blank or anonymous."""
    ids = table.column(columns[0])
    if len(columns) > 1:
        ids = [
            "|".join(cells).strip("|") for cells in zip(*map(table.column, columns), strict=True)
        ]
    if not "".join(ids).isascii():  # such as full-width digits
        ids = [unicodedata.normalize("NFKC", name) for name in ids]
    if table.part.columns[columns[0]].role is Role.VOTER_ABOVE:
        above = ""
        ids = [above := name or above for name in ids]
    return [
        "" if name.lower().strip("|") == "anonymous" else name.casefold() if "@" in name else name
        for name in ids
    ]


def known_ids(table: Table) -> list[str]:
    """Return an id for each row by which to match its voter in other tables.

    It is the voter id, or an e-mail address if the ids are missing or only number the rows.
    """
    addresses = [c for c in table.having(Role.PERSONAL) if any(map(EMAIL.search, table.sample(c)))]
    voters = table.having(Role.VOTER, Role.VOTER_ABOVE)
    numbered = voters and table.column(voters[0], 3) in (["1", "2", "3"], ["0", "1", "2"])
    columns = addresses[:1] if addresses and (numbered or not voters) else voters
    found = identities(table, columns) if columns else [""] * len(table)
    if table.sheet.loose:  # a clerk's numbers would match the city's voter ids by chance
        return ["" if name.isdecimal() else name for name in found]
    return found


def rows_by_voter(table: Table) -> list[list[int]]:
    """Group the row indices by the `joined_by` columns. A row with no id is a group of its own."""
    rows: dict[str | int, list[int]] = {}
    for row, name in enumerate(identities(table, table.part.joined_by)):
        rows.setdefault(name or row, []).append(row)
    return list(rows.values())


def distinct_ids(table: Table, rows: Sequence[int], notices: Notices) -> list[str]:
    """Return a unique id for each of these rows, adding a suffix to blank and repeated ones.

    All become row numbers if any is an e-mail address or looks like a name. Names are kept in
    Pabulib's layout, and where rows stand for groups.
    """
    voter = table.having(Role.VOTER, Role.VOTER_ABOVE)
    # Columns that identify a voter only together are personal details, so numbers replace them.
    cells = table.column(voter[0]) if len(voter) == 1 else [""] * len(table)
    ids = [cells[row] for row in rows]
    trusted = table.part.native or table.having(Role.COUNT)
    together = "".join(ids)
    if not together.isprintable() or "  " in together:
        ids = [one_line(name) for name in ids]
    addresses = "@" in together and any(map(EMAIL.search, ids))
    if addresses or (
        not trusted and any(len(name) > 3 and not re.search(r"\d", name) for name in set(ids))
    ):
        notices.add("Voters' names or addresses were replaced by numbers.")
        together = ""
    if not together:
        return [str(row + 1) for row in range(len(ids))]
    taken = set(ids)
    if len(taken) == len(ids) and "" not in taken:
        return ids
    seen: Counter[str] = Counter()
    distinct = []
    for name in ids:
        new = name if name and not seen[name] else ""
        seen[name] += not seen[name]
        while not new or (new != name and new in taken):
            seen[name] += 1
            new = f"{name or 'No id'} ({seen[name]})"
        distinct.append(new)
    repeated = sum(new != old for new, old in zip(distinct, ids, strict=True))
    example = next(old for new, old in zip(distinct, ids, strict=True) if new != old)
    notices.add(
        f"{table.name}: {counted(repeated, 'row')} with a missing or repeated voter id. "
        "Each was counted as a voter of its own.",
        quoted(example),
        kind="repeated ids",
        table=table.name,
    )
    return distinct
