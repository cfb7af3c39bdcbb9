"""Sentences about the trade-off between the average voter and the worst off."""

from __future__ import annotations

from mpb_dash.analysis.comparison.price_curve import Dial, Gain
from mpb_dash.analysis.outcome.scored import Scored
from mpb_dash.election import Election
from mpb_dash.language import say, say_n
from mpb_dash.text import percent, quoted


def axis_title(gain: Gain) -> str:
    if gain is Gain.REACH:
        return say("Voters with nothing")
    if gain is Gain.MINIMUM:
        return say("Spent on the worst-off voter's choices")
    return say("Voters who are worst off")


def deal(election: Election, baseline: Scored, chosen: Scored) -> str:
    """Say what `chosen` gains for the worst off over `baseline`, and at what price."""
    name = quoted(baseline.name)
    gain = _gain(election, baseline, chosen, name)
    if gain is None and chosen.answer.proven:
        return say("Compared with {baseline}, the worst off gain nothing.", baseline=name)
    if gain is None:
        return say(
            "Compared with {baseline}, no gain for the worst off has been found.", baseline=name
        )
    if (share := chosen.price_against(baseline)) > 0:
        cost = say(
            "The average voter has {share} less spent on their choices.", share=percent(share)
        )
    else:
        cost = say("The average voter loses nothing.")
    return f"{gain} {cost}"


def _gain(election: Election, baseline: Scored, chosen: Scored, name: str) -> str | None:
    """Describe the most important gain for the worst off, or return None if there is none."""
    reached, least = chosen.reached - baseline.reached, election.money(chosen.worst)
    if reached > 0 and chosen.worst:
        return say_n(
            "Compared with {baseline}, {n} more voter gets something, "
            "and everyone has at least {least} spent on their choices.",
            "Compared with {baseline}, {n} more voters get something, "
            "and everyone has at least {least} spent on their choices.",
            reached,
            baseline=name,
            least=least,
        )
    if reached > 0:
        return say_n(
            "Compared with {baseline}, {n} more voter gets something.",
            "Compared with {baseline}, {n} more voters get something.",
            reached,
            baseline=name,
        )
    if chosen.worst > baseline.worst:
        return say(
            "Compared with {baseline}, the worst off go from {before} to {after} "
            "spent on their choices.",
            baseline=name,
            before=election.money(baseline.worst),
            after=least,
        )
    lifted = baseline.worst_off_voters - chosen.worst_off_voters
    if chosen.worst == baseline.worst and lifted > 0:
        return say_n(
            "Compared with {baseline}, {n} of the worst off gets more.",
            "Compared with {baseline}, {n} of the worst off get more.",
            lifted,
            baseline=name,
        )
    return None


def bargain(found: Dial) -> str | None:
    """Point out a low price that brings at least half of maxmin's gain, if there is one."""
    if (stop := found.bargain) is None:
        return None
    price = percent(stop.price_against(found.baseline))
    share = found.gained(stop) / found.gained(found.maxmin)
    return f"Giving up only {price} brings {percent(share)} of that gain."


def no_trade(maxmin: Scored, baseline: Scored) -> str:
    """Explain why there is no curve to draw."""
    if not (maxmin.answer.proven and baseline.answer.proven):
        return "No trade between the average voter and the worst off has been found so far."
    if maxmin.mean >= baseline.mean:
        return (
            "There is no trade to make: "
            "one result is best both for the average voter and for the worst off."
        )
    return (
        "There is no trade to make for the worst off: "
        "what is best for the average voter already does all that can be done for them."
    )
