"""The flags of every command that reads an election."""

from __future__ import annotations

import argparse
import glob
import os
import textwrap
from pathlib import Path

from mpb_dash.election import Election
from mpb_dash.election.receipt import OTHERWISE
from mpb_dash.errors import ElectionError
from mpb_dash.formats.files.upload import SUFFIXES, Upload
from mpb_dash.formats.options import (
    MARKS,
    OUTSIDE_LIMITS,
    REPEATED_IDS,
    ROLES,
    SAME_PEOPLE,
    USES,
    Options,
    StatedLimits,
)
from mpb_dash.formats.reading import read
from mpb_dash.formats.sentences.card import printed_lines

ENDINGS_IN_A_FOLDER = {f".{suffix}" for suffix in SUFFIXES} - {".txt"}


def wrapped(text: str) -> str:
    """Wrap text for the terminal, with a guess's flags on a line of their own for copying."""
    words, label, flags = text.partition(OTHERWISE)
    lines = textwrap.wrap(words, 96, break_long_words=False, break_on_hyphens=False)
    return "\n".join([*lines, label + flags] if flags else lines)


def positive(text: str) -> int:
    if not (text.isdecimal() and int(text)):
        raise argparse.ArgumentTypeError("give a whole number, 1 or more")
    return int(text)


def _assignment(text: str) -> tuple[str, str]:
    name, sign, value = text.rpartition("=")
    if not (sign and name and value):
        raise argparse.ArgumentTypeError("give a name, then =, then what it is")
    return name, value


def add_flags(command: argparse.ArgumentParser, files: str = "+") -> None:
    add = command.add_argument
    add(
        "files",
        nargs=files,
        metavar="FILE",
        help="one file, the projects and any ballot files, or a city's pools: .pb, CSV, XLSX, "
        "ODS, XLS, a ZIP or a folder",
    )
    add("--budget", metavar="X", help="replaces the file's budget")
    add(
        "--pool-budget",
        action="append",
        type=_assignment,
        metavar="NAME=X",
        help="in a city, gives or replaces one pool's budget",
    )
    add = command.add_argument_group("corrections to how the files are read").add_argument
    add("--column", action="append", type=_assignment, metavar="NAME=ROLE", help=", ".join(ROLES))
    add("--sheet", action="append", type=_assignment, metavar="NAME=USE", help=", ".join(USES))
    add(
        "--same-people",
        choices=SAME_PEOPLE,
        help="whether an id in two sources or pools is one person",
    )
    add("--repeated-ids", choices=REPEATED_IDS, help="whether rows with one id are one person")
    add("--tick", metavar="VALUE", help="the value that is a vote, where it is not a known word")
    add("--marks", choices=MARKS, help="what the numbers on a ballot are")
    add("--top", type=positive, metavar="K", help="count each voter's top K choices as approved")
    add("--title", help="the election's title")
    add("--encoding", help="such as cp1250; guessed if not given")
    add("--decimal-mark", choices=(".", ","), metavar="MARK", help=". or , where that is in doubt")
    add = command.add_argument_group("limits on a ballot, in place of the file's").add_argument
    add("--min", type=positive, metavar="K", help="the fewest projects on a ballot")
    add("--max", type=positive, metavar="K", help="the most projects on a ballot")
    add("--within-budget", action="store_const", const=True, help="a ballot must fit the budget")
    add("--outside-limits", choices=OUTSIDE_LIMITS, help="what to do with ballots that break them")


def _input_paths(arguments: argparse.Namespace) -> list[Path]:
    """Return the files to read. Patterns such as *.pb are expanded here, as cmd.exe leaves them."""
    paths = []
    for name in arguments.files:
        if not name:  # as from an unset variable. Path("") would be the current folder.
            raise ElectionError("One of the files' names is empty. Give a file or a folder.")
        matches = [] if os.path.exists(name) else sorted(glob.glob(name.replace("[", "[[]")))
        for path in map(Path, matches or [name]):
            paths += _files_in(path) if path.is_dir() else [path]
    return paths


def _files_in(folder: Path) -> list[Path]:
    """Return a folder's election files, without notes, hidden files or Excel's lock files."""
    found = [
        path
        for path in sorted(folder.glob("*"), key=str)
        if path.is_file()
        and path.suffix.lower() in ENDINGS_IN_A_FOLDER
        and not path.name.startswith((".", "~$"))
    ]
    if not found:
        raise ElectionError(f"{folder} holds no election files. Name the files, or their folder.")
    return found


def election_from(
    arguments: argparse.Namespace, quiet: bool = False, projects_only: bool = False
) -> Election:
    """Read the election that the arguments name. Unless `quiet`, print how it was read."""
    options = Options(
        arguments.budget,
        arguments.encoding,
        arguments.decimal_mark,
        arguments.top,
        arguments.title,
        dict(arguments.column or ()),
        dict(arguments.sheet or ()),
        arguments.tick,
        arguments.marks,
        arguments.same_people,
        arguments.repeated_ids,
        dict(arguments.pool_budget or ()),
        limits=StatedLimits(
            arguments.min, arguments.max, arguments.within_budget, arguments.outside_limits
        ),
        projects_only=projects_only,
    )
    found = read([Upload.of(path) for path in _input_paths(arguments)], options)
    election = found.required()
    if not quiet:
        print(*map(wrapped, printed_lines(found)), "", sep="\n", flush=True)
    return election


def output_path(arguments: argparse.Namespace) -> Path:
    """Return the output's path, refusing one that would overwrite an input or become one."""
    path: Path = arguments.output
    if path.exists() and any(
        one.exists() and path.samefile(one) for one in _input_paths(arguments)
    ):
        raise ElectionError(f"{path} is one of the files to be read. Give the output another name.")
    given = {Path(name).resolve() for name in arguments.files}
    if path.suffix.lower() in ENDINGS_IN_A_FOLDER and path.resolve().parent in given:
        raise ElectionError(
            f"Save {path} in another folder, or it will be read as input next time."
        )
    return path
