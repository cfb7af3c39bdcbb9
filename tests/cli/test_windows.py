"""What differs on Windows, as far as another system can simulate it."""

import json
import os
import random
import runpy
import shlex
import shutil
import subprocess
import sys
from pathlib import Path
from unittest.mock import Mock

import pytest
from driving import ROOT
from files import PROJECTS, VOTES

import mpb_dash
import run
from mpb_dash.cli import main
from mpb_dash.election.limits import BallotLimits
from mpb_dash.election.receipt import Notice
from mpb_dash.errors import ElectionError
from mpb_dash.formats.plan import Choice
from mpb_dash.formats.sentences.card import guess_for_python
from mpb_dash.formats.vote_store import BallotBox, delete_store
from mpb_dash.report.command import ReportCommand
from mpb_dash.text import shell_quoted
from mpb_dash.ui.background import worker
from mpb_dash.version import VERSION

SAMPLE = ROOT / "sample_instances" / "two-voters.pb"


def test_version(capsys):
    with pytest.raises(SystemExit, match="0"):
        main(["--version"])
    assert capsys.readouterr().out == f"mpb-dash {VERSION}\n"


@pytest.mark.parametrize("word", ["Vote status=A", "Cost ($)=cost", "R&D", "it's", "Go!=ballot"])
def test_a_word_gets_the_only_quotes_that_cmd_knows(word):
    assert shell_quoted(word) == f'"{word}"'


@pytest.mark.skipif(not shutil.which("sh"), reason="needs sh")
def test_sh_and_verify_read_any_quoted_word_back():
    draw = random.Random(0)
    words = ["".join(draw.choices("a5 '\"$`\\!%&=()*#~", k=draw.randrange(6))) for _ in range(2000)]
    line = " ".join(map(shell_quoted, words))
    printed = subprocess.check_output(["sh", "-c", f"printf '%s\\n' {line}"], encoding="utf-8")
    assert printed.splitlines() == shlex.split(line) == words


@pytest.mark.parametrize("quote", [shlex.quote, shell_quoted])
def test_old_and_new_pages_commands_are_read(quote):
    line = f"mpb-dash report e.pb {quote('--fund=Łąka 1')} --language pl --output results.html"
    assert ReportCommand.printed(line).fund == ["Łąka 1"]


def test_a_pattern_or_a_folder_stands_for_its_files(tmp_path, capsys):
    (folder := tmp_path / "round [1]").mkdir()
    assert main(["solve", str(folder)]) == main(["solve", str(folder / "*.csv")]) == 2
    assert "holds no election files" in capsys.readouterr().err
    files = {"p.csv": PROJECTS, "v.csv": VOTES, "~$p.xlsx": "?", ".v.csv": "?", "notes.txt": "?"}
    for name, text in files.items():
        (folder / name).write_text(text, encoding="utf-8")
    saved = []
    for given in [folder / "p.csv", folder / "v.csv"], [folder / "*.csv"], [folder]:
        command = ["convert", *map(str, given), "--budget", "9000", "--output"]
        assert main([*command, str(folder / "v.csv")]) == 2
        assert main([*command, str(tmp_path / "out.pb")]) == 0
        saved.append((tmp_path / "out.pb").read_bytes())
    assert len(set(saved)) == 1


def test_redirected_output_is_utf8_whatever_the_code_page(tmp_path):
    (tmp_path / "t.csv").write_text("project,cost,V1,V2\nŁąka,5,x,x\nRamp,4,,x\n", encoding="utf-8")
    command = [sys.executable, "-m", "mpb_dash", "solve", tmp_path, "--budget", "5"]
    printed = subprocess.check_output(command, env={**os.environ, "PYTHONIOENCODING": "cp1252"})
    assert "Łąka".encode() in printed


