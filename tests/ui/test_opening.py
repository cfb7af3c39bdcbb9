"""Getting an election into the app."""

from driving import (
    election_of,
    open_page,
    settle,
    upload,
    words,
)
from files import PB, PROJECTS, VOTES, read
from streamlit.runtime.memory_uploaded_file_manager import MemoryUploadedFileManager

from mpb_dash.formats.writers.link import link_code
from mpb_dash.library import LIBRARY_VARIABLE
from mpb_dash.samples import sample
from mpb_dash.ui.opening import intake
from mpb_dash.ui.shell import tab_copy


def test_a_broken_file_leaves_the_election_as_it_was():
    app = upload(open_page("Outcome"), town_pb=PB.replace("45;a2;8", "45;a2;66"))
    assert "town.pb, line 14" in words(app)
    assert election_of(app) == sample("alderbrook")
    assert election_of(upload(app, town_pb=PB)) == read(PB)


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


def test_a_bad_links_error_stays_until_the_user_moves_on():
    app = open_page("Outcome", query={"election": "1.abc"})
    app.session_state["workspace-main"].restore(read(PB), {})  # as the tab does after a moment
    assert "damaged" in words(settle(app))
    assert "damaged" not in words(upload(app, town_pb=PB))
    app = open_page("Outcome", query={"election": "1.abc"})
    assert "damaged" not in words(settle(app.switch_page("pages/Voters.py")))


def test_a_warning_comes_before_a_large_election_can_be_lost(monkeypatch):
    monkeypatch.setattr(tab_copy, "MOST_CHARACTERS", 100)
    assert "a refresh would lose it" in words(upload(open_page("Outcome"), town_pb=PB))


def test_a_large_file_is_read_by_a_worker(monkeypatch):
    monkeypatch.setattr(intake, "QUICK_TEXT_BYTES", 10)
    assert election_of(upload(open_page("Outcome"), town_pb=PB)) == read(PB)


def test_a_raw_upload_does_not_stay_with_streamlit(monkeypatch):
    removed = []
    monkeypatch.setattr(
        MemoryUploadedFileManager, "remove_file", lambda _, *ids: removed.append(ids)
    )
    upload(open_page("Outcome"), projects_csv=PROJECTS, votes_csv=VOTES)
    assert len(set(removed)) == 2
