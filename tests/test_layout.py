import ast
import re
from collections import Counter

import pytest
from driving import ROOT

PACKAGE = ROOT / "mpb_dash"
PAGES = ("outcome", "voters", "what_if", "election", "vote", "publish", "axioms", "algorithms")


def imports(path):
    nodes = list(ast.walk(ast.parse(path.read_text(encoding="utf-8"))))
    return [
        *(f"{n.module}.{a.name}" for n in nodes if isinstance(n, ast.ImportFrom) for a in n.names),
        *(alias.name for node in nodes if isinstance(node, ast.Import) for alias in node.names),
    ]


def imports_of(module):
    """Return (file, name) for each import in a folder or a module, such as `mpb_dash.rules`."""
    place = ROOT.joinpath(*module.split("."))
    paths = list(place.rglob("*.py")) if place.is_dir() else [place.with_suffix(".py")]
    return [(path.relative_to(ROOT).as_posix(), name) for path in paths for name in imports(path)]


def is_in(name, *modules):
    return f"{name}.".startswith(tuple(f"{module}." for module in modules))


def diagram():
    """Return each line of the architecture page's import diagram, as a list of modules."""
    guide = (ROOT / "docs" / "architecture.md").read_text(encoding="utf-8")
    lines = re.findall(r"^(?:within (\w+)/: +|pages → )(\w+(?: → \w+)+)$", guide, re.MULTILINE)
    return [
        [".".join(filter(None, ("mpb_dash", parent, name))) for name in order.split(" → ")]
        for parent, order in lines
    ]


def test_the_diagram_has_every_folder():
    drawn = {module for line in diagram() for module in line}
    folders = {
        ".".join(path.parent.relative_to(ROOT).parts)
        for parent in ("", "rules", "analysis")
        for path in (PACKAGE / parent).glob("*/__init__.py")
    }
    assert drawn == folders - {"mpb_dash.cli"}


@pytest.mark.parametrize("line", diagram(), ids=lambda line: line[0])
def test_imports_point_one_way(line):
    allowed = ("mpb_dash/election/edits.py", "mpb_dash.formats.town_rules.with_field")
    against = [
        (path, name)
        for number, folder in enumerate(line)
        for path, name in imports_of(folder)
        if is_in(name, *line[:number]) and (path, name) != allowed
    ]
    assert against == []


def test_no_layer_under_the_app_imports_the_command_line_or_the_public_functions():
    for layer in diagram()[0][1:]:
        for path, name in imports_of(layer):
            assert not is_in(name, "mpb_dash.cli", "mpb_dash.api"), path


def test_only_the_app_uses_streamlit():
    users = {
        path
        for path, name in imports_of("mpb_dash")
        if is_in(name, "streamlit", "mpb_dash.ui") and not path.startswith("mpb_dash/ui/")
    }
    assert users == {"mpb_dash/cli/serve.py"}


def test_findings_do_not_import_sentences():
    for path in [*(PACKAGE / "analysis").rglob("*.py"), *(PACKAGE / "axioms").rglob("*.py")]:
        if not path.stem.endswith("sentences"):
            assert not [name for name in imports(path) if "sentences." in f"{name}."], path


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
    private = re.compile(
        r"data-testid|streamlit\.(runtime|web)|from streamlit import|MultiPartParser"
    )
    files = [path for kind in ("py", "js", "css", "html") for path in PACKAGE.rglob(f"*.{kind}")]
    assert {path.stem for path in files if private.search(path.read_text("utf-8"))} == {"internals"}
