"""An election as a table in Jupyter."""

from __future__ import annotations

from collections.abc import Sequence
from html import escape

ROWS_SHOWN = 20


def html_table(caption: str, header: Sequence[str], rows: Sequence[Sequence[str]]) -> str:
    """Return an HTML table of the first rows, with all text escaped."""

    def line(tag: str, cells: Sequence[str]) -> str:
        return "<tr>" + "".join(f"<{tag}>{escape(cell)}</{tag}>" for cell in cells) + "</tr>"

    lines = [line("th", header), *(line("td", row) for row in rows[:ROWS_SHOWN])]
    if len(rows) > ROWS_SHOWN:
        lines.append(line("td", ["…", f"{len(rows) - ROWS_SHOWN:,} more"]))
    # The classes keep Jupyter from taking two dollar signs for a formula.
    return (
        '<table class="tex2jax_ignore mathjax_ignore">'
        f"<caption>{escape(caption)}</caption>{''.join(lines)}</table>"
    )
