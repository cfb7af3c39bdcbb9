"""The rules side by side, and the downloads."""

from __future__ import annotations

import streamlit as st

from mpb_dash.analysis.scores import CITY, Scored, rule_of
from mpb_dash.analysis.wording.conditions import method_sentence
from mpb_dash.analysis.wording.story import UTILITY, proof, summary_of
from mpb_dash.election import Election
from mpb_dash.report.document import html_report
from mpb_dash.report.spreadsheets import results_csv, results_xlsx
from mpb_dash.ui.shell import show
from mpb_dash.ui.widgets.download import download
from mpb_dash.ui.widgets.outcomes import Comparison, figures, more_rules_picker


def side_by_side(comparison: Comparison) -> None:
    election = comparison.election
    show.section("The rules side by side")
    table, legend = st.columns([2, 1], gap="large")
    with table:
        figures(election, comparison.outcomes)
        proofs = [
            proof(election, o)
            for o in comparison.by_rule
            if o.answer.proven and rule_of(o.id).optima
        ]
        show.quiet(" ".join([UTILITY, "The best figure in a row is bold.", *proofs]), "proof")
    with legend:
        lines = [
            f"**{outcome.name}.** {_summary(election, outcome)}" for outcome in comparison.outcomes
        ]
        st.markdown("\n\n".join(lines))
        more_rules_picker()


def _summary(election: Election, outcome: Scored) -> str:
    return method_sentence(election) if outcome.id == CITY else summary_of(outcome)


def report_downloads(comparison: Comparison) -> None:
    election, outcomes = comparison.election, comparison.outcomes
    show.section("Take it to the meeting")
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
