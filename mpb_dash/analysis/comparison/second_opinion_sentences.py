"""The second opinions in words. No results page has these, so they are English."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from mpb_dash.analysis.comparison.second_opinion import Agreement, Opinion, recount_of
from mpb_dash.analysis.outcome.origin import Origin
from mpb_dash.analysis.outcome.scored import Scored
from mpb_dash.election import Election
from mpb_dash.election.profile import Mask, Profile
from mpb_dash.rules.maxmin_check import Conclusion, MaxminCheck
from mpb_dash.rules.recounts import Obstacle, Peer, Recount
from mpb_dash.rules.task import Answer
from mpb_dash.text import counted, listed, quoted

_CAUSES = {
    Agreement.TIE: "That is a tie: both sets fit the budget, and serve the average voter equally.",
    Agreement.ADD1: (
        "That is another convention for raising each voter's share of the budget. It starts from "
        "the exact share, and stops once no other project fits. We round the share down, and go "
        "on until a rise would overspend. Counting our way, it funds the same projects as we do."
    ),
    Agreement.UNTESTED: "The count that would test why has not finished.",
    Agreement.UNEXPLAINED: (
        "We do not know why. Have this checked before you rely on either result."
    ),
}
_OBSTACLES = {
    Obstacle.NO_COUNT: "It has no count for {rules}.",
    Obstacle.CONDITIONS: (
        "It cannot be asked about {rules}, as it does not follow this election's conditions. "
        "Switch them off at the top of the page to check the count without them."
    ),
    Obstacle.POINTS: "It is not asked about {rules}, which goes by ranks or points, not votes.",
    Obstacle.THRESHOLD: "It cannot be asked about {rules}, which sets a minimum number of votes.",
    Obstacle.NO_SKIP: (
        "It cannot be asked about {rules}, which stops at the first project that does not fit."
    ),
    Obstacle.UNPROVEN: "It is not asked about {rules} until our own result is proven.",
}


def check_sentence(election: Election, outcome: Scored, check: MaxminCheck) -> str:
    """Say what the integer programme made of one maxmin outcome."""
    subject, task, funded = f"For {outcome.phrase}, a separate solver", outcome.task, outcome.funded
    if check.pool is not None:
        if check.finding is Conclusion.AGREES:
            return f"{subject} agrees in every pool."
        pool = election.pools[check.pool]
        subject = f"For {outcome.phrase} in {quoted(pool.name)}, a separate solver"
        task, funded = task.in_pool(check.pool, funded), funded[pool.span]

    def worst_off(projects: Mask) -> str:
        one = Scored(outcome.origin, task, Answer(projects))
        gets = election.money(one.worst) if one.worst else "nothing"
        return f"{counted(one.worst_off_voters, 'voter')} with {gets}"

    if check.finding is Conclusion.AGREES:
        return f"{subject} agrees: at best, the worst off are {worst_off(funded)}."
    if check.finding is Conclusion.NOT_ALLOWED:
        return f"{subject} finds that the result breaks a budget, a condition or the price."
    if check.better is not None:
        advice = "Do not rely on ours." if outcome.answer.proven else "Ours is only the best found."
        return (
            f"{subject} found a better set. Its worst off are {worst_off(check.better)}, "
            f"and ours are {worst_off(funded)}. {advice}"
        )
    if not check.fewest:
        return f"{subject} ran out of time. It found nothing better, and confirmed nothing."
    ending = "ran out of time" if outcome.answer.proven else "could not prove the result either"
    return (
        f"{subject} {ending}, and found nothing better. Our worst off are {worst_off(funded)}. "
        f"It confirms that at least {check.fewest:,} must have so little."
    )


def opinion_lines(
    election: Election, outcomes: Sequence[Scored], found: Mapping[Origin, Opinion]
) -> list[str]:
    """Say where pabutools agrees, then each difference, then what it has not yet counted."""
    judged = [(one, found[one.origin]) for one in outcomes if one.origin in found]
    asked = [one for one in outcomes if isinstance(recount_of(one), Recount)]
    lines = []
    if same := [one for one, opinion in judged if opinion.verdict is Agreement.SAME]:
        lines.append(
            f"An independent library, pabutools, agrees on {_rules(same)}: "
            "it funds the same projects."
        )
    for outcome, opinion in judged:
        if opinion.funded is None:
            lines.append(f"For {outcome.phrase}, there are too many projects for pabutools.")
        elif opinion.verdict is not Agreement.SAME:
            change = _change(election, outcome.funded, opinion.funded)
            lines.append(f"Under {outcome.phrase}, pabutools {change}. {_CAUSES[opinion.verdict]}")
    if waiting := [one for one in asked if one.origin not in found]:
        lines.append(f"There is no answer from pabutools yet for {_rules(waiting)}.")
    if not asked:
        lines.append("The independent library, pabutools, cannot check any of these results.")
    return lines


def scope(profile: Profile, outcomes: Sequence[Scored]) -> str:
    """Say which rules pabutools was not asked about and why, and what data it was given."""
    hows = [recount_of(one) for one in outcomes]
    sentences = [
        sentence.format(rules=_rules(held))
        for obstacle, sentence in _OBSTACLES.items()
        if (held := [one for one, how in zip(outcomes, hows, strict=True) if how is obstacle])
    ]
    if any(isinstance(how, Recount) for how in hows):
        sentences.append("It is given the votes as we read them, and our order for breaking ties.")
        if not Peer.given(profile).all():
            sentences.append(
                "Projects that are withdrawn, cost nothing or have no votes are not put to it."
            )
    return " ".join(sentences)


def _rules(outcomes: Sequence[Scored]) -> str:
    return listed((one.phrase for one in outcomes), most=len(outcomes))


def _change(election: Election, ours: Mask, theirs: Mask) -> str:
    """Describe how pabutools' set differs from ours, as in "funds A instead of B"."""
    added, dropped = (
        listed(map(quoted, election.names(only))) for only in (theirs & ~ours, ours & ~theirs)
    )
    if added and dropped:
        return f"funds {added} instead of {dropped}"
    return f"also funds {added}" if added else f"does not fund {dropped}"
