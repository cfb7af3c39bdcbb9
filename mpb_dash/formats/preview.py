"""What was understood of some files, whether or not they made an election."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from mpb_dash.clock import Clock
from mpb_dash.election import Election
from mpb_dash.errors import ElectionError
from mpb_dash.formats.files.upload import Options, Role, Upload
from mpb_dash.formats.reading import MissingBudget, Reading
from mpb_dash.formats.table import Glimpse


@dataclass(frozen=True)
class Preview:
    uploads: Sequence[Upload]
    options: Options
    tables: list[Glimpse]
    election: Election | None
    error: str | None
    needs_budget: bool
    ballot_kind: str

    @property
    def has_both_parts(self) -> bool:
        roles = {role for table in self.tables for role in table.roles}
        return Role.COST in roles and bool(roles & {Role.CHOICES, Role.TICK})


def preview(
    uploads: Sequence[Upload], options: Options, earlier: Sequence[Upload], clock: Clock
) -> Preview:
    """A file that is half an election is paired with one of the `earlier` ones, if that helps."""
    alone = _attempt(uploads, options)
    if alone.error and not alone.needs_budget and len(uploads) == 1 and not alone.has_both_parts:
        for other in earlier:
            if (
                other.name != uploads[0].name
                and (both := _attempt([other, *uploads], options)).has_both_parts
            ):
                return both
    return alone


def _attempt(uploads: Sequence[Upload], options: Options) -> Preview:
    reading, election, problem = Reading(uploads, options), None, None
    try:
        election = reading.election()
    except ElectionError as error:
        problem = error
    message = str(problem) if problem else None
    return Preview(
        uploads,
        options,
        reading.glimpses,
        election,
        message,
        isinstance(problem, MissingBudget),
        reading.ballot_kind,
    )
