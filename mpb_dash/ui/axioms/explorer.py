"""One axiom: make a move, and see before and after."""

from __future__ import annotations

from itertools import zip_longest
from typing import Any

import numpy as np
import streamlit as st

from mpb_dash.analysis.outcome.origin import Origin
from mpb_dash.analysis.outcome.scored import Scored
from mpb_dash.axioms.catalogue import NOTATION, Axiom
from mpb_dash.axioms.check import TIES_SHOWN, Scene, explore, winners_along
from mpb_dash.axioms.findings import Finding
from mpb_dash.axioms.moves import Misreport, Pick, Swap
from mpb_dash.axioms.proofs import ASSUMPTIONS
from mpb_dash.axioms.proportionality import judge_share
from mpb_dash.axioms.sentences import TRIVIAL, finding_sentence
from mpb_dash.axioms.table import Variant, cell
from mpb_dash.election import Election
from mpb_dash.rules import RULES
from mpb_dash.rules.task import Answer, Task
from mpb_dash.text import counted
from mpb_dash.ui.axioms.controls import Controls
from mpb_dash.ui.axioms.requests import sources
from mpb_dash.ui.axioms.state import choose_subject
from mpb_dash.ui.background.progress import progress
from mpb_dash.ui.background.work import Work, compute, is_small
from mpb_dash.ui.shell import show
from mpb_dash.ui.shell.session import workspace
from mpb_dash.ui.widgets.editor import history_buttons, projects_editor, votes_editor
from mpb_dash.ui.widgets.pictures import coverage_grid, fits_a_slide, picture
from mpb_dash.views.markup import comparison_table, render
from mpb_dash.views.shares import share_bars

STRIP_SECONDS = 60
_VERDICTS = {
    True: "Maxmin satisfies this.",
    False: "Maxmin fails this.",
    None: "Maxmin cannot have this.",
}


def explorer(mine: Election) -> None:
    heading = st.container()
    axiom, variant = choose_subject()
    with heading:
        show.lead(axiom.plain)
    with st.container(border=True):
        broken = _stage(axiom, variant)
    sources(axiom, variant, mine, broken)
    if proof := cell(axiom.id, variant).ours:
        st.markdown(f"**Our proof that it holds for this rule** (not from the paper). {proof}")
        st.caption(f"We assume: {ASSUMPTIONS}")
    whose = "Beyond the paper" if axiom.beyond else "The paper's verdict"
    st.markdown(f"**{whose}: {_VERDICTS[axiom.maxmin_satisfies]}** {axiom.idea}")
    if axiom.beyond:
        st.caption(f"This axiom is {axiom.beyond}.")
    with st.expander("The formal definition"):
        st.markdown(axiom.formal)
        st.caption(NOTATION)
    editor = st.expander("Edit the election in the explorer", key="lab-editor", on_change="rerun")
    if editor.open:
        with editor:
            history_buttons("lab")
            projects_editor("lab")
            votes_editor("lab")


def _stage(axiom: Axiom, variant: Variant) -> bool:
    """Draw the move's controls and its effect. Return whether the move breaks the axiom."""
    space = workspace("lab")
    election, controls = space.election, Controls(space.election)
    if not election.profile.voter_count or not controls.live:
        show.info("This election has no votes. Add some below, or go back to the example.")
        return False
    with st.container(horizontal=True, gap="medium"):
        move = controls.move(st.session_state["lab-move"])
    if move is None:
        show.info("No project here costs enough to be split. Edit the election below.")
        return False
    st.session_state["lab-move"] = move
    arguments = axiom.id, variant.rule, variant.ties, move
    work = compute(
        "lab",
        "this move",
        (space.revision, *arguments),
        explore,
        election,
        *arguments,
        quick=is_small(election.profile),
        shared=False,
    )
    progress(work, *_strip(controls, variant))
    if work.value:
        _scene(work.value, axiom, variant)
        show.quiet(f"In the explorer: {election.title}.", "lab-title")
    elif work.state == "done":
        show.warning("Undecided: this election is too large to settle the move in time.")
    return bool(work.value and work.value.finding.violated)


