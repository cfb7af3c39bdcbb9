"""The scorecard as a table, for the Outcome page and for paper."""

from __future__ import annotations

from collections.abc import Container

from mpb_dash.analysis.comparison import scorecard_sentences as wording
from mpb_dash.analysis.comparison.fair_share_sentences import meaning
from mpb_dash.analysis.comparison.headline_sentences import summary_of
from mpb_dash.analysis.comparison.scorecard import Criterion, Scorecard
from mpb_dash.views.markup import render

CLAIMS_LISTED = 40  # for each rule: a city can have hundreds


def scorecard_table(
    card: Scorecard, running: Container[Criterion] = (), claims: bool = True
) -> str:
    """Return the scorecard as an HTML table.

    `running` has the rows that are still being worked out. With `claims`, the groups that are short
    of their share are listed in a section that opens under their row.
    """
    lines = [(one, wording.claim_lines(card, one, CLAIMS_LISTED)) for one in card.columns if claims]
    return render(
        "scorecard",
        card=card,
        rows=Criterion,
        running=running,
        wording=wording,
        summary_of=summary_of,
        claims=[(column, said) for column, said in lines if said],
        meaning=meaning(),
    )
