"""Turns sheets into a plan of how to read them. This step guesses what each column is for.

A "shape" is a layout that votes come in. Each known platform is a module whose `offer(sheet)`
returns the sheet's tables if it recognises them, and otherwise []. It gives roles to the columns
that it is sure of. The passes in `general/` then decide the rest, in the order that `passes.py`
gives.
"""

from __future__ import annotations

from collections.abc import Callable

from mpb_dash.formats.files.sheet import Sheet
from mpb_dash.formats.shapes import (
    consul,
    decidim,
    govocal,
    kobo,
    limesurvey,
    loomio,
    open_active_voting,
    openstad,
    preflib,
    qualtrics,
    stanford,
    surveymonkey,
    typeform,
)
from mpb_dash.formats.table import Table

PLATFORMS: dict[str, Callable[[Sheet], list[Table]]] = {
    "PrefLib": preflib.offer,
    "Loomio": loomio.offer,
    "Open Active Voting": open_active_voting.offer,
    "Consul": consul.offer,
    "Decidim": decidim.offer,
    "OpenStad": openstad.offer,
    "Go Vocal": govocal.offer,
    "Stanford": stanford.offer,
    "Qualtrics": qualtrics.offer,
    "SurveyMonkey": surveymonkey.offer,
    "LimeSurvey": limesurvey.offer,
    "Kobo": kobo.offer,
    "Typeform": typeform.offer,
}
