"""One axiom: make a move, and see how several rules answer it."""

from __future__ import annotations

from itertools import zip_longest
from typing import Any

import streamlit as st

from mpb_dash.axioms.catalogue import NOTATION, Axiom
from mpb_dash.axioms.check import explore, winners_along
from mpb_dash.axioms.proofs import ASSUMPTIONS
from mpb_dash.axioms.table import Variant, cell
from mpb_dash.election import Election
from mpb_dash.rules import RULES
from mpb_dash.samples import sample
from mpb_dash.ui.axioms.cards import ballots_key, rule_card
from mpb_dash.ui.axioms.controls import Controls
from mpb_dash.ui.axioms.requests import request_buttons
from mpb_dash.ui.axioms.state import choose_axiom, choose_election, choose_rules
from mpb_dash.ui.background.progress import progress
from mpb_dash.ui.background.work import Work, compute, is_small
from mpb_dash.ui.shell import show
from mpb_dash.ui.shell.session import workspace
from mpb_dash.ui.widgets.editor import history_buttons, projects_editor, votes_editor
from mpb_dash.views.markup import render

STRIP_SECONDS = 60
_VERDICTS = {
    True: "Maxmin satisfies this.",
    False: "Maxmin fails this.",
    None: "Maxmin cannot have this.",
}


def explorer(mine: Election) -> None:
    stage = st.container(key="lab-stage", gap="xsmall")
    with stage, st.container(horizontal=True, vertical_alignment="center", key="lab-claim"):
        axiom = choose_axiom()
        show.lead(axiom.plain)
    with (
        st.expander("Try another rule, or your own election"),
        st.container(horizontal=True, vertical_alignment="bottom"),
    ):
        variant, compared = choose_rules(axiom)
        choose_election(axiom)
    with stage:
        broken = _stage(axiom, variant, compared)
    request_buttons(axiom, variant, mine, broken)
    if proof := cell(axiom.id, variant).ours:
        st.markdown(f"**Our proof that it holds for {variant.name}** (not the paper's). {proof}")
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


def _stage(axiom: Axiom, chosen: Variant, compared: list[Variant]) -> bool:
    """Draw the move's controls and each rule's answer. Return whether the chosen rule fails."""
    space = workspace("lab")
    election, controls = space.election, Controls(space.election)
    if not election.profile.voter_count or not controls.live:
        show.info("This election has no votes. Add some below, or go back to the example.")
        return False
    left, right = st.columns((6, 7), gap="medium")
    with left, st.container(horizontal=True, key="lab-controls"):
        move = controls.move(st.session_state["lab-move"])
    with right:
        ballots_key(election, with_ids=election is sample(axiom.lesson))
    if move is None:
        show.info("No project here costs enough to be split. Edit the election below.")
        return False
    st.session_state["lab-move"] = move
    small, works = is_small(election.profile), {}
    for place, variant in enumerate(compared):
        arguments = axiom.id, variant.rule, variant.ties, move
        works[variant] = compute(
            f"lab-card-{place}",
            RULES[variant.rule].name,
            (space.revision, *arguments),
            explore,
            election,
            *arguments,
            quick=small,
            shared=False,
        )
    for column, (variant, work) in zip(st.columns(len(works)), works.items(), strict=True):
        with column, st.container(key=f"card-{variant.rule}", gap="xsmall", height="stretch"):
            rule_card(work, axiom, variant, variant == chosen)
    # A strip takes a count for each stop, which is too much to do for every rule in a town.
    progress(*works.values(), *_strips(controls, compared if small else [chosen]))
    scene = works[chosen].value
    return bool(scene and scene.finding.violated)


def _strips(controls: Controls, variants: list[Variant]) -> list[Work[Any]]:
    """Draw a strip for each rule under the slider, showing where the watched project wins."""
    if controls.under_slider is None:
        return []
    election, project, works, strips = controls.election, controls.watched, [], {}
    for place, variant in enumerate(variants):
        arguments = variant.rule, variant.ties, tuple(controls.along.values())
        work = compute(
            f"lab-strip-{place}",
            "the strip",
            (workspace("lab").revision, *arguments),
            winners_along,
            election,
            *arguments,
            quick=is_small(election.profile),
            seconds=STRIP_SECONDS,
            shared=False,
        )
        works.append(work)
        wins = (bool(won[project]) for won in work.value or ())
        strips[RULES[variant.rule].name] = list(zip_longest(controls.along, wins))
    controls.under_slider.html(render("strip", strips=strips, name=election.labels[project]))
    return works
