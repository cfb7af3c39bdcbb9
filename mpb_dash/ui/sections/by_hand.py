"""A set picked by hand, scored beside the rules."""

from __future__ import annotations

import numpy as np
import streamlit as st

from mpb_dash.analysis.scores import HAND_PICKED, Scored
from mpb_dash.rules.task import Answer
from mpb_dash.text import counted
from mpb_dash.ui import show
from mpb_dash.ui.outcomes import Comparison, figures
from mpb_dash.ui.sections.what_if_controls import (
    control_key,
    project_picker,
)


def pick_by_hand(comparison: Comparison) -> None:
    election, answer = comparison.election, st.container()
    profile = election.profile
    picked = Scored(
        HAND_PICKED,
        profile,
        Answer(profile.mask(project_picker("Projects to fund", election, "by-hand"))),
    )
    with st.container(horizontal=True):
        for outcome in comparison.by_rule[:3]:
            funded = np.flatnonzero(outcome.funded).tolist()
            st.button(
                f"Start from {outcome.name}",
                on_click=st.session_state.__setitem__,
                args=(control_key("by-hand"), funded),
            )
    left = profile.budget - picked.spent
    with answer:
        if not picked.project_count:
            show.lead("Pick projects, and see your set scored beside the rules.")
        elif left < 0:
            show.lead(
                f"Your pick is {election.money(-left)} over the budget, so it cannot be funded as "
                "it is."
            )
        else:
            reach = (
                f"gives every voter at least {election.money(picked.worst)}"
                if picked.worst
                else f"leaves {counted(picked.with_nothing, 'voter')} with nothing"
            )
            show.lead(f"Your pick {reach}, with {election.money(left)} unspent.")
    comparison.status()
    figures(election, [*[picked] * bool(picked.project_count), *comparison.outcomes])
