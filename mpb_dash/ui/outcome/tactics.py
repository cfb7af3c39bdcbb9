"""Try to game the vote: play a loser's tactic, and see what blunts it."""

from __future__ import annotations

from collections.abc import Callable, Hashable
from dataclasses import dataclass
from fractions import Fraction
from typing import TypeVar

import streamlit as st

from mpb_dash.analysis.comparison.pool_sentences import REST_FIXED
from mpb_dash.analysis.losers.explanations import losers
from mpb_dash.analysis.outcome.scored import Scored
from mpb_dash.analysis.tactics import playing as game
from mpb_dash.analysis.tactics import sentences as wording
from mpb_dash.analysis.tactics.playing import Safeguard, TacticAttempt
from mpb_dash.ui.background.progress import progress
from mpb_dash.ui.background.work import abandon, compute, is_small
from mpb_dash.ui.shell import show
from mpb_dash.ui.shell.session import key_for
from mpb_dash.ui.widgets.losses import outcome_key
from mpb_dash.ui.widgets.outcomes import Comparison, pick_outcome
from mpb_dash.ui.widgets.shown import Shown
from mpb_dash.views.tactics import played_picture

T = TypeVar("T")

SECONDS, SECONDS_FOR_SAFEGUARDS = 20, 60
ATTEMPT, TURN, SAFEGUARDS = "tactic-attempt", "tactic-turn", "tactic-safeguards"


@dataclass(frozen=True)
class Player:
    """The loser that is being played, in the positions of what is on show."""

    shown: Shown
    outcome: Scored
    project: int

    def ask(
        self,
        slot: str,
        label: str,
        key: Hashable,
        function: Callable[..., T],
        *arguments: object,
        seconds: float = SECONDS,
    ) -> T | None:
        """Run `function(election, outcome, project, *arguments)` in the background.

        It shows progress, and returns the result so far, or None. `key` stands for the arguments in
        the cache.
        """
        view = self.shown.view(self.outcome)
        whole = view.whole
        limits, project = tuple(view.election.meta.items()), view.pool.in_city(self.project)
        work = compute(
            slot,
            label,
            (outcome_key(whole), key_for(slot), limits, project, key),
            function,
            view.city,
            whole,
            project,
            *arguments,
            quick=is_small(whole.profile),
            seconds=seconds,
            shared=False,  # the key holds the names of pots
        )
        progress(work)
        return work.value


def play(comparison: Comparison) -> None:
    """Draw the section, for a comparison that is ready. Nothing runs until it is switched on."""
    if not st.toggle("Try to game the vote", key="tactic-on", help=wording.INVITATION):
        for slot in (ATTEMPT, TURN, SAFEGUARDS):
            abandon(slot)
        return
    shown = Shown(comparison)
    with st.container(border=True, key="tactic"):
        if shown.is_city:
            show.text("A tactic is played within one pool. Choose a pool at the top of the page.")
        elif player := _choose(shown):
            _play(player)


def _choose(shown: Shown) -> Player | None:
    """Ask which rule and which loser to play. Return None if nothing loses."""
    rule, loser = st.columns([1, 2])
    with rule:
        outcome = pick_outcome("Rule to game", shown.repeatable, "tactic-rule")
    if not (lost := losers(outcome)):
        show.text("No project loses under this rule, so there is nothing to gain.")
        return None
    labels = shown.election.labels
    key = key_for(f"tactic-loser-{shown.number}")
    project = loser.selectbox("Losing project", lost, format_func=labels.__getitem__, key=key)
    return Player(shown, outcome, project)


def _play(player: Player) -> None:
    shown, answer = player.shown, st.container()
    tried = player.ask(ATTEMPT, "the tactic", None, game.attempt, 1, True)
    if tried is None:
        return
    with answer:
        show.lead(wording.attempt_sentence(shown.election, player.project, tried), "tactic", 3)
        if tried.padding:
            show.text(wording.padding_sentence(shown.election, tried))
    if tried.order is not None:
        _slide(player, tried)
    notes = [wording.caveat(player.outcome)]
    if shown.number is not None:
        notes.append(wording.IN_EVERY_POOL if tried.in_every_pool else REST_FIXED)
    show.quiet(" ".join(notes), "tactic")
    if st.toggle("What blunts it?", key="tactic-guarded"):
        _safeguards(player)
    else:
        abandon(SAFEGUARDS)


def _slide(player: Player, tried: TacticAttempt) -> None:
    """Draw the slider for how many take part, and the count with that many."""
    election, place = player.shown.election, (player.shown.number, player.project, tried.voters)
    voters = st.select_slider(
        wording.slider_label(tried),
        game.slider_stops(tried),
        tried.voters or tried.backers,
        key=key_for(f"tactic-voters-{player.outcome.origin}-{place}-{tried.backers}"),
    )
    answer = st.container()
    played = player.ask(TURN, "the count", (tried.voters, voters), game.play_tactic, tried, voters)
    if played is None:
        return
    with answer:
        show.text(wording.played_sentence(player.project, voters, played))
        st.html(played_picture(election, player.outcome, played))
        before, after = played.before, played.after
        show.changes(election.names(after & ~before), election.names(before & ~after))


def _safeguards(player: Player) -> None:
    """Ask for the safeguards' settings, and show what each does to the tactic."""
    election, guards = player.shown.election, [Safeguard()]
    with st.container(horizontal=True):
        if game.takes_a_price(player.shown.view(player.outcome).whole):
            percent = st.number_input(
                "Most % that the average voter gives up", 0, 100, 5, key="tactic-price", width=260
            )
            guards.append(Safeguard(price=Fraction(percent, 100)))
        least = game.suggested_minimum(election)
        score = st.number_input(
            "Minimum score", 1, None, least, key=f"tactic-score-{least}", width=170
        )
        ticks = st.number_input("Least number of ticks", 2, 50, 3, key="tactic-ticks", width=170)
    guards += [Safeguard(min_score=score), Safeguard(ticks=ticks)]
    rows = player.ask(
        SAFEGUARDS,
        "the safeguards",
        tuple(guards),
        game.try_safeguards,
        guards,
        seconds=SECONDS_FOR_SAFEGUARDS,
    )
    if rows:
        if sentences := wording.safeguard_sentences(rows):
            show.text(" ".join(sentences))
        show.table(wording.SAFEGUARD_COLUMNS, list(map(wording.safeguard_cells, rows)))
        show.quiet(wording.HOW_SAFEGUARDS_WERE_TRIED, "safeguards")
