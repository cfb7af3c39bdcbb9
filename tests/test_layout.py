import ast
import re
from collections import Counter

import pytest
from driving import ROOT

PACKAGE = ROOT / "mpb_dash"
PAGES = ("outcome", "voters", "what_if", "election", "publish", "axioms", "algorithms")


def imports(path):
    nodes = list(ast.walk(ast.parse(path.read_text(encoding="utf-8"))))
    return [
        *(f"{n.module}.{a.name}" for n in nodes if isinstance(n, ast.ImportFrom) for a in n.names),
        *(alias.name for node in nodes if isinstance(node, ast.Import) for alias in node.names),
    ]


def test_imports_point_one_way():
    layers = [
        "election",
        "formats",
        "rules",
        "axioms",
        "analysis",
        "views",
        "report",
        "ui",
    ]
    allowed = {"mpb_dash.formats.town_rules.with_field"}  # for the released `with_meta`
    for number, layer in enumerate(layers[:-1]):
        above = ("streamlit", *(f"mpb_dash.{name}." for name in layers[number + 1 :]))
        for path in (PACKAGE / layer).rglob("*.py"):
            assert {name for name in imports(path) if name.startswith(above)} <= allowed, path


def test_findings_do_not_import_sentences():
    for path in [*(PACKAGE / "analysis").rglob("*.py"), *(PACKAGE / "axioms").rglob("*.py")]:
        if not path.stem.endswith("sentences"):
            assert not [name for name in imports(path) if "sentences." in f"{name}."], path


@pytest.mark.parametrize(
    ("package", "folders"),
    [
        ("rules", ["search", "leximin", "city"]),
        ("analysis", ["outcome", "voters", "losers", "tactics", "comparison"]),
    ],
)
def test_a_folder_imports_none_that_stands_above_it(package, folders):
    for number, folder in enumerate(folders):
        above = tuple(f"mpb_dash.{package}.{name}." for name in folders[number + 1 :])
        for path in (PACKAGE / package / folder).glob("*.py"):
            assert not [name for name in imports(path) if name.startswith(above)], path


def test_no_two_classes_share_a_name():
    trees = (ast.parse(path.read_text("utf-8")) for path in PACKAGE.rglob("*.py"))
    nodes = (node for tree in trees for node in ast.walk(tree))
    names = Counter(node.name for node in nodes if isinstance(node, ast.ClassDef))
    assert [name for name, count in names.items() if count > 1] == []


def test_no_folder_of_the_app_imports_a_pages_folder():
    for path in (PACKAGE / "ui").rglob("*.py"):
        others = tuple(f"mpb_dash.ui.{page}." for page in PAGES if page != path.parent.name)
        assert not [name for name in imports(path) if name.startswith(others)], path


def test_streamlits_internals_are_named_in_one_place():
    private = re.compile(r"data-testid|streamlit\.(runtime|web)|from streamlit import|starlette")
    files = [path for kind in ("py", "js", "css", "html") for path in PACKAGE.rglob(f"*.{kind}")]
    assert {path.stem for path in files if private.search(path.read_text("utf-8"))} == {"internals"}
