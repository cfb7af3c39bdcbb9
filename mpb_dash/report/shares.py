"""What the results page and its spreadsheet say of fair shares."""

from __future__ import annotations

from dataclasses import dataclass

from mpb_dash.analysis.comparison import fair_share_sentences as wording
from mpb_dash.analysis.comparison.fair_shares import claims, publishable
from mpb_dash.report.publication import Publication


@dataclass(frozen=True)
class Shares:
    """The page's sentences about fair shares, in the current language."""

    verdict: str
    claims: list[str]  # the largest group first
    notes: list[str]

    @classmethod
    def of(cls, publication: Publication) -> Shares:
        """Word the claims against the presented result, withholding those about too few voters."""
        election, outcome = publication.election, publication.presented
        found = [
            claim for claim in claims(election, outcome) if claim.project not in publication.apart
        ]
        shown = [public for claim in found if (public := publishable(election, outcome, claim))]
        shown.sort(key=lambda claim: (-claim.voters, claim.project))  # the exact order tells more
        notes = [wording.meaning()]
        if found:
            notes.append(wording.secrecy_sentence(len(found) - len(shown)))
        sentences = [wording.public_sentence(election, claim) for claim in shown]
        return cls(wording.verdict_sentence(election, len(found)), sentences, notes)
