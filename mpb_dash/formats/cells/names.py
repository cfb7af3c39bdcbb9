"""Finding the projects that a cell names, by id or by name, even when names hold the separator."""

from __future__ import annotations

import re
from collections.abc import Sequence

from mpb_dash.election import Project
from mpb_dash.formats.cells.vocabulary import NOTHING
from mpb_dash.text import one_line, quoted

_SEPARATORS = (";", "\n", "|", ",", ";\n|,", " ;\n|,")
_SHARED = -1


class UnknownProject(Exception):
    """The message says what is wrong, but not where."""


def _loose(text: str) -> str:
    text = one_line(text).casefold().replace("’", "'").replace("“", '"').replace("”", '"')
    return re.sub(r" ?([,;|]) ?", r"\1", text)


class ProjectIndex:
    def __init__(self, projects: Sequence[Project]) -> None:
        self._ids = {project.id: index for index, project in enumerate(projects)}
        self.size = len(projects)
        self._labels: dict[str, int] = {}
        for labels in ([p.name for p in projects], [p.id for p in projects]):  # ids win over names
            found: dict[str, int] = {}
            for index, label in enumerate(map(_loose, labels)):
                found[label] = _SHARED if label in found else index
            self._labels |= found
        self._longest = 3 + max(
            (len(re.split(r"[ ;|,]", label)) for label in self._labels), default=0
        )
        self._seen: dict[str, int | None] = {}
        self.two_ways: str | None = None  # a cell that could be split in more than one way

    def one(self, text: str) -> int | None:
        """Also finds "Park ($5,000)", "3. Park", and a form's "Which do you want? [Park]"."""
        if text not in self._seen:
            self._seen[text] = self._find(text.strip())
        return self._seen[text]

    def _find(self, text: str) -> int | None:
        if text in self._ids:
            return self._ids[text]
        loose = _loose(text)
        for label in (
            loose,
            loose.replace(",", " "),
            re.sub(r"^[^\[\]]*\[(.*)\]$", r"\1", loose).strip(),
            re.sub(r" ?\([^()]*[0-9][^()]*\)$", "", loose),
            re.sub(r"^0*([0-9]+)(?:\.0+)?$", r"\1", loose),
            loose.strip("\"'"),
        ):
            if label in self._labels:
                if self._labels[label] == _SHARED:
                    raise UnknownProject(
                        f"several projects are called {quoted(text)}. Use their ids."
                    )
                return self._labels[label]
        numbered = re.fullmatch(r"(\w+)[.:)] (.*)", loose)
        index = self._labels.get(numbered[1], _SHARED) if numbered else _SHARED
        return (
            index
            if numbered and index != _SHARED and index == self._labels.get(numbered[2])
            else None
        )

    def all(self, cell: str) -> tuple[int, ...]:
        """The projects in the order listed."""
        try:
            return tuple(map(self._ids.__getitem__, cell.split(",")))
        except KeyError:
            pass
        if self.one(cell) is None:
            cell = re.sub(r"^[\[{]([^\[\]{}]*)[\]}]$", r"\1", cell)
            if _loose(cell) in NOTHING:
                return ()
        for separators in _SEPARATORS:
            found = self._split(cell, separators)[0]
            if found is not None:
                return found
        stuck = self._split(cell, _SEPARATORS[-2])[1]
        raise UnknownProject(
            f"{quoted(stuck)} is not the id or name of a project. Correct it, or add it to the "
            "projects."
        )

    def understands(self, cell: str) -> bool:
        try:
            return bool(self.all(cell))
        except UnknownProject:
            return False

    def _split(self, cell: str, separators: str) -> tuple[tuple[int, ...] | None, str]:
        """The reading with the fewest pieces, or else the piece at which reading got stuck."""
        pieces = [
            match.span() for match in re.finditer(f"[^{separators}]+", cell) if match[0].strip()
        ]
        readings: dict[int, tuple[int, ...]] = {0: ()}
        two_ways = False
        for start in range(len(pieces)):
            if start not in readings:
                continue
            for end in range(start + 1, min(start + self._longest, len(pieces)) + 1):
                project = self.one(cell[pieces[start][0] : pieces[end - 1][1]])
                if project is not None:
                    reading = (*readings[start], project)
                    two_ways |= end in readings
                    readings[end] = min(readings.get(end, reading), reading, key=len)
        if len(pieces) in readings:
            self.two_ways = self.two_ways or (cell if two_ways else None)
            return readings[len(pieces)], ""
        return None, cell[slice(*pieces[max(readings)])].strip()
