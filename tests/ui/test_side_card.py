"""What the card beside the curve says of proof."""

import pytest
from driving import open_page, words

from mpb_dash.analysis.outcome.scored import Scored
from mpb_dash.election import Election

ELECTION = Election.build(10, {"a": 10, "b": 4, "c": 5}, ["ab", "abc", "ac", "ab", "c"])


@pytest.mark.parametrize("is_open", [True, False])
def test_it_says_when_only_the_tie_break_is_open(monkeypatch, is_open):
    monkeypatch.setattr(Scored, "only_tie_break_open", is_open)
    said = words(open_page("Outcome", ELECTION))
    assert "Compared with “Utilitarian”" in said
    assert ("Only the tie-break is not proven" in said) == is_open
