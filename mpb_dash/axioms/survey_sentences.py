"""What a check of all the axioms found, for readers who know none of them."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from decimal import Decimal
from fractions import Fraction

from mpb_dash.axioms.moves import Clone, Discount, Merge, Misreport, Pick, Raise, Split, Swap
from mpb_dash.axioms.sentences import tried_sentence
from mpb_dash.axioms.survey import Result
from mpb_dash.election import Election
from mpb_dash.text import counted, listed, percent, quoted


def survey_sentence(results: Sequence[Result], names: Mapping[str, str], whole: bool) -> str:
    """Say how many axioms each of two rules breaks. `names` has their names, by id."""
    first, second = (sum(r.rule == rule and r.holds is False for r in results) for rule in names)
    one, other = names.values()
    return (
        f"{'The check found' if whole else 'So far:'} {counted(first, 'broken axiom')} "
        f"under {one}, and {second or 'none'} under {other}."
    )


def _change(election: Election, before: Decimal, after: Decimal) -> str:
    """Write a change as a percentage, or in money if it is under 0.1%."""
    change = abs(after - before)
    if 1000 * change < before or not before:
        return election.money(election.units(change))
    return percent(Fraction(change) / Fraction(before))


def paradox(election: Election, result: Result) -> str:
    """Say in one plain sentence how the axiom was broken, or else what was tried."""

    def name(project: int) -> str:
        return quoted(election.labels[project])

    match result.move:
        case Raise(budget):
            more = _change(election, election.budget, budget)
            losers = listed(map(quoted, election.names(election.present(result.focus))), 3)
            return f"With {more} {'more money' if '%' in more else 'more'}, {losers} would lose."
        case Discount(project, cost):
            less = _change(election, election.projects[project].cost, cost)
            return f"If it cost {less} less, {name(project)} would lose."
        case Split(project, _):
            return f"If {name(project)} were split into parts, none of them would win."
        case Merge(projects):
            return f"{listed(map(name, projects))} win apart, and would lose as one project."
        case Clone(ballot, voters):
            return (
                f"If one ballot had {counted(voters, 'voter')} and not "
                f"{election.profile.weights[ballot]:,}, the result would change."
            )
        case Misreport():
            return "A voter could get more of what they want by ticking other projects."
        case Swap(drop, add):
            return (
                f"Everyone who wants {name(drop)} gets something else. Its money could fund "
                f"{name(add)}, for voters who get nothing."
            )
        case Pick(project) if result.axiom == "narrow-top":
            return f"Every voter approves {name(project)}, yet it loses."
        case Pick(project) if result.axiom == "fair-shares":
            return (
                f"{name(project)} loses, though a group of its voters could pay for it from their "
                "shares of the budget, on top of what any of them gets."
            )
        case Pick(project):
            return f"Enough money is left for {name(project)}, yet it is not funded."
    return tried_sentence(election, result.tried)
