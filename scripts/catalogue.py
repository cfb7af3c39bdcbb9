"""Bring a language's catalogue up to date with the source, or start a new one.

python scripts/catalogue.py CODE...
"""

import sys

from babel.messages.catalog import Catalog
from babel.messages.extract import extract_from_dir
from babel.messages.pofile import read_po, write_po

from mpb_dash.election.counting import CountMethod
from mpb_dash.language import CATALOGUES
from mpb_dash.rules import RULES

SOURCES = [("**.py", "python"), ("**.html", "jinja2.ext:babel_extract")]


def messages():
    """Return every message to translate: a string, or a pair if it has a plural."""
    found = extract_from_dir(CATALOGUES.parent, SOURCES, keywords={"say": None, "say_n": (1, 2)})
    tables = [text for rule in RULES.values() for text in (rule.name, rule.summary)]
    return list(
        dict.fromkeys(
            [*(entry[2] for entry in found), *tables, *(method.value for method in CountMethod)]
        )
    )


def update(code):
    """Rewrite one catalogue with today's messages, keeping the translations that still match."""
    path, old = CATALOGUES / f"{code}.po", Catalog(header_comment="# Say here who translated this.")
    if path.exists():
        with path.open("rb") as file:
            old = read_po(file)
    new = Catalog(code, fuzzy=False)
    for message in messages():
        known = old.get(message)
        new.add(message, known.string if known and known.id == message else None)
    with path.open("wb") as file:
        header = (
            f"{old.header_comment}\n"
            'msgid ""\nmsgstr ""\n'
            f'"Language: {code}\\n"\n"Plural-Forms: {new.plural_forms}\\n"\n'
            '"Content-Type: text/plain; charset=utf-8\\n"\n\n'
        )
        file.write(header.encode())
        write_po(file, new, width=100, omit_header=True)


if __name__ == "__main__":
    for code in sys.argv[1:]:
        update(code)
