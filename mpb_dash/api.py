"""The public functions.

They take and return project ids and Decimals, and translate for the rules, which use positions and
integers.
"""

from __future__ import annotations

import logging
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from decimal import Decimal
from numbers import Real
from os import PathLike, fsdecode
from pathlib import Path
from typing import TYPE_CHECKING, Any

from mpb_dash.analysis.comparison.fair_share_sentences import claim_sentence
from mpb_dash.analysis.comparison.fair_shares import claims
from mpb_dash.analysis.comparison.figures import figures
from mpb_dash.analysis.losers.margins import margin_of
from mpb_dash.analysis.outcome.origin import HAND_PICKED, Origin
from mpb_dash.analysis.outcome.scored import Scored, solved
from mpb_dash.analysis.tactics.finding import Tactic, is_forbidden, tactic_for
from mpb_dash.axioms.check import check
from mpb_dash.axioms.sentences import AxiomCheck, Witness, finding_sentence, tried_sentence
from mpb_dash.clock import Clock, OutOfTime
from mpb_dash.election import Election
from mpb_dash.election.conditions import Conditions, short_list
from mpb_dash.election.given import (
    Number,
    as_flag,
    as_ids,
    as_list,
    as_mapping,
    as_text,
    as_texts,
    exact_amount,
    is_whole,
)
from mpb_dash.election.money import plain, unambiguous
from mpb_dash.errors import ElectionError, choose
from mpb_dash.formats.files.upload import Upload
from mpb_dash.formats.options import Options, StatedLimits
from mpb_dash.formats.reading import read
from mpb_dash.formats.sentences.card import guess_for_python
from mpb_dash.formats.writers.saving import save, writer_for
from mpb_dash.rules import MAIN_RULES, price_for, rule_named
from mpb_dash.rules.methods import METHODS, MOST_SECONDS
from mpb_dash.rules.optima import MaxminOptima
from mpb_dash.rules.price import exact_price
from mpb_dash.rules.task import Answer, Task
from mpb_dash.text import quoted

if TYPE_CHECKING:
    import pandas as pd


@dataclass(frozen=True, repr=False)
class Outcome:
    """What a rule funds.

    `funded` holds project ids, and `election.names(funded)` gives their names. `proven` is false
    if time ran out first. No affordable set scores more than `bound`: the lowest utility for
    maxmin, and the total utility for utilitarian. `effort` is the number of steps that maxmin's
    search completed, and 0 for other rules. Give it to `solve` to get the same outcome again.
    """

    funded: frozenset[str]
    proven: bool
    bound: Decimal | None = None
    effort: int = field(default=0, compare=False)

    def __repr__(self) -> str:
        bound = "" if self.bound is None else f", bound={plain(self.bound)}"
        effort = "" if self.proven or not self.effort else f", effort={self.effort}"
        return f"Outcome(funded={short_list(self.funded)}, proven={self.proven}{bound}{effort})"


@dataclass(frozen=True)
class Claim:
    """The largest group of an unfunded project's voters who are short of their share.

    `project` is its id, and `voters` the size of the group. Their `shares` add up to at least its
    `cost` plus the `most` utility that any of them has.
    """

    project: str
    voters: int
    shares: Decimal
    most: Decimal
    cost: Decimal
    sentence: str


