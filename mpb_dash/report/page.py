"""The results page: one HTML file that loads nothing, for any website or printer."""

from __future__ import annotations

import base64
import hashlib
from pathlib import Path

from jinja2 import FileSystemLoader

from mpb_dash.analysis.comparison.headline import RIVALS
from mpb_dash.analysis.comparison.headline_sentences import (
    agreement,
    cautions,
    proof,
    size_line,
    summary_of,
)
from mpb_dash.analysis.comparison.price_curve_sentences import deal
from mpb_dash.analysis.outcome.condition_sentences import in_full
from mpb_dash.analysis.outcome.origin import MAXMIN, SEPARATE
from mpb_dash.analysis.outcome.scored import by_origin, distinct
from mpb_dash.analysis.voters import resident_sentences as residents
from mpb_dash.analysis.voters.city_turnout import city_turnout
from mpb_dash.analysis.voters.turnout import fingerprint_gives_ballots_away, turnout
from mpb_dash.election.money import decimal_places
from mpb_dash.formats.writers.fingerprint import fingerprint
from mpb_dash.language import speaking
from mpb_dash.report.pools import Section, city_cautions, city_conditions, sections
from mpb_dash.report.publication import Publication
from mpb_dash.report.shares import Shares
from mpb_dash.version import VERSION
from mpb_dash.views import markup

TEMPLATES = Path(__file__).with_name("templates")
JINJA = markup.JINJA.overlay(loader=FileSystemLoader([TEMPLATES, markup.TEMPLATES]))


def results_page(publication: Publication) -> bytes:
    """Return the results page as HTML, in the publication's language."""
    election, outcome = publication.election, publication.presented
    script = (TEMPLATES / "ballot.js").read_text("utf-8")
    with speaking(publication.language):
        page = JINJA.get_template("results.html").render(
            publication=publication,
            election=election,
            outcome=outcome,
            script=script,
            script_hash=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
            **_result_fields(publication),
            **_comparison_fields(publication),
        )
    return page.encode()


def _result_fields(publication: Publication) -> dict[str, object]:
    """Return the template's values for the top of the page: what is funded, and who gets what."""
    election, outcome = publication.election, publication.presented
    counted = by_origin(publication.compared)
    others = (counted[origin] for origin in (*RIVALS, MAXMIN) if origin in counted)
    other = next((o for o in others if (o.funded != outcome.funded).any()), None)
    pools = sections(publication, publication.loser_lines())
    return {
        "size": size_line(election),
        "lead": residents.funded_sentence(election, outcome, publication.adopted),
        "reach": residents.reach_sentence(outcome),
        "summary": summary_of(election, outcome),
        "unproven": "" if outcome.answer.proven else proof(election, outcome),
        "pools": pools,
        "shares": Shares.of(publication),
        "map": markup.project_map(election, outcome, other),
        "reach_cell": residents.reach_cell,
        "score_line": residents.score_line,
        "places": decimal_places(election.unit),
        **(_city_fields(publication, pools) if election.is_city else _single_fields(publication)),
    }


def _single_fields(publication: Publication) -> dict[str, object]:
    """Return the template's values that differ between one election and a city."""
    election, outcome = publication.election, publication.presented
    return {
        "cautions": [
            *cautions(election, outcome, commenting=False),
            *residents.count_notes(election, outcome),
            *residents.unofficial_notes(election, outcome),
        ],
        "spending": markup.spending_bars(election, [outcome]),
        "tables": turnout(election, outcome),
        "conditions": [
            *in_full(election, outcome.task.conditions),
            *residents.counting_notes(election, publication.explainer),
        ],
    }


def _city_fields(publication: Publication, pools: list[Section]) -> dict[str, object]:
    """Return a city's version of `_single_fields`."""
    found = city_turnout(publication.election, publication.presented)
    return {
        "people": residents.people_sentence(publication.election),
        "cautions": city_cautions(publication, pools),
        "tables": found.tables,
        "by_pool": found.by_pool,
        "conditions": city_conditions(publication),
        "size_line": size_line,
        "funded_sentence": residents.funded_sentence,
    }


def _comparison_fields(publication: Publication) -> dict[str, object]:
    """Return the template's values for the other rules, the curve, the method and the footer."""
    election, outcome, found = publication.election, publication.presented, publication.dial
    outcomes = publication.compared
    columns = distinct(outcomes)
    sides = found and (outcome, found.maxmin)
    if found and outcome.by_rule and outcome.rule.for_worst_off and outcome.origin != SEPARATE:
        sides = found.baseline, outcome
    return {
        "agreement": agreement(columns),
        "unlike": residents.unlike_notes(election, outcomes),
        "rules": [(one.name, summary_of(election, one)) for one in outcomes],
        "comparison": markup.comparison_table(columns, [election] * len(columns)),
        "dial": found and markup.dial_picture(election, found, outcomes, outcome.origin),
        "deal": sides and (sides[1].name, deal(election, *sides)),
        "proofs": [proof(election, one) for one in outcomes if one.by_rule],
        "version": VERSION,
        "fingerprint": fingerprint(election),
        "guessable": fingerprint_gives_ballots_away(election.profile),
    }
