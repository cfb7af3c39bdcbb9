"""Pools that may not belong in one city: the same vote twice, or another town or year."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping
from itertools import combinations

import numpy as np

from mpb_dash.election import Election
from mpb_dash.formats.city.naming import edition_of, place_of
from mpb_dash.formats.plan import Choice, Question, Use
from mpb_dash.formats.shapes import thresholds
from mpb_dash.text import counted, listed, quoted

# For each pool, the names by which `--sheet` can refer to its files or sheets.
Sources = Mapping[str, list[str]]
_KEEP = Choice("Count them all", ())


def doubts(pools: Mapping[str, Election], sources: Sources) -> list[Question]:
    """Return an optional question for each doubt. All pools count unless the user drops some."""
    return [*_other_rounds(pools, sources), *_repeats(pools, sources)]


def _leaving_out(label: str, names: Iterable[str], sources: Sources) -> Choice:
    return Choice.using(label, Use.IGNORE, *(source for name in names for source in sources[name]))


def _other_rounds(pools: Mapping[str, Election], sources: Sources) -> Iterator[Question]:
    towns = {name: place_of(one.meta)[0] for name, one in pools.items()}
    editions = {name: edition_of(one.meta) for name, one in pools.items()}
    for facts, kind in ((towns, "towns"), (editions, "years or editions")):
        stated = {name: fact for name, fact in facts.items() if fact}
        times = Counter(stated.values())
        if len({value.casefold() for value in times}) > 1:
            choices = (
                _leaving_out(
                    f"Count only {quoted(kept)}", (n for n in stated if stated[n] != kept), sources
                )
                for kept, _ in times.most_common(4)
            )
            yield Question(
                f"These files seem to be from different {kind}: {listed(map(quoted, times))}. "
                "They were counted as one city's round.",
                (_KEEP, *choices),
                optional=True,
            )


def _repeats(pools: Mapping[str, Election], sources: Sources) -> Iterator[Question]:
    """Yield a question for each set of pools that share their projects or their ballots."""
    alike: dict[str, dict[str, str]] = defaultdict(dict)
    for first, second, what in [*_same_projects(pools), *_same_ballots(pools)]:
        alike[first].setdefault(second, what)
    told: set[str] = set()
    for first in sorted(alike, key=lambda name: -len(alike[name])):
        others = [name for name in alike[first] if name not in told]
        if first in told or not others:
            continue
        told |= {first, *others}
        rest = quoted(others[0]) if len(others) == 1 else f"the {counted(len(others), 'other')}"
        choices = [
            _leaving_out(f"Leave out {rest}", others, sources),
            _leaving_out(f"Leave out {quoted(first)}", [first], sources),
        ]
        is_whole = len(pools[first].projects) > max(len(pools[name].projects) for name in others)
        yield Question(
            f"This may be the same vote twice: {quoted(first)} has {alike[first][others[0]]} of "
            f"{listed(map(quoted, others))}. Each was counted as a pool with its own budget.",
            (_KEEP, *(choices[::-1] if is_whole and len(others) > 1 else choices)),
            optional=True,
        )


def _same_projects(pools: Mapping[str, Election]) -> Iterator[tuple[str, str, str]]:
    """Yield (larger pool, smaller, phrase) if most of the smaller's names and costs are in both."""
    lists = {
        name: {(project.name.casefold(), project.cost): project.id for project in election.projects}
        for name, election in pools.items()
    }
    for first, second in combinations(sorted(lists, key=lambda name: -len(lists[name])), 2):
        larger, smaller = lists[first], lists[second]
        common = larger.keys() & smaller.keys()
        if 2 * len(common) <= len(smaller):
            continue
        is_all, same_ids = len(common) == len(smaller), all(larger[p] == smaller[p] for p in common)
        # One idea may be filed in several districts, so two districts need stronger evidence.
        if _are_two_districts(pools[first], pools[second]):
            is_copy = same_ids and pools[first].budget == pools[second].budget
            is_repeat = len(common) > 1 and (is_all or is_copy)
        else:
            is_repeat = len(common) > 1 or same_ids
        if is_repeat:
            yield first, second, "the projects" if is_all else "most of the projects"


def _are_two_districts(one: Election, other: Election) -> bool:
    first, second = ((own.meta.get("district"), place_of(own.meta)[1]) for own in (one, other))
    return any(first) and any(second) and first != second


def _same_ballots(pools: Mapping[str, Election]) -> Iterator[tuple[str, str, str]]:
    """Yield the pairs of pools with identical ballots, if too varied to match by chance."""
    varied = {
        n: e.voters for n, e in pools.items() if len(e.voters.ballots) >= thresholds.ENOUGH_ALIKE
    }
    for (first, one), (second, other) in combinations(varied.items(), 2):
        if one.ballots == other.ballots and np.array_equal(one.weights, other.weights):
            yield first, second, "the very ballots"
