"""Go Vocal's results by input, which list the projects. Its results by user are a tick matrix."""

from __future__ import annotations

from mpb_dash.formats.files.sheet import Sheet
from mpb_dash.formats.plan import Role, Use
from mpb_dash.formats.shapes.headers import give_roles, recognised
from mpb_dash.formats.table import Table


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
    return [table] if table else []
