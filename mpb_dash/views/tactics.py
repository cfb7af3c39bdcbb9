"""A tactic's picture: what is funded without and with it, and who gains and who pays."""

from __future__ import annotations

from dataclasses import replace

from mpb_dash.analysis.outcome.scored import Scored
from mpb_dash.analysis.tactics.playing import PlayedTactic
from mpb_dash.election import Election
from mpb_dash.rules.task import Answer
from mpb_dash.views.markup import render, spending_bars


def played_picture(election: Election, outcome: Scored, played: PlayedTactic) -> str:
    sets = [replace(outcome, answer=Answer(funded)) for funded in (played.before, played.after)]
    shift = played.difference.shift
    parts = [
        ("Get less", shift.worse, "#D55E00"),
        ("The same", shift.same, "#8A8F98"),
        ("Get more", shift.better, "#009E73"),
    ]
    bars = spending_bars(election, sets, ("As cast", "With the tactic"))
    return bars + render("who_pays", parts=parts)
