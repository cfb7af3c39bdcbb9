"""One project on the ballot."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal

from mpb_dash.election import given

# Pabulib gives a withdrawn project this cost.
WITHDRAWN_COST = Decimal(999_999_999)
# The columns of a saved file that are not among a project's `extra`.
OWN_COLUMNS = ("project_id", "name", "cost", "votes", "withdrawn")
# Project columns that report the official count, and cannot be worked out again after an edit.
RESULT_COLUMNS = ("selected", "score")


@dataclass(frozen=True)
class Project:
    """A proposal, with a unique id and an exact cost. A withdrawn project is never funded."""

    id: str
    name: str
    cost: Decimal
    extra: Mapping[str, str] = field(default_factory=dict, repr=False)  # the file's other columns
    withdrawn: bool = False

    def __post_init__(self) -> None:
        is_exact = isinstance(self.cost, Decimal)
        vars(self).update(
            id=given.as_text(self.id, "A project's id"),
            name=given.as_text(self.name, "A project's name"),
            cost=self.cost if is_exact else given.exact_amount(self.cost, "The cost"),
            extra=given.as_mapping(self.extra, "a project's `extra`"),
            withdrawn=given.as_flag(self.withdrawn, "withdrawn"),
        )