def _strip(controls: Controls, variant: Variant) -> list[Work[Any]]:
    """Draw the strip under a money slider, which shows at which stops the watched project wins."""
    if controls.under_slider is None:
        return []
    election, project = controls.election, controls.watched
    arguments = variant.rule, variant.ties, tuple(controls.along.values())
    work = compute(
        "lab-strip",
        "the strip",
        (workspace("lab").revision, *arguments),
        winners_along,
        election,
        *arguments,
        quick=is_small(election.profile),
        seconds=STRIP_SECONDS,
        shared=False,
    )
    cells = list(zip_longest(controls.along, (bool(won[project]) for won in work.value or ())))
    controls.under_slider.html(render("strip", cells=cells, name=election.labels[project]))
    return [work]


def _only_what_changed(finding: Finding, after: Election, rule: str) -> None:
    """Show just the projects that come and go, for an election that is too large to draw."""
    before, was, now = finding.election, finding.funded_before, finding.funded_after
    changes, figures = st.columns(2, gap="large")
    with changes:
        show.changes(after.names(after.mask(now - was)), before.names(before.mask(was - now)))
        show.quiet(f"{counted(len(was & now), 'project')} funded both before and after.", "same")
    sides = [
        Scored(Origin.of_rule(rule), Task.of(election.profile), Answer(election.present(funded)))
        for election, funded in ((before, was), (after, now))
    ]
    figures.html(comparison_table(sides, [before, after], ["Before", "After"], most=3))


def _shares(finding: Finding, colour: str) -> None:
    election, move = finding.election, finding.move
    assert isinstance(move, Pick)
    funded = election.present(finding.funded_before)
    small = fits_a_slide(election)
    places = iter(st.columns(1 + small, gap="large"))
    if finding.applies and election.profile.votes[move.project] and not funded[move.project]:
        with next(places):
            show.subsection("The claim")
            st.html(share_bars(election, funded, move.project, finding.short, colour))
    if small:
        with next(places):
            show.subsection("An outcome" if finding.ties else "The outcome")
            picture(election, funded, colour, finding.focus)


def _scene(scene: Scene, axiom: Axiom, variant: Variant) -> None:
    finding = scene.finding
    if finding.violated:
        st.badge("The axiom is broken", icon=":material/close:", color="red")
    elif finding.violated is None or not finding.applies:
        st.badge(
            "The axiom does not apply" if finding.violated is False else "Undecided", color="gray"
        )
    else:
        st.badge("The axiom is not broken here", icon=":material/check:", color="green")
    show.lead(finding_sentence(axiom.id, finding), "finding", 3)
    if scene.trivial:
        st.caption(TRIVIAL[scene.trivial])
    if axiom.judge is judge_share:
        _shares(finding, RULES[variant.rule].colour)
        return
    # A liar is pictured with their true ballot, as that is what their utility comes from.
    after = finding.election if isinstance(finding.move, Misreport) else finding.after
    if not fits_a_slide(finding.election):
        _only_what_changed(finding, after, variant.rule)
        return
    sides = [
        (finding.election, finding.election.present(finding.funded_before), scene.tied_before),
        (after, after.mask(finding.funded_after), scene.tied_after),
    ]
    if isinstance(finding.move, Swap):
        coverage_grid(*sides[0][:2])
    top = max(
        float(election.amount(election.profile.utilities(funded).max(initial=0)))
        for election, funded, _ in sides
    )
    # A move that only points at an outcome is compared with the set that the axiom asks for.
    pointing = finding.after is finding.election
    titles = ("An outcome", "With the change") if pointing else ("Before", "After")
    if pointing and np.array_equal(sides[0][1], sides[1][1]):
        sides.pop()
    for number, (column, (election, funded, tied)) in enumerate(
        zip(st.columns(2, gap="large"), sides, strict=False)
    ):
        listed = tied[:TIES_SHOWN] if variant.ties and not (pointing and number) else []
        with column, st.container(key=("before", "after")[number], gap=None):
            show.subsection(titles[number])
            picture(
                election,
                funded,
                RULES[variant.rule].colour,
                finding.focus,
                tied=listed,
                more_tied=len(tied) > TIES_SHOWN,
                top_utility=top,
            )
