"""A proof by cases: one case for each way to spend the citywide pools' money.

Once the citywide projects are fixed, districts have few people in common, or none. Counting those
few as reached leaves small independent problems. Their exact optima add up to a lower bound on the
people with nothing, which is far tighter than the linear relaxation's.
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

MOST_SETS = 60_000  # of the citywide pools together, or of a district
MOST_PRODUCTS = 2e11  # multiplications in all the tables: some seconds' worth
CELLS_AT_ONCE = 2_000_000
MOST_CELLS = 20_000_000  # in one table
PRODUCTS_A_TILE = 2**18
PRODUCTS_A_TICK = 40_000
WEAK_TIE = 0.1  # of the smaller district's people


@dataclass(frozen=True, eq=False)
class Block:
    """Projects that share no limit with any others, and their maximal feasible sets."""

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
    """List the maximal sets within the limits, as bit sets. Return None if there are too many."""
    if usage.shape[1] > WORD_BITS:
        return None
    sets, room = np.zeros(1, np.int64), caps[None, :]
    order, later = np.argsort(-usage.sum(axis=0), kind="stable"), usage.sum(axis=1)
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
    """Return `one @ other.T`, computed in tiles that are too small for BLAS to use threads.

    Its threads are very slow when the cores are busy.
    """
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
    """A district's people, by what they approve citywide (rows) and in the district (columns)."""

    block: Block
    in_citywide: Ints
    in_district: Ints
    people: NDArray[Any]

    def missed(self, citywide_sets: Ints, sets: Ints) -> NDArray[Any]:
        """Count the people with nothing, for each citywide set with each of the district's sets."""
        kind = self.people.dtype
        by_citywide = (citywide_sets[:, None] & self.in_citywide == 0).astype(kind)
        by_district = (sets[:, None] & self.in_district == 0).astype(kind)
        if len(citywide_sets) < len(sets):
            return _products(_products(by_citywide, self.people.T), by_district)
        return _products(by_citywide, _products(by_district, self.people))

    def batches(self, citywide_sets: int) -> list[Ints]:
        sets, height = self.block.sets, max(citywide_sets, len(self.in_district))
        return np.array_split(sets, min(len(sets), 1 + len(sets) * height // CELLS_AT_ONCE))

    def products(self, citywide_sets: int) -> int:
        """Estimate the work of tabulating it, in multiplications."""
        # Making a cell takes as long as some hundred products.
        return (
            (citywide_sets + 100)
            * len(self.in_district)
            * (len(self.in_citywide) + len(self.block.sets))
        )

    def ticks(self, citywide_sets: int) -> int:
        return 100 + self.products(citywide_sets) // PRODUCTS_A_TICK


class CitywideCases:
    """The citywide sets, each with a lower bound on the people that it leaves with nothing."""

    def __init__(
        self, part: Subproblem, citywide: Block, tables: list[_Table], clock: Clock
    ) -> None:
        self._part, self._citywide, self._tables, self._clock = part, citywide, tables, clock
        self.bounds = np.zeros(len(citywide.sets), np.int64)

    @classmethod
    def of(cls, part: Subproblem, clock: Clock) -> CitywideCases | None:
        """Return the cases of a subproblem, or None if there are too many sets to list."""
        blocks = _blocks(part, clock)
        if blocks is None:
            return None
        citywide, districts = Block(np.zeros(0, np.int64), np.zeros(1, np.int64)), []
        for block in blocks:
            if np.isin(part.pool[block.projects], part.citywide).any() and citywide.can_join(block):
                citywide = citywide.joined(block)
            else:
                districts.append(block)
        tables = _tables(part, citywide, _merged(part, districts))
        if (
            not tables
            or sum(table.products(len(citywide.sets)) for table in tables) > MOST_PRODUCTS
        ):
            return None
        return cls(part, citywide, tables, clock)

    def tabulate(self, allowed: Callable[[], int]) -> Iterator[None]:
        """Add one district at a time to the bounds, skipping cases already over `allowed()`."""
        for table in sorted(self._tables, key=lambda table: table.products(len(self.bounds))):
            cases = np.flatnonzero(self.bounds <= allowed())
            size = 1 + CELLS_AT_ONCE // max(*table.people.shape, 1000)
            for start in range(0, len(cases), size):
                some, least = cases[start : start + size], []
                for sets in table.batches(len(some)):
                    self._clock.check()
                    least.append(table.missed(self._citywide.sets[some], sets).min(axis=1))
                self._clock.spend(table.ticks(len(some)))
                self.bounds[some] += np.min(least, axis=0).astype(np.int64)
                yield

    def forced(self, case: int, allowed: int) -> tuple[Mask, Mask]:
        """Return what a set in this case must fund and leave out, to miss at most `allowed`."""
        profile, chosen = self._part.task.profile, self._citywide.sets[case : case + 1]
        funded = profile.mask(self._citywide.holding(int(chosen[0])))
        possible = funded.copy()
        for table in self._tables:
            self._clock.check()
            self._clock.spend(table.ticks(1))
            missed = np.concatenate([table.missed(chosen, sets)[0] for sets in table.batches(1)])
            sets = table.block.sets[missed <= int(missed.min()) + allowed - self.bounds[case]]
            funded[table.block.holding(int(np.bitwise_and.reduce(sets)))] = True
            possible[table.block.holding(int(np.bitwise_or.reduce(sets)))] = True
        return funded, ~possible


def _blocks(part: Subproblem, clock: Clock) -> list[Block] | None:
    """Return a block for each pool, or for each group of pools that a condition ties together."""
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
    """Return, for each ballot, the bit set of a block's projects that would give it something."""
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


def _tables(part: Subproblem, citywide: Block, districts: list[Block]) -> list[_Table] | None:
    """Return a table for each district, and one for those who vote only citywide."""
    blocks = [*districts, Block(np.zeros(0, np.int64), np.zeros(1, np.int64))]
    in_citywide, patterns = _patterns(part, citywide), [_patterns(part, block) for block in blocks]
    homes, tables = np.count_nonzero(patterns, axis=0), []
    # Whole numbers add up exactly in floats, in any order, while they stay under 2^24 or 2^53.
    kind = np.float32 if part.needy.sum() < 2**24 else np.float64
    nobody = np.zeros(1, np.int64)
    for block, own in zip(blocks, patterns, strict=True):
        here = (homes == 1) & (own > 0) if len(block.projects) else homes == 0
        if not here.any():
            tables.append(_Table(block, nobody, nobody, np.zeros((1, 1), kind)))
            continue
        rows, row = np.unique(in_citywide[here], return_inverse=True)
        cols, col = np.unique(own[here], return_inverse=True)
        if len(rows) * len(cols) > MOST_CELLS:
            return None
        people = np.zeros((len(rows), len(cols)), kind)
        np.add.at(people, (row, col), part.needy[here].astype(kind))
        tables.append(_Table(block, rows, cols, people))
    return tables
