"""What the user should know about an election before trusting its outcome."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Callable

from mpb_dash.analysis.outcome.condition_sentences import summary
from mpb_dash.analysis.voters.resident_sentences import free_project_notes, marked_apart_notes
from mpb_dash.election import Election
from mpb_dash.formats.town_rules import unapplied_rules, unread_fields
from mpb_dash.text import counted, listed, quoted

_FIGURE = re.compile(r" \([\d., ]+\)")


def conversion_notice(election: Election) -> str | None:
    """Say how ranked or points ballots were turned into approvals, if any were."""
    return " ".join(_by_pool(election, _conversion_notices)) or None


def _conversion_notices(election: Election) -> list[str]:
    marks, top = election.voters.marks, election.meta.get("kept_top")
    kind = marks.kind if marks else election.meta.get("converted_from")
    if not kind and not top:
        return []
    every = "every project listed" if kind == "ranked" else "every project given points"
    counted_as = f"each voter's top {top}" if top else every
    return [f"The {kind or 'listed'} ballots were converted: {counted_as} counts as approved."]


def notices(election: Election, quoting_file: bool = True, conditions_on: bool = True) -> list[str]:
    """Return all the notices about how an election was read and is counted.

    Anything public must turn `quoting_file` off, which drops the examples taken from voters' rows.
    """
    found = [*filter(None, [conversion_notice(election)])]
    found += [str(notice) if quoting_file else notice.text for notice in election.reading_notices]
    if empty := election.voters.empty_count:
        found.append(
            f"Set aside: {counted(empty, 'empty ballot')}. "
            "No outcome can give such a voter anything."
        )
    return [*found, *_count_notices(election, conditions_on)]


def further_notices(election: Election, conditions_on: bool = True) -> list[str]:
    """Return the notices that the command line did not already print while reading the file."""
    own = (n for n in election.reading_notices if not (n.recap or n.flag))
    return [*map(str, own), *_count_notices(election, conditions_on)]


def _count_notices(election: Election, conditions_on: bool) -> list[str]:
    """Return notices about withdrawn projects, unapplied conditions and free projects."""
    found = []
    if withdrawn := election.names(election.profile.withdrawn):
        found.append(
            f"Withdrawn, so never funded and left out of totals: {listed(map(quoted, withdrawn))}."
        )
    conditions = election.conditions
    if conditions and not conditions_on:
        found.append(f"These conditions are not applied: {summary(election, conditions)}.")
        if conditions.min_score:
            found[-1] += " Only the rule city-count always keeps to the minimum."
    on_files = _by_pool(election, _file_notices)
    return [*found, *on_files, *marked_apart_notes(election), *free_project_notes(election)]


def _by_pool(city: Election, sentences: Callable[[Election], list[str]]) -> list[str]:
    """Collect `sentences` from every pool, and give each once, with the pools that it is about.

    Sentences that differ only by a figure in brackets are merged, and lose that figure. One that
    holds for every pool names none.
    """
    kinds: dict[str, dict[str, str]] = defaultdict(dict)
    for pool in city.pools:
        for text in sentences(pool.election):
            kinds[_FIGURE.sub("", text)][pool.name] = text
    found = []
    for texts in kinds.values():
        text, *others = set(texts.values())
        text = _FIGURE.sub("", text) if others else text
        names = listed(map(quoted, texts)) if len(texts) <= 3 else counted(len(texts), "pool")
        found.append(
            text if len(texts) == len(city.pools) else f"In {names}, {text[0].lower()}{text[1:]}"
        )
    return found


def _file_notices(election: Election) -> list[str]:
    """Return notices about rules in the file that could not be read, or are not applied."""
    found = []
    for name in unread_fields(election):
        found.append(
            f"The file's {name} could not be understood, and is not applied. Set it as a condition."
        )
    if unapplied := unapplied_rules(election):
        found.append(
            f"The file sets {listed(unapplied, 8)}. The rules here do not apply that, so the "
            "official result may differ."
        )
    return found
