"""The controls with which the user makes each kind of move. The last move gives their start."""

from __future__ import annotations

from collections.abc import Sequence
from decimal import Decimal

import streamlit as st

from mpb_dash.analysis.spread import ballot_labels, ballots_as_listed, round_step
from mpb_dash.axioms.moves import Clone, Discount, Merge, Misreport, Move, Pick, Raise, Split, Swap
from mpb_dash.election import MOST_VOTERS, Election
from mpb_dash.election.money import MOST_UNITS, format_money
from mpb_dash.text import listed
from mpb_dash.ui.shell.session import key_for

SLIDER_STOPS = 20
BALLOTS_OFFERED = 60


def _key(name: str) -> str:
    return key_for(f"move-{name}", "lab")


class Controls:
    def __init__(self, election: Election) -> None:
        self.election, self.profile = election, election.profile
        self.live = self.profile.live

    def move(self, last: Move) -> Move | None:
        """None if this election offers no move of the kind."""
        election, profile = self.election, self.profile
        match last:
            case Discount():
                project = self._project("Project to discount", last.project)
                cost = int(profile.costs[project])
                start = last.cost if project == last.project else election.amount(cost)
                return Discount(
                    project, self._amount("Its cost", min(1, cost), cost, start, f"cost-{project}")
                )
            case Raise():
                highest = min(profile.budget + max(4, profile.budget // 2), MOST_UNITS)
                return Raise(self._amount("Budget", profile.budget, highest, last.budget, "budget"))
            case Split():
                return self._split(last)
            case Merge():
                return Merge(self._projects("Projects to merge", last.projects, "merge"))
            case Clone():
                ballot = self._ballot("Ballot", last.ballot)
                most = MOST_VOTERS - int(election.voters.counts.sum() - profile.weights[ballot])
                return Clone(
                    ballot,
                    st.number_input(
                        "Voters who cast it", 1, most, min(last.voters, most), key=_key("clones")
                    ),
                )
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
        same = project == last.project and sum(last.costs) == whole
        first = self._amount(
            "Cost of the first part",
            1,
            cost - 1,
            last.costs[0] if same else self.election.amount(cost // 2),
            f"part-{project}",
        )
        return last if same and first == last.costs[0] else Split(project, (first, whole - first))

    def _project(
        self, label: str, start: int, name: str = "project", among: list[int] | None = None
    ) -> int:
        among = among or self.live
        index = among.index(start) if start in among else 0
        return st.selectbox(label, among, index, self.election.labels.__getitem__, key=_key(name))

    def _projects(self, label: str, start: Sequence[int], name: str) -> tuple[int, ...]:
        start = [project for project in start if project in self.live]
        return tuple(
            sorted(
                st.multiselect(
                    label,
                    self.live,
                    start,
                    self.election.labels.__getitem__,
                    key=_key(name),
                    select_all=False,
                )
            )
        )

    def _ballot(self, label: str, start: int) -> int:
        rows = ballots_as_listed(self.election)[:BALLOTS_OFFERED]
        if start < self.profile.ballot_count and start not in rows:
            rows.append(start)
        names = {
            row: f"{listed(self.election.labels[p] for p in self.profile.ballot(row))} · {who}"
            for row, who in zip(rows, ballot_labels(self.election, rows), strict=True)
        }
        return st.selectbox(
            label,
            rows,
            rows.index(start) if start in rows else 0,
            names.__getitem__,
            key=_key("ballot"),
        )

    def _amount(self, label: str, low: int, high: int, start: Decimal, name: str) -> Decimal:
        """A slider in the election's units. A wide range gets round stops, and one by each end."""
        election = self.election
        units = min(max(election.units(start), low), high)
        if low == high:
            return election.amount(low)
        if election.unit == 1 and high - low <= SLIDER_STOPS:
            return Decimal(st.slider(label, low, high, units, key=_key(name)))
        step = round_step(high - low, SLIDER_STOPS)
        stops = sorted(
            {low, low + 1, units, high - 1, high, *range(-(-low // step) * step, high, step)}
        )
        return election.amount(
            st.select_slider(
                label,
                stops,
                units,
                lambda stop: format_money(election.amount(stop)),
                key=_key(name),
            )
        )
