import pytest

from mpb_dash.rules.leximin import best, reach, relaxation, search


@pytest.fixture(params=["subsets", "branching"])
def either_path(request, monkeypatch):
    """Small elections never branch. So run each test again with the search made to."""
    if request.param == "branching":
        for module in (reach, search):
            monkeypatch.setattr(module, "FEW", 1)
        for name in ("FEWEST_COLUMNS", "COLUMNS_A_ROUND"):
            monkeypatch.setattr(relaxation, name, 2)
        # Without its heuristics, only the tree itself can find the best set.
        monkeypatch.setattr(best.Best, "shake", lambda *_: None)
        monkeypatch.setattr(best.Best, "cover_greedily", lambda *_: None)
