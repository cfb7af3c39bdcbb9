"""`mpb-dash convert`: save an election in another format, and say what Pabulib would reject."""

from __future__ import annotations

import sys
from argparse import Namespace

from mpb_dash.analysis.comparison.notice_sentences import further_notices
from mpb_dash.cli.reading import election_from, output_path
from mpb_dash.errors import ElectionError
from mpb_dash.formats.writers.city import city_objections, write_plain_city
from mpb_dash.formats.writers.plain_pabulib import objections, with_pabulib_facts, write_plain_pb
from mpb_dash.formats.writers.saving import save, writer_for

_PLAIN = {".pb": write_plain_pb, ".zip": write_plain_city}


def run(arguments: Namespace) -> None:
    path = output_path(arguments)
    write, ending = writer_for(path), path.suffix.lower()
    if arguments.plain:
        if ending not in _PLAIN:
            raise ElectionError(
                "--plain is for Pabulib files. End the output's name with .pb, or .zip for a city."
            )
        write = _PLAIN[ending]
    election = with_pabulib_facts(election_from(arguments), dict(arguments.meta or ()))
    save(path, write(election))
    print(*further_notices(election), f"Wrote {path}.", sep="\n")
    found = objections(election, arguments.plain) if ending == ".pb" else []
    if ending == ".zip" and arguments.plain:
        found = city_objections(election)
        print("Plain files do not keep the city's title or conditions, or who is the same person.")
    if found:
        hint = "" if arguments.plain else ", and --plain mends or leaves out what it can"
        print(*found, f"--meta KEY=VALUE sets a fact{hint}.", sep="\n", file=sys.stderr)
