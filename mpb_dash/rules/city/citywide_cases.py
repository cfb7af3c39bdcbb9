"""Every way to spend the hub's money, each with a bound from the best that the districts can do.

Once the hub is fixed, districts have few people in common, or none. Taking those few as reached
leaves small independent problems, and their exact optima add up to a bound far above the LP's.
"""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import combinations
from typing import Any

import numpy as np
from numpy.typing import NDArray

from mpb_dash.clock import Clock
from mpb_dash.election.profile import Ints, Mask, sum_by
from mpb_dash.rules.leximin.node import WORD_BITS
from mpb_dash.rules.search.subproblems import Subproblem, linked, most_spent

MOST_SETS = 60_000  # of the hub, or of a district
MOST_PRODUCTS = 2e11  # multiplications in all the tables: some seconds' worth
CELLS_AT_ONCE = 2_000_000
MOST_CELLS = 20_000_000  # in one table
PRODUCTS_A_TILE = 2**18
WEAK_TIE = 0.1  # of the smaller district's people


@dataclass(frozen=True, eq=False)
class Block:
    """Projects that share no limit with others, and their sets that have no room for one more."""

    projects: Ints
    sets: Ints  # as bits

    def can_join(self, other: Block) -> bool:
        bits, sets = len(self.projects) + len(other.projects), len(self.sets) * len(other.sets)
        return bits <= WORD_BITS and sets <= MOST_SETS

    def joined(self, other: Block) -> Block:
        sets = self.sets[:, None] | other.sets << len(self.projects)
        return Block(np.append(self.projects, other.projects), sets.ravel())

    def holding(self, bits: int) -> Ints:
        return np.asarray(self.projects[(bits >> np.arange(len(self.projects))) & 1 == 1])


def full_sets(usage: Ints, caps: Ints) -> Ints | None:
    """The sets within the limits that no project can be added to. None if they are too many."""
    if usage.shape[1] > WORD_BITS:
        return None
    sets, room = np.zeros(1, np.int64), caps[None, :]
    order, later = np.argsort(-usage.sum(axis=0)), usage.sum(axis=1)
    skipped = room + usage.sum(axis=1) + 1  # what the last project left out would use
    for project in order.tolist():
        use, later = usage[:, project], later - usage[:, project]
        fits = (room >= use).all(axis=1)
        sets = np.append(sets, sets[fits] | 1 << project)
        skipped = np.vstack([np.broadcast_to(use, room.shape), skipped[fits]])
        room = np.vstack([room, room[fits] - use])
        can_fill_up = (room - later < skipped).any(axis=1)
        sets, room, skipped = sets[can_fill_up], room[can_fill_up], skipped[can_fill_up]
        if len(sets) > MOST_SETS:
            return None
    for project in order.tolist():
        full = ((sets >> project) & 1 == 1) | (room < usage[:, project]).any(axis=1)
        sets, room = sets[full], room[full]
    return sets


