"""Finding the projects that a cell names, by id or by name, even when names hold the separator."""

from __future__ import annotations

import difflib
import html
import re
from collections.abc import Sequence
from functools import cached_property
from typing import Any

from mpb_dash.formats.cells.vocabulary import ABOUT_BALLOTS, NOTHING, key
from mpb_dash.text import one_line, quoted

_SEPARATORS = (";", "\n", "|", ",", ">", ";\n|,", " ;\n|,")
_AMBIGUOUS = -1  # in place of a project's position, for a label that fits several
# The most characters that a price or a form's question may add around a name.
_DECORATION = 400
# In a header, what may stand between a question or race and the project's name.
_JOINT = re.compile(r"[-–—/:?!*=~»›→_.|>\\\])]+ ?| ")
_SUFFIX = re.compile(r"(.+?)[-–:_./ (\[]+(rank|points|score|votes?)[)\]]?", re.IGNORECASE)
_END = ""  # in a trie of pieces, the key of the project whose name ends here


class UnknownProject(Exception):
    """Text that names no one project. The message says what is wrong, but not where."""


def plain_id(cell: str) -> str:
    """Return a project's id as the reader takes it from this cell."""
    if cell.isascii() and cell.isalnum():
        return cell
    # Commas separate the ids on a Pabulib ballot, so no id may hold one.
    return re.sub(r"^([0-9]+)\.0$", r"\1", one_line(cell.replace(",", " ")))  # 7.0 is from pandas


def _loose(text: str) -> str:
    """Normalise text for matching: ignore case, HTML escapes, curly quotes and extra spaces."""
    text = html.unescape(text) if "&" in text and ";" in text else text
    text = one_line(text).casefold().replace("’", "'").replace("“", '"').replace("”", '"')
    return re.sub(r" ?([,;|]) ?", r"\1", text)


def _slug(text: str) -> str:
    """Return a name as form tools spell it in a variable, such as `heron_pond`."""
    return "_".join(re.findall(r"[^\W_]+", text))


class _Loosened(dict[str, str]):
    """A cache of the loose spelling of each text."""

    def __missing__(self, text: str) -> str:
        self[text] = loose = _loose(text)
        return loose


