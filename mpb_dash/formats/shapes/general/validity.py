"""Columns that mark some ballots as invalid or unfinished."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable
from re import Pattern

from mpb_dash.formats.cells.vocabulary import GROUP, key, tick_value, words
from mpb_dash.formats.options import ANY_FILLED
from mpb_dash.formats.plan import Role, Use
from mpb_dash.formats.shapes.general.contents import values
from mpb_dash.formats.shapes.headers import BY_PLATFORM
from mpb_dash.formats.shapes.planner import Planner
from mpb_dash.formats.shapes.thresholds import MOST_STATUSES
from mpb_dash.formats.table import Table
from mpb_dash.text import listed, quoted

# `_SPOILT` words are said only of ballots. The rest of `_VOID` could describe a course or a permit.
_SPOILT = (
    "invalid[aeo]?|invalidated|not valid|non valid[aeo]|no valid[ao]|void(?:ed)?|spoil(?:t|ed)|"
    "disqualified|duplicate|spam|fraud|nie ?wazn[aey]|uniewaznion[aey]|ungultig|ongeldig|nul|"
    "nul[ao]|neplatn[aey]|ervenytelen|ogiltig|ugyldig"
)
_VOID = (
    f"{_SPOILT}|rejected|cancell?ed|deleted|annulled|incomplete|unfinished|"
    "not (?:finished|completed?|confirmed)|unconfirmed|abandoned|odrzucon[aey]|anulowan[aey]|"
    "annullat[ao]|abgelehnt|afgekeurd|hylatty|annule|rejete|anulad[ao]"
)
_SOUND = (
    "valid[aeo]?|validity|finished|completed?|checked out|counted|wazn[aey]|waznosc|gultig|geldig|"
    "platn[aey]|ervenyes|giltig|gyldig|zakonczon[aey]|termine|finalizad[ao]"
)
_LIKELY_SOUND = "verified|confirmed|accepted|eligible|submitted|zweryfikowan[aey]|potwierdzon[aey]"
_VOID_VALUE = words(f"(?:(?:vote|ballot|glos|karta) )?(?:{_VOID})(?: .*)?")
_SPOILT_VALUE = words(f"(?:(?:vote|ballot|glos|karta) )?(?:{_SPOILT})(?: vote| ballot)?")
# These could as well be an answer to some other question.
_OPEN_VALUE = words("pending|partial|draft|in progress|started|test|preview|unverified|expired")
_SOUND_VALUE = words(
    f"{_SOUND}|{_LIKELY_SOUND}|ok|approved|done|final|cast|online|paper|normal|good"
)
_OF_A_BALLOT = (
    "(?:(?:is|czy|vote|ballot|response|order|submission|survey|form|entry|review|glos|karta) )*"
)
_STRUCK = "excluded?|discard(?:ed)?|superseded|is test|test (?:vote|ballot|response)"
_VOID_HEADER = words(f"{_OF_A_BALLOT}(?:{_VOID}|{_STRUCK})(?: vote| ballot| glosu?| at| reason)?")
_SOUND_HEADER = words(f"{_OF_A_BALLOT}(?:{_SOUND})(?: vote| ballot| glosu?| at| on)?")
_DOUBTFUL_HEADER = words(f"(?:date )?{_OF_A_BALLOT}(?:{_LIKELY_SOUND})(?: at| on)?")
_STATUS_HEADER = words(
    f"{_OF_A_BALLOT}(?:status|statut|estado|stato|stav|tila|allapot|статус|validation|verification)"
    "(?: glosu| karty| du vote| del voto| of (?:the )?(?:vote|ballot))?"
)
# Where a clerk would note such a thing.
_REMARK_HEADER = words(
    f"{_OF_A_BALLOT}(?:state|stan|etat|progress|completion|result|outcome|decision|check|flag|type|"
    "(?:clerk s |admin )?(?:notes?|remarks?)|uwagi|bemerkung|opmerking|remarque|observaciones)"
)
_EXAMPLE = words("(?:example|sample|e g|przyklad|beispiel|exemple|ejemplo|voorbeeld)(?: .*)?")
_NAME = words("(?:sur|user)?name|(?:vor|nach)name|nazwisko|nom|nombre|apellidos?|naam")
_WALK_OF_LIFE = words(
    "student|pupil|(?:un|self )?employed|worker|working|retired|single|married|resident|tenant|"
    "renter|owner|member|guest|visitor|staff|teacher|parent|adult|citizen|uczen|emeryt"
)


def set_aside(table: Table, header: str, is_void: Callable[[str], bool]) -> None:
    """Make the matching columns statuses. `is_void` says which lower-case cells void a row."""
    for column in table.headed(words(header)):
        _mark(table, column, set(filter(is_void, values(table, column))), BY_PLATFORM)


def void_values(table: Table, column: int) -> set[str]:
    """Return the column's values that mark a row invalid, by their words or by the header."""
    name, found = table.key(column), values(table, column)
    if _VOID_HEADER.fullmatch(name):
        marked = {cell for cell in found if tick_value(cell) != 0 and not _is(_SOUND_VALUE, cell)}
        # Beside a word that we do not know, such as "not spam", the user is asked.
        agree = all(_agrees_with_header(cell, name) for cell in marked)
        return marked if agree or _gives_reasons(table, column, marked) else set()
    if len(found) > MOST_STATUSES and not _SOUND_HEADER.fullmatch(name):
        return set()
    void = {cell for cell in found if _is(_VOID_VALUE, cell)}
    if void or _STATUS_HEADER.fullmatch(name) or any(_is(_SOUND_VALUE, cell) for cell in found):
        void |= {cell for cell in found if _is(_OPEN_VALUE, cell)}
    if _SOUND_HEADER.fullmatch(name) and any(tick_value(cell) != 0 for cell in found):
        # Beside "invalid", a blank is more likely a row that nobody objected to.
        noes = {cell for cell in found if tick_value(cell) == 0}
        void |= noes if len(noes) > 1 or not void else set()
    return void


