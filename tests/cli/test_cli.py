import csv
import io
import json
import shlex
import shutil
import subprocess
import sys

import pytest
from driving import ROOT
from files import PB, PROJECTS, VOTES

import mpb_dash
from mpb_dash.analysis.losers.explanations import MANY_LOSERS
from mpb_dash.cli import main
from mpb_dash.cli.explaining import SecondProcess

SAMPLES = ROOT / "sample_instances"


def test_json(tmp_path, capsys):
    for name, text in ("projects.csv", PROJECTS), ("votes.csv", VOTES):
        (tmp_path / name).write_text(text, encoding="utf-8")
    assert (
        main(
            [
                "solve",
                *map(str, tmp_path.iterdir()),
                "--budget",
                "9000",
                "--rule",
                "maxmin",
                "--json",
            ]
        )
        == 0
    )
    result = json.loads(capsys.readouterr().out)
    assert (result["budget"], result["voters"], result["notices"]) == (9000, 4, [])
    assert result["projects"][1] == {
        "id": "8",
        "name": "Ponds, paths and a gate",
        "cost": 1250.5,
        "approvals": 2,
    }
    maxmin = result["outcomes"]["maxmin"]
    assert (maxmin["funded"], maxmin["proven"], maxmin["worst_off_utility"]) == (
        ["8", "9"],
        True,
        1250.5,
    )


def test_text(capsys):
    assert main(["solve", str(SAMPLES / "three-villages.csv")]) == 0
    lines = [line.split() for line in capsys.readouterr().out.splitlines()]
    assert "Spent on the worst-off voter's choices $6,000,000 $0 $0" in map(" ".join, lines)
    assert ["Z1", "$6,000,000", "2,000", "yes", "-", "-"] in lines


@pytest.mark.parametrize(
    "arguments",
    [
        ["solve", "missing.pb"],
        ["solve", "."],
        ["solve", str(SAMPLES / "limit.pb"), "--budget", "lots"],
        ["--library", "missing"],
        ["experiment", "missing"],
    ],
)
def test_bad_input_exits_with_2_and_one_line(arguments, capsys):
    assert main(arguments) == 2
    printed = capsys.readouterr()
    assert (printed.out, printed.err.count("\n")) == ("", 1)


def test_the_experiment_keeps_trivial_cases_apart_and_survives_a_bad_file(tmp_path, capsys):
    for name in ("limit.pb", "narrow-top.pb"):
        shutil.copy(SAMPLES / name, tmp_path)
    (tmp_path / "broken.pb").write_text("META\n", encoding="utf-8")
    (tmp_path / "rich.pb").write_text(PB.replace("9000", "99000"), encoding="utf-8")
    assert main(["experiment", str(tmp_path)]) == 0
    printed = capsys.readouterr()
    rows = list(csv.DictReader(io.StringIO(printed.out)))
    assert [row["kind"] for row in rows] == [
        "bad file",
        "optimum 0",
        "budget binds",
        "everything fits",
    ]
    assert (rows[2]["optimum"], rows[2]["distinct_share"]) == ("3", "1.0000")
    assert float(rows[2]["ratio"]) == pytest.approx(int(rows[2]["ordered_relax"]) / 3, abs=1e-4)
    assert "broken.pb has no PROJECTS section" in printed.err


def test_a_question_is_a_refusal_that_names_the_flag_which_answers(tmp_path, capsys):
    (tmp_path / "p.csv").write_text(PROJECTS, encoding="utf-8")
    (tmp_path / "v.csv").write_text("vote,Vote status\n7,A\n8,A\n9,B\n", encoding="utf-8")
    command = ["solve", str(tmp_path / "p.csv"), str(tmp_path / "v.csv"), "--budget", "1"]
    assert main(command) == 2
    answer = capsys.readouterr().err.splitlines()[2].partition(": ")[2]
    assert answer == '--column "Vote status=status:A"'
    assert main([*command, *shlex.split(answer)]) == 0
    printed = capsys.readouterr().out
    assert printed.splitlines()[:3] == [
        "Ballots: 2 voters from v.csv, with choices in “vote”.",
        "Set aside: In v.csv, 1 row: “Vote status” is “B” (line 4).",
        "",
    ]
    assert printed.count("Vote status") == 1


@pytest.fixture
def guessed(tmp_path):
    """Two files of ballots with a voter id in common."""
    files = {
        "p.csv": PROJECTS + ",Budget,9000\n",
        "a.csv": VOTES,
        "b.csv": "voter,vote\n1,9\n9,7\n",
    }
    for name, text in files.items():
        (tmp_path / name).write_text(text, encoding="utf-8")
    return [str(tmp_path / name) for name in files]


