"""Reading a results page back, of this version or an earlier one, by the text that it shows."""

from __future__ import annotations

import re
from collections.abc import Iterator
from copy import deepcopy
from html.parser import HTMLParser
from xml.etree.ElementTree import Element, SubElement

from mpb_dash.errors import ElectionError
from mpb_dash.language import language_named

MOST_PAGE_BYTES, DEEPEST = 20 * 2**20, 100
_NOT_A_PAGE = "This is not a whole results page. Give the HTML file that mpb-dash made."
_VOID_TAGS = {"br", "hr", "img", "input", "link", "meta", "wbr"}
_HIDING = re.compile(r"display\s*:\s*none|visibility\s*:\s*hidden", re.IGNORECASE)
# The organiser's own words, and the parts that depend on how much time other counts were given.
_NOT_REPEATABLE = (
    "head/title",
    "body/header/h1",
    "body/header/p[@class='words']",
    *(f"body/main/*[@id='{name}']" for name in ("map", "others", "curve", "proofs", "unproven")),
)


class _TreeParser(HTMLParser):
    """Builds a tree of elements, in which text is an element too. Hidden ones are left out."""

    def __init__(self) -> None:
        super().__init__()
        self.open = [Element("document")]

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        # Of an attribute that is given twice, a browser takes the first.
        element = Element(tag, {name: value or "" for name, value in reversed(attrs)})
        if "hidden" not in element.attrib and not _HIDING.search(element.get("style", "")):
            self.open[-1].append(element)
        if tag not in _VOID_TAGS:
            self.open.append(element)
        if len(self.open) > DEEPEST:
            raise ElectionError(_NOT_A_PAGE)

    def handle_endtag(self, tag: str) -> None:
        if any(element.tag == tag for element in self.open[1:]):
            while self.open.pop().tag != tag:
                pass

    def handle_data(self, data: str) -> None:
        if data.strip():
            SubElement(self.open[-1], "#text").text = data


def single_spaced(text: str) -> str:
    """Collapse white space as a browser does. Unlike `text.one_line`, keep all other characters."""
    return " ".join(text.split())


def _text(element: Element | None) -> str:
    return "" if element is None else single_spaced(" ".join(element.itertext()))


def _is_list_of(kind: str, element: Element) -> bool:
    """Whether it lists the projects that are "funded", funded "apart", or "losers"."""
    return element.get("id") == kind or element.get("class") == f"projects {kind}"


class PublishedPage:
    """A results page as somebody received it. Nothing in it is run, fetched or trusted."""

    def __init__(self, content: bytes) -> None:
        if len(content) > MOST_PAGE_BYTES:
            raise ElectionError(_NOT_A_PAGE)
        parser = _TreeParser()
        try:
            parser.feed(content.decode("utf-8-sig", "replace"))
            parser.close()
        except AssertionError:  # how html.parser refuses a malformed declaration
            raise ElectionError(_NOT_A_PAGE) from None
        self._root = root = parser.open[0]
        self.version = _text(root.find(".//footer//dd")).removeprefix("mpb-dash ")
        self.fingerprint = _text(root.find(".//*[@id='fingerprint']"))
        command, html = root.find(".//*[@id='command']"), root.find("html")
        if command is None or html is None or not self.fingerprint:
            raise ElectionError(_NOT_A_PAGE)
        self.command = "".join(command.itertext())
        if not (language := language_named(html.get("lang", ""))):
            raise ElectionError("The page is in a language that this version of mpb-dash lacks.")
        self.language = language
        self.adopted = root.find(".//header/p[@class='status adopted']") is not None
        self.unproven = _text(root.find(".//*[@id='unproven']"))
        self._pools = root.findall(".//details[@class='pool']")
        self._table = [
            [_text(cell) for cell in row]
            for table in root.iter("table")
            if "mpb-comparison" in table.get("class", "")
            for row in table.iter("tr")
        ]

    @property
    def heading(self) -> str:
        """The presented outcome's name, with any warning such as "(best found)"."""
        first_column = self._table[0][1:2] if self._table else []
        return _text(self._root.find(".//*[@class='mpb-spending']//b")) or "".join(first_column)

    def column(self) -> list[tuple[str, str]]:
        """Return the label and figure in each row of the presented outcome's column."""
        if not self._table or self.heading not in self._table[0]:
            return []
        at = self._table[0].index(self.heading)
        return [(row[0], row[at]) for row in self._table[1:] if len(row) > at]

    def projects(self, kind: str) -> list[tuple[int, str, str, str]]:
        """Return the pool's number, name, cost and votes of each project in lists of this kind."""
        return [
            (number, _text(item.find(".//b")), _text(item.find("span")), _text(item.find("small")))
            for number, pool in enumerate(self._pools or [self._root])
            for listing in pool.iter("ul")
            if _is_list_of(kind, listing)
            for item in listing
        ]

    def headline(self) -> list[str]:
        """Return the sentences that give the size, spending and reach, and each pool's totals."""
        found = self._root.findall(".//header/p[@class='quiet']")
        found += self._root.findall(".//main/p")[:2]
        found += self._root.findall(".//*[@class='mpb-spending']/div/small")[:1]
        for pool in self._pools:
            found += [*pool.findall("summary"), *pool.findall("div/p[@class='quiet']")]
        return list(map(_text, found))

    def repeatable_parts(self) -> Iterator[tuple[str, str]]:
        """Yield the markup and text of every element that the same result always gives.

        Losers come in an order and with reasons that depend on time, so `projects` reads those.
        """
        root = deepcopy(self._root)
        for path in _NOT_REPEATABLE:
            if (parent := root.find(f"html/{path}/..")) is not None:
                parent.remove(root.findall(f"html/{path}")[0])
        for listing in [one for one in root.iter("ul") if _is_list_of("losers", one)]:
            del listing[:]
        for element in root.iter():
            yield f"{element.tag} {sorted(element.items())}", single_spaced(element.text or "")
        for element in self._root.iter():  # these act on the whole page, wherever they are
            if element.tag in ("style", "script", "link"):
                yield element.tag, ""
