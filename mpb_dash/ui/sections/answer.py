"""The top of the Outcome page, and its downloads."""

from __future__ import annotations

import streamlit as st

from mpb_dash.analysis.notices import conversion_notice, notices
from mpb_dash.analysis.scores import OFFICIAL
from mpb_dash.analysis.story import UTILITY, proof, story
from mpb_dash.charts.voters import utility_curves
from mpb_dash.election import Election
from mpb_dash.report.document import html_report
from mpb_dash.report.spreadsheets import results_csv, results_xlsx
from mpb_dash.rules import RULES
from mpb_dash.ui import show
from mpb_dash.ui.outcomes import Comparison, figures, more_rules_picker
from mpb_dash.ui.sections.keeping import download


def answer(comparison: Comparison, details: bool = True) -> None:
    with st.container():
        if comparison.ready:
            told = story(comparison.election, comparison.by_rule)
            show.lead(told.headline, "page" if details else "short")
            for detail in told.details if details else ():
                show.text(detail)
        elif any(solve.work.running for solve in comparison.solves):
            show.lead("Working out the outcome…", "page" if details else "short")
    comparison.status()


def notice_list(election: Election) -> None:
    found = notices(election)
    with st.container(key="progress-notices"):
        if converted := conversion_notice(election):
            show.info(converted)
            found.remove(converted)
        if found:
            with st.expander(
                f"Notices about this election ({len(found)})",
                len(found) <= 3,
                icon=":material/info:",
            ):
                for notice in found:
                    show.text(notice)


def side_by_side(comparison: Comparison) -> None:
    election = comparison.election
    st.subheader("The rules side by side")
    table, legend = st.columns([2, 1], gap="large")
    with table:
        figures(election, comparison.outcomes)
        proofs = [
            proof(election, o) for o in comparison.by_rule if o.answer.proven and RULES[o.id].optima
        ]
        show.quiet(" ".join([UTILITY, "The best figure in a row is bold.", *proofs]), "proof")
    with legend:
        lines = [
            f"**{RULES[solve.rule].name}.** {RULES[solve.rule].summary}"
            for solve in comparison.solves
        ]
        if any(outcome.id == OFFICIAL for outcome in comparison.outcomes):
            lines.append("**Official result.** What the file says was funded.")
        st.markdown("\n\n".join(lines))
        more_rules_picker()
        # This also loads Plotly while the answer is being read, so that other pages open at once.
        curves = utility_curves(election, comparison.outcomes, height=230)
        show.chart(
            curves.update_layout(showlegend=False), "overview", "Sorted utility under each rule"
        )


def report_downloads(comparison: Comparison) -> None:
    election, outcomes = comparison.election, comparison.outcomes
    st.subheader("Take it to the meeting")
    st.caption("The report opens offline, prints well, and holds no individual ballot.")
    with st.container(horizontal=True):
        download(
            "Report (HTML)",
            election,
            "-report.html",
            lambda: html_report(election, outcomes),
            primary=True,
        )
        download(
            "Results (XLSX)", election, "-results.xlsx", lambda: results_xlsx(election, outcomes)
        )
        download("Results (CSV)", election, "-results.csv", lambda: results_csv(election, outcomes))