def read_election(
    *paths: str | PathLike[str],
    budget: Number | None = None,
    pool_budgets: Mapping[str, Number] | None = None,
    columns: Mapping[str, str] | None = None,
    sheets: Mapping[str, str] | None = None,
    same_people: str | None = None,
    repeated_ids: str | None = None,
    tick: str | None = None,
    marks: str | None = None,
    top: int | None = None,
    title: str | None = None,
    encoding: str | None = None,
    decimal_mark: str | None = None,
    min_ticks: int | None = None,
    max_ticks: int | None = None,
    within_budget: bool = False,
    outside_limits: str | None = None,
) -> Election:
    """Read one file, or the projects and any number of ballot files, in any order.

    Several whole elections, or a ZIP of them, are a city. `budget` and `title` replace the file's
    own, and `pool_budgets` those of a city's pools, by name. The rest correct how the files are
    read, as the flags of `mpb-dash solve` do. An error that asks a question names the one that
    answers it. Each guess is a warning of the logger "mpb_dash", with the argument that would say
    otherwise.

    `min_ticks`, `max_ticks` and `within_budget` state the limits on a ballot. Ballots that break
    the limits are counted, unless `outside_limits` is "set-aside".
    """
    budgets = as_mapping(pool_budgets, "`pool_budgets`")
    for name, number in (("top", top), ("min_ticks", min_ticks), ("max_ticks", max_ticks)):
        if number is not None and not (is_whole(number) and number > 0):
            raise ElectionError(f"`{name}` is {quoted(number)}. Give a whole number, 1 or more.")
    within_budget = as_flag(within_budget, "within_budget")
    if _text(decimal_mark, "The decimal mark") not in (None, ".", ","):
        raise ElectionError(f"The decimal mark is {quoted(decimal_mark)}. Give “.” or “,”.")
    options = Options(
        None if budget is None else _typed(budget),
        encoding=_text(encoding, "The encoding"),
        decimal_mark=decimal_mark,
        top=top,
        title=_text(title, "The title"),
        columns=as_texts(columns, "`columns`"),
        sheets=as_texts(sheets, "`sheets`"),
        same_people=same_people,
        repeated_ids=repeated_ids,
        tick=_text(tick, "The tick"),
        marks=marks,
        pool_budgets={str(name): _typed(own) for name, own in budgets.items()},
        limits=StatedLimits(min_ticks, max_ticks, within_budget or None, outside_limits),
    )
    election = read([Upload.of(_path(path)) for path in paths], options).required()
    for notice in election.reading_notices:
        if notice.flag:
            logging.getLogger("mpb_dash").warning("%s", guess_for_python(notice))
    return election


def write_election(election: Election, path: str | PathLike[str]) -> None:
    """Save as .pb, .csv or .xlsx, by the path's ending. A city is saved as a .zip of .pb files."""
    target = Path(_path(path))
    save(target, writer_for(target)(_election(election)))


def to_pabutools(election: Election, multiprofile: bool = False) -> tuple[Any, Any]:
    """Return a pabutools instance and profile: approval, ordinal, cardinal or cumulative.

    A project's name there is its id here, and its own name is in `instance.project_meta`. A
    withdrawn project costs more than the budget. A `multiprofile` merges equal ballots, which is
    quicker to count, and drops what is known of each voter. A city is refused, as pabutools has one
    budget: convert each `pool.election`.
    """
    from mpb_dash.formats.pabutools import exported  # slow to import

    return exported(_election(election), as_flag(multiprofile, "multiprofile"))


def from_pabutools(instance: Any, profile: Any) -> Election:
    """Make an election from a pabutools instance, and its profile or multiprofile.

    Projects come in the order of `instance.project_meta`, as in a file, and any others by name.
    """
    from mpb_dash.formats.pabutools import imported  # slow to import

    return imported(instance, profile)


def solve(
    election: Election,
    rule: str,
    time_limit: float | None = 10,
    include: Iterable[str] = (),
    exclude: Iterable[str] = (),
    conditions: Conditions | None = None,
    price: Number | None = None,
    separately: bool = False,
    effort: int | None = None,
) -> Outcome:
    """Return a rule's outcome. `include` requires projects by id, and `exclude` rules them out.

    No conditions apply unless they are given, not even `election.conditions`.
    With a `price` from 0 to 1, maxmin keeps at least (1 - price) of the highest total utility.
    In a city, maxmin looks at people across pools, unless it is to count each pool `separately`,
    as every other rule does. With an `effort`, maxmin takes that many steps, or fewer if it is
    proven sooner, and no time limit applies.
    """
    clock, chosen = _clock(time_limit, effort), rule_named(rule)
    task = Task.for_election(_election(election), include, exclude, conditions)
    task = replace(task, separately=as_flag(separately, "separately"))
    answer = chosen.solve(task.at_price(price_for([rule], price)), clock, effort)
    bound = None if answer.bound is None else election.amount(answer.bound)
    return Outcome(election.ids(answer.funded), answer.proven, bound, answer.effort)