@pytest.mark.parametrize("command", ["solve", "report", "convert"])
def test_a_guess_comes_once_above_the_answer_with_its_flag(command, guessed, tmp_path, capsys):
    output = [] if command == "solve" else ["--output", str(tmp_path / "out.csv")]
    assert main([command, *guessed, *output]) == 0
    above, _, below = capsys.readouterr().out.partition("\n\n")
    assert above.startswith("Ballots: 4 voters from a.csv, with choices in “approves”. 2 voters")
    guess, _, flag = above.partition("\nTo say otherwise: ")
    assert "\nGuess: " in guess and max(map(len, guess.splitlines())) <= 96
    assert "in common" not in below
    assert main(["solve", *guessed, *shlex.split(flag), "--json"]) == 0
    assert json.loads(capsys.readouterr().out)["voters"] == 5


def test_python_logs_a_guess_with_its_argument(guessed, caplog):
    mpb_dash.read_election(*guessed)
    (record,) = caplog.records
    assert (record.name, record.levelname) == ("mpb_dash", "WARNING")
    name, _, value = record.getMessage().rpartition(": ")[2].partition("=")
    election = mpb_dash.read_election(*guessed, **{name: value.strip("'")})
    assert (election.profile.voter_count, len(caplog.records)) == (5, 1)


def test_convert(tmp_path, capsys):
    source, copy = SAMPLES / "marrowfield.pb", tmp_path / "copy.xlsx"
    assert main(["convert", str(source), "--output", str(copy), "--meta", "unit=Elm"]) == 0
    election = mpb_dash.read_election(copy)
    assert election == mpb_dash.read_election(source).with_meta("unit", "Elm")
    assert main(["convert", str(copy), "--output", str(tmp_path / "copy.pb")]) == 0
    assert "Pabulib also wants" in capsys.readouterr().err
    for output in (copy, tmp_path / "copy.pdf", tmp_path / "missing" / "copy.pb"):
        assert main(["convert", str(copy), "--output", str(output)]) == 2
    mpb_dash.write_election(election, tmp_path / "copy.csv")
    assert mpb_dash.read_election(tmp_path / "copy.csv") == mpb_dash.read_election(copy) == election


def test_serving_a_network_contacts_nobody():
    """In place of the server, its banner and its check of a stranger's origin are run."""
    script = """
import socket, requests
from streamlit.web import bootstrap
from streamlit.web.server.server_util import is_url_from_allowed_origins
from mpb_dash.cli import main

requests.get = lambda url, **_: print("contacted", url)
socket.socket.connect = lambda _, address: print("contacted", address)
check = is_url_from_allowed_origins
bootstrap.run = lambda *_, **__: (bootstrap._print_url(False), check("http://a"))
main(["--address", "0.0.0.0", "--headless"])
"""
    printed = subprocess.run(
        [sys.executable, "-c", script], capture_output=True, encoding="utf-8"
    ).stdout
    assert "Local URL" in printed
    assert "contacted" not in printed


def test_conditions_apply_only_when_asked_for(capsys):
    town = str(SAMPLES / "port-selwyn.pb")
    election, results = mpb_dash.read_election(town), []
    for flags, conditions in (([], None), (["--conditions"], election.conditions)):
        assert main(["solve", town, "--json", *flags]) == 0
        results.append(set(json.loads(capsys.readouterr().out)["outcomes"]["greedy"]["funded"]))
        assert results[-1] == mpb_dash.solve(election, "greedy", conditions=conditions).funded
    assert results[0] != results[1]


def test_a_price(capsys):
    path = SAMPLES / "alderbrook.pb"
    priced = mpb_dash.solve(mpb_dash.read_election(path), "maxmin", price=0.05).funded
    assert priced != mpb_dash.solve(mpb_dash.read_election(path), "maxmin").funded
    assert main(["solve", str(path), "--price", "5%", "--json"]) == 0
    assert set(json.loads(capsys.readouterr().out)["outcomes"]["maxmin"]["funded"]) == priced
    assert main(["solve", str(path), "--price", "0.05"]) == 0
    assert "Maxmin  Maxmin at 5%  Utilitarian" in capsys.readouterr().out
    for flags, cure in (["5"], "like 0.05 or 5%"), (["5%", "--rule", "greedy"], "is for maxmin"):
        assert main(["solve", str(path), "--price", *flags]) == 2
        assert cure in capsys.readouterr().err


def test_with_no_time_the_losers_need_no_second_process(tmp_path, monkeypatch):
    names = [f"p{n}" for n in range(MANY_LOSERS + 1)]
    election = mpb_dash.Election.build(1, dict.fromkeys(names, 1), [[name] for name in names])
    mpb_dash.write_election(election, tmp_path / "e.pb")
    monkeypatch.setattr("mpb_dash.cli.explaining.ProcessPoolExecutor.submit", None)
    page = tmp_path / "page.html"
    main(["report", str(tmp_path / "e.pb"), "--time-limit", "0", "--output", str(page)])
    assert names[-1] in page.read_text(encoding="utf-8")


def test_the_second_process_gets_its_arguments_as_they_were_when_it_was_asked():
    known = {"before": 1}
    with SecondProcess() as helper:
        said = helper.start(1, "{} {.ticks}".format, known)
        known["after"] = 2
    assert said.result() == "{'before': 1} 0"
