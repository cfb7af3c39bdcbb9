"""Cells whose formula was never computed."""

from __future__ import annotations

from collections.abc import Collection

from mpb_dash.election.receipt import Notices
from mpb_dash.errors import ElectionError
from mpb_dash.formats.files.sheet import UNCOMPUTED
from mpb_dash.formats.plan import Role
from mpb_dash.formats.table import Table


class UncomputedFormula(ElectionError):
    """A cell that the count needs holds a formula with no value."""

    @classmethod
    def at(cls, place: str) -> UncomputedFormula:
        return cls(
            f"{place}: this cell holds a formula whose value is not stored. Open the workbook in a "
            "spreadsheet program and save it again, or type the value in."
        )


def require_values(table: Table, roles: Collection[Role], notices: Notices) -> None:
    """Refuse uncomputed formulas in columns with these roles. Elsewhere, only add a notice."""
    noticed = False
    for number, column in enumerate(table.part.columns) if table.sheet.has_uncomputed else ():
        if UNCOMPUTED in (cells := table.column(number)):
            place = table.place(cells.index(UNCOMPUTED), number)
            if column.role in roles:
                raise UncomputedFormula.at(place)
            if not noticed:
                notices.add(
                    f"{place}: a formula with no stored value was read as a blank.",
                    kind="blank formula",
                    table=table.name,
                )
            noticed = True