def compare(
    election: Election,
    rules: Iterable[str] = MAIN_RULES,
    time_limit: float | None = 10,
    include: Iterable[str] = (),
    exclude: Iterable[str] = (),
    conditions: Conditions | None = None,
    price: Number | None = None,
    separately: bool = False,
    effort: int | None = None,
) -> pd.DataFrame:
    """Return a table with a row for each rule id, and the figures of `mpb-dash solve --json`.

    The other arguments are as for `solve`. Each rule gets the time limit, and only maxmin pays
    the price.
    """
    import pandas as pd  # slow to import

    named = [rules] if isinstance(rules, str) else as_list(rules, "The rules")
    ids = list(dict.fromkeys(rule_named(rule).id for rule in named))
    if not ids:
        raise ElectionError("Give at least one rule, such as “maxmin”.")
    task = Task.for_election(_election(election), include, exclude, conditions)
    task = replace(
        task.at_price(price_for(ids, price)), separately=as_flag(separately, "separately")
    )
    outcomes = [
        solved(Origin.of_rule(rule).at_price(task.price), task, _clock(time_limit, effort), effort)
        for rule in ids
    ]
    return pd.DataFrame([figures(election, one) for one in outcomes], pd.Index(ids, name="rule"))


def maxmin_value(election: Election, method: str = "auto") -> Decimal:
    """Return the highest utility that every voter can have at once.

    Raises ElectionError if the method cannot settle it exactly.
    """
    solver = choose(METHODS, method, "method").solve
    return _one_pool(election).amount(solver(election.profile, Clock(MOST_SECONDS)).value)


def maxmin_outcomes(election: Election) -> Iterator[frozenset[str]]:
    """Yield every affordable set that reaches the maxmin value, one at a time."""
    task = Task.of(_one_pool(election).profile)  # here, so that a bad argument is refused at once

    def one_at_a_time() -> Iterator[frozenset[str]]:
        yield from map(election.ids, MaxminOptima.of(task, Clock()))

    return one_at_a_time()


def check_axiom(
    election: Election,
    axiom: str,
    rule: str,
    ties: bool = True,
    time_limit: float | None = 10,
    within: Number | None = None,
) -> AxiomCheck:
    """Test whether a rule satisfies an axiom on this election.

    With `ties`, every optimal set of maxmin or utilitarian counts as an outcome, as in the paper.
    Without, only the set that `solve` returns does. The axioms about a larger budget or a lower
    cost try a change of one unit of money, or with `within=0.1`, any change of up to 10%.
    """
    share = None if within is None else exact_price(within, "change")
    rule, ties = rule_named(rule).id, as_flag(ties, "ties")
    verdict = check(_one_pool(election), axiom, rule, ties, _clock(time_limit), share)
    witness = None
    if found := verdict.witness:
        witness = Witness(**vars(found), sentence=finding_sentence(verdict.tried.axiom, found))
    return AxiomCheck(verdict.holds, witness, tried_sentence(election, verdict.tried))


def margin(
    election: Election,
    project: str,
    rule: str,
    time_limit: float | None = 10,
    conditions: Conditions | None = None,
) -> int | None:
    """Return the fewest extra voters, approving only this project, with whom the rule funds it.

    That is 0 if it is funded already, and None if no number would do. Raises ElectionError if time
    runs out, or if in a city the fewest cannot be found.
    """
    clock, task = _clock(time_limit), Task.for_election(_election(election), conditions=conditions)
    position = election.position(as_text(project, "The project's id"))
    if not election.pools[election.pool_of(position)].election.profile.voter_count:
        raise ElectionError("Nobody approves a project here, so there is no margin. Add ballots.")
    try:
        outcome = solved(Origin.of_rule(rule_named(rule).id), task, clock)
        found = margin_of(election, outcome, position, clock)
        if found.proven and election.is_city and not found.fewest:
            raise ElectionError(
                "Under this rule more voters can hurt, so the fewest is not known. For a number "
                "that would do, ask for the margin in the project's pool: city.pools[n].election."
            )
        if found.proven:
            return found.voters
    except OutOfTime:
        pass
    raise ElectionError("The margin was not settled in time. Give a larger time limit.")


