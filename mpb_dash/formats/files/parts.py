"""Streams the XML files ("parts") inside an XLSX or ODS workbook through a parser."""

from __future__ import annotations

from collections.abc import Callable
from xml.parsers import expat
from zipfile import ZipFile

from mpb_dash.errors import ElectionError
from mpb_dash.formats.files.upload import MOST_UNPACKED_BYTES

MOST_PART_BYTES = 150 * 2**20
MOST_SETTINGS_BYTES = 20 * 2**20  # for parts that hold no cells, such as the styles
_DEEPEST = 10_000

Attributes = dict[str, str]


class LocalNames(dict[str, str]):
    """A cache from an XML name to that name without its namespace prefix, which varies."""

    def __missing__(self, name: str) -> str:
        self[name] = name.rpartition(":")[2]
        return self[name]


class Parts:
    """The XML parts of one workbook. Limits on unpacked size guard against ZIP bombs."""

    def __init__(self, file: str, archive: ZipFile) -> None:
        self._file, self._archive, self._unpacked = file, archive, 0
        self._entries = {
            entry.filename.replace("\\", "/").lower(): entry for entry in archive.infolist()
        }

    def __contains__(self, path: str) -> bool:
        return path.lower() in self._entries

    def parse(
        self,
        path: str,
        start: Callable[[str, Attributes], None],
        end: Callable[[str], None] | None = None,
        text: Callable[[str], None] | None = None,
        most: int = MOST_PART_BYTES,
    ) -> None:
        """Stream one part of up to `most` bytes through expat, with these SAX-style handlers."""
        entry = self._entries[path.lower()]
        self._unpacked += entry.file_size
        if entry.file_size > most or self._unpacked > MOST_UNPACKED_BYTES:
            raise ElectionError(
                f"{self._file} unpacks to more than the limit of {most // 2**20} MB for its part "
                f"{path}, or {MOST_UNPACKED_BYTES // 2**20} MB in all. Save its sheets as CSV."
            )
        parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartElementHandler, parser.EndElementHandler = start, end
        parser.CharacterDataHandler, parser.EntityDeclHandler = text, _no_entities
        depth = 0
        with self._archive.open(entry) as part:
            while chunk := part.read(2**20):
                # Estimate the nesting depth, as the parser holds every open tag in memory.
                depth += chunk.count(b"<") - 2 * chunk.count(b"</") - chunk.count(b"/>")
                if depth > _DEEPEST:
                    raise ValueError("tags that never close")
                parser.Parse(chunk)
        parser.Parse(b"", True)

    def elements(self, path: str, *tags: str) -> list[tuple[str, Attributes]]:
        """Return (tag, attributes) for each element with one of these tags, in a small part."""
        found, local = [], LocalNames()

        def start(name: str, attributes: Attributes) -> None:
            if local[name] in tags:
                found.append((local[name], {local[k]: v for k, v in attributes.items()}))

        self.parse(path, start, most=MOST_SETTINGS_BYTES)
        return found


def _no_entities(*declaration: object) -> None:
    raise ValueError("an entity could grow without limit, and no spreadsheet writes one")
