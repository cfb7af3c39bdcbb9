"""The command line's flags, and the entry point that hands them to a subcommand."""

from __future__ import annotations

import argparse
import io
import os
import sys
from collections.abc import Sequence
from pathlib import Path

from mpb_dash.cli import convert, experiment, reading, report, serve, solve, verify, vote
from mpb_dash.errors import ElectionError
from mpb_dash.language import languages
from mpb_dash.report.verification import SECONDS_TO_VERIFY
from mpb_dash.rules import RULES
from mpb_dash.version import VERSION


def _seconds(text: str) -> float:
    try:
        if float(text) >= 0:
            return float(text)
    except ValueError:
        pass
    raise argparse.ArgumentTypeError("give zero or more seconds")


def _effort(text: str) -> int:
    if not text.isdecimal():
        raise argparse.ArgumentTypeError("give a whole number, 0 or more")
    return int(text)


def _fact(text: str) -> tuple[str, str]:
    """Parse the KEY=VALUE of `--meta`."""
    name, sign, value = text.partition("=")
    if not (sign and name.strip()):
        raise argparse.ArgumentTypeError("give a key, then =, then its value")
    return name.strip(), value


def _add_counting_flags(command: argparse.ArgumentParser) -> None:
    """Add the flags that `solve` and `report` share."""
    add = command.add_argument
    add("--price", metavar="P", help="for maxmin, such as 5%% or 0.05")
    add("--separately", action="store_true", help="in a city, maxmin counts each pool on its own")
    add("--conditions", action="store_true", help="apply the file's conditions")
    add("--time-limit", type=_seconds, default=10, metavar="S", help="for each rule")
    repeating = "for maxmin: take this many steps, however long they take, to repeat a count"
    add("--effort", type=_effort, metavar="N", help=repeating)


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="mpb-dash", description="Maxmin participatory budgeting.")
    parser.add_argument("--version", action="version", version=f"mpb-dash {VERSION}")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")

    command = commands.add_parser("serve", help="start the dashboard (the default)")
    command.set_defaults(run=serve.run)
    add = command.add_argument
    add("--port", type=reading.positive, metavar="N", help="default: 8501, or the next free one")
    add("--address", metavar="A", help="default: this computer only")
    add("--base-path", metavar="PATH", help="serve it under a path, like /budget")
    add("--headless", action="store_true", help="do not open a browser")
    add(
        "--library",
        type=Path,
        metavar="FOLDER",
        help="list its .pb, CSV, XLSX, ODS, XLS and ZIP files in the picker",
    )

    command = commands.add_parser("solve", help="compare the rules on one election")
    command.set_defaults(run=solve.run)
    reading.add_flags(command)
    add = command.add_argument
    add("--rule", action="append", choices=RULES, metavar="ID", help=", ".join(RULES))
    _add_counting_flags(command)
    add("--json", action="store_true")

    command = commands.add_parser("convert", help="save an election as .pb, .csv or .xlsx")
    command.set_defaults(run=convert.run)
    reading.add_flags(command)
    add = command.add_argument
    add("--output", required=True, type=Path, metavar="FILE")
    add("--meta", action="append", type=_fact, metavar="KEY=VALUE", help="such as country=Poland")
    add("--plain", action="store_true", help="keep only what Pabulib accepts")

    command = commands.add_parser("report", help="write a results page, or a spreadsheet")
    command.set_defaults(run=report.run)
    reading.add_flags(command)
    add = command.add_argument
    add("--output", required=True, type=Path, metavar="FILE", help=".html, .xlsx or .csv")
    add("--language", metavar="CODE", help=f"{', '.join(languages())}; default: the file's")
    add("--rule", choices=[*RULES, "official"], metavar="ID", help="a rule, or official")
    add("--fund", action="append", metavar="ID", help="pick projects by hand, in place of a rule")
    _add_counting_flags(command)
    add("--text", default="", metavar="WORDS", help="a few words, under the title")
    add("--adopted", action="store_true", help="mark it as adopted, and not as an exploration")

    command = commands.add_parser("verify", help="check a results page against the ballots")
    command.set_defaults(run=verify.run)
    reading.add_flags(command)
    add = command.add_argument
    add("--page", required=True, type=Path, metavar="FILE", help="the results page")
    add("--time-limit", type=_seconds, default=SECONDS_TO_VERIFY, metavar="S", help="in all")

    command = commands.add_parser("vote", help="serve a ballot to the phones in a room")
    command.set_defaults(run=vote.run)
    reading.add_flags(command, files="*")
    add = command.add_argument
    add("--store", required=True, type=Path, metavar="FILE", help="if it exists, the vote resumes")
    add("--address", metavar="A", help="default: this computer's address on its network")
    add("--port", type=reading.positive, metavar="N", help="default: 8600, or the next free one")
    add("--codes", type=reading.positive, metavar="N", help="make so many one-time codes")
    add = command.add_mutually_exclusive_group().add_argument
    add("--close", action="store_true", help="end the round, and show each phone what it gets")
    add("--again", action="store_true", help="open another round of a closed vote")

    command = commands.add_parser("experiment", help="compare Ordered-Relax with the optimum")
    command.set_defaults(run=experiment.run)
    add = command.add_argument
    add("folder", type=Path, metavar="FOLDER", help="holds .pb files")
    add("--time-limit", type=_seconds, default=10, metavar="S", help="for each step")
    return parser


def main(argv: Sequence[str] | None = None) -> int:
    """Run a command, which is `serve` if none is named, and return its exit status."""
    words = list(sys.argv[1:] if argv is None else argv)
    if not words or (words[0].startswith("-") and words[0] not in ("-h", "--help", "--version")):
        words.insert(0, "serve")
    arguments = _parser().parse_args(words)
    for stream in (sys.stdout, sys.stderr):
        # Files and pipes get UTF-8, where Windows would use a code page that lacks most letters.
        # A terminal keeps its encoding, and a letter that it cannot show is escaped.
        if isinstance(stream, io.TextIOWrapper):
            encoding = stream.encoding if stream.isatty() else "utf-8"
            stream.reconfigure(encoding=encoding, errors="backslashreplace")
    try:
        return int(arguments.run(arguments) or 0)
    except ElectionError as error:
        print(error, file=sys.stderr)
        return 2
    except BrokenPipeError:  # the reader has gone, as with `| head`, so discard the rest
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except KeyboardInterrupt:
        return 130
    return 0
