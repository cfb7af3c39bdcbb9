"""Why a project lost, for the one who proposed it. All of it is translated."""

from __future__ import annotations

from dataclasses import replace
from fractions import Fraction

from mpb_dash.analysis.losers.close_call_sentences import margin_sentence
from mpb_dash.analysis.losers.explanations import Loss
from mpb_dash.analysis.losers.reasons import (
    CrowdedOutBy,
    Ground,
    LostTie,
    NoRoom,
    Outdone,
    PlainGround,
    Reason,
    RivalElsewhere,
    UnderMinimum,
    served_otherwise,
)
from mpb_dash.analysis.outcome.breaches import ConditionKind
from mpb_dash.analysis.outcome.condition_sentences import names_of, score_text
from mpb_dash.analysis.outcome.pool_view import PoolView
from mpb_dash.analysis.outcome.scored import Scored
from mpb_dash.analysis.voters.resident_sentences import reach_cell
from mpb_dash.analysis.voters.turnout import SMALLEST_CELL, blurred
from mpb_dash.election import Election
from mpb_dash.election.marks import score_cell
from mpb_dash.language import number, say, say_n
from mpb_dash.rules.record import SharesFellShort, StoppedAt
from mpb_dash.text import by_count, exact_percent, percent, quoted


def loser_line(
    election: Election, outcome: Scored, project: int, loss: Loss, public: bool = False
) -> str:
    """Return why a project lost, what its voters get, and how near it came.

    A `public` line leaves out the figures that could show how a few people voted.
    """
    secret = public and exposes_few_voters(election, outcome, project, loss)
    sentences = reason_sentences(election, outcome, project, loss.reason, secret)
    view = PoolView.of_project(election, outcome, project)
    if view.election.marked_apart[view.pool.local(project)]:
        sentences.insert(0, say("The official result marks it as funded outside the count."))
    if served := served_sentence(outcome, project):
        sentences.append(served)
    if secret:
        sentences.append(say("Figures that could show how a few people voted are left out."))
    elif loss.margin and loss.margin.voters:
        sentences.append(margin_sentence(loss.margin))
    return " ".join(sentences)


def exposes_few_voters(election: Election, outcome: Scored, project: int, loss: Loss) -> bool:
    """Whether a loser's reason or margin depends on what else a small project's voters chose.

    Take two losers that would displace the same winner. The difference between their figures, or
    between their margins, counts the voters of each who get nothing else. The same goes for any
    project that would be dropped or added with them.

    A margin can tell the same by itself, unless the rule goes by each project's total alone. Under
    Phragmén, for example, it grows with the number of the loser's voters who paid for a winner.
    """
    view = PoolView.of_project(election, outcome, project)
    votes, own = view.election.profile.votes, view.pool.local(project)
    small = (votes > 0) & (votes < SMALLEST_CELL)
    for ground in loss.reason:
        match ground:
            case Outdone(best) if (small & (best.funded != view.outcome.funded)).any():
                return True
            case SharesFellShort(_, int()) if small[own]:
                return True
    if not (loss.margin and loss.margin.voters) or outcome.rule.goes_by_totals(view.outcome.task):
        return False
    # If nobody chose the loser, its margin tells only of the winners that it would displace.
    return bool(small[own] if votes[own] else (small & view.outcome.funded).any())


def reason_sentences(
    election: Election, outcome: Scored, project: int, reason: Reason, secret: bool = False
) -> list[str]:
    """Return the words for each ground of a reason. If `secret`, none counts voters' ballots."""
    view = PoolView.of_project(election, outcome, project)

    def sentence(ground: Ground) -> str:
        if isinstance(ground, RivalElsewhere):
            names = names_of(election, election.mask(ground.rivals))
            return say("It cannot be funded beside {names}.", names=names)
        if isinstance(ground, Outdone):
            return _outdone(outcome, view, view.pool.local(project), ground, secret)
        if secret and isinstance(ground, SharesFellShort):
            return say("Its voters had too little left of their shares of the budget.")
        if ground is PlainGround.OVER_BUDGET and view.city.is_city:
            cost = election.money(election.profile.costs[project])
            return say("It costs {cost}, which is more than its pool's whole budget.", cost=cost)
        return _ground_sentence(view.election, view.outcome, view.pool.local(project), ground)

    return list(map(sentence, reason))


