from files import PB, PROJECTS, read

from mpb_dash.analysis.comparison.notice_sentences import notices
from mpb_dash.election import Election
from mpb_dash.formats.sentences.receipt import reasons, receipt


def test_how_ranks_and_points_are_counted():
    for votes, top, words in (
        ("7,8,9\n2,1,\n", None, "ranked ballots were converted: every project listed"),
        ("7,8,9\n5,1,\n", None, "points ballots were converted: every project given points"),
        ("7,8,9\n5,1,\n", 1, "points ballots were converted: each voter's top 1"),
        ('vote\n"7,8"\n', 1, "listed ballots were converted: each voter's top 1"),
    ):
        assert words in notices(read(PROJECTS, votes, budget="1", top=top))[0]
    assert "points ballots" in notices(read(PB).with_meta("converted_from", "points"))[0]
    assert notices(read(PB)) == []


def test_a_public_report_quotes_no_voters_row():
    election = read(PB + "20;a4;9\n").withdrawing([0])
    assert "“a4”" in " ".join(notices(election))
    public = notices(election, quoting_file=False)
    assert public[0].endswith("Each was counted as a voter of its own.")
    assert public[-1] == "Withdrawn, so never funded and left out of totals: “Café Müller”."


def test_an_election_from_no_file_has_a_receipt():
    (entry,) = receipt(Election.build(1, {"a": 1}, ["a", "a", ""], [1, 4, 1]))
    assert (entry.taken_for, entry.rows_read, entry.rows_counted) == ("Ballots of 5 voters", 3, 2)
    assert reasons(entry) == ["1 row: an empty ballot"]
