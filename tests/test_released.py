"""What each release made public still stands. `interface.py` says how a release is recorded."""

import pytest
from driving import ROOT
from interface import interface

from mpb_dash.ui.axioms.link import PARAMETERS
from mpb_dash.ui.shell import pool, price, tab_copy
from mpb_dash.ui.what_if import sharing

RELEASES = sorted((ROOT / "tests" / "released").glob("*.txt"))


@pytest.fixture(scope="module")
def today():
    return set(interface(ROOT))


@pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.stem)
def test_names_arguments_flags_keys_and_pages_are_kept(release, today):
    released = release.read_text("utf-8").splitlines()
    assert {line.split()[0] for line in released} >= {"name", "argument", "flag", "json", "page"}
    assert [line for line in released if line not in today] == []


@pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.stem)
def test_an_argument_that_was_added_since_has_a_default(release, today):
    released = set(release.read_text("utf-8").splitlines())
    added = (line.split() for line in today - released if line.startswith("argument "))
    assert [w for w in added if f"name {w[1]}" in released and "=" not in w] == []


def test_addresses_keep_their_parameters():
    names = price.PARAMETER, pool.PARAMETER, sharing.PARAMETER, tab_copy.LINK_PARAMETER
    assert names == ("price", "pool", "changes", "election")
    assert tuple(PARAMETERS) == ("case", "rule", "ties", "move", "watch")
