"""The record in each pool's saved file from which the city is put together again."""

from __future__ import annotations

import json
from collections.abc import Mapping
from dataclasses import asdict, dataclass, replace

from mpb_dash.election import Election
from mpb_dash.election.city import City
from mpb_dash.election.voters import Voters
from mpb_dash.formats.town_rules import with_town_rules, written_meta
from mpb_dash.formats.writers.fields import CITY_FIELD


@dataclass(frozen=True)
class Record:
    """One pool's place in its city, with the facts of the whole."""

    name: str
    number: int  # from 1
    pools: int
    same_people: bool
    edited: bool  # of this pool
    city_edited: bool
    city: dict[str, str]  # its metadata and citywide conditions, as a file's fields

    @property
    def text(self) -> str:
        return json.dumps(asdict(self), ensure_ascii=False)


def records(city: City) -> list[Record]:
    size, fields = len(city.pools), city_fields(city)
    return [
        Record(pool.name, number, size, city.joined, pool.election.edited, city.edited, fields)
        for number, pool in enumerate(city.pools, 1)
    ]


def record_in(meta: Mapping[str, str]) -> Record | None:
    """Parse the record in a file's metadata. Return None if it is missing or malformed."""
    try:
        found = Record(**json.loads(meta[CITY_FIELD]))
        "".join([found.name, *found.city, *found.city.values()]).encode()  # raises if not text
    except (ValueError, LookupError, TypeError, AttributeError, RecursionError):
        return None
    flags = found.same_people, found.edited, found.city_edited
    is_sound = type(found.number) is type(found.pools) is int and set(map(type, flags)) == {bool}
    return found if is_sound else None


def city_fields(city: City) -> dict[str, str]:
    """Return the city's own metadata and citywide conditions, as a file's fields."""
    return written_meta(replace(_without_pools(city), conditions=city.citywide))


def with_city_fields(city: City, fields: Mapping[str, str]) -> City:
    stated = with_town_rules(_without_pools(city), fields)
    return replace(city, meta=stated.meta)._with_citywide(stated.conditions)


def _without_pools(city: City) -> Election:
    return Election(city.projects, city.budget, Voters.of([], []), city.meta)
