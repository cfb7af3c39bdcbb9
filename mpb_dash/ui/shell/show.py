"""Putting things on the page. Users' text reaches the page only through here, as text."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

# Not left for Streamlit to import on first use: Plotly, in another visitor's thread, would find it
# half loaded.
import pandas as pd
import streamlit as st

from mpb_dash.analysis.outcome.scored import Scored
from mpb_dash.views.markup import render
from mpb_dash.views.style import described

_PUNCTUATION = re.compile(r"[!-/:-@\[-`{-~]")
# After Markdown is read, Streamlit still turns these into emoji, links and arrows. An invisible
# joiner breaks them up.
_AFTER_MARKDOWN = re.compile(
    r"(?<=:)(?=[\w+-]+:|//|material)|(?<=www)(?=\.)|(?<=@)|(?<=[-<>~])(?=[->=])", re.IGNORECASE
)


def escaped(text: str) -> str:
    """Return text that shows as typed where Streamlit reads Markdown, as in labels and alerts."""
    return _PUNCTUATION.sub(r"\\\g<0>", _AFTER_MARKDOWN.sub("\u2060", " ".join(text.split())))


def _styled(tag: str, style: str, name: str, words: str) -> None:
    with st.container(key=f"{style}-{name}"):  # the key becomes a class that app.css knows
        st.html(render("text", tag=tag, style=style, words=words))


def title(words: str) -> None:
    """A page's one top heading."""
    _styled("h1", "title", "page", words)


def lead(words: str, name: str = "page", level: int | None = 2) -> None:
    """Show an answer in large type. It is a heading, so that screen readers list the answers."""
    _styled(f"h{level}" if level else "p", "lead", name, words)


def section(words: str) -> None:
    st.html(render("text", tag="h2", style="section", words=words))


def subsection(words: str) -> None:
    st.html(render("text", tag="h3", style="subsection", words=words))


def quiet(words: str, name: str) -> None:
    """Show a small, faint remark. `name` becomes a CSS class."""
    st.html(render("text", tag="p", style=f"quiet mpb-quiet-{name}", words=words))


def text(words: str) -> None:
    st.text(words, width="stretch")


def line(label: str, words: str) -> None:
    st.html(render("line", label=label, words=words))


def error(words: str) -> None:
    st.error(escaped(words), icon=":material/error:")


def warning(words: str) -> None:
    st.warning(escaped(words), icon=":material/warning:")


def info(words: str) -> None:
    st.info(escaped(words), icon=":material/info:")


def caveat(*outcomes: Scored) -> None:
    """Say so if any of these outcomes is not proven to be the best."""
    if not all(outcome.answer.proven for outcome in outcomes):
        st.caption("This rests on the best set found, which is not proven to be the best.")


def table(header: Sequence[str], rows: Iterable[Sequence[str]], tall: bool = False) -> None:
    """Show a table whose cells wrap. A `tall` one scrolls. For a sortable one, use `frame`."""
    st.html(render("table", header=header, rows=rows, tall=tall))


def changes(added: Sequence[str], dropped: Sequence[str]) -> None:
    sides = ("Comes in", "+", added), ("Goes out", "−", dropped)
    if added or dropped:
        long = max(map(len, (*added, *dropped))) > 45
        st.html(render("changes", sides=sides, most=3 if long else 5))


def frame(columns: Mapping[str, Sequence[Any]], **options: Any) -> None:
    st.dataframe(pd.DataFrame(dict(columns)), hide_index=True, **options)


def chart(figure: Any, key: str, description: str) -> None:
    alt = f"{description}. {described(figure)}"
    st.plotly_chart(figure, key=key, alt=alt, config={"displayModeBar": False})
