"""How near a loser came, and how firm the result is."""

from __future__ import annotations

from mpb_dash.analysis.losers.explanations import Loss, Losses, LossWithCost, losers, nearest_first
from mpb_dash.analysis.losers.margins import Margin, Unit
from mpb_dash.analysis.losers.redraws import DRAWS, SURE_PERCENT, Redraws
from mpb_dash.analysis.outcome.condition_sentences import names_of
from mpb_dash.analysis.outcome.scored import Scored
from mpb_dash.election import Election
from mpb_dash.election.profile import Mask
from mpb_dash.language import number, say, say_n
from mpb_dash.text import by_count, counted, quoted

WHAT_A_MARGIN_IS = (
    "The extra voters approve this project alone, and nobody else changes their ballot. Under "
    "maxmin they count for much, as they would be left with nothing. A dash means that such a "
    "ballot is not allowed here, or that the project first needs more points."
)
WHAT_REDRAWS_MEAN = (
    f"The votes are counted again {DRAWS} times, each with as many voters drawn at random from "
    f"those who voted (a bootstrap). A winner is safe if it wins at least {SURE_PERCENT}% of these "
    f"redraws, and a loser is out of reach at {100 - SURE_PERCENT}% or less. This shows how much "
    "rests on who happened to vote. It casts no doubt on the count, and says nothing of people "
    "who did not vote."
)
_UNITS = {Unit.VOTERS: "voter", Unit.VOTES: "vote", Unit.POINTS: "point"}


def margin_sentence(margin: Margin) -> str:
    """Say how many more voters, votes or points would have funded a loser."""
    if margin.voters is None:
        if margin.fewest:
            return say("No number of extra voters would fund it.")
        return say("No number of extra voters that would fund it was found.")
    if margin.unit is Unit.POINTS:
        return say_n(
            "{n} more point would have funded it, if no other total changed.",
            "{n} more points would have funded it, if no other total changed.",
            margin.voters,
        )
    if margin.unit is Unit.VOTES:
        return say_n(
            "{n} more vote would have funded it, if no other total changed.",
            "{n} more votes would have funded it, if no other total changed.",
            margin.voters,
        )
    if not (margin.proven or margin.fewest):
        return say_n(
            "With {n} more voter, choosing only this project, funding it would beat this result.",
            "With {n} more voters, choosing only this project, funding it would beat this result.",
            margin.voters,
        )
    if not margin.proven:
        return say_n(
            "About {n} more voter, choosing only this project, would have funded it.",
            "About {n} more voters, choosing only this project, would have funded it.",
            margin.voters,
        )
    return say_n(
        "{n} more voter, choosing only this project, would have funded it.",
        "{n} more voters, choosing only this project, would have funded it.",
        margin.voters,
    )


def margin_cell(loss: Loss) -> str:
    """Return a loser's margin in a few words, for a table. "…" means that it is still to come."""
    if (margin := loss.margin) is None:
        return "–" if loss.whole else "…"
    if margin.voters is None:
        return "No number would do" if margin.fewest else "None found"
    return f"{_lack(margin)} short"


def _lack(margin: Margin) -> str:
    """Return a margin with its unit, after "about" or "at most" if it is not exact."""
    doubt = "about " if not margin.proven else "" if margin.fewest else "at most "
    return f"{doubt}{counted(margin.voters or 0, _UNITS[margin.unit])}"


def cost_sentence(election: Election, found: LossWithCost) -> str | None:
    """Say at what lower cost a loser would win, or return None while that is not known."""
    margin = found.loss.margin
    if found.cost is not None:
        return f"The highest cost found at which it wins is {election.money(found.cost)}."
    if margin and margin.voters is None:
        return margin_sentence(margin)
    return "No lower cost was found at which it wins." if found.cost_settled else None


def nearest_sentence(election: Election, outcome: Scored, found: Losses) -> str:
    """Name the loser that came nearest to winning, or say why none can be named."""
    if not losers(outcome):
        return f"No project loses under {outcome.phrase}."
    first = nearest_first(outcome, found)[0]
    whole = sum(loss.whole for loss in found.values()) == len(losers(outcome))
    margin = found[first].margin if first in found else None
    if margin and margin.voters:
        return (
            f"Under {outcome.phrase}, {quoted(election.labels[first])} came nearest"
            f"{'' if whole else ' so far'}: it lacked {_lack(margin)}."
        )
    if not whole:
        return "No near miss so far."
    if all(loss.margin for loss in found.values()):
        return "More voters would fund none of the losers."
    return f"Under {outcome.phrase}, the rules for a ballot hide how near the losers came."


def tie_sentence(election: Election, outcome: Scored, other: Mask) -> str:
    """Say which projects a tie decided. `other` is the set funded if it had gone the other way."""
    new, out = other & ~outcome.funded, outcome.funded & ~other
    decided = f"what happens to {names_of(election, new | out)}"
    if new.any() and out.any():
        decided = f"for {names_of(election, out)}, and against {names_of(election, new)}"
    advice = "Check whether your regulations call for a draw."
    if not outcome.rule.follows_draws:
        advice += " This rule cannot follow one, so require its winner under Election → Conditions."
    return f"Under {outcome.phrase}, a tie decided {decided}. {advice}"


def firmness_sentence(outcome: Scored, found: Redraws) -> str:
    """Say how many projects win in some redraws of the voters and lose in others."""
    doubtful = found.doubts(outcome).in_doubt
    if not doubtful:
        return f"Under {outcome.phrase}, no project is in doubt."
    winners = int(outcome.funded[doubtful].sum())
    return by_count(
        "Under {rule}, {n} project is in doubt: {winners} funded, and {losers} not.",
        "Under {rule}, {n} projects are in doubt: {winners} funded, and {losers} not.",
        len(doubtful),
        rule=outcome.phrase,
        winners=number(winners),
        losers=number(len(doubtful) - winners),
    )