@pytest.mark.parametrize("packages", ["Lib/site-packages", "lib/python3.11/site-packages"])
def test_the_link_to_the_checkout_has_no_folder_name_in_it(packages, tmp_path, monkeypatch):
    monkeypatch.setattr(run, "ROOT", tmp_path)
    monkeypatch.setattr(run, "ENVIRONMENT", tmp_path / ".venv")
    link = tmp_path / ".venv" / packages / "_editable_impl_mpb_dash.pth"
    link.parent.mkdir(parents=True)
    link.write_text("C:\\Users\\Łukasz", encoding="utf-8")
    run.link_by_relative_path()
    target = Path(link.read_text(encoding="ascii"))
    assert set(target.parts) == {".."} and tmp_path.samefile(link.parent / target)


@pytest.mark.skipif(os.name == "nt", reason="sends a POSIX signal")
def test_ctrl_c_is_left_to_the_command_that_is_waited_for():
    child = [sys.executable, "-c", "import os; os.kill(os.getppid(), 2); raise SystemExit(7)"]
    script = f"import run; raise SystemExit(run.wait_for({json.dumps(child)}))"
    ran = subprocess.run([sys.executable, "-c", script], cwd=ROOT, capture_output=True)
    assert (ran.returncode, ran.stderr) == (7, b"")


def test_a_worker_asks_windows_for_a_lower_priority(monkeypatch):
    monkeypatch.setattr(worker, "psutil", psutil := Mock(WINDOWS=True))
    worker._lower_priority()
    psutil.Process().nice.assert_called_once_with(psutil.BELOW_NORMAL_PRIORITY_CLASS)


def test_a_store_that_is_held_open_is_refused_and_kept(tmp_path, monkeypatch):
    def held_open(*_, **__):
        raise PermissionError(13, "It is being used by another process")

    path = tmp_path / "100% #1" / "room.vote"
    box = BallotBox.create(path, mpb_dash.read_election(SAMPLE), BallotLimits())
    monkeypatch.setattr(Path, "unlink", held_open)
    with pytest.raises(ElectionError, match="Close any program"):
        delete_store(path)
    assert box.status().is_open


def test_an_output_is_kept_out_of_the_folder_that_is_read(tmp_path, capsys):
    shutil.copy(SAMPLE, tmp_path)
    assert main(["convert", str(tmp_path), "--output", str(tmp_path / "town.pb")]) == 2
    assert "another folder" in capsys.readouterr().err
    assert not (tmp_path / "town.pb").exists()
    assert main(["report", str(tmp_path), "--output", str(tmp_path / "results.html")]) == 0


def test_an_empty_name_is_not_the_current_folder(tmp_path, monkeypatch, capsys):
    shutil.copy(SAMPLE, tmp_path)
    monkeypatch.chdir(tmp_path)
    assert main(["solve", ""]) == 2
    assert "is empty" in capsys.readouterr().err


def test_printed_flags_for_a_header_with_a_leading_hyphen_can_be_pasted(tmp_path, capsys):
    (tmp_path / "p.csv").write_text("id,name,cost\n1,Park,10\n2,Bus,20\n3,Ramp,15\n")
    (tmp_path / "v.csv").write_text("voter,-A,-B\na,1,3\nb,3,1\nc,2,2\n")
    command = ["solve", str(tmp_path), "--budget", "30", "--rule", "greedy"]
    assert main(command) == 2
    flags = capsys.readouterr().err.splitlines()[-1].partition(": ")[2]
    assert "-A" in flags and main([*command, *shlex.split(flags)]) == 0


def test_a_value_with_a_leading_hyphen_is_given_to_python_whole():
    choice = Choice("", (("column", "--A=1", "count"), ("tick", "", "-"), ("top", "", "2")))
    said = guess_for_python(Notice("A guess.", flag=choice.command))
    assert said.endswith("columns={'--A=1': 'count'}, tick='-', top='2'")


def test_a_failed_install_ends_in_a_sentence(tmp_path, monkeypatch):
    (tmp_path / "pyproject.toml").touch()
    monkeypatch.setattr("venv.create", Mock())
    monkeypatch.setattr(
        subprocess, "run", Mock(side_effect=subprocess.CalledProcessError(1, "pip"))
    )
    monkeypatch.setattr(sys, "argv", ["run.py"])
    with pytest.raises(SystemExit, match="Installing failed"):
        runpy.run_path(shutil.copy(ROOT / "run.py", tmp_path), run_name="__main__")
