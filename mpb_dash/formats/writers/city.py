"""A city as a ZIP, with a .pb file for each pool."""

from __future__ import annotations

import io
import re
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from mpb_dash.election import Election
from mpb_dash.election.city import City
from mpb_dash.election.pools import CITYWIDE
from mpb_dash.errors import ElectionError
from mpb_dash.formats.writers.city_record import records
from mpb_dash.formats.writers.fields import CITY_FIELD
from mpb_dash.formats.writers.pabulib import write_pb
from mpb_dash.formats.writers.plain_pabulib import objections, write_plain_pb
from mpb_dash.text import listed, quoted

MOST_OBJECTIONS = 8


def write_city(election: Election) -> bytes:
    """Return a ZIP of the pools' .pb files, each with the record that rebuilds the city."""
    city = _require_city(election)
    pools = (
        replace(pool.election, meta={**pool.election.meta, CITY_FIELD: record.text})
        for pool, record in zip(city.pools, records(city), strict=True)
    )
    return _zipped(city, map(write_pb, pools))


def write_plain_city(election: Election) -> bytes:
    """Return a ZIP of plain .pb files. Pabulib has no fields for the city, so those are lost."""
    city = _require_city(election)
    return _zipped(city, map(write_plain_pb, _named_pools(city)))


def city_objections(city: Election) -> list[str]:
    """List what the plain ZIP changes or lacks, once for all the pools that a sentence fits."""
    pools_with: dict[str, list[str]] = defaultdict(list)
    for pool, own in zip(city.pools, _named_pools(city), strict=True):
        for objection in objections(own, plain=True):
            pools_with[objection].append(quoted(pool.name))
    found = [
        text if len(names) == len(city.pools) else f"In {listed(names, 3)}: {text}"
        for text, names in sorted(pools_with.items(), key=lambda pair: -len(pair[1]))
    ]
    if len(found) > MOST_OBJECTIONS:
        more = len(found) - MOST_OBJECTIONS + 1
        found[MOST_OBJECTIONS - 1 :] = [f"There are {more:,} more, on single pools or a few."]
    return found


def _named_pools(city: Election) -> list[Election]:
    """Return the pools' elections, each but the citywide one with its name as `subunit`."""
    return [
        pool.election
        if pool.name in (CITYWIDE, pool.election.meta.get("subunit"))
        else pool.election.with_meta("subunit", pool.name)
        for pool in city.pools
    ]


def _require_city(election: Election) -> City:
    if not isinstance(election, City):
        raise ElectionError("A ZIP is for a city's pools. Save one election as .pb, .csv or .xlsx.")
    return election


def _zipped(city: City, files: Iterable[bytes]) -> bytes:
    output, digits = io.BytesIO(), len(str(len(city.pools)))
    with ZipFile(output, "w") as archive:
        for number, (pool, data) in enumerate(zip(city.pools, files, strict=True), 1):
            name = "_".join([f"{number:0{digits}}", *re.findall(r"[^\W_]+", pool.name[:60])])
            entry = ZipInfo(f"{name}.pb")  # with no date, so one city always gives the same bytes
            entry.external_attr = 0o644 << 16
            archive.writestr(entry, data, ZIP_DEFLATED)
    return output.getvalue()
