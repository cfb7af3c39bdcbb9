import pytest

from mpb_dash.rules.leximin import feasibility, incumbent, node, relaxation, search, tree


def pytest_collection_modifyitems(items):
    """The browser's tests go first, so that no core is left waiting for a long one at the end."""
    items.sort(key=lambda item: "browser" not in item.fixturenames)


@pytest.fixture(scope="session", autouse=True)
def votes_folder(tmp_path_factory):
    """No test, and no server that one starts, may see the user's own votes."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("MPB_DASH_VOTES", str(tmp_path_factory.mktemp("votes")))
        yield


@pytest.fixture(params=["subsets", "branching", "like a city"])
def either_path(request, monkeypatch):
    """Small elections never branch. So run each test again with the search made to."""
    if request.param != "subsets":
        for module in (feasibility, search):
            monkeypatch.setattr(module, "LEAF_SIZE", 1)
            monkeypatch.setattr(module, "EVERY_SET_UP_TO", 0)
        # Without its heuristics, only the tree itself can find the best set.
        monkeypatch.setattr(incumbent.Incumbent, "local_search", lambda *_: None)
        monkeypatch.setattr(incumbent.Incumbent, "polish", lambda *_: None)
        monkeypatch.setattr(incumbent.Incumbent, "cover_greedily", lambda *_: None)
    if (
        request.param == "like a city"
    ):  # ballots are merged, and join the relaxation a few at a time
        for module in (node, search):
            monkeypatch.setattr(module, "FEW_BALLOTS", 1)
        monkeypatch.setattr(tree, "HANDFUL", 0)
        monkeypatch.setattr(relaxation, "FEWEST_COLUMNS", 2)
        monkeypatch.setattr(relaxation, "COLUMNS_A_ROUND", 2)
