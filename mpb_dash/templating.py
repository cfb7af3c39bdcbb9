"""The Jinja settings that all our HTML shares, so that users' text is escaped everywhere."""

from __future__ import annotations

from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from mpb_dash.language import say, say_n


def templates_in(folder: Path) -> Environment:
    """Return an environment for a folder's templates, in which they can translate with `say`."""
    environment = Environment(
        loader=FileSystemLoader(folder),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.globals.update(say=say, say_n=say_n)
    return environment
