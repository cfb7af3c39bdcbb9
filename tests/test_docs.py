import re

from driving import ROOT
from files import read


def test_every_example_in_the_formats_page_reads_as_described():
    blocks = re.findall(
        r"```\n(.*?)```", (ROOT / "docs" / "formats.md").read_text("utf-8"), re.DOTALL
    )
    pabulib, projects, *votes = blocks[:5]
    elections = [read(pabulib), *(read(projects, table) for table in votes)]
    elections += [read(table, budget="20000") for table in blocks[5:]]
    assert len(elections) == 7
    for election in elections:
        assert [(p.name, p.cost) for p in election.projects] == [
            ("Playground", 12000),
            ("Cycle lane", 15000),
        ]
        assert (election.budget, election.voters.ballots) == (20000, ((0, 1), (1,)))
