"""Checking a published results page against the ballots, and saying what could be confirmed.

The winners are read from the page's lists. The page is then made again for that set, and the two
are compared. Apart from that, the count is repeated, to see whether it gives that set.
"""

from __future__ import annotations

import re
import textwrap
from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import Enum
from itertools import zip_longest

import numpy as np

from mpb_dash.analysis.comparison.figures import comparison
from mpb_dash.analysis.comparison.headline_sentences import cautions
from mpb_dash.analysis.comparison.second_opinion_sentences import check_sentence
from mpb_dash.analysis.outcome.origin import OFFICIAL, TOWN_COUNT
from mpb_dash.analysis.outcome.scored import Scored, by_origin, solved
from mpb_dash.clock import Clock
from mpb_dash.election import Election
from mpb_dash.election.profile import Mask
from mpb_dash.formats.writers.fingerprint import fingerprint
from mpb_dash.language import say, speaking
from mpb_dash.report.command import ReportCommand
from mpb_dash.report.page import results_page
from mpb_dash.report.publication import Publication
from mpb_dash.report.published import PublishedPage, single_spaced
from mpb_dash.rules.maxmin_check import Conclusion, check_maxmin
from mpb_dash.rules.task import Answer
from mpb_dash.text import counted, listed, quoted
from mpb_dash.version import VERSION

SECONDS_TO_VERIFY = 120
# A count that cannot be repeated is confirmed only if it is now proven, which is quick or never.
SECONDS_TO_PROVE = 10
SHARE_FOR_A_SECOND_OPINION = 1 / 6  # of the time that the recount leaves
NEVER_CHECKED = (
    "This does not check the organiser's own words, the losers' reasons, the map, the curve or "
    "the other rules' figures. Nor can it tell whether these are the ballots that were cast."
)


class CheckStatus(Enum):
    """How one check came out."""

    WRONG = "Wrong"
    UNCONFIRMED = "Could not confirm"
    CONFIRMED = "Confirmed"


@dataclass(frozen=True)
class PageCheck:
    status: CheckStatus
    words: str
    out_of_time: bool = False


def is_wrong(checks: Sequence[PageCheck]) -> bool:
    return any(check.status is CheckStatus.WRONG for check in checks)


def conclusion(checks: Sequence[PageCheck]) -> str:
    """Sum the checks up in one sentence."""
    if is_wrong(checks):
        return "The page does not match this election."
    if any(check.status is CheckStatus.UNCONFIRMED for check in checks):
        return "Nothing wrong was found, but not everything could be confirmed."
    return "The page's result is right for this election."


def verify(election: Election, content: bytes, clock: Clock) -> list[PageCheck]:
    """Check a page against an election. Raises ElectionError if it is not a results page."""
    page, own = PublishedPage(content), fingerprint(election)
    if page.fingerprint != own:
        words = (
            f"The page's fingerprint is {_excerpt(page.fingerprint)}, and this election's is "
            f"{quoted(own)}. The ballots, costs, budget or conditions differ, so nothing else "
            "was checked. Ask the organiser for the file that the page was made from."
        )
        return [PageCheck(CheckStatus.WRONG, words)]
    command = ReportCommand.printed(page.command)
    origin, task, given = command.plan(election)
    if origin == OFFICIAL:  # its page says where the town's count agrees
        given.append(solved(TOWN_COUNT, task, clock))
    claimed = _claims(page, command)
    effort = command.effort if page.version == VERSION else None
    time = clock if claimed.proven or effort is not None else clock.within(SECONDS_TO_PROVE)
    recount = by_origin(given).get(origin) or solved(origin, task, time, effort)
    repeated = effort is not None and (recount.answer.proven or recount.answer.effort == effort)

    funded = _winners(election, page, recount.funded)
    if repeated and np.array_equal(funded, recount.funded):
        early = claimed.provisional or recount.answer.provisional
        shown = replace(recount, answer=replace(recount.answer, provisional=early))
    else:
        shown = replace(recount, answer=replace(claimed, funded=funded))
    others = [one for one in given if one.usable]
    publication = Publication(election, shown, others, adopted=page.adopted, language=page.language)
    settled = repeated or (claimed.proven and recount.answer.proven)
    checks = [
        PageCheck(CheckStatus.CONFIRMED, f"The fingerprint, {own}, is that of this election."),
        _check_count(election, shown, recount, settled, repeatable=effort is not None),
        _check_limits(publication),
        *_check_text(page, publication, repeated),
    ]
    if shown.by_rule and shown.rule.for_worst_off and not is_wrong(checks):
        brief = clock.within(SHARE_FOR_A_SECOND_OPINION * clock.left)
        checks.append(_second_opinion(election, shown, brief))
    return checks


