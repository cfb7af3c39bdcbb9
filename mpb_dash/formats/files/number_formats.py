"""Ids that a workbook stores as numbers, and shows through a number format: 1 as 001 or P01."""

from __future__ import annotations

import re
from functools import lru_cache

from mpb_dash.formats.cells.amounts import written
from mpb_dash.formats.files.sheet import Sheet

_TOKEN = re.compile(r'"[^"]*"|\[[^\]]*\]|[\\_*].|(?i:general)|.')
_NOT_IN_IDS = {*".,%/?@Ee"}  # decimals, thousands, percentages, fractions, text and exponents


@lru_cache(1000)
def id_template(code: str) -> tuple[str, ...]:
    """Split a number format into digits ("0" or "#") and text, which is marked by a leading ".

    Return () if the format adds no text or zeros to a whole number, or is one for amounts.
    """
    pieces = []
    for token in _TOKEN.findall(code[:255]):
        if token == ";":  # the rest is for negative numbers
            break
        if token in _NOT_IN_IDS or token.startswith("[$"):
            return ()
        if token in ("0", "#") or token.lower() == "general":
            pieces.append("#" if token == "#" else "0")
        elif token[0] not in "[_*":  # colours and padding
            pieces.append('"' + token.removeprefix("\\").strip('"'))
    return tuple(pieces) if len(pieces) > 1 and {"0", "#"} & {*pieces} else ()


def formatted(digits: str, template: tuple[str, ...]) -> str:
    """Fill the template's digits from the right. The first of them takes all that are left."""
    places = [at for at, piece in enumerate(template) if piece in ("0", "#")]
    pieces, digits = [piece[1:] for piece in template], digits.zfill(template.count("0"))
    for at in reversed(places[1:]):
        digits, pieces[at] = digits[:-1], digits[-1:]
    pieces[places[0]] = digits
    return "".join(pieces).strip()


def show_ids(sheets: list[Sheet]) -> None:
    """Replace numbers by the text that their cells show, if other cells spell them that way.

    Nothing else tells the id P01 from 1 in an unknown currency, or from an id that the ballots
    give as 1. Cells that look alike but for their digits are replaced together.
    """
    shown = {text for sheet in sheets for text in sheet.shown.values()}
    if not shown:
        return
    cells = {cell for sheet in sheets for row in sheet.rows for cell in row}
    items = {item.strip() for cell in cells for item in re.split(r"[,;|>\n\[\]]", cell)}
    items = {word.casefold() for item in items for word in (item, *item.split())}
    spelt = {_outline(text) for text in shown if text.casefold() in items and _may_be_id(text)}
    for sheet in sheets:
        for (row, column), text in sheet.shown.items():
            if _outline(text) in spelt:
                sheet.stored[text], sheet.rows[row][column] = sheet.rows[row][column], text


def _outline(text: str) -> str:
    return re.sub(r"[0-9]+", "0", text)


def _may_be_id(text: str) -> bool:
    return text.isdigit() or not written(text)