def fair_share(
    election: Election, funded: Iterable[str], conditions: Conditions | None = None
) -> list[Claim]:
    """Return the groups left short of their share when these ids are funded, the largest first.

    If there are none, the set satisfies EJR+ up to any project. A project that the `conditions`
    never let win has no claim. In a city, shares and utilities are those of the project's pool.
    """
    task = Task.for_election(_election(election), conditions=conditions)
    outcome = Scored(HAND_PICKED, task, Answer(election.mask(as_ids(funded))))
    return [
        Claim(
            election.projects[claim.project].id,
            claim.voters,
            election.amount(claim.shares),
            election.amount(claim.most),
            election.projects[claim.project].cost,
            claim_sentence(election, claim),
        )
        for claim in claims(election, outcome)
    ]


def find_tactic(
    election: Election,
    project: str,
    rule: str,
    time_limit: float | None = 10,
    conditions: Conditions | None = None,
    price: Number | None = None,
) -> Tactic | None:
    """Search for some of a loser's own voters who get it funded by unticking everything else.

    The result's `voters` says how many they are, though fewer might do, and is 0 if the project is
    funded already. Its `election` has their changed ballots, and is proven to fund the project.
    Returns None if no tactic is found. If that is because the file forbids such a ballot, or time
    ran out, the logger "mpb_dash" warns of it.
    """
    clock, task = _clock(time_limit), Task.for_election(_election(election), conditions=conditions)
    position = election.position(as_text(project, "The project's id"))
    origin, log = Origin.of_rule(rule_named(rule).id), logging.getLogger("mpb_dash")
    task = task.at_price(price_for([rule], price))
    outcome = solved(origin.at_price(task.price), task, clock.within(clock.left / 2))
    if not (outcome.funded[position] or election.profile.votes[position]):
        return None  # it has no voters who could untick anything
    if not outcome.funded[position] and is_forbidden(election, outcome, position):
        log.warning("The file's limits on a ballot forbid one of %s alone.", quoted(project))
        return None
    with suppress(OutOfTime):
        if outcome.answer.proven:
            return tactic_for(election, outcome, position, clock)
    log.warning("No tactic was proven in time, but there may be one. Give a larger time limit.")
    return None


def _election(election: Election) -> Election:
    if not isinstance(election, Election):
        raise ElectionError("That is not an election. Use read_election or Election.build first.")
    return election


def _one_pool(election: Election) -> Election:
    if _election(election).is_city:
        raise ElectionError(
            "The paper's model has one budget, so this takes one pool at a time. "
            "Give it a pool's election, such as city.pools[0].election."
        )
    return election


def _clock(seconds: float | None, effort: int | None = None) -> Clock:
    """Check both limits on a count, and return its clock. With an `effort`, it never runs out."""
    if effort is not None and not (is_whole(effort) and effort >= 0):
        raise ElectionError(f"The effort is {quoted(effort)}. Give a whole number, 0 or more.")
    if seconds is None:
        return Clock()
    with suppress(OverflowError, ValueError):
        if isinstance(seconds, Real | Decimal) and float(seconds) >= 0:
            return Clock(float(seconds) if effort is None else None)
    raise ElectionError("The time limit must be zero or more seconds.")


def _typed(budget: Number) -> str:
    """Return a budget as the text that a user would type, which is what the reader takes."""
    return budget if isinstance(budget, str) else unambiguous(exact_amount(budget, "The budget"))


def _path(path: str | PathLike[str]) -> str:
    if not isinstance(path, str | PathLike) or "\0" in fsdecode(path):
        raise ElectionError(f"{quoted(path)} is not a path. Give each file as its own argument.")
    return fsdecode(path)


def _text(given: str | None, what: str) -> str | None:
    return None if given is None else as_text(given, what)
