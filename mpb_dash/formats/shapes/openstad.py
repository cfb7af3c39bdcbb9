"""OpenStad's exports of plans and of votes. Its "Project ID" is that of the whole site."""

from __future__ import annotations

from mpb_dash.formats.files.sheet import Sheet
from mpb_dash.formats.plan import Role, Use
from mpb_dash.formats.shapes.headers import give_roles, recognised
from mpb_dash.formats.table import Table


def offer(sheet: Sheet) -> list[Table]:
    if table := recognised(sheet, "stem id", "inzending id"):
        table.part.use = Use.BALLOTS
        give_roles(
            table,
            {
                Role.CHOICES: "inzending id",
                Role.VOTER: "gebruiker id",
                Role.POINTS: "stem",
                Role.IGNORE: "stem id|project id|widget id|inzending titel|gebruiker rol",
            },
        )
    elif table := recognised(sheet, "inzending id", "titel"):
        table.part.use = Use.PROJECTS
        give_roles(
            table,
            {
                Role.PROJECT_ID: "inzending id",
                Role.PROJECT_NAME: "titel",
                Role.COST: "budget",
                Role.PERSONAL: "gebruiker.*",
                Role.IGNORE: "project id|widget id",
            },
        )
    return [table] if table else []
