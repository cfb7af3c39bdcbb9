import pytest
from files import PROJECTS, VOTES

from mpb_dash.formats.files.upload import Upload
from mpb_dash.formats.options import Options
from mpb_dash.formats.reading import read
from mpb_dash.formats.sentences.card import card_lines


@pytest.mark.parametrize(
    ("paper", "note"),
    [
        ("voter,approves\np1,7\np1,7\np2,0\n", "was read as no choice"),
        ("voter,approves\np1,7,8\np2,9\n", "cells beyond the header"),
    ],
)
def test_a_note_is_corrected_at_its_own_table_whatever_the_others_are_called(paper, note):
    files = {"projects.csv": PROJECTS, "votes.csv": VOTES, "paper_votes.csv": paper}
    found = read([Upload(name, text.encode()) for name, text in files.items()], Options("9000"))
    (line,) = (line for line in card_lines(found) if note in line.text)
    assert found.plan.parts[line.part].name == "paper_votes.csv"
