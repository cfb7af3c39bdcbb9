"""Whether a voter's id in two pools is one person: the evidence, and ids that can be joined."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from itertools import chain, count

from mpb_dash.election import Election
from mpb_dash.election.voters import Voters
from mpb_dash.formats.cells.vocabulary import key
from mpb_dash.formats.plan import Choice, Question
from mpb_dash.formats.writers.fields import IDENTITY_COLUMN
from mpb_dash.text import counted, listed

_TRAITS = {"age": "age", "sex": "sex", "gender": "sex"}
# Shares of ids whose age and sex agree across pools: few suggest different people, most the same.
DISAGREEING, AGREEING = 0.8, 0.95
FEWEST_COMPARED = 10
SAME = Choice("The same people: count each person once", (("same-people", "", "join"),))
_DIFFERENT = Choice("Different people", (("same-people", "", "no"),))


def _identities(voters: Voters) -> Sequence[str]:
    """Return the voters' ids as their files give them, or blanks where a file gives none."""
    return voters.columns.get(IDENTITY_COLUMN, voters.ids)


def question(elections: Sequence[Election]) -> Question | None:
    """Ask whether an id in two pools is one person, or return None if no id is shared.

    The text gives the evidence: whether ages and sexes agree, and whether the ids are only row
    numbers. The likelier answer comes first.
    """
    pools = [election.voters for election in elections]
    own = [set(_identities(voters)) - {""} for voters in pools]
    times = Counter(chain.from_iterable(own))
    shared = sum(pools_in > 1 for pools_in in times.values())
    if not shared:
        return None
    said = [
        f"{shared:,} of the {counted(len(times), 'voter id')} "
        f"{'is' if shared == 1 else 'are'} in more than one pool."
    ]
    traits, compared, agreeing = _agreement(pools)
    if compared:
        verb = "is" if len(traits) == 1 else "are"
        some = f"{agreeing:,} of the {compared:,} that can be compared"
        some = f"all {compared:,} that can be compared" if agreeing == compared > 1 else some
        whom = "all of those" if agreeing == shared > 1 else some
        said.append(f"For {whom}, {listed(traits)} {verb} the same in each pool.")
    else:
        said.append("The files give no age or sex to check them by.")
    share = agreeing / compared if compared >= FEWEST_COMPARED else None
    numbered = sum(map(_are_row_numbers, own))
    if share is not None and share >= AGREEING:
        said.append("So they look like the same people.")
    elif numbered > 1:
        said.append(
            f"In {numbered:,} pools the ids just number the rows, so they may match by chance."
        )
    elif share is not None and share < DISAGREEING:
        said.append("So they look like different people.")
    doubtful = numbered > 1 if share is None else share < DISAGREEING
    return Question(
        " ".join([*said, "Does the same id mean the same person?"]),
        (_DIFFERENT, SAME) if doubtful else (SAME, _DIFFERENT),
    )


def _are_row_numbers(ids: set[str]) -> bool:
    """Return whether the ids count up from 0 or 1, allowing for a few rows that were deleted."""
    first, gaps = int("0" not in ids), 1 + (len(ids) >= 10) + len(ids) // 50
    expected = set(map(str, range(first, first + len(ids) + gaps)))
    return len(ids) > 2 and ids <= expected


def _agreement(pools: Sequence[Voters]) -> tuple[list[str], int, int]:
    """Compare age and sex across pools. Return the traits used, ids compared and ids agreeing."""
    traits, compared, differing = [], set[str](), set[str]()
    for trait in dict.fromkeys(_TRAITS.values()):
        known: dict[str, str] = {}
        for voters in pools:
            columns = (c for name, c in voters.columns.items() if _TRAITS.get(key(name)) == trait)
            pairs = zip(_identities(voters), next(columns, ()), strict=False)
            own = {name: cell for name, cell in pairs if name and cell}
            if both := own.keys() & known.keys():
                traits.append(trait)
                compared |= both
                differing |= {name for name in both if own[name].lower() != known[name].lower()}
            known |= own
    return list(dict.fromkeys(traits)), len(compared), len(compared - differing)


def with_common_ids(elections: Sequence[Election], joined: bool) -> list[Election]:
    """Return the pools with voter ids that are safe to join, and without IDENTITY_COLUMN.

    The reader numbers a pool's voters from 1 if their ids are personal or missing. Those numbers
    would match across pools by accident, so people are renumbered once for the whole city.
    """
    pools = [election.voters for election in elections]
    renumber = joined and any(_identities(voters) != voters.ids for voters in pools)
    numbers, people = map(str, count(1)), dict[str, str]()

    def common(voters: Voters) -> Voters:
        ids, seen = [], {""}
        for name in _identities(voters) if renumber else ():
            if name not in people:
                people[name] = next(numbers)
            ids.append(next(numbers) if name in seen else people[name])
            seen.add(name)
        columns = {name: cells for name, cells in voters.columns.items() if name != IDENTITY_COLUMN}
        return replace(voters, ids=tuple(ids) if renumber else voters.ids, columns=columns)

    return [
        replace(one, voters=common(one.voters))
        if renumber or IDENTITY_COLUMN in one.voters.columns
        else one
        for one in elections
    ]
