"""The paper's two hardness proofs, run on small puzzles."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from mpb_dash.clock import Clock
from mpb_dash.election import Election
from mpb_dash.election.profile import Mask
from mpb_dash.errors import ElectionError
from mpb_dash.rules.optima import MaxminOptima
from mpb_dash.rules.task import Task
from mpb_dash.text import quoted


@dataclass(frozen=True)
class Reduction:
    """A puzzle as an election. Its answer is yes exactly when every voter can get `target`."""

    election: Election
    target: int

    def solve(self, clock: Clock) -> Mask:
        """Return a maxmin outcome of the election. May raise OutOfTime."""
        return next(iter(MaxminOptima(Task.of(self.election.profile), clock)))

    def read_back(self, funded: Mask) -> list[str] | None:
        """Return the sets or numbers that solve the puzzle, or None if the answer is no."""
        if self.election.profile.minimum(funded) < self.target:
            return None
        return [p.name for p, chosen in zip(self.election.projects, funded, strict=True) if chosen]


def from_set_cover(sets: Mapping[str, Sequence[str]], most: int) -> Reduction:
    """Reduce Set Cover to maxmin, with a budget of `most`.

    Each set is a project of cost 1, and each element a voter who approves the sets that hold it.
    """
    elements = list(dict.fromkeys(element for members in sets.values() for element in members))
    if not elements:
        raise ElectionError("No set has an element. Write a line such as “A: 1, 2, 3”.")
    ballots = [
        [name for name, members in sets.items() if element in members] for element in elements
    ]
    names = [f"Element {name}" for name in elements]
    return Reduction(Election.build(most, dict.fromkeys(sets, 1), ballots, names=names), target=1)


def from_subset_sum(numbers: Sequence[int], target: int) -> Reduction:
    """Reduce Subset Sum to maxmin: each number is a project's cost, and one voter approves all."""
    if not numbers:
        raise ElectionError("There are no numbers. Write some, such as “3, 5, 9”.")
    costs = {f"x{place}": number for place, number in enumerate(numbers, 1)}
    election = Election.build(target, costs, [costs])
    for place, number in enumerate(numbers):
        election = election.with_name(place, str(number))
    return Reduction(election, target)


def parse_sets(text: str) -> dict[str, list[str]]:
    sets: dict[str, list[str]] = {}
    for number, line in enumerate(text.splitlines(), 1):
        name, colon, members = line.partition(":")
        if line.strip() and (not colon or not name.strip() or name.strip() in sets):
            raise ElectionError(
                f"Line {number}: give each set its own name and a colon, as in “A: 1, 2, 3”."
            )
        if line.strip():
            sets[name.strip()] = members.replace(",", " ").split()
    return sets


def parse_numbers(text: str) -> list[int]:
    words = text.replace(",", " ").split()
    for word in words:
        if not (word.isascii() and word.isdigit() and len(word) < 13):
            raise ElectionError(
                f"{quoted(word)} is not a whole number of up to 12 digits. Correct or remove it."
            )
    return [int(word) for word in words]
