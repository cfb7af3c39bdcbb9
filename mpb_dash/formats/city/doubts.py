"""Pools that may not belong in one city: the same vote twice, or another town or year."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping
from itertools import combinations

import numpy as np

from mpb_dash.election import Election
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
    flags = (("sheet", source, Use.IGNORE.word) for name in names for source in sources[name])
    return Choice(label, tuple(flags))


def _other_rounds(pools: Mapping[str, Election], sources: Sources) -> Iterator[Question]:
    for fact, kind in (("unit", "towns"), ("instance", "years or editions")):
        stated = {name: one.meta[fact] for name, one in pools.items() if one.meta.get(fact)}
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
        name: {(project.name.casefold(), project.cost) for project in election.projects}
        for name, election in pools.items()
    }
    for first, second in combinations(sorted(lists, key=lambda name: -len(lists[name])), 2):
        common = len(lists[first] & lists[second])
        if common == len(lists[second]) > 0:
            yield first, second, "the projects"
        elif 2 * common > len(lists[second]):
            yield first, second, "most of the projects"


def _same_ballots(pools: Mapping[str, Election]) -> Iterator[tuple[str, str, str]]:
    """Yield the pairs of pools with identical ballots, if too varied to match by chance."""
    varied = {
        n: e.voters for n, e in pools.items() if len(e.voters.ballots) >= thresholds.ENOUGH_ALIKE
    }
    for (first, one), (second, other) in combinations(varied.items(), 2):
        if one.ballots == other.ballots and np.array_equal(one.weights, other.weights):
            yield first, second, "the very ballots"