def _claims(page: PublishedPage, command: ReportCommand) -> Answer:
    """Return what the page says of its own count, as an answer that funds nothing yet."""
    with speaking(page.language):
        labels = say("{name} (best found)", name=""), say("{name} (unfinished)", name="")
    best_found, unfinished = (single_spaced(label) in page.heading for label in labels)
    proven = not (best_found or unfinished)
    return Answer(np.zeros(0, bool), proven, effort=command.effort or 0, provisional=unfinished)


def _winners(election: Election, page: PublishedPage, likely: Mask) -> Mask:
    """Return the projects that the page lists as funded. Of two that look alike, take `likely`."""
    named: dict[tuple[int, str], list[int]] = {}
    for project in np.argsort(likely, kind="stable").tolist():
        pool = election.pools[number := election.pool_of(project)]
        label = single_spaced(pool.election.labels[pool.local(project)])
        named.setdefault((number, label), []).append(project)
    funded = np.zeros_like(likely)
    for number, name, _, _ in page.projects("funded"):
        if namesakes := named.get((number, name)):  # `_check_text` reports an unknown name
            funded[namesakes.pop()] = True
    return funded


def _check_count(
    election: Election, shown: Scored, recount: Scored, settled: bool, repeatable: bool
) -> PageCheck:
    """Compare the winners with the recount. Only if that is `settled` can it show them wrong."""
    source = "The page's command" if not shown.by_rule else f"Counting again by {shown.phrase}"
    if shown.origin == OFFICIAL:
        source = "The official result in the file"
    differing = shown.funded != recount.funded
    if not differing.any() and (settled or recount.answer.proven):
        words = f"{source} gives the same {counted(shown.project_count, 'funded project')}."
        if shown.answer.provisional:
            words += " As the page says, the count was unfinished at that point."
        elif not recount.answer.proven:
            words += " They are the best found with the page's effort, and are not proven best."
        elif not shown.by_rule:
            words += " No rule here chose them, so there is no count to repeat."
        return PageCheck(CheckStatus.CONFIRMED, words)
    if settled:
        names = listed(map(quoted, election.names(differing)), 5)
        return PageCheck(CheckStatus.WRONG, f"{source} differs from the page's winners on {names}.")
    if repeatable or shown.answer.proven:
        words = "Time ran out before the count had been repeated."
        return PageCheck(CheckStatus.UNCONFIRMED, words, out_of_time=True)
    words = "The page's count was cut short, at a point that this version cannot repeat."
    return PageCheck(CheckStatus.UNCONFIRMED, words)


def _second_opinion(election: Election, shown: Scored, clock: Clock) -> PageCheck:
    """Ask a separate solver. A better set shows the page wrong only if it claims to be proven."""
    check = check_maxmin(shown.task, shown.answer, clock)
    words, finding = check_sentence(election, shown, check), check.finding
    if finding is Conclusion.AGREES:
        return PageCheck(CheckStatus.CONFIRMED, words)
    if finding is Conclusion.NOT_ALLOWED or (finding is Conclusion.BETTER and shown.answer.proven):
        return PageCheck(CheckStatus.WRONG, words)
    return PageCheck(CheckStatus.UNCONFIRMED, words, finding is Conclusion.OUT_OF_TIME)


