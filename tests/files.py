"""One small invented election, in the shapes that organisers hold."""

import csv
import io

import openpyxl

from mpb_dash.formats.files.upload import Upload
from mpb_dash.formats.options import Options
from mpb_dash.formats.reading import read as read_files

PB = """META
key;value
budget;9000
num_votes;4
mayor;none elected
PROJECTS
cost;project_id;name;ward
5000;7;Café Müller;east
1250.5;8;Ponds, paths and a gate;west
4000;9;"Hall; the ""big"" one";west
VOTES
age;voter_id;vote
31;a1;7,8
45;a2;8
45;a3;7,9
70;a4;9
"""
NAMES = ["Café Müller", "Ponds, paths and a gate", 'Hall; the "big" one']
BALLOTS = [(0, 1), (1,), (0, 2), (2,)]
EXPECTED = (9000, list(zip(NAMES, [5000, 1250.5, 4000], strict=True)), BALLOTS)
QUOTED = 'Café Müller,"Ponds, paths and a gate","Hall; the ""big"" one"'
PROJECTS = (
    'id,name,cost\n7,Café Müller,5000\n8,"Ponds, paths and a gate",1250.5\n9,"Hall; the ""big"" '
    'one",4000\n'
)
VOTES = 'voter,approves\n1,"7,8"\n2,8\n3,"7,9"\n4,9\n'
HOSTILE = [
    "=SUM(A1)",
    "<img src=x onerror=alert(1)>",
    "**$5 or $6** :smile: [a](b) -> www.x.org",
    "'@home",
    "-1+2",
    "<r>A & B</r>",
]


def workbook(**sheets):
    book, output = openpyxl.Workbook(), io.BytesIO()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(output)
    return output.getvalue()


def table(*rows, delimiter=","):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter, lineterminator="\n").writerows(rows)
    return text.getvalue()


def uploads(*contents):
    """Each is text or bytes, or a pair of a file's name and those."""
    named = [c if isinstance(c, tuple) else (f"file{n}", c) for n, c in enumerate(contents, 1)]
    return [Upload(name, c.encode() if isinstance(c, str) else c) for name, c in named]


def reading(*contents, **options):
    return read_files(uploads(*contents), Options(**options))


def read(*contents, **options):
    return reading(*contents, **options).required()


def essence(election):
    ballots = [election.voters.ballot(row) for row in range(len(election.voters))]
    return election.budget, [(p.name, p.cost) for p in election.projects], ballots


def located(points):
    """A project at each (latitude, longitude), each dearer than the last."""
    projects = "".join(f"p{n};{n + 1};{north};{east}\n" for n, (north, east) in enumerate(points))
    votes = "".join(f"{n};p{n}\n" for n in range(len(points)))
    return read(
        "META\nkey;value\nbudget;3\nPROJECTS\nproject_id;cost;latitude;longitude\n"
        f"{projects}VOTES\nvoter_id;vote\n{votes}"
    )