def served_sentence(outcome: Scored, project: int) -> str | None:
    """Say how many of a project's voters get another project, or return None if they are few.

    It never says all or none, as that would show what else a known supporter voted for.
    """
    votes, served = int(outcome.profile.votes[project]), served_otherwise(outcome, project)
    if votes < SMALLEST_CELL:
        return None
    if outcome.task.is_city:  # exact figures could be added up to give a pool's reach
        return say(
            "Its voters who get another project that they chose, in any pool: {share}.",
            share=reach_cell(blurred(served, votes)),
        )
    if served <= 1:
        return say("Few of its voters, if any, get another project that they chose.")
    if served >= votes - 1:
        return say("All or nearly all of its voters get another project that they chose.")
    return say(
        "Its voters who get another project that they chose: {served} of {votes}.",
        served=number(served),
        votes=number(votes),
    )


def _ground_sentence(election: Election, outcome: Scored, project: int, ground: Ground) -> str:
    """Word a ground that concerns only the project's own pool, in that pool's positions."""
    cost = election.money(election.profile.costs[project])
    match ground:
        case PlainGround.RULED_OUT:
            return say("The conditions of the count rule it out.")
        case PlainGround.OVER_BUDGET:
            return say("It costs {cost}, which is more than the whole budget.", cost=cost)
        case PlainGround.NO_VOTES:
            return say("It has no votes that count.")
        case PlainGround.NOT_CHOSEN:
            return say("It was not chosen.")
        case PlainGround.UNSETTLED:
            return say("Time ran out before its reason was worked out.")
        case UnderMinimum(least):
            return say(
                "It has {score}, and the minimum is {least}.",
                score=score_text(election, election.counted_scores[project]),
                least=score_cell(least),
            )
        case NoRoom():
            return _no_room(election, outcome, project, ground)
        case LostTie(by_draw=True):
            return say("It was in a tie, and lost the draw.")
        case LostTie(funded) if (dropped := outcome.funded & ~funded).any():
            return say(
                "It lost on a tie, which went by the order of the list. "
                "Listed first, it would have taken the place of {names}.",
                names=names_of(election, dropped),
            )
        case LostTie():
            return say("It lost on a tie, which went by the order of the list.")
        case StoppedAt(last) if last == project:
            return say("The count stopped there.")
        case StoppedAt(last):
            return say(
                "The count stopped at {name}, which did not fit, and went no further.",
                name=quoted(election.labels[last]),
            )
        case SharesFellShort(left, None):
            return say(
                "Its voters' shares of the budget come to {left} in all, and it costs {cost}.",
                left=election.money(left),
                cost=cost,
            )
        case SharesFellShort(left, int(after)):
            return say(
                "Its voters spent their shares on other projects that they chose. "
                "Once {name} was funded they had {left} left, and it costs {cost}.",
                name=quoted(election.labels[after]),
                left=election.money(left),
                cost=cost,
            )
    return say(
        "Equal Shares would fund it, but more voters did better when projects were taken "
        "highest first, so that count stands."
    )


def _no_room(election: Election, outcome: Scored, project: int, found: NoRoom) -> str:
    """Say what left no room for a project: a rival, a full pot or the budget."""
    units, breach = int(election.profile.costs[project]), found.breach
    money = {"cost": election.money(units), "left": election.money(found.left)}
    if breach and breach.kind is ConditionKind.RIVALS:
        names = names_of(election, breach.projects & outcome.funded)
        if found.beside is CrowdedOutBy.REQUIRED:
            return say("It cannot be funded beside the required project {names}.", names=names)
        if found.beside is CrowdedOutBy.EARLIER:
            return say("It cannot be funded beside {names}, which came first.", names=names)
        return say("It cannot be funded beside {names}.", names=names)
    if breach:
        money |= {"left": election.money(max(units - breach.excess, 0)), "pot": quoted(breach.pot)}
        if found.beside is CrowdedOutBy.EARLIER:
            return say(
                "Other projects came first and left {left} in the pot {pot}, and it costs {cost}.",
                **money,
            )
        return say("The pot {pot} has only {left} for it, and it costs {cost}.", **money)
    if found.beside is CrowdedOutBy.REQUIRED:
        return say(
            "What is required ({names}) leaves only {left}, and it costs {cost}.",
            names=names_of(election, outcome.task.required),
            **money,
        )
    if found.beside is CrowdedOutBy.EARLIER:
        return say("When its turn came, {left} was left, and it costs {cost}.", **money)
    return say("It costs {cost}, and {left} is left unspent.", **money)


