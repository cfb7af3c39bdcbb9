"""The elections that come with the app."""

from __future__ import annotations

from functools import cache
from pathlib import Path

from mpb_dash.election import Election
from mpb_dash.formats.files.upload import Upload
from mpb_dash.formats.options import Options
from mpb_dash.formats.reading import read

_PACKAGE = Path(__file__).resolve().parent
# A wheel carries the scripts and samples inside the package. A checkout has them beside it.
APP_FOLDER = _PACKAGE / "app" if (_PACKAGE / "app").is_dir() else _PACKAGE.parent

SAMPLES = {
    "alderbrook": "Alderbrook (invented): not everyone can be reached",
    "marrowfield": "Marrowfield (invented): everyone can be reached",
    "port-selwyn": "Port Selwyn (invented): a larger town, with district pots",
    "wrenmouth": "Wrenmouth (invented): a whole city, with a budget for each district",
    "three-villages": "Paper: three villages",
    "two-counties": "Paper: two counties",
    "ordered-fill": "Paper: ordered-fill (Example 1)",
    "discount": "Paper: a discount that backfires",
    "limit": "Paper: a larger budget that backfires",
    "narrow-top": "Paper: everyone's favourite loses",
    "two-voters": "Paper: the two voters of the 2/3 bound",
}
FIRST_SAMPLE = "alderbrook"


@cache
def sample(name: str) -> Election:
    """Read the sample with this key in `SAMPLES`. Each call returns the same object."""
    (path,) = (APP_FOLDER / "sample_instances").glob(f"{name}.*")
    return read([Upload.of(path)]).required()


@cache
def class_projects() -> Election:
    """Read the list that a class can vote on: two dear crowd-pleasers, and many cheap causes."""
    upload = Upload.of(APP_FOLDER / "sample_instances" / "class-projects.csv")
    options = Options("$10,000", title="A gift to our school (invented)", projects_only=True)
    return read([upload], options).required()
