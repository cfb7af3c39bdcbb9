import pickle

import pytest
from files import PROJECTS, read, reading, workbook

from mpb_dash.analysis.comparison.notice_sentences import notices
from mpb_dash.errors import ElectionError
from mpb_dash.formats.writers import link

TWICE = 'voter,vote\nA17,"7,9"\nA17,8\nA18,9\n'
REPEATED = "1 row with a missing or repeated voter id. Each was counted as a voter of its own."


def repeating(name="votes"):
    return read(PROJECTS, (name, TWICE), budget="9000", repeated_ids="apart")


def test_only_the_example_is_kept_from_a_public_report():
    election = repeating("An Example: votes")
    assert notices(election) == [f"An Example: votes: {REPEATED} Example: “A17”."]
    assert notices(election, quoting_file=False) == [f"An Example: votes: {REPEATED}"]


def test_an_older_link_still_says_which_tables_hold_ballots():
    election = repeating()
    version, head, voters = link.pack(election).split(".")
    old = link._decompress([head], 10_000)[0]
    assert set(old.pop("has_ballots")) == {True, False}
    again = link.unpack(f"{version}.{link._compress(old)}.{voters}", 10_000)
    assert again.receipt == election.receipt


def test_links_old_and_new_keep_examples_apart():
    election = repeating()
    packed = link.pack(election)
    version, head, voters = packed.split(".")
    old = link._decompress([head], 10_000)[0] | {"notices": notices(election)}
    del old["examples"]
    for text in (packed, f"{version}.{link._compress(old)}.{voters}"):
        assert link.unpack(text, 10_000).reading_notices == election.reading_notices


def test_an_error_names_an_uncomputed_formula_once_whatever_the_file_is_called():
    def error(cost, vote):
        projects = [["id", "name", "cost", "remark"], [1, "Oak", cost, "=1+1"], [2, "Elm", 4, ""]]
        book = workbook(Projects=projects, Votes=[["vote"], [1], [2], [vote]])
        return reading(("formula.xlsx", book), budget="5").error

    assert error("=2+3", 1).count("whose value is not stored") == 1
    assert "Note that formula.xlsx" in error(5, 3)


def test_a_guess_names_its_flag_and_survives_a_link():
    election = read(
        PROJECTS, ("a.csv", "voter,vote\n5,7\n"), ("b.csv", "voter,vote\n5,8\n"), budget="9"
    )
    guess = next(notice for notice in election.reading_notices if notice.flag)
    assert str(guess).endswith("To say otherwise: --same-people join")
    assert guess in link.unpack(link.pack(election), 10_000).reading_notices


@pytest.mark.parametrize(
    ("files", "flags"),
    [
        (["name,note\nPond,wet\n"], "--column NAME=cost"),
        (
            ["name,cost\nPond,5\nRamp,4\nvoter,vote\n1,Pond\n"],
            '--sheet "file1, from line 4=ballots"',
        ),
        (
            ["name,cost\nPond,5\n", "comment-id,voter-id,vote\n1,1,1\n"],
            "--column comment-id=ballot",
        ),
        (["name,cost\nPond,5\n", "vote\n(--x on the command line)\n"], ""),
    ],
)
def test_an_errors_flags_are_kept_apart_from_what_the_card_shows(files, flags):
    found = reading(*files, budget="6")
    with pytest.raises(ElectionError) as caught:
        found.required()
    error = pickle.loads(pickle.dumps(caught.value))  # as from a worker
    assert error.problem == found.error
    assert error.flags.startswith(flags) and str(error).endswith(error.flags)
    assert ("--" in found.error) == (not flags)  # the last quotes the user's own cell
