"""The controls with which the user makes each kind of move. They start at the previous move."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from decimal import Decimal
from functools import partial

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from mpb_dash.analysis.voters.spread import ballot_labels, ballots_as_listed, round_step
from mpb_dash.axioms.moves import Clone, Discount, Merge, Misreport, Move, Pick, Raise, Split, Swap
from mpb_dash.election import MOST_VOTERS, Election
from mpb_dash.election.money import MOST_UNITS
from mpb_dash.text import listed
from mpb_dash.ui.shell.session import key_for

SLIDER_STOPS = 20
BALLOTS_OFFERED = 60


def _key(name: str) -> str:
    return key_for(f"move-{name}", "lab")


class Controls:
    """The widgets with which a visitor makes a move in the explorer."""

    def __init__(self, election: Election) -> None:
        self.election, self.profile = election, election.profile
        self.live = self.profile.live
        # A money slider sets these three for the strip under it, which shows where a project wins.
        self.along: dict[str, Move] = {}  # the move at each stop, by the stop's label
        self.watched = 0  # that project
        self.under_slider: DeltaGenerator | None = None

    def move(self, last: Move) -> Move | None:
        """Draw the controls for a move like `last`. Return the move, or None if there is none."""
        election, profile = self.election, self.profile
        match last:
            case Discount():
                project = self._project("Project to discount", last.project)
                cost = int(profile.costs[project])
                start = last.cost if project == last.project else election.amount(cost)
                self.watched, opening = project, st.session_state["lab-opening"]
                pinned = opening.cost if opening.project == project else start
                ends = min(1, cost), cost
                at = partial(Discount, project)
                return self._along("Its cost", ends, start, pinned, f"cost-{project}", at)
            case Raise():
                watched = st.session_state["lab-watched"]
                self.watched = self._project("Project to watch", watched or 0, "watched")
                st.session_state["lab-watched"] = self.watched
                pinned = st.session_state["lab-opening"].budget
                room = profile.budget // (2 if profile.budget < 100 else 5)
                highest = max(profile.budget + max(4, room), election.units(pinned))
                ends = profile.budget, min(highest, MOST_UNITS)
                return self._along("Budget", ends, last.budget, pinned, "budget", Raise)
            case Split():
                return self._split(last)
            case Merge():
                return Merge(self._projects("Projects to merge", last.projects, "merge"))
            case Clone():
                ballot = self._ballot("Ballot", last.ballot)
                most = MOST_VOTERS - int(election.voters.counts.sum() - profile.weights[ballot])
                voters = max(1, min(last.voters, most))
                voters = st.number_input("Voters who cast it", 1, most, voters, key=_key("clones"))
                return Clone(ballot, voters)
            case Misreport():
                ballot = self._ballot("A voter whose true ballot is", last.ballot)
                start_from = last.reported if ballot == last.ballot else profile.ballot(ballot)
                return Misreport(ballot, self._projects("hands in", start_from, f"report-{ballot}"))
            case Swap():
                return Swap(
                    self._project("Drop", last.drop, "drop"),
                    self._project("and fund instead", last.add, "add"),
                )
            case Pick():
                return Pick(self._project("Project to look at", last.project))
        return None

    def _split(self, last: Split) -> Split | None:
        splittable = [project for project in self.live if self.profile.costs[project] > 1]
        if not splittable:
            return None
        project = self._project("Project to split", last.project, among=splittable)
        cost, whole = int(self.profile.costs[project]), self.election.projects[project].cost
        same = project == last.project and sum(last.costs) == whole and all(last.costs)
        start = last.costs[0] if same else self.election.amount(cost // 2)
        stops = self._stops(1, cost - 1, start)
        first = self._slider("Cost of the first part", stops, start, f"part-{project}")
        return last if same and first == last.costs[0] else Split(project, (first, whole - first))

    def _project(
        self, label: str, start: int, name: str = "project", among: list[int] | None = None
    ) -> int:
        among = among or self.live
        index = among.index(start) if start in among else 0
        names = self.election.labels.__getitem__
        # Short names leave room for a slider on the same line.
        width = 170 if max(map(len, self.election.labels)) <= 15 else 420
        return st.selectbox(label, among, index, names, key=_key(name), width=width)

    def _projects(self, label: str, start: Sequence[int], name: str) -> tuple[int, ...]:
        start = [project for project in start if project in self.live]
        names = self.election.labels.__getitem__
        chosen = st.multiselect(
            label, self.live, start, names, key=_key(name), select_all=False, wrap=True
        )
        return tuple(sorted(chosen))

    def _ballot(self, label: str, start: int) -> int:
        rows = ballots_as_listed(self.election)[:BALLOTS_OFFERED]
        if start < self.profile.ballot_count and start not in rows:
            rows.append(start)
        names = {
            row: f"{listed(self.election.labels[p] for p in self.profile.ballot(row))} · {who}"
            for row, who in zip(rows, ballot_labels(self.election, rows), strict=True)
        }
        index = rows.index(start) if start in rows else 0
        return st.selectbox(label, rows, index, names.__getitem__, key=_key("ballot"))

    def _along(
        self,
        label: str,
        ends: tuple[int, int],
        start: Decimal,
        pinned: Decimal,
        name: str,
        move_to: Callable[[Decimal], Move],
    ) -> Move:
        """Draw a money slider with room for a strip under it, and return the move that it shows.

        `pinned` is always one of its stops, so the user can go back to the failure it opened on.
        """
        election = self.election
        stops = self._stops(*ends, pinned)
        self.along = {election.money(stop): move_to(election.amount(stop)) for stop in stops}
        with st.container(gap=None, key="money-slider"):
            amount = self._slider(label, stops, start, name)
            self.under_slider = st.container()
        return move_to(amount)

    def _stops(self, low: int, high: int, also: Decimal) -> list[int]:
        """Return a slider's stops, in units: round amounts, both ends, their neighbours, `also`."""
        step = round_step(max(high - low, 1), SLIDER_STOPS)
        round_ones = range(-(-low // step) * step, high, step)
        stops = {low, low + 1, self.election.units(also), high - 1, high, *round_ones}
        return sorted(stop for stop in stops if low <= stop <= high)

    def _slider(self, label: str, stops: list[int], start: Decimal, name: str) -> Decimal:
        election = self.election
        nearest = min(stops, key=lambda stop: abs(stop - election.units(start)))
        if len(stops) == 1:
            return election.amount(nearest)
        return election.amount(st.select_slider(label, stops, nearest, election.money, _key(name)))
