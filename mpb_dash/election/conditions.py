"""A town's own rules for what may be funded."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from decimal import Decimal

from mpb_dash.election.given import Number, as_ids, as_list, as_text, exact_amount
from mpb_dash.errors import ElectionError
from mpb_dash.text import quoted

# Each project's other columns, by its id.
Columns = Mapping[str, Mapping[str, str]]


def listed_in(cell: str) -> list[str]:
    """Return the names in a comma-separated cell."""
    return [name.strip() for name in cell.split(",") if name.strip()]


def members(projects: Columns, column: str, name: str) -> list[str]:
    """Return the ids of the projects whose cell in `column` is `name`, or lists it."""
    return [
        project
        for project, cells in projects.items()
        if name.casefold() in [cell := cells.get(column, "").casefold(), *listed_in(cell)]
    ]


@dataclass(frozen=True, init=False, repr=False)
class Pot:
    """A cap on the money spent on some projects, given by id. Pots may overlap."""

    name: str
    projects: frozenset[str]
    cap: Decimal
    # If given, the pot holds whichever projects have its name in this column.
    column: str = field(default="", compare=False)

    def __init__(self, name: str, projects: Iterable[str], cap: Number, column: str = "") -> None:
        cap = exact_amount(cap, f"The cap of the pot {quoted(name)}")
        column = as_text(column, "A pot's column")
        vars(self).update(name=str(name), projects=as_ids(projects), cap=cap, column=column)

    def __repr__(self) -> str:
        return f"Pot({self.name!r}, {short_list(self.projects)}, {self.cap:f})"


@dataclass(frozen=True, init=False, repr=False)
class Conditions:
    """What a town allows to be funded, with projects given by id.

    A project needs at least `min_score` votes or points. Each of `pots` caps the money for some
    projects. Of each list in `exclusive`, at most one is funded. Those `required` are always
    funded, and those `ruled_out` never. In a city, `pool_minimums` gives pools their own
    `min_score`, by name.
    """

    min_score: Decimal
    pots: tuple[Pot, ...]
    exclusive: tuple[frozenset[str], ...]
    required: frozenset[str]
    ruled_out: frozenset[str]
    pool_minimums: tuple[tuple[str, Decimal], ...]

    def __init__(
        self,
        min_score: Number = 0,
        pots: Iterable[Pot] = (),
        exclusive: Iterable[Iterable[str]] = (),
        required: Iterable[str] = (),
        ruled_out: Iterable[str] = (),
        pool_minimums: Mapping[str, Number] | Iterable[tuple[str, Number]] = (),
    ) -> None:
        pots, exclusive = as_list(pots, "The pots"), as_list(exclusive, "`exclusive`")
        if not all(isinstance(pot, Pot) for pot in pots):
            raise ElectionError("Give each pot as Pot(name, projects, cap).")
        if any(isinstance(rivals, str | int) for rivals in exclusive):
            raise ElectionError(
                "`exclusive` takes a list for each set of rivals, as in [['1', '2'], ['5', '6']]."
            )
        try:
            by_pool = sorted(dict(pool_minimums).items())
        except (TypeError, ValueError):
            raise ElectionError("Give `pool_minimums` by name, as in {'North': 50}.") from None
        minimums = {
            name: exact_amount(least, f"The minimum score of {quoted(name)}")
            for name, least in by_pool
        }
        vars(self).update(
            pool_minimums=tuple((name, least) for name, least in minimums.items() if least),
            min_score=exact_amount(min_score, "The minimum score"),
            pots=tuple(pots),
            exclusive=tuple(map(as_ids, exclusive)),
            required=as_ids(required),
            ruled_out=as_ids(ruled_out),
        )

    def __bool__(self) -> bool:
        return any(vars(self).values())

    def __repr__(self) -> str:
        shown = {
            "min_score": f"{self.min_score:f}",
            "pots": short_list(pot.name for pot in self.pots),
            "exclusive": f"[{', '.join(map(short_list, self.exclusive))}]",
            "required": short_list(self.required),
            "ruled_out": short_list(self.ruled_out),
            "pool_minimums": short_list(dict(self.pool_minimums), 3),
        }
        given = (f"{name}={text}" for name, text in shown.items() if getattr(self, name))
        return f"Conditions({', '.join(given)})"

    @property
    def projects(self) -> frozenset[str]:
        """The ids of all the projects that these conditions mention."""
        in_pots = (pot.projects for pot in self.pots)
        return self.required.union(self.ruled_out, *self.exclusive, *in_pots)

    def fitted_to(self, projects: Columns) -> Conditions:
        """Return these conditions brought up to date with `projects`.

        Projects that no longer exist are dropped, and a pot that follows a column is refilled from
        it.
        """

        def fitted(pot: Pot) -> Pot:
            if pot.column:
                return replace(pot, projects=frozenset(members(projects, pot.column, pot.name)))
            return replace(pot, projects=pot.projects.intersection(projects))

        rivals = (ids.intersection(projects) for ids in self.exclusive)
        return Conditions(
            self.min_score,
            # Sorted, so that the order does not depend on which fields of a file held them.
            sorted(map(fitted, self.pots), key=lambda pot: (not pot.column, pot.column)),
            [ids for ids in rivals if len(ids) > 1],
            self.required.intersection(projects),
            self.ruled_out.intersection(projects),
            self.pool_minimums,
        )

    def renamed(self, new_ids: Mapping[str, str]) -> Conditions:
        """Return these conditions with new ids. A project that is not in `new_ids` is dropped."""

        def moved(ids: frozenset[str]) -> frozenset[str]:
            return frozenset(new_ids[project] for project in ids if project in new_ids)

        return replace(
            self,
            pots=tuple(replace(pot, projects=moved(pot.projects)) for pot in self.pots),
            exclusive=tuple(map(moved, self.exclusive)),
            required=moved(self.required),
            ruled_out=moved(self.ruled_out),
        )


def short_list(ids: Iterable[str], most: int = 12) -> str:
    """Format at most `most` ids for a repr, with numbers in numerical order."""
    ids = sorted(ids, key=lambda one: (len(one) if one.isdigit() else 99, one))
    shown = [repr(one if len(one) <= 30 else one[:29] + "…") for one in ids[:most]]
    if len(ids) > most:
        shown.append(f"… {len(ids) - most:,} more")
    return f"[{', '.join(shown)}]"