class ProjectIndex:
    """Finds the projects that a cell or header names, by id or by name."""

    def __init__(
        self, ids: Sequence[str], names: Sequence[str], stored: Sequence[str] = ()
    ) -> None:
        """`stored` has the number behind each id that a workbook shows in a format, or ""."""
        self._ids = {project_id: index for index, project_id in enumerate(ids)}
        self.position = self._ids.__getitem__  # of an exact id
        self.size = len(ids)
        self._given = ids, names, stored
        self._seen: dict[str, int | None] = {}
        self._loosened = _Loosened()
        self._tries: dict[str, dict[str, Any]] = {}
        self._usual = ","  # the separators that last split a list, which are tried first
        self.two_ways: str | None = None  # a cell that could be split in more than one way

    @cached_property
    def _labels(self) -> dict[str, int]:
        """Each normalised id, name and slug, with its project. Lazy: exact ids never need it."""
        ids, names, stored = self._given
        known: dict[str, int] = {}
        loose_names = list(map(_loose, names))
        for labels in (stored, map(_slug, loose_names), loose_names, map(_loose, ids)):  # later win
            found: dict[str, int] = {}
            for index, label in enumerate(labels):
                found[label] = _AMBIGUOUS if label in found else index
            known |= found
        known.pop("", None)
        return known

    @cached_property
    def _most_pieces(self) -> int:
        return 3 + max(map(len, map(re.compile("[ ;|,]").split, self._labels)), default=0)

    @cached_property
    def _most_characters(self) -> int:
        return _DECORATION + 2 * max(map(len, self._labels), default=0)

    def one(self, text: str) -> int | None:
        """Return the position of the one project that the text names, or None.

        Also accepts "Park ($5,000)", "3. Park" and a form's "Which do you want? [Park]". Raises
        UnknownProject if several projects have that name.
        """
        if len(text) > self._most_characters:
            return None
        if text not in self._seen:
            if len(self._seen) > 200_000:
                self._seen.clear()
            self._seen[text] = self._find(text.strip())
        return self._seen[text]

    def _find(self, text: str) -> int | None:
        """Do the work of `one`, uncached, by stripping each kind of decoration in turn."""
        if text in self._ids:
            return self._ids[text]
        loose = _loose(text)
        for pattern, kept in (
            ("", ""),
            (",", " "),
            (r"^[^\[\]]*\[ ?(.*?) ?\]$", r"\1"),
            (r"^[^=]*\(choice=(.*)\)$", r"\1"),
            (r" ?\((?=[^()]*[0-9])[^()]*\)$", ""),
            (r" [-–—] (?:[$€£] ?[0-9][0-9 .,]*|[0-9][0-9 .,]* ?(?:[$€£]|zł|pln|eur))$", ""),
            (r"^#?0*([0-9]+)(?:\.0+)?$", r"\1"),
            (r"""^["']+|["']+$""", ""),
            (r"^https?://[^ ,;|]+/([^ ,;|/]+)$", r"\1"),
        ):
            label = re.sub(pattern, kept, loose) if pattern else loose
            if label in self._labels:
                if self._labels[label] == _AMBIGUOUS:
                    raise UnknownProject(
                        f"several projects are called {quoted(text)}. Use their ids."
                    )
                return self._labels[label]
        numbered = re.fullmatch(r"#?(\S+?)(?:[.:)]| [-–—]) (.*)", loose)
        if numbered and numbered[2] in self._labels:
            index = self._labels.get(numbered[1], _AMBIGUOUS)
            if index != _AMBIGUOUS and self._labels[numbered[2]] in (index, _AMBIGUOUS):
                return index
        return None

    def in_header(self, header: str) -> tuple[str, int] | None:
        """Split a header such as "Vote [Park]" into (question, project), or return None."""
        if not header:
            return None
        if (project := self.one(header)) is not None:
            asked = re.fullmatch(r"([^\[]*)\[.*\]|([^=]*)\(choice=.*\)", header)
            return (asked[1] or asked[2] or "").strip() if asked else "", project
        tail = header[-self._most_characters :]
        for joint in _JOINT.finditer(tail):
            before, rest = header[: len(header) - len(tail) + joint.start()], tail[joint.end() :]
            if (project := self.one(rest)) is None:
                continue
            # A bare space or a bare number says too little: "Q1_2" need not be project 2.
            about_ballots = ABOUT_BALLOTS.fullmatch(key(before).rpartition(" ")[2])
            if about_ballots or (joint[0] != " " and len(rest.strip()) > 2):
                return before.strip(), project
        if (parts := _SUFFIX.fullmatch(tail)) and (project := self.one(parts[1])) is not None:
            return parts[2], project
        return None

    def all(self, cell: str) -> tuple[int, ...]:
        """Return the projects that a cell lists, in order, or raise UnknownProject."""
        try:
            return tuple(map(self.position, cell.split(",")))
        except KeyError:
            pass
        if (found := self._match_known(cell, self._usual)) is not None:
            return found
        if self.one(cell) is None:
            cell = re.sub(r"^[\[{]([^\[\]{}]*)[\]}]$", r"\1", cell)
            if _loose(cell) in NOTHING or self.is_zero(cell):
                return ()
        for separators in _SEPARATORS:
            found = self._split(cell, separators)[0]
            if found is not None:
                self._usual = separators if len(found) > 1 else self._usual
                return found
        stuck = self._split(cell, _SEPARATORS[-2])[1]
        raise UnknownProject(
            f"{quoted(stuck)} is not the id or name of a project. "
            "Correct it, or add it to the projects."
        )

    def resembles(self, text: str) -> bool:
        """Whether this may be a project's name, misspelt."""
        return len(text) > 3 and bool(difflib.get_close_matches(_loose(text), self._labels, 1, 0.8))

    def is_zero(self, cell: str) -> bool:
        """Whether this is a 0 that means no choice."""
        return cell in ("0", "0.0") and "0" not in self._labels

    def listed(self, cell: str) -> tuple[int, ...] | None:
        """Like `all`, but return None if the cell is not a list of projects."""
        try:
            return self.all(cell)
        except UnknownProject:
            return None

    def understands(self, cell: str) -> bool:
        """Whether the cell lists one or more projects, and nothing else."""
        return bool(self.listed(cell))

    def _pieces(self, text: str, separators: str) -> list[str]:
        pieces = (
            text.split(separators) if len(separators) == 1 else re.split(f"[{separators}]", text)
        )
        return list(filter(None, map(self._loosened.__getitem__, pieces)))

    def _trie(self, separators: str) -> dict[str, Any]:
        """Return a trie of the known spellings, keyed by their pieces between separators."""
        if separators not in self._tries:
            self._tries[separators] = {}
            for label, project in self._labels.items():
                self._add_to_trie(label, separators, project)
        return self._tries[separators]

    def _add_to_trie(self, spelling: str, separators: str, project: int) -> None:
        node = self._tries[separators]
        for piece in self._pieces(spelling, separators):
            node = node.setdefault(piece, {})
        node[_END] = project if node.get(_END, project) == project else _AMBIGUOUS

    def _match_known(self, cell: str, separators: str) -> tuple[int, ...] | None:
        """Fast path: read the cell in one pass through the trie. Return None if in any doubt."""
        if len(self._loosened) > 200_000:
            self._loosened.clear()
        root = node = self._trie(separators)
        found = []
        for piece in self._pieces(cell, separators):
            if piece not in node:
                if node.get(_END, _AMBIGUOUS) == _AMBIGUOUS or piece not in root:
                    return None
                found.append(node[_END])
                node = root
            elif _END in node and node is not root:  # a name that is also the start of another
                return None
            node = node[piece]
        if node.get(_END, _AMBIGUOUS) == _AMBIGUOUS or node is root:
            return None
        return (*found, node[_END])

    def _split(self, cell: str, separators: str) -> tuple[tuple[int, ...] | None, str]:
        """Split a cell into the fewest project names, by dynamic programming (word break).

        Returns (projects, ""), or (None, the piece that could not be matched).
        """
        pieces = [m.span() for m in re.finditer(f"[^{separators}]+", cell) if m[0].strip()]
        # By pieces consumed: (number of projects, the last one's first piece, the last project).
        reached: dict[int, tuple[int, int, int]] = {0: (0, 0, 0)}
        two_ways, trie = False, self._trie(separators)
        for start, (begin, first_end) in enumerate(pieces):
            if start not in reached:
                continue
            whole = list(trie.get(self._loosened[cell[begin:first_end]], ())) == [_END]
            furthest = start + 1 if whole and " " not in separators else start + self._most_pieces
            for end in range(start + 1, min(furthest, len(pieces)) + 1):
                if pieces[end - 1][1] - begin > self._most_characters:
                    break
                if (project := self.one(cell[begin : pieces[end - 1][1]])) is not None:
                    step = reached[start][0] + 1, start, project
                    two_ways |= end in reached
                    reached[end] = min(reached.get(end, step), step)
        if len(pieces) not in reached:
            return None, cell[slice(*pieces[max(reached)])].strip()
        self.two_ways = self.two_ways or (cell if two_ways else None)
        found, end = [], len(pieces)
        while end:
            _, start, project = reached[end]
            self._add_to_trie(cell[pieces[start][0] : pieces[end - 1][1]], separators, project)
            found.append(project)
            end = start
        return tuple(found[::-1]), ""
