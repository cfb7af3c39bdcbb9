"""What a `report` command asks to have counted, whether it was typed or printed on a page."""

from __future__ import annotations

import re
import shlex
from dataclasses import dataclass

from mpb_dash.analysis.outcome.like_with_like import task_beside
from mpb_dash.analysis.outcome.origin import HAND_PICKED, MAXMIN, OFFICIAL, PRICED, SEPARATE, Origin
from mpb_dash.analysis.outcome.scored import Scored, official
from mpb_dash.election import Election
from mpb_dash.errors import ElectionError
from mpb_dash.rules import price_for, rule_named
from mpb_dash.rules.task import Answer, Task
from mpb_dash.text import quoted

_PRINTED = re.compile(
    r"mpb-dash report \S+(?: --rule (?P<rule>\S+))?(?: --price (?P<price>[0-9.]{1,40}%))?"
    r"(?P<separately> --separately)?(?: --effort (?P<effort>[0-9]{1,15}))?"
    r"(?P<conditions> --conditions)? --language \S+ --output \S+"
)


@dataclass(frozen=True)
class ReportCommand:
    """The flags that decide which result is presented."""

    rule: str | None
    price: str | None
    separately: bool
    fund: list[str] | None
    conditions: bool
    effort: int | None

    @classmethod
    def printed(cls, line: str) -> ReportCommand:
        """Read the command as `Publication.command` writes it. It is only read, and never run."""
        try:
            words = shlex.split(line)
        except ValueError:  # an unclosed quote
            words = []
        fund = [word.removeprefix("--fund=") for word in words if word.startswith("--fund=")]
        flags = _PRINTED.fullmatch(" ".join(w for w in words if not w.startswith("--fund=")))
        if not flags:
            raise ElectionError(
                "The command at the foot of the page is not one that this version of mpb-dash "
                "writes. Use the page as it was published, and the newest mpb-dash."
            )
        effort = int(flags["effort"]) if flags["effort"] else None
        separately, conditions = bool(flags["separately"]), bool(flags["conditions"])
        return cls(flags["rule"], flags["price"], separately, fund or None, conditions, effort)

    def plan(self, election: Election) -> tuple[Origin, Task, list[Scored]]:
        """Return the origin to present, the task for all rules, and the sets that need no count."""
        task = Task.for_election(
            election, conditions=election.conditions if self.conditions else None
        )
        rule = self.rule or MAXMIN.id
        chosen = OFFICIAL if rule == OFFICIAL.id else Origin.of_rule(rule_named(rule).id)
        task = task_beside(election, chosen, task)
        given = official(election, task)
        if self.separately and (self.fund is not None or self.price is not None):
            raise ElectionError("--separately is for maxmin itself. Leave out --fund and --price.")
        if self.effort is not None and (self.fund is not None or chosen != MAXMIN):
            raise ElectionError("--effort is for maxmin. Present that rule, or leave it out.")
        if self.fund is not None:
            return HAND_PICKED, task, [*given, self._hand_picked(election, task)]
        if self.price is not None:
            return PRICED, task.at_price(price_for([rule], self.price)), given
        if chosen == OFFICIAL and not given:
            lacking = next((pool.name for pool in election.pools if not pool.has_result), "")
            whose = f"The pool {quoted(lacking)}" if election.is_city and lacking else "The file"
            raise ElectionError(
                f"{whose} has no official result (a “selected” column). Choose a rule."
            )
        # Other rules count each pool on its own in any case.
        apart = self.separately and election.is_city and chosen == MAXMIN
        return SEPARATE if apart else chosen, task, given

    def _hand_picked(self, election: Election, task: Task) -> Scored:
        if self.rule or self.price is not None:
            raise ElectionError("--fund takes the place of a rule. Leave out --rule and --price.")
        funded = election.mask(filter(None, self.fund or ()))
        if names := election.names(funded & election.profile.withdrawn):
            raise ElectionError(f"{quoted(names[0])} was withdrawn. Leave it out of --fund.")
        return Scored(HAND_PICKED, task, Answer(funded))
