"""A title for an election that came as spreadsheets."""

from __future__ import annotations

import re

from mpb_dash.formats.cells.vocabulary import key, words
from mpb_dash.formats.plan import Use
from mpb_dash.formats.shapes.planner import Planner

DEFAULT_TITLE = "Participatory budget vote"
_SAYS_NOTHING = words(
    r"projects?|projekty|projekte|projets|proyectos|proposals|ideas|resources|inputs?|votes?|glosy|"
    r"ballots?|approvals?|rankings?|tokens|knapsacks|individual|responses|results|costs|survey|"
    r"form|poll|export|data|list|sheet\d*|book\d*|workbook|file\d*|election|template|untitled|"
    r"online|paper|by|user|final|copy|of|new|\d{1,3}|\d{5,}"
)


def find_title(planner: Planner) -> None:
    """Take the title from a line above a table, or else from a file's name, or the default."""
    tables = [planner.listing, *(t for t in planner.tables if t.part.use is not Use.IGNORE)]
    stated = (table.part.facts.get("description", ("", ""))[0] for table in tables)
    titles = [title for title in stated if len(title) <= 120 and telling(title)]
    titles += (title_from(telling(table.sheet.stem)) for table in tables)
    planner.plan.title = next(filter(None, titles), DEFAULT_TITLE)


def title_from(file_words: list[str]) -> str:
    """Join the words of a file's name into a title. Return "" for a bare number."""
    title = " ".join(file_words)
    return "" if title.isdecimal() else title[:1].upper() + title[1:]


def telling(text: str) -> list[str]:
    """Return the words that say more than what kind of file or sheet this is."""
    return [word for word in re.findall(r"[^\W_]+", text) if not _SAYS_NOTHING.fullmatch(key(word))]
