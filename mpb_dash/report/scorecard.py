"""The scorecard for a committee: one HTML file that loads nothing and prints on a sheet of A4."""

from __future__ import annotations

from mpb_dash.analysis.comparison import scorecard_sentences as wording
from mpb_dash.analysis.comparison.fair_share_sentences import claim_sentence, meaning
from mpb_dash.analysis.comparison.headline_sentences import size_line
from mpb_dash.analysis.comparison.scorecard import Scorecard
from mpb_dash.analysis.outcome.condition_sentences import summary
from mpb_dash.report.page import JINJA
from mpb_dash.version import VERSION
from mpb_dash.views.scorecard import scorecard_table


def scorecard_page(card: Scorecard, unfinished: list[str]) -> bytes:
    """Return the printable scorecard as HTML. `unfinished` names rules that have no outcome."""
    election, conditions = card.election, card.outcomes[0].task.conditions
    largest: dict[str, list[str]] = {}
    for column in card.columns:
        if column.claims:
            said = claim_sentence(election, column.claims[0])
            largest.setdefault(said, []).append(column.outcome.name)
    page = JINJA.get_template("committee.html").render(
        card=card,
        wording=wording,
        size=size_line(election),
        conditions=summary(election, conditions) if conditions else "",
        table=scorecard_table(card, claims=False),
        meaning=meaning(),
        largest=largest,
        computed=wording.computed(card, unfinished),
        version=VERSION,
    )
    return page.encode()
