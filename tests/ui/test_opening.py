"""Getting an election into the app."""

from driving import (
    election_of,
    labelled,
    open_page,
    press,
    settle,
    words,
)
from files import PB, PROJECTS, VOTES, read
from streamlit.runtime.memory_uploaded_file_manager import MemoryUploadedFileManager

from mpb_dash.formats.writers.link import link_code
from mpb_dash.library import LIBRARY_VARIABLE
from mpb_dash.samples import sample
from mpb_dash.ui.shell import tab_copy
from mpb_dash.ui.widgets import picker


def upload(app, **files):
    app.file_uploader[0].set_value(
        [(name.replace("_", "."), text.encode(), "text/plain") for name, text in files.items()]
    )
    return settle(app)


def test_a_broken_file_leaves_the_election_as_it_was():
    app = upload(open_page("Outcome"), town_pb=PB.replace("45;a2;8", "45;a2;66"))
    assert "town.pb, line 14" in words(app)
    assert election_of(app) == sample("alderbrook")
    assert election_of(upload(app, town_pb=PB)) == read(PB)


def test_two_files_one_at_a_time_and_a_missing_budget():
    app = upload(open_page("Outcome"), projects_csv=PROJECTS)
    assert "holds no ballots" in words(app)
    assert "Enter the budget" in words(upload(app, votes_csv=VOTES))
    labelled(app.text_input, "Budget").set_value("9,000")
    assert election_of(press(app, "Show the outcome")).profile.votes.tolist() == [2, 2, 2]


def test_the_column_mapping_can_be_corrected():
    app = upload(
        open_page("Outcome"),
        projects_csv=PROJECTS.replace("cost", "minutes"),
        votes_csv=VOTES + "5,7\n",
    )
    assert "no column holds the costs" in words(app)
    labelled(app.selectbox, "minutes").select("cost")
    labelled(app.text_input, "Budget").set_value("9000")
    assert election_of(press(app, "Read again")).projects[0].cost == 5000


def test_a_question_comes_before_any_outcome():
    votes = "voter,vote,status\n1,7,A\n2,8,A\n3,9,B\n"
    app = upload(open_page("Outcome"), projects_csv=PROJECTS + ",Budget,9000\n", votes_csv=votes)
    assert "Which rows count?" in words(app)
    assert "Maxmin" not in words(app)
    assert election_of(app) == sample("alderbrook")
    app.radio[0].set_value(1)
    assert election_of(press(settle(app), "Use this answer")).voters.ids == ("1", "2")
    app.session_state["preview"] = True
    assert "1 row: “status” is “B” (line 4)" in words(app.run())


def test_paper_ballots_join_an_election_that_is_already_open():
    app = upload(open_page("Outcome"), projects_csv=PROJECTS + ",Budget,9000\n", online_csv=VOTES)
    app = upload(app, paper_csv="voter,7,8,9\n1,,,x\n9,x,,\n")
    assert election_of(app).voters.columns["source"] == ("online",) * 4 + ("paper",) * 2
    assert "have 1 voter id in common" in words(app)
    app.radio[0].set_value(1)
    assert election_of(press(app, "Use this answer")).voters.ballot(0) == (0, 1, 2)


def test_the_library_is_in_the_picker(tmp_path, monkeypatch):
    (tmp_path / "east").mkdir()
    (tmp_path / "east" / "town.pb").write_text(PB, encoding="utf-8")
    monkeypatch.setenv(LIBRARY_VARIABLE, str(tmp_path))
    app = open_page("Outcome")
    app.selectbox("sample").select("/east/town.pb")
    assert election_of(settle(app)) == read(PB)


def test_links_open_and_bad_ones_are_explained():
    assert election_of(open_page("Voters", query={"election": link_code(read(PB))})) == read(PB)
    assert "damaged" in words(open_page("Outcome", query={"election": "1.abc"}))


def test_a_warning_comes_before_a_large_election_can_be_lost(monkeypatch):
    monkeypatch.setattr(tab_copy, "MOST_CHARACTERS", 100)
    assert "a refresh would lose it" in words(upload(open_page("Outcome"), town_pb=PB))


def test_a_large_file_is_read_by_a_worker(monkeypatch):
    monkeypatch.setattr(picker, "QUICK_TEXT_BYTES", 10)
    assert election_of(upload(open_page("Outcome"), town_pb=PB)) == read(PB)


def test_a_raw_upload_does_not_stay_with_streamlit(monkeypatch):
    removed = []
    monkeypatch.setattr(
        MemoryUploadedFileManager, "remove_file", lambda _, *ids: removed.append(ids)
    )
    upload(open_page("Outcome"), projects_csv=PROJECTS, votes_csv=VOTES)
    assert len(set(removed)) == 2
