"""The public interface of whichever mpb_dash is imported, as a list of plain statements.

To record a release, run this with that release's checkout as the working folder and on PYTHONPATH:

    python tests/interface.py > tests/released/COMMIT.txt
"""

import contextlib
import dataclasses
import inspect
import io
import json
import re
from argparse import _SubParsersAction
from pathlib import Path

import mpb_dash
from mpb_dash import cli
from mpb_dash.axioms.catalogue import AXIOMS
from mpb_dash.rules import RULES


def arguments(name, function):
    """Each argument's name and default, and its position unless it is keyword-only."""
    for position, one in enumerate(inspect.signature(function).parameters.values()):
        place = {one.KEYWORD_ONLY: "keyword", one.VAR_POSITIONAL: "*"}.get(one.kind, position)
        default = "" if one.default is one.empty else f" = {one.default!r}"
        yield f"argument {name} {place} {one.name}{default}"


def python_names(reference):
    """Everything exported, and those members of its classes that the reference mentions."""
    for name in mpb_dash.__all__:
        thing = getattr(mpb_dash, name)
        yield f"name {name}"
        if inspect.isfunction(thing) or name in ("Conditions", "Pot", "Outcome"):
            yield from arguments(name, thing)
        if not dataclasses.is_dataclass(thing):
            continue
        for member in sorted({*dir(thing), *(field.name for field in dataclasses.fields(thing))}):
            if re.search(rf"[`.]{member}[`(]", reference) and member[0] != "_":
                yield f"name {name}.{member}"
                if callable(method := getattr(thing, member, None)):
                    lines = arguments(f"{name}.{member}", method)
                    yield from lines if inspect.ismethod(method) else list(lines)[1:]


def flags():
    parser = getattr(cli, "arguments", cli)._parser()
    (commands,) = (one for one in parser._actions if isinstance(one, _SubParsersAction))
    for command, own in commands.choices.items():
        for action in own._actions:
            for flag in action.option_strings:
                yield f"flag {command} {flag}{'' if action.nargs == 0 else ' VALUE'}"
                yield from (f"choice {command} {flag} {one}" for one in action.choices or ())


def key_paths(value, path):
    if isinstance(value, list):
        for item in value:
            yield from key_paths(item, f"{path}[]")
    elif isinstance(value, dict):
        for key, item in value.items():
            yield f"{path}.{key}"
            yield from key_paths(item, f"{path}.{key}")


def json_keys(root):
    for name in ("alderbrook.*", "wrenmouth.zip"):
        for path in (root / "sample_instances").glob(name):
            with contextlib.redirect_stdout(io.StringIO()) as printed:
                cli.main(["solve", str(path), "--json", "--rule", "greedy"])
            yield from key_paths(json.loads(printed.getvalue()), "json ")


def interface(root):
    lines = [
        *python_names((root / "docs" / "reference.md").read_text("utf-8")),
        *flags(),
        *json_keys(root),
        *(f"rule {rule}" for rule in RULES),
        *(f"axiom {axiom}" for axiom in AXIOMS),
        *(f"page /{page.stem}" for page in sorted((root / "pages").glob("*.py"))),
    ]
    return list(dict.fromkeys(lines))


if __name__ == "__main__":
    print(*interface(Path.cwd()), sep="\n")