def _agrees_with_header(cell: str, header: str) -> bool:
    """Whether a cell under a header such as "Deleted" is a yes, a date or a word for invalid."""
    is_date = not re.search(r"[^\W\d]{4}", cell) and re.search(r"\d\D+\d", cell)
    return bool(tick_value(cell) or is_date or key(cell) == header or _is(_VOID_VALUE, cell))


def _gives_reasons(table: Table, column: int, marked: set[str]) -> bool:
    """Whether a minority of rows have text under a header such as "Rejected reason"."""
    *about, last = table.key(column).split()
    if last != "reason" or any(f"not {about[-1]}" in cell for cell in marked):
        return False
    return 2 * sum(cell.casefold() in marked for cell in table.column(column)) < len(table)


def _is(pattern: Pattern[str], cell: str) -> bool:
    return bool(pattern.fullmatch(key(cell)))


def find_statuses(table: Table, planner: Planner) -> None:
    """Find columns that mark rows as invalid, and set those rows aside or ask about them."""
    for column in table.free:
        if table.header_has(column, _NAME):
            continue  # anybody may be called Nul
        if table.title(column).endswith("?") and not _SOUND_HEADER.fullmatch(table.key(column)):
            continue  # a question put to the voter
        if len(set(table.sample(column))) > MOST_STATUSES and not names_a_status(table, column):
            continue
        void = void_values(table, column)
        if void and _header_says_so(table, column) and not table.key(column).endswith(" reason"):
            _mark(table, column, void, "Its header and words mark rows as invalid or unfinished")
        elif void:
            _weigh_words(table, column, void, planner)
        elif _may_be_status(table, column):
            ask_which_count(table, column, planner)


def note_example(table: Table, planner: Planner) -> None:
    """Add a notice if the first row says "example". It still counts, as a word is not proof."""
    for column, cell in enumerate(table.rows[0] if len(table) > 1 else ()):
        if _is(_EXAMPLE, cell) and not planner.index.understands(cell.strip()):
            others = (row[column] for row in table.sampled[1:] if column < len(row))
            if not any(_is(_EXAMPLE, other) for other in others):
                return planner.note(
                    table,
                    f"{table.name}: the first row is marked as an example, but counts as a "
                    "ballot. If nobody cast it, delete that row.",
                    kind="example row",
                )


def _header_says_so(table: Table, column: int) -> bool:
    """Whether the header is about validity, unlike "Completed (school)" or a job "status"."""
    remark = re.search(r"\(([^()]*)\)\s*$", table.header[column])
    of_voter = any(_WALK_OF_LIFE.fullmatch(key(cell)) for cell in set(table.sample(column)))
    plain = not remark or all(tick_value(word) is not None for word in key(remark[1]).split())
    return names_a_status(table, column) and plain and not of_voter


def _weigh_words(table: Table, column: int, void: set[str], planner: Planner) -> None:
    """Guess or ask about cells such as "invalid", under a header that is not plainly a status."""
    name, rest = table.key(column), values(table, column) - void
    spoilt = any(_is(_SPOILT_VALUE, re.split(r"[-–:(,]", cell)[0]) for cell in void)
    only_statuses = all(_is(_SOUND_VALUE, cell) or tick_value(cell) is not None for cell in rest)
    marked = f"the rows with {listed(map(shown, sorted(void)))} under {quoted(table.title(column))}"
    counted = planner.as_role("Count them", table, column, Role.KEEP)
    aside = planner.as_role("Set them aside", table, column, Role.STATUS)
    of_voter = GROUP.search(name)
    # Beside "none" or "no", "invalid" answers some question about the voter.
    answers = any(cell.isalpha() and tick_value(cell) == 0 for cell in rest)
    if not of_voter and (
        (name.endswith(" reason") and _VOID_HEADER.fullmatch(name))
        or (_REMARK_HEADER.fullmatch(name) and (spoilt or only_statuses))
        or (spoilt and only_statuses and rest and not answers)
    ):
        planner.guess(f"{table.name}: {marked} were taken for invalid ballots.", aside, counted)
        _mark(table, column, void, "Its words mark rows as invalid or unfinished")
    elif of_voter and not spoilt:
        planner.guess(f"{table.name}: {marked} count like the others.", counted, aside)
    else:
        planner.ask(f"In {table.name}, do {marked} count?", counted, aside)


