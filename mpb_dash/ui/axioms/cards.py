"""The explorer's pictures: who approves what, and a card with each rule's verdict on a move."""

from __future__ import annotations

import numpy as np
import streamlit as st

from mpb_dash.analysis.voters.spread import ballot_labels, ballots_as_listed
from mpb_dash.axioms.catalogue import Axiom
from mpb_dash.axioms.check import TIES_SHOWN, Scene
from mpb_dash.axioms.findings import Finding, Unmet
from mpb_dash.axioms.moves import Misreport, Pick
from mpb_dash.axioms.sentences import TRIVIAL, finding_sentence, rule_quirk
from mpb_dash.axioms.table import Variant
from mpb_dash.election import Election
from mpb_dash.election.profile import Mask
from mpb_dash.rules import RULES
from mpb_dash.text import counted
from mpb_dash.ui.background.work import Work
from mpb_dash.ui.shell import show
from mpb_dash.ui.widgets.pictures import fits_a_slide
from mpb_dash.views.markup import render
from mpb_dash.views.shares import share_bars

# These count as holding: the axiom asks nothing because the rule already does what it wants.
_ALREADY_DONE = Unmet.NO_ROOM, Unmet.NOBODY_SHUT_OUT


def ballots_key(election: Election, with_ids: bool) -> None:
    """Name the election and list its ballots, if few. `with_ids` adds the paper's labels."""
    rows = ballots_as_listed(election) if fits_a_slide(election) else []
    ballots = zip(ballot_labels(election, rows), map(election.profile.ballot, rows), strict=True)
    st.html(render("ballots_key", election=election, ballots=list(ballots), with_ids=with_ids))


def _verdict(work: Work[Scene | None]) -> str:
    if not work.value:
        return "Counting" if work.running else "Undecided"
    finding = work.value.finding
    if finding.violated is None:
        return "Undecided"
    if finding.violated:
        return "Fails"
    return "Holds here" if finding.applies or finding.unmet in _ALREADY_DONE else "Does not apply"


def rule_card(work: Work[Scene | None], axiom: Axiom, variant: Variant, chosen: bool) -> None:
    """Draw one rule's verdict on the move, what it funds before and after, and the reason."""
    colour = RULES[variant.rule].colour
    st.html(render("axiom_verdict", name=variant.name, colour=colour, verdict=_verdict(work)))
    if not (scene := work.value):
        if work.state == "done":
            st.caption("This election is too large to settle the move in time.")
        return
    finding, election = scene.finding, scene.finding.election
    if fits_a_slide(election):
        st.html(_before_and_after(scene, colour))
    if finding.short and isinstance(finding.move, Pick):
        funded = election.present(finding.funded_before)
        st.html(share_bars(election, funded, finding.move.project, finding.short, colour))
    name = "finding" if chosen else f"finding-{variant.rule}"
    said = finding_sentence(axiom.id, finding), rule_quirk(axiom.id, variant.rule, finding)
    show.lead(" ".join(said).strip(), name, None)
    if scene.trivial and finding.applies:
        st.caption(TRIVIAL[scene.trivial])
    was, now, after = finding.funded_before, finding.funded_after, finding.after
    if not fits_a_slide(election) and (was != now or after is not election):
        if was != now:
            show.changes(after.names(now - was), election.names(election.present(was - now)))
        show.quiet(f"{counted(len(was & now), 'project')} funded both before and after.", "same")


def _before_and_after(scene: Scene, colour: str) -> str:
    finding, before = scene.finding, scene.finding.election
    # Some moves leave the election as it is. Their second bar is the set that the axiom asks for.
    unchanged = finding.after is before
    funded, title = before.present(finding.funded_before), "Funds" if unchanged else "Before"
    sides = [_side(title, finding, before, funded, scene.tied_before)]
    # A liar is pictured with their true ballot, as that is what their utility comes from.
    after = before if isinstance(finding.move, Misreport) else finding.after
    funded = after.mask(finding.funded_after)
    if not unchanged:
        sides.append(_side("After", finding, after, funded, scene.tied_after))
    elif finding.applies and finding.funded_after != finding.funded_before:
        sides.append(_side("With the change", finding, after, funded, []))
    # The share bars take the place of the voters' own.
    voters = [] if finding.short else ballot_labels(before, ballots_as_listed(before))
    names = [name.partition(" (")[0] for name in voters]
    return render("before_after", colour=colour, sides=sides, voters=names, most_tied=TIES_SHOWN)


def _side(
    title: str, finding: Finding, election: Election, funded: Mask, tied: list[Mask]
) -> dict[str, object]:
    """Return what the template needs to draw one outcome."""
    utilities = election.profile.utilities(funded)[ballots_as_listed(election)]
    return {
        "title": title,
        "election": election,
        "budget": float(election.budget),
        "funded": np.flatnonzero(funded).tolist(),
        "left": election.profile.budget - election.profile.spent(funded),
        "focus": finding.focus,
        "out": election.names(election.present(finding.focus) & ~funded),
        "gets": [(election.money(units), float(election.amount(units))) for units in utilities],
        "tied": [election.names(one) for one in tied] if finding.ties else [],
    }