def _products(one: NDArray[Any], other: NDArray[Any]) -> NDArray[Any]:
    """`one @ other.T`, in tiles too small for BLAS to use threads: on busy cores those crawl."""
    depth = max(one.shape[1], 1)
    height = min(len(one), max(1, math.isqrt(PRODUCTS_A_TILE // depth)))
    width = min(len(other), max(1, PRODUCTS_A_TILE // (depth * height)))

    def tiled(rows: NDArray[Any], size: int) -> NDArray[Any]:
        if len(rows) % size:
            rows = np.pad(rows, ((0, -len(rows) % size), (0, 0)))
        return np.ascontiguousarray(rows).reshape(len(rows) // size, size, rows.shape[1])

    tiles = tiled(one, height)[:, None] @ tiled(other, width).swapaxes(1, 2)
    whole = tiles.swapaxes(1, 2).reshape(len(tiles) * height, -1)
    return np.asarray(whole[: len(one), : len(other)])


@dataclass(frozen=True, eq=False)
class _Table:
    """A district's people, by what they approve in the hub (rows) and in the district."""

    block: Block
    in_hub: Ints
    in_district: Ints
    people: NDArray[Any]

    def missed(self, hub_sets: Ints, sets: Ints) -> NDArray[Any]:
        """The people left with nothing by each of the hub's sets with each of the district's."""
        kind = self.people.dtype
        by_hub = (hub_sets[:, None] & self.in_hub == 0).astype(kind)
        by_district = (sets[:, None] & self.in_district == 0).astype(kind)
        if len(hub_sets) < len(sets):
            return _products(_products(by_hub, self.people.T), by_district)
        return _products(by_hub, _products(by_district, self.people))

    def batches(self, hub_sets: int) -> list[Ints]:
        sets, height = self.block.sets, max(hub_sets, len(self.in_district))
        return np.array_split(sets, min(len(sets), 1 + len(sets) * height // CELLS_AT_ONCE))

    def products(self, hub_sets: int) -> int:
        # Making a cell takes as long as some hundred products.
        return (hub_sets + 100) * len(self.in_district) * (len(self.in_hub) + len(self.block.sets))


class Hub:
    """The hub's sets, and for each the fewest people that it can leave with nothing."""

    def __init__(self, part: Subproblem, hub: Block, tables: list[_Table], clock: Clock) -> None:
        self._part, self._hub, self._tables, self._clock = part, hub, tables, clock
        self.bounds = np.zeros(len(hub.sets), np.int64)

    @classmethod
    def of(cls, part: Subproblem, clock: Clock) -> Hub | None:
        """None if there are too many sets to list."""
        blocks = _blocks(part, clock)
        if blocks is None:
            return None
        hub, districts = Block(np.zeros(0, np.int64), np.zeros(1, np.int64)), []
        for block in blocks:
            if np.isin(part.pool[block.projects], part.hub).any() and hub.can_join(block):
                hub = hub.joined(block)
            else:
                districts.append(block)
        tables = _tables(part, hub, _merged(part, districts))
        if not tables or sum(table.products(len(hub.sets)) for table in tables) > MOST_PRODUCTS:
            return None
        return cls(part, hub, tables, clock)

    def tabulate(self, allowed: Callable[[], int]) -> Iterator[None]:
        """Raise the bounds a district at a time, each until it is over what is allowed."""
        for table in sorted(self._tables, key=lambda table: table.products(len(self.bounds))):
            cases = np.flatnonzero(self.bounds <= allowed())
            size = 1 + CELLS_AT_ONCE // max(*table.people.shape, 1000)
            for start in range(0, len(cases), size):
                some, least = cases[start : start + size], []
                for sets in table.batches(len(some)):
                    self._clock.check()
                    least.append(table.missed(self._hub.sets[some], sets).min(axis=1))
                self.bounds[some] += np.min(least, axis=0).astype(np.int64)
                yield

    def forced(self, case: int, allowed: int) -> tuple[Mask, Mask]:
        """What a set with this hub must fund and leave out, to miss no more than `allowed`."""
        profile, chosen = self._part.task.profile, self._hub.sets[case : case + 1]
        funded = profile.mask(self._hub.holding(int(chosen[0])))
        possible = funded.copy()
        for table in self._tables:
            self._clock.check()
            missed = np.concatenate([table.missed(chosen, sets)[0] for sets in table.batches(1)])
            sets = table.block.sets[missed <= int(missed.min()) + allowed - self.bounds[case]]
            funded[table.block.holding(int(np.bitwise_and.reduce(sets)))] = True
            possible[table.block.holding(int(np.bitwise_or.reduce(sets)))] = True
        return funded, ~possible


def _blocks(part: Subproblem, clock: Clock) -> list[Block] | None:
    """As a rule, one for each pool. A condition across pools makes one of them all."""
    profile, limits = part.task.profile, part.task.limits
    if most_spent(limits, profile.costs, part.pool) > profile.budget:
        limits = limits.with_budget(profile.costs, profile.budget)
    label, blocks = linked(profile.project_count, *np.nonzero(limits.usage)), []
    for first in np.unique(label):
        clock.check()
        projects = np.flatnonzero(label == first)
        rows = limits.usage[:, projects].any(axis=1)
        if (sets := full_sets(limits.usage[rows][:, projects], limits.caps[rows])) is None:
            return None
        blocks.append(Block(projects, sets))
    return blocks


def _patterns(part: Subproblem, block: Block) -> Ints:
    """For each ballot, the projects of a block that would give it something."""
    profile = part.task.profile
    bits = np.zeros(profile.project_count, np.int64)
    bits[block.projects] = 1 << np.arange(len(block.projects))
    return profile.per_ballot(bits * (profile.costs > 0))


def _merged(part: Subproblem, blocks: list[Block]) -> list[Block]:
    """Join the districts that have the most people in common, as far as their sets stay few."""
    if not blocks:
        return []
    voting = np.array([_patterns(part, block) > 0 for block in blocks])
    groups, group = np.unique(np.packbits(voting, axis=0), axis=1, return_inverse=True)
    people, common = sum_by(group, part.needy, groups.shape[1]), Counter[tuple[int, int]]()
    for members, count in zip(np.unpackbits(groups, axis=0).T, people.tolist(), strict=True):
        common.update(dict.fromkeys(combinations(np.flatnonzero(members).tolist(), 2), count))
    home, merged = list(range(len(blocks))), dict(enumerate(blocks))
    sizes = voting @ part.needy
    for pair, count in common.most_common():
        one, other = (home[number] for number in pair)
        is_strong = count > WEAK_TIE * sizes[list(pair)].min()
        if one != other and is_strong and merged[one].can_join(merged[other]):
            merged[one] = merged[one].joined(merged.pop(other))
            home = [one if number == other else number for number in home]
    return list(merged.values())


def _tables(part: Subproblem, hub: Block, districts: list[Block]) -> list[_Table] | None:
    """One for each district, and one for those who vote in the hub alone."""
    blocks = [*districts, Block(np.zeros(0, np.int64), np.zeros(1, np.int64))]
    in_hub, patterns = _patterns(part, hub), [_patterns(part, block) for block in blocks]
    homes, tables = np.count_nonzero(patterns, axis=0), []
    # Whole numbers add up exactly in floats, in any order, while they stay under 2^24 or 2^53.
    kind = np.float32 if part.needy.sum() < 2**24 else np.float64
    nobody = np.zeros(1, np.int64)
    for block, own in zip(blocks, patterns, strict=True):
        here = (homes == 1) & (own > 0) if len(block.projects) else homes == 0
        if not here.any():
            tables.append(_Table(block, nobody, nobody, np.zeros((1, 1), kind)))
            continue
        rows, row = np.unique(in_hub[here], return_inverse=True)
        cols, col = np.unique(own[here], return_inverse=True)
        if len(rows) * len(cols) > MOST_CELLS:
            return None
        people = np.zeros((len(rows), len(cols)), kind)
        np.add.at(people, (row, col), part.needy[here].astype(kind))
        tables.append(_Table(block, rows, cols, people))
    return tables
