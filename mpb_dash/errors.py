"""Errors whose message is meant for the user."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TypeVar

from mpb_dash.text import quoted

T = TypeVar("T")


class ElectionError(ValueError):
    """Bad input or an impossible request. The message names the place and the cure.

    `flags` gives that cure on the command line. The app has controls instead, and shows `problem`.
    """

    def __init__(self, *args: object, flags: str = "") -> None:
        super().__init__(*args)
        self.problem, self.flags = super().__str__(), flags

    def __str__(self) -> str:
        return f"{self.problem} On the command line: {self.flags}" if self.flags else self.problem


class TooLarge(ElectionError):
    """A method refuses an election that would exhaust time or memory."""


class NoSuchProject(ElectionError):
    """A ballot in a file names something that is not one of the projects."""


def choose(options: Mapping[str, T], name: str, kind: str) -> T:
    """Return the option with this name, or raise an error that lists the valid names."""
    if not isinstance(name, str) or name not in options:
        raise ElectionError(f"There is no {kind} {quoted(name)}. Use one of: {', '.join(options)}.")
    return options[name]
