"""The card's figures, against counts made straight from the files."""

import random
import re

import pytest
from files import reading, table

from mpb_dash.election.receipt import Notice
from mpb_dash.election.tally import tally
from mpb_dash.formats.sentences.card import card_lines, guess_for_python
from mpb_dash.formats.sentences.tally import headline, read_back

NAMES = ["Pond", "Ramp", "Hall", "Path", "Gate"]
PROJECTS = table(["name", "cost"], *([name, 100] for name in NAMES))


def figures(sentence):
    return [int(number) for number in re.findall(r"\d+", sentence)]


@pytest.mark.parametrize("seed", range(5))
@pytest.mark.parametrize("marks", [None, "ranks", "points"])
def test_the_card_says_what_the_file_holds(marks, seed):
    chance, cast = random.Random(seed), []
    for size in [3, 0, *(chance.randrange(5) for _ in range(20))]:
        numbers = {
            None: ["x"] * size,
            "ranks": range(1, size + 1),
            "points": range(9, 9 - size, -1),
        }
        cast.append(dict(zip(chance.sample(NAMES, size), numbers[marks], strict=False)))
    rows = ([n, *(ballot.get(name, "") for name in NAMES)] for n, ballot in enumerate(cast, 1))
    found = reading(("p.csv", PROJECTS), ("v.csv", table(["voter", *NAMES], *rows)), marks=marks)
    voters, said = sum(map(bool, cast)), {line.label: line.text for line in card_lines(found)}
    assert figures(headline(found.draft)) == [voters, len(NAMES)]
    assert figures(said["Ballots"])[0] == voters
    assert figures(said["Set aside"])[:2] == [len(cast) - voters, 3]

    for standing in tally(found.draft):
        name = NAMES[standing.project]
        own = [ballot for ballot in cast if name in ballot]
        points = marks and sum(b[name] if marks == "points" else len(b) + 1 - b[name] for b in own)
        assert (standing.votes, standing.points) == (len(own), points)

    assert len(found.specimens[0]) == 3
    for specimen in found.specimens[0]:
        sentence = read_back(found.draft, specimen)
        row, *given = figures(sentence)
        ballot = cast[row - 2]
        in_order = list(ballot) if marks else sorted(ballot, key=NAMES.index)
        assert re.findall("|".join(NAMES), sentence) == in_order
        assert given == (list(ballot.values()) if marks == "points" else [])
        cells = {cell.header: cell.text for cell in specimen.rows[0]}
        assert cells == {name: str(mark) for name, mark in ballot.items()}


def test_a_group_and_a_voter_on_several_rows_are_named_as_such():
    for votes, sentence in (
        ("count,vote\n40,Pond\n2,Ramp\n", "The 40 voters in row 2 chose only Pond."),
        (
            "voter,project\n1,Pond\n1,Ramp\n2,Hall\n",
            "The voter in rows 2 and 3 chose Pond and Ramp.",
        ),
    ):
        found = reading(PROJECTS, votes)
        assert read_back(found.draft, found.specimens[0][0]) == sentence


def test_flags_become_the_arguments_of_read_election():
    guess = Notice("Taken so.", flag="--column 'A = b=keep' --column c=ballot --marks points")
    assert guess_for_python(guess) == (
        "Taken so. To say otherwise: columns={'A = b': 'keep', 'c': 'ballot'}, marks='points'"
    )
