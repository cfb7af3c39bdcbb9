import pytest

from mpb_dash.rules.leximin import best, reach, region, relaxation, search, tree


@pytest.fixture(params=["subsets", "branching", "like a city"])
def either_path(request, monkeypatch):
    """Small elections never branch. So run each test again with the search made to."""
    if request.param != "subsets":
        for module in (reach, search):
            monkeypatch.setattr(module, "FEW", 1)
            monkeypatch.setattr(module, "EVERY_SET_UP_TO", 0)
        # Without its heuristics, only the tree itself can find the best set.
        monkeypatch.setattr(best.Best, "shake", lambda *_: None)
        monkeypatch.setattr(best.Best, "polish", lambda *_: None)
        monkeypatch.setattr(best.Best, "cover_greedily", lambda *_: None)
    if (
        request.param == "like a city"
    ):  # ballots are merged, and join the relaxation a few at a time
        for module in (region, search):
            monkeypatch.setattr(module, "FEW_BALLOTS", 1)
        monkeypatch.setattr(tree, "HANDFUL", 0)
        monkeypatch.setattr(relaxation, "FEWEST_COLUMNS", 2)
        monkeypatch.setattr(relaxation, "COLUMNS_A_ROUND", 2)