def _check_limits(publication: Publication) -> PageCheck:
    """Check the winners against the budgets, and the conditions that the count kept to."""
    election, shown = publication.election, publication.presented
    if not shown.allowed:  # a page may truly report an official or hand-picked set that is not
        status = CheckStatus.WRONG if shown.by_rule else CheckStatus.UNCONFIRMED
        broken = cautions(election, shown, commenting=False)
        return PageCheck(status, " ".join(["The winners do not keep to the limits.", *broken]))
    words = "The winners fit " + ("every pool's budget" if election.is_city else "the budget")
    if publication.skips_conditions:
        words += ". This count did not apply all of the election's conditions"
    elif election.conditions:
        words += ", and keep to the election's conditions"
    return PageCheck(CheckStatus.CONFIRMED, f"{words}.")


def _check_text(page: PublishedPage, publication: Publication, repeated: bool) -> list[PageCheck]:
    """Compare the page with one made anew: to the letter, or by figures if versions differ."""
    own = PublishedPage(results_page(publication))
    pairs = list(zip_longest(page.headline(), own.headline(), fillvalue=""))
    with speaking(publication.language):
        for measure, (cell,) in comparison([publication.presented], [publication.election]):
            rows = (row for row in page.column() if measure.name.lower() in row[0].lower())
            pairs += [
                (f"{name}: {text}", f"{name}: {single_spaced(cell.text)}") for name, text in rows
            ]
    current = page.version == VERSION
    # Some earlier versions gave votes where this one gives points.
    votes = current or all(pool.election.counts_approvals for pool in publication.election.pools)
    details = None if current else int(votes)
    pairs += zip_longest(_entries(page, details), _entries(own, details), fillvalue="")
    if repeated:
        pairs.append((page.unproven, own.unproven))
    for theirs, ours in pairs:
        if theirs != ours if current else _figures(theirs) != _figures(ours):
            return [_misprint(theirs, ours)]
    facts = "cost and votes" if votes else "cost"
    words = f"The headline figures, and each project's {facts}, are right for these winners."
    right = PageCheck(CheckStatus.CONFIRMED, words)
    if not current:
        words = f"The page is from version {_excerpt(page.version)}, and this is {VERSION}. "
        words += "So its wording, its styles and its other figures were not compared."
        return [right, PageCheck(CheckStatus.UNCONFIRMED, words)]
    parts = zip_longest(page.repeatable_parts(), own.repeatable_parts(), fillvalue=("", ""))
    for (markup, theirs), (own_markup, ours) in parts:
        if markup != own_markup or theirs != ours:
            return [_misprint(theirs, ours)]
    return [right]


def _entries(page: PublishedPage, details: int | None) -> list[str]:
    """Return each listed project's name, cost and first few details, or with None all of them."""
    projects = (one for kind in ("funded", "apart", "losers") for one in page.projects(kind))
    return [
        ", ".join([name, cost, *small_print.split(" · ")[:details]])
        for _, name, cost, small_print in sorted(projects)
    ]


def _figures(text: str) -> list[str]:
    return re.findall(r"\d+(?:[.,]\d+)*", text)


def _excerpt(text: str) -> str:
    """Quote a little of the page, without any characters that would act on a terminal."""
    return f"“{textwrap.shorten(''.join(filter(str.isprintable, text)), 200, placeholder='…')}”"


def _misprint(theirs: str, ours: str) -> PageCheck:
    if theirs and ours and "{" not in ours:  # braces mean a style sheet or a script
        words = f"The page says {_excerpt(theirs)} where this election gives {_excerpt(ours)}."
    else:
        words = "Part of the page has been added, removed or restyled since it was made."
    return PageCheck(CheckStatus.WRONG, words)
