"""The results page, made by the command, and read back as a resident would."""

import re
import shlex
import sys
from dataclasses import replace
from decimal import Decimal

import pytest
from brute import random_case, with_conditions
from files import PB, read
from sentences import figures, part, text

import mpb_dash
from mpb_dash.analysis.losers import explanations as losses
from mpb_dash.cli import main
from mpb_dash.formats.writers.fingerprint import fingerprint
from mpb_dash.samples import sample


def test_every_figure_for_residents(report):
    said = 0
    for seed in range(30):
        case = random_case(seed, "small", (3, 6), (4, 12))
        case = with_conditions(case, seed) if seed % 2 else case
        page = report(case.election().with_conditions(case.conditions()), "--conditions")
        won, voters = case.leximin(), len(case.utilities(frozenset()))
        nothing = case.utilities(won).count(0)
        lead, reach = re.search('class="answer">(.*)\n(.*)', page).groups()
        assert figures(text(lead)) == [len(won), case.cost(won), case.budget]
        share = 100 - 100 * nothing / voters
        assert figures(text(reach)) == pytest.approx([voters - nothing, voters, share], abs=0.06)
        assert not won or set(re.findall("<b>(.*?)</b>", part(page, "funded"))) == won
        losers = part(page, "losers").split("<li>")[1:] if won != set(case.costs) else []
        assert len(losers) == len(case.costs) - len(won)
        for line in losers:
            p = re.search("<b>(.*?)</b>", line)[1]
            assert figures(text(line))[:2] == [case.costs[p], case.votes(p)]
            if more := re.search(r"leave (\d+) more", line):
                assert int(more[1]) == case.utilities(case.leximin([p])).count(0) - nothing
                said += 1
            if near := re.search(r"(\d+) more voters?, choosing", line):
                backed = (
                    replace(case, ballots=case.ballots + [frozenset([p])] * (int(near[1]) - short))
                    for short in (0, 1)
                )
                assert [p in one.leximin() for one in backed] == [True, False]
    assert said


@pytest.mark.parametrize(
    "flags",
    [
        ["--price", "2.5%", "--language", "fr"],
        ["--rule", "equal-shares", "--conditions"],
        ["--fund", "3", "--fund", "1"],
    ],
)
def test_the_command_on_the_page_repeats_it(report, flags, tmp_path):
    town = sample("marrowfield").with_conditions(mpb_dash.Conditions(ruled_out=["2"]))
    page = report(town, *flags)
    assert part(page, "fingerprint") == fingerprint(town)
    assert main(shlex.split(part(page, "command"))[1:]) == 0
    assert (tmp_path / "results.html").read_text("utf-8") == page


def test_it_is_an_exploration_in_the_files_language_unless_told_otherwise(report):
    polish = read(PB).with_meta("language", "polish")
    assert "Symulacja" in report(polish)
    page = report(
        polish, "--language", "en", "--adopted", "--text", "Thank you!", "--title", "Ours"
    )
    assert all(words in page for words in ("Adopted result", "Thank you!", "<h1>Ours</h1>"))
    assert "exploration" not in page
    assert 'lang="en"' in report(polish.with_meta("language", "nl"))


def test_an_official_result_has_the_citys_reasons_only_if_the_count_repeats_it(report):
    town = sample("marrowfield")
    for rule, reason in ("city-count", "When its turn came"), ("maxmin", "It was not chosen"):
        won, marked = mpb_dash.solve(town, rule).funded, town
        for index, project in enumerate(town.projects):
            marked = marked.with_cell(index, "selected", str(int(project.id in won)))
        lines = part(report(marked, "--rule", "official"), "losers").split("<li>")[1:]
        assert all(reason in line for line in lines)


@pytest.mark.parametrize(
    ("flags", "cure"),
    [
        (["--language", "xx"], "Use one of en, "),
        (["--rule", "official"], "Choose a rule"),
        (["--rule", "greedy", "--price", "5%"], "(--rule maxmin)"),
        (["--fund", "nope"], "no project with the id"),
        (["--output", "page.pdf"], "end the file's name with .html"),
    ],
)
def test_mistakes_name_the_cure(report, capsys, flags, cure):
    report(read(PB))
    assert main(["report", "election.pb", "--output", "other.html", *flags]) == 2
    assert cure in capsys.readouterr().err


def test_margins_that_time_left_out_are_owned_up_to(report, capsys):
    assert "would have funded it" in report(sample("alderbrook"))
    assert "would have funded it" not in report(sample("alderbrook"), "--time-limit", "0")
    assert "Time ran out for the margins" in capsys.readouterr().err


def test_the_fingerprint_follows_the_count_and_nothing_else(tmp_path):
    election = read(PB)
    mpb_dash.write_election(election, tmp_path / "copy.xlsx")
    head, _, rows = PB.partition("VOTES\n")
    header, *rows = rows.splitlines()
    same = [
        mpb_dash.read_election(tmp_path / "copy.xlsx"),
        read("\n".join([f"{head}VOTES", header, *reversed(rows)])),
        election.with_name(0, "Renamed"),
    ]
    different = [
        election.with_budget(election.budget + 1),
        election.with_cost(0, Decimal(1)),
        election.with_voters(election.voters.with_ballot(0, [2])),
        election.with_conditions(mpb_dash.Conditions(2)),
        election.with_meta("rule", "equalshares"),
    ]
    assert set(map(fingerprint, same)) == {fingerprint(election)}
    assert len(set(map(fingerprint, [election, *different]))) == 6


def test_progress_shows_on_a_terminal_and_two_processes_explain_what_one_does(
    report, monkeypatch, capsys
):
    alone = report(sample("marrowfield"), "--price", "5%")
    assert "Working out" not in capsys.readouterr().err
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    monkeypatch.setattr(losses, "MANY_LOSERS", 2)
    assert report(sample("marrowfield"), "--price", "5%") == alone
    assert "why each project lost: 100%" in capsys.readouterr().err
