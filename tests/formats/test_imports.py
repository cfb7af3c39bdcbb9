from test_layout import PACKAGE, imports

FORMATS = PACKAGE / "formats"
# Each may import those on earlier lines, and none on its own.
LAYERS = [
    {"cells", "plan", "vote_store"},
    {"files", "options", "town_rules"},
    {"limits", "table", "writers"},
    {"rows"},
    {"assembly", "shapes"},
    {"attempt"},
    {"second_look"},
    {"city"},
    {"reading", "pabutools"},
    {"sentences"},
]


def test_imports_within_formats_point_one_way():
    height = {name: number for number, layer in enumerate(LAYERS) for name in layer}
    for path in set(FORMATS.rglob("*.py")) - {FORMATS / "__init__.py"}:
        own = path.relative_to(FORMATS).parts[0].removesuffix(".py")
        assert own in height, f"Give {own} a place in LAYERS."
        used = {n.split(".")[2] for n in imports(path) if n.startswith("mpb_dash.formats.")}
        assert not [name for name in used - {own} if height[name] >= height[own]], path
