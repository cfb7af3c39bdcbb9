"""Why maxmin is hard: two classic puzzles, solved as elections."""

from __future__ import annotations

import streamlit as st

from mpb_dash.analysis.theory.reductions import (
    Reduction,
    from_set_cover,
    from_subset_sum,
    parse_numbers,
    parse_sets,
)
from mpb_dash.errors import ElectionError
from mpb_dash.rules import RULES
from mpb_dash.text import counted, listed
from mpb_dash.ui.background.progress import progress
from mpb_dash.ui.background.work import compute
from mpb_dash.ui.shell import show
from mpb_dash.ui.widgets.pictures import picture

SET_COVER, SUBSET_SUM = "Set Cover", "Subset Sum"


def _puzzle(kind: str) -> tuple[Reduction, int]:
    """Ask for a puzzle. Return its reduction, and the number of sets or the sum to reach."""
    if kind == SET_COVER:
        text = st.text_area(
            "Sets, one to a line",
            "A: 1, 2, 3, 4\nB: 1, 2, 5\nC: 3, 4, 6\nD: 5",
            height=150,
            max_chars=2000,
        )
        most = st.number_input("Can this many sets cover every element?", 0, 100, 2)
        st.caption(
            "Each set becomes a project that costs 1, and each element a voter who approves the "
            "sets that hold it. This makes maxmin strongly NP-hard."
        )
        return from_set_cover(parse_sets(text), most), most
    text = st.text_input("Numbers", "3, 34, 4, 12, 5, 2", max_chars=300)
    target = st.number_input("Do some of them add up to this?", 1, 10**12, 9)
    st.caption(
        "Each number becomes a project of that cost, and one voter approves them all. So maxmin "
        "is weakly NP-hard even with a single ballot."
    )
    return from_subset_sum(parse_numbers(text), target), target


def why_hard() -> None:
    show.section("A hard puzzle can be turned into an election")
    answer = st.container()
    puzzle, solution = st.columns([2, 3], gap="large")
    try:
        with puzzle:
            kind = st.segmented_control(
                "Puzzle", (SET_COVER, SUBSET_SUM), default=SET_COVER, required=True, key="puzzle"
            )
            reduction, number = _puzzle(kind)
    except ElectionError as error:
        with answer:
            show.error(str(error))
        return
    election = reduction.election
    work = compute(
        "puzzle", "the puzzle", election.profile.key, Reduction.solve, reduction, quick=True
    )
    with solution:
        progress(work)
        if work.value is None:
            return
        show.subsection("The same puzzle as an election")
        picture(election, work.value, RULES["maxmin"].colour)
        value, chosen = election.profile.minimum(work.value), reduction.read_back(work.value)
        st.markdown(
            f"The maxmin value is **{value:,}**. The answer is yes exactly when it is at least "
            f"{reduction.target:,}."
        )
        st.caption(
            "So a quick method for every election would solve these puzzles quickly too. "
            "None is known."
        )
    with answer:
        show.lead(_answer(kind, number, chosen, value), "reduction", 3)


def _answer(kind: str, number: int, chosen: list[str] | None, value: int) -> str:
    if kind == SET_COVER:
        if chosen is None:
            return f"No: {counted(number, 'set')} cannot cover every element."
        return f"Yes: every element is covered by {listed(chosen, 12)}."
    if chosen is None:
        return f"No: the closest without going over is {value:,}."
    return f"Yes: {' + '.join(chosen)} = {number:,}."


def experiment() -> None:
    show.lead("One command repeats the paper's experiment on any folder of Pabulib files.")
    st.code("mpb-dash experiment FOLDER > results.csv", None)
    st.markdown(
        "For each election it writes the optimum, Ordered-Relax's value, their ratio, and the "
        "share of distinct ballots. It keeps apart the elections where the ratio is 1 trivially, "
        "because the optimum is 0 or everything fits. Our own results are in `docs/paper.md`."
    )