def names_a_status(table: Table, column: int) -> bool:
    headers = (_VOID_HEADER, _SOUND_HEADER, _DOUBTFUL_HEADER, _STATUS_HEADER)
    return any(pattern.fullmatch(table.key(column)) for pattern in headers)


def _may_be_status(table: Table, column: int) -> bool:
    """Whether the header suggests a status, and the values differ enough to ask about."""
    if not names_a_status(table, column):
        return False
    found = values(table, column)
    if _VOID_HEADER.fullmatch(table.key(column)):
        unknown = (tick_value(cell) is None and not _is(_SOUND_VALUE, cell) for cell in found)
        return len(found) > 1 and any(unknown)
    if len(found) < 2:
        return False
    if len(found) > MOST_STATUSES:  # dates, which some rows lack
        return "" in found and not _STATUS_HEADER.fullmatch(table.key(column))
    if _STATUS_HEADER.fullmatch(table.key(column)):
        known = [_is(_SOUND_VALUE, cell) or not cell for cell in found]
        return not all(known) and not any(_WALK_OF_LIFE.search(key(cell)) for cell in found)
    return any(tick_value(cell) == 0 for cell in found) or all(len(cell) < 9 for cell in found)


def ask_which_count(table: Table, column: int, planner: Planner) -> None:
    """Ask which of a status column's values mark the rows that count."""
    spelt = {cell.casefold(): cell for cell in table.column(column)}
    cells = Counter(spelt[cell.casefold()] for cell in table.column(column))
    name = table.title(column)
    if len(cells) > MOST_STATUSES:
        wanted = {"Only the rows where it is filled in": [ANY_FILLED]}
        wanted |= {"Only the rows where it is blank": [""]} if "" in cells else {}
    else:
        wanted = {f"Only the rows with {shown(c)} ({n:,})": [c] for c, n in cells.most_common()}
        for cell in cells if len(cells) > 2 else ():
            wanted[f"All but the rows with {shown(cell)}"] = sorted(set(cells) - {cell})
    rows = "projects as withdrawn" if table.part.use is Use.PROJECTS else "ballots as invalid"
    planner.ask(
        f"In {table.name}, the column {quoted(name)} may mark some {rows}. It holds "
        f"{listed(map(shown, cells))}. Which rows count?",
        planner.as_role("All of them", table, column, Role.KEEP),
        *(planner.counting_only(label, table, column, own) for label, own in wanted.items()),
    )


def shown(cell: str) -> str:
    return quoted(cell) if cell else "a blank"


def follow_user(table: Table, column: int, planner: Planner) -> None:
    """Work out which values set a row aside, in a column that the user calls a status."""
    found, wanted = values(table, column), table.part.columns[column].wanted
    if wanted and ANY_FILLED in wanted:
        void = found & {""} - set(wanted)
    elif wanted is not None:
        if not found & set(wanted):
            raise table.header_error(
                f"no row has {listed(map(shown, wanted))} under {quoted(table.title(column))}. "
                f"Use its own values: {listed(map(shown, sorted(found)))}."
            )
        void = found - set(wanted)
    else:
        void = void_values(table, column)
        if not void and not _VOID_HEADER.fullmatch(table.key(column)):
            void = {cell for cell in found if tick_value(cell) == 0}
        if not void and len(found) > 1:
            ask_which_count(table, column, planner)
    table.part.columns[column].aside = frozenset(void)


def check_native(table: Table, planner: Planner) -> None:
    """Note any rows that a Pabulib file marks invalid. They count, so saved files open whole."""
    for column in table.having(Role.KEEP) if table.part.use is Use.BALLOTS else ():
        doubtful = names_a_status(table, column) and not table.part.columns[column].by_user
        if doubtful and (void := void_values(table, column)):
            planner.guess(
                f"{table.name}: all rows were counted, though {quoted(table.title(column))} "
                f"marks some as invalid, with {listed(map(shown, sorted(void)))}.",
                planner.as_role("Count them", table, column, Role.KEEP),
                planner.as_role("Set them aside", table, column, Role.STATUS),
            )


def _mark(table: Table, column: int, void: set[str], evidence: str) -> None:
    table.take([column], Role.STATUS, evidence)
    table.part.columns[column].aside = frozenset(void)