def _outdone(whole: Scored, view: PoolView, project: int, found: Outdone, secret: bool) -> str:
    """Describe the best set that includes the project, and why the rule did not choose it."""
    outcome = view.outcome
    other = replace(outcome, answer=found.best)
    sentences = [_over_price(view)] if found.over_price else []
    sentences.append(_swap_sentence(view, other, project))
    if found.missed:
        sentences.append(
            say(
                "That would serve the worst off at least as well, "
                "but the search for this result was cut short before it found that."
            )
        )
        return " ".join(sentences)
    reach_change = "" if secret else _reach_change(view, other)
    if found.over_price:
        sentences.append(reach_change)
    elif outcome.rule.for_worst_off:
        sentences.append(_for_worst_off(whole, view, other, secret))
    else:
        sentences += [_for_average(outcome, other), reach_change]
    if view.city.is_city and not view.counts_people:
        sentences.append(say("That counts this pool alone."))
    if not found.best.proven:
        sentences.append(say("The search was cut short, so there may be a better way."))
    return " ".join(filter(None, sentences))


def _over_price(view: PoolView) -> str:
    """Say that funding the project would cost the average voter more than the price allows."""
    price = exact_percent(view.outcome.task.price or Fraction(0))
    if view.rest_fixed:
        return say(
            "This count lets the city's average voter give up {price} at most, "
            "and every way of funding it that changes only this pool gives up more.",
            price=price,
        )
    return say(
        "This count lets the average voter give up {price} at most, "
        "and every way of funding it gives up more.",
        price=price,
    )


def _swap_sentence(view: PoolView, other: Scored, project: int) -> str:
    """Say which projects `other` drops and adds in order to fund this one."""
    election, funded = view.election, view.outcome.funded
    dropped = funded & ~other.funded
    added = other.funded & ~funded & ~election.profile.mask([project])
    swap = {"out": names_of(election, dropped), "new": names_of(election, added)}
    if not dropped.any():
        return say("It would fit in the money that is left.")
    if view.rest_fixed and added.any():
        return say(
            "With the other pools as they are, the best way to fund it would drop {out}, "
            "and add {new}.",
            **swap,
        )
    if view.rest_fixed:
        return say(
            "With the other pools as they are, the best way to fund it would drop {out}.", **swap
        )
    if added.any():
        return say("The best way to fund it would drop {out}, and add {new}.", **swap)
    return say("The best way to fund it would drop {out}.", **swap)


def _reach_change(view: PoolView, other: Scored) -> str:
    """Say how many more or fewer voters `other` leaves with nothing, or "" if as many."""
    more = view.reached(view.outcome) - view.reached(other)
    if more > 0:
        return say_n(
            "That would leave {n} more voter with nothing.",
            "That would leave {n} more voters with nothing.",
            more,
        )
    if more < 0:
        return say_n(
            "It would, though, reach {n} more voter.",
            "It would, though, reach {n} more voters.",
            -more,
        )
    return ""


def _for_average(outcome: Scored, other: Scored) -> str:
    """Say what the average voter would lose under `other`."""
    if other.mean == outcome.mean:
        return say("The average voter would do exactly as well, so it lost on a tie.")
    return say(
        "The average voter would then have {share} less spent on their choices.",
        share=percent(other.price_against(outcome)),
    )


def _for_worst_off(whole: Scored, view: PoolView, other: Scored, secret: bool) -> str:
    """Say how `other` is worse in the leximin order, at the lowest utility where the two differ."""
    election, outcome = view.election, view.outcome
    difference = other.levels.first_difference(outcome.levels)
    if difference is None:
        if election.mask(election.draw_winners)[other.funded != outcome.funded].any():
            return say("The voters would be served exactly as well, and it lost the draw.")
        return say(
            "The voters would be served exactly as well, "
            "so it lost on a tie, which went by the order of the list."
        )
    if secret:
        return say("That would do less for the voters who get least.")
    level, more = difference
    # The two counts differ if a free project reaches some voters whose utility is 0.
    if not level and more == view.reached(outcome) - view.reached(other):
        return _reach_change(view, other)
    # The least that one pool's voters get is never given: it could show that all get something.
    if level < whole.worst and view.city.is_city == view.rest_fixed:
        return say(
            "The voters who get least would then have {after} spent on their choices, "
            "in place of {before}.",
            after=election.money(level),
            before=election.money(whole.worst),
        )
    return say_n(
        "Then {n} more voter would have no more than {level} spent on their choices.",
        "Then {n} more voters would have no more than {level} spent on their choices.",
        more,
        level=election.money(level),
    )


def winner_sentence(outcome: Scored, project: int) -> str:
    """Say that a project is funded, and how many voters get nothing else."""
    if outcome.task.required[project]:
        return "Funded, as it is required."
    return by_count(
        "Funded. {n} voter gets nothing else.",
        "Funded. {n} voters get nothing else.",
        int(outcome.profile.votes[project]) - served_otherwise(outcome, project),
    )
