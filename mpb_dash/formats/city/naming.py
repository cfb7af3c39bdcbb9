"""Names for a city's pools, and a title for the city."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from itertools import takewhile

from mpb_dash.election import Election
from mpb_dash.election.pools import CITYWIDE
from mpb_dash.formats.cells.vocabulary import key, words
from mpb_dash.formats.shapes.general.title import DEFAULT_TITLE, telling, title_from
from mpb_dash.formats.table import Table, numbered
from mpb_dash.formats.writers.city_record import record_in
from mpb_dash.text import listed, one_line

_WHOLE_CITY = words("municipal|city ?wide")
_YEAR = re.compile(r"(?<!\d)(?:19|20)\d\d(?!\d)")


def pool_names(pools: Sequence[Sequence[Table]]) -> list[str]:
    """Name each pool by its metadata, sheet or file, taking the first name that is its alone."""
    facts = [{k: v for table in own for k, (v, _) in table.part.facts.items()} for own in pools]
    has_districts = any(own.get("subunit") or own.get("district") for own in facts)
    # A description that most pools share is of the whole round, and singles out none as citywide.
    is_telling = 2 * sum(map(_says_citywide, facts)) <= len(facts)
    by_file = _without_common([own[0].sheet.full_stem for own in pools])
    choices = [
        [*_names_in_metadata(own, has_districts, is_telling), *_by_sheet(tables), file]
        for own, tables, file in zip(facts, pools, by_file, strict=True)
    ]
    choices = [[name for name in map(one_line, own) if name] or ["Pool"] for own in choices]
    while True:
        times = Counter(own[0].casefold() for own in choices)
        clashing = [own for own in choices if times[own[0].casefold()] > 1 and len(own) > 1]
        if not clashing:
            return numbered(own[0] for own in choices)
        for own in clashing:
            del own[0]


def place_of(facts: Mapping[str, str]) -> tuple[str, str]:
    """Return the town and the part of it that a file's metadata names. Either may be "".

    Decidim puts the part in `unit`, and describes the file as "town - component - part".
    """
    unit, subunit = facts.get("unit", ""), facts.get("subunit", "")
    found = re.fullmatch(rf"(.+?) - .+ - {re.escape(unit)}", facts.get("description", ""))
    return (found[1], unit) if found and subunit in ("", unit) else (unit, subunit)


def edition_of(facts: Mapping[str, str]) -> str:
    """Return the year of a file's round, or else its `instance`, which may also name a district."""
    instance = facts.get("instance", "")
    if year := _YEAR.search(f"{instance} {facts.get('date_begin', '')}" if instance else ""):
        return year[0]
    return one_line(instance.replace(place_of(facts)[1], ""))


def _says_citywide(facts: dict[str, str]) -> bool:
    return bool(_WHOLE_CITY.search(key(facts.get("description", ""))))


def _names_in_metadata(facts: dict[str, str], has_districts: bool, is_telling: bool) -> list[str]:
    district, subunit = facts.get("district", ""), place_of(facts)[1]
    whole = _says_citywide(facts)
    names = [record.name] if (record := record_in(facts)) else []
    if district and subunit:
        return [*names, subunit.removeprefix("subunit "), subunit, f"{district}: {subunit}"]
    if subunit and whole and is_telling and subunit != facts.get("unit"):
        return [*names, f"{CITYWIDE} | {subunit}"]
    if district or subunit:
        return [*names, district or subunit]
    return [*names, CITYWIDE] if whole or (has_districts and facts.get("unit")) else names


def _by_sheet(tables: Sequence[Table]) -> list[str]:
    """Return at most one name: a sheet's title, without generic words such as "votes"."""
    if tables[0].part.native:
        return []
    titles = (table.sheet.title for table in tables)
    return [" ".join(kept) for title in titles if (kept := _distinctive_words(title))][:1]


def _distinctive_words(name: str) -> list[str]:
    found = re.findall(r"[^\W_]+(?:['’.-][^\W_]+)*", name)
    return [word for word in found if word.isdecimal() or key(word) == "new" or telling(word)]


def _without_common(stems: Sequence[str]) -> list[str]:
    """Drop the file names' common start: Town_North and Town become North and Citywide."""
    split = list(map(_distinctive_words, stems))
    start = len(_common_start(split))
    rest = [own[start:] for own in split]
    if all(own and own[0].isdecimal() for own in rest):  # "District 1" says more than "1"
        rest = [own[max(start - 1, 0) :] for own in split]
    names = [" ".join(own) for own in rest]
    if "" in names and any(map(str.isdecimal, names)):  # as in "Vote" and "Vote (2)"
        return list(stems)
    is_one_left = start and names.count("") == 1
    return [
        name[:1].upper() + name[1:] or (CITYWIDE if is_one_left else stem)
        for name, stem in zip(names, stems, strict=True)
    ]


def _common_start(names: Sequence[list[str]]) -> list[str]:
    places = zip(*names, strict=False)
    return [same[0] for same in takewhile(lambda place: len(set(place)) == 1, places)]


def city_title(elections: Sequence[Election], stems: Sequence[str]) -> str:
    """Return the town and year, or else what the files' names have in common."""
    towns = list(dict.fromkeys(filter(None, (place_of(one.meta)[0] for one in elections))))
    years = list(dict.fromkeys(filter(None, (edition_of(one.meta) for one in elections))))
    if towns:
        return f"{listed(towns, 3)} {listed(years, 3)}".strip()
    return title_from(_common_start(list(map(telling, stems)))) or DEFAULT_TITLE
