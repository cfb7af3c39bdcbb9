"""HTML that the pages and the report share. Jinja escapes every value."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from mpb_dash.analysis.comparison import comparison
from mpb_dash.analysis.scores import Scored
from mpb_dash.election import Election

TEMPLATES = Path(__file__).with_name("templates")
_jinja = Environment(
    loader=FileSystemLoader(TEMPLATES),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)


def render(template: str, **values: object) -> str:
    return _jinja.get_template(f"{template}.html").render(values)


def comparison_table(
    outcomes: Sequence[Scored], elections: Sequence[Election], headings: Sequence[str] = ()
) -> str:
    headings = headings or [outcome.heading for outcome in outcomes]
    return render(
        "comparison", outcomes=outcomes, headings=headings, rows=comparison(outcomes, elections)
    )
