"""Go Vocal's results by input, which list the projects. Its results by user are a tick matrix."""

from __future__ import annotations

from mpb_dash.formats.files.sheet import Sheet
from mpb_dash.formats.plan import Role, Use
from mpb_dash.formats.shapes.general.other_columns import holds_addresses
from mpb_dash.formats.shapes.headers import (
    BY_PLATFORM,
    find_table,
    give_roles,
    holds,
    opening,
    recognised,
)
from mpb_dash.formats.table import Table

_UUID = r"[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}"


def offer(sheet: Sheet) -> list[Table]:
    if table := recognised(sheet, "id", "title", "url", "author id", "published at"):
        table.part.use = Use.PROJECTS
        give_roles(
            table,
            {
                Role.PROJECT_ID: "id",
                Role.PROJECT_NAME: "title",
                Role.TOTAL: "picks participants|participants",
                Role.OFFLINE: "offline votes",
                Role.PERSONAL: "(?:author|assignee).*",
                Role.IGNORE: "project|url|attachments",
            },
        )
    table = table or _translated(sheet)
    return [table] if table else []


def _translated(sheet: Sheet) -> Table | None:
    """Recognise the export in any language, by its UUIDs and its links to ideas."""
    head = opening(sheet, 6)
    if head is None or not holds(head, 0, _UUID) or holds(head, 1, _UUID):
        return None
    link = next((c for c in head.free[2:] if holds(head, c, r"https?://\S+/ideas/\S+")), None)
    if link is None:
        return None
    table = find_table(sheet, 0)
    table.part.use = Use.PROJECTS
    table.take([0], Role.PROJECT_ID, BY_PLATFORM)
    table.take([1], Role.PROJECT_NAME, BY_PLATFORM)
    # The name of an author or an assignee stands just before their address.
    for column in table.free:
        if holds_addresses(table, column):
            table.take([column - 1, column], Role.PERSONAL, BY_PLATFORM)
        elif holds(table, column, _UUID):
            no_address = not table.sample(column - 1)  # the name is then two columns back
            table.take([column - 2, column] if no_address else [column], Role.PERSONAL, BY_PLATFORM)
    after = [c for c in table.free if c >= link and not holds(table, c, r"[\d .,]+")]
    table.take(after, Role.IGNORE, BY_PLATFORM)
    return table
