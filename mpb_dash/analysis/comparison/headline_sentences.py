"""The headline of a comparison in words, and the sentences that say what is proven."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from fractions import Fraction

from mpb_dash.analysis.comparison.headline import Situation, Story, Zero
from mpb_dash.analysis.outcome.breaches import ConditionKind, breaches
from mpb_dash.analysis.outcome.condition_sentences import breach_sentence, method_sentence
from mpb_dash.analysis.outcome.origin import OFFICIAL, Origin
from mpb_dash.analysis.outcome.scored import Scored
from mpb_dash.analysis.voters.groups import pools_share_voters
from mpb_dash.election import Election
from mpb_dash.language import number, say, say_n
from mpb_dash.text import counted, exact_percent, listed, percent, quoted

UTILITY = "The money spent on a voter's choices is what textbooks call their utility."
_NO_CHOICE = {
    Situation.NO_VOTES: "Nobody approves a project yet, so there is nothing to decide.",
    Situation.NOTHING_FITS: (
        "No project that anyone approves fits in the budget, so nothing is funded."
    ),
    Situation.ALL_FIT: "Every project fits in the budget, so there is no choice to make.",
    Situation.ALL_WANTED_FIT: (
        "Every project that anyone approves fits in the budget, so there is no choice to make."
    ),
}


def summary_of(election: Election, outcome: Scored) -> str:
    """Say in one sentence how an outcome was chosen."""
    if outcome.by_town_rules:
        return method_sentence(election)
    if outcome.priced:
        return say(
            "Does most for the worst off, while the average voter gives up at most {price}.",
            price=exact_percent(outcome.task.price or Fraction(0)),
        )
    if outcome.separately:
        return say("Maxmin in each pool on its own, whatever its voters get in the others.")
    if election.is_city and outcome.by_rule and outcome.rule.for_worst_off:
        return say("Does most for the worst-off voter, counting what they get in all the pools.")
    if outcome.origin == OFFICIAL:
        return say("What the file says was funded.")
    return say(outcome.rule.summary) if outcome.by_rule else say("A set picked by hand.")


def rules_key(outcomes: Sequence[Scored], known: Collection[Origin] = ()) -> str:
    """Explain each rule's name in a few words, skipping those in `known`."""
    told = (one for one in outcomes if one.origin not in known)
    return " ".join(filter(None, map(_in_brief, told)))


def _in_brief(outcome: Scored) -> str:
    if outcome.priced:
        return f"{outcome.name} lets the average voter give up no more than that."
    if outcome.origin.is_plain_rule and outcome.rule.in_brief:
        return f"{outcome.rule.name} {outcome.rule.in_brief}."
    return ""


def agreement(columns: Sequence[Scored]) -> str:
    """Say which outcomes fund the same set and so share a column."""
    said = []
    for column in columns:
        if others := [quoted(one.name) for one in column.alike]:
            said.append(
                say_n(
                    "{others} has the same projects as {name}, and is shown under that name.",
                    "{others} have the same projects as {name}, and are shown under that name.",
                    len(others),
                    others=listed(others, len(others)),
                    name=quoted(column.name),
                )
            )
    return " ".join(said)


def size_line(election: Election) -> str:
    """Return the numbers of pools, voters and projects, and the budget, on one line."""
    profile, pools = election.profile, len(election.pools)
    return " · ".join(
        [
            *([say_n("{n} pool", "{n} pools", pools)] if election.is_city else []),
            say_n("{n} voter", "{n} voters", profile.voter_count),
            say_n("{n} project", "{n} projects", len(profile.live)),
            say("budget {amount}", amount=election.money(profile.budget)),
        ]
    )


def missing_figures(election: Election) -> str | None:
    """Say what an election that is being typed in still needs before its ballots, if anything."""
    if not election.projects:
        return "Give the budget, and add each project with its cost."
    if not election.budget:
        return "Give the budget."
    if not any(project.cost for project in election.projects):
        return "Give each project its cost."
    return None


def headline(election: Election, told: Story, running: bool = False) -> str:
    """Say how maxmin treats the worst off, compared with the count that it would replace.

    A provisional count gets no figure, as counting pool by pool may already do better.
    """
    if told.maxmin.answer.provisional:
        state = "still running" if running else "unfinished"
        rival = _reach(election, _capitalised(told.rival), told.rival)
        return f"The maxmin count is {state}, so it is too early to give its result. {rival}"
    if told.situation in _NO_CHOICE:
        return _NO_CHOICE[told.situation]
    maxmin = told.maxmin
    if told.situation is Situation.AGREE:
        names = listed(
            [_capitalised(maxmin), *(o.phrase for o in told.agreeing if o is not maxmin)], 6
        )
        agree = f"{names} agree." if maxmin.answer.proven else f"{names} agree so far."
        return f"{agree} {_reach(election, 'Their result', maxmin)}"
    subject = _capitalised(maxmin) if maxmin.figure_proven else subject_of(maxmin)
    return f"{_reach(election, subject, maxmin)} {_rival_sentence(election, maxmin, told.rival)}"


def _capitalised(outcome: Scored) -> str:
    return outcome.phrase[0].upper() + outcome.phrase[1:]


def subject_of(outcome: Scored) -> str:
    """Name an outcome for the start of a sentence, as "the best set found" if it is not proven."""
    if outcome.answer.proven:
        return _capitalised(outcome)
    if outcome.answer.provisional:
        return f"So far, the unfinished count for {outcome.phrase}"
    if outcome.priced:
        return f"The best set found for {outcome.phrase}"
    return "The best set found pool by pool" if outcome.separately else "The best maxmin set found"


def _reach(election: Election, subject: str, outcome: Scored) -> str:
    """Say how many voters an outcome leaves with nothing or, if none, the least anyone gets."""
    if outcome.worst:
        least = election.money(outcome.worst)
        return f"{subject} spends at least {least} on every voter's choices."
    everyone = counted(outcome.profile.voter_count, "voter")
    return f"{subject} leaves {number(outcome.with_nothing)} of {everyone} with nothing."


def _rival_sentence(election: Election, maxmin: Scored, rival: Scored) -> str:
    """Give the rival's figure, worded to follow the sentence about maxmin."""
    subject = _capitalised(rival)
    if rival.worst and rival.worst == maxmin.worst:
        return f"So does {rival.phrase}, with other projects."
    if rival.worst:
        return f"Under {rival.phrase}, the least is {election.money(rival.worst)}."
    if maxmin.worst:
        return f"{subject} leaves {counted(rival.with_nothing, 'voter')} with nothing."
    if rival.with_nothing == maxmin.with_nothing:
        return f"{subject} leaves as many."
    return f"{subject} leaves {number(rival.with_nothing)}."


def details(election: Election, told: Story, average: bool = True) -> list[str]:
    """Return the sentences that follow the headline.

    Pass `average=False` if the page's curve already says what the average voter gives up.
    """
    early = told.maxmin.answer.provisional
    if early or told.situation in (Situation.NO_VOTES, Situation.NOTHING_FITS):
        return []
    if told.situation in _NO_CHOICE:
        least = election.money(told.maxmin.worst)
        return [f"At least {least} is spent on every voter's choices."]
    said = []
    if average and told.baseline:
        said.append(_average_sentence(election, told.maxmin, told.rival, told.baseline))
    if election.is_city:
        return [_across_pools(election, told), *said]
    return [*said, *([_why_some_get_nothing(told)] if told.zero else [])]


def _across_pools(city: Election, told: Story) -> str:
    """Say how a city's people are counted, the bound on maxmin, and what pool by pool would do."""
    maxmin, separate = told.maxmin, told.separate
    said = ["Each person counts once, with all that they get in any pool."]
    if not pools_share_voters(city):
        said = ["Voters in different pools count as different people."]
    if told.zero and not maxmin.separately:
        said.append(_lower_bound_sentence(maxmin))
    if separate is None:
        return " ".join(said)
    subject = "maxmin" if separate.answer.proven else "the best set found"
    if separate.same_set_as(maxmin):
        does = "funds the same projects"
    elif separate.worst:
        does = f"spends at least {city.money(separate.worst)} on everyone's choices"
    else:
        does = f"leaves {number(separate.with_nothing)} with nothing"
    return " ".join([*said, f"If each pool must be counted on its own, {subject} {does}."])


def _lower_bound_sentence(maxmin: Scored) -> str:
    """Give the proven lower bound on the voters left with nothing, or say that none is known."""
    answer, task = maxmin.answer, maxmin.task
    if answer.bound != 0 or not answer.fewest_worst_off:
        return say("It is not known how few voters could be left with nothing.")
    fewest = number(answer.fewest_worst_off)
    if task.price is not None:
        return say("No count within this limit can leave fewer than {fewest}.", fewest=fewest)
    if task.conditions:
        return say("No count under these conditions can leave fewer than {fewest}.", fewest=fewest)
    return say("No count can leave fewer than {fewest}.", fewest=fewest)


def _average_sentence(election: Election, maxmin: Scored, rival: Scored, baseline: Scored) -> str:
    """Say what the average voter gives up under maxmin and its rival, against utilitarian."""
    mine, most = election.money(maxmin.mean), election.money(baseline.mean)
    less, theirs = maxmin.price_against(baseline), rival.price_against(baseline)
    spent = f"Under maxmin, the average voter has {mine} spent on their choices"
    if less <= 0:
        return f"{spent}, as much as under utilitarian."
    sentence = f"{spent}, which is {percent(less)} less than the {most} under utilitarian."
    if theirs <= 0 or theirs == less:
        return sentence
    return f"{sentence} Under {rival.phrase} it is {percent(theirs)} less."


def _why_some_get_nothing(told: Story) -> str:
    chose = f"{counted(told.stranded, 'voter')} chose only projects that"
    if told.zero is Zero.TOO_DEAR:
        why = f"The budget cannot reach everyone: {chose} cost more than the budget."
    elif told.zero is Zero.STRANDED:
        why = f"No result reaches everyone: {chose} cannot be funded, or that cost nothing."
    elif told.zero is Zero.PROVEN and told.maxmin.task.conditions:
        why = "No result within the budget and the conditions reaches everyone."
    elif told.zero is Zero.PROVEN:
        why = "The budget cannot reach everyone."
    else:
        why = "No result that reaches everyone has been found, though one may exist."
    return f"{why} Maxmin reaches as many as it can."


def cautions(election: Election, outcome: Scored, commenting: bool = True) -> list[str]:
    """Return warnings about an official or hand-picked set, such as that it is over budget.

    With `commenting`, the official result's warnings include the file's own comment.
    """
    found, broken = [], breaches(election, outcome)
    over = election.money(outcome.overspent)
    if pools := [quoted(breach.pot) for breach in broken if breach.kind is ConditionKind.POOL]:
        found.append(
            say(
                "{name}: this set is {amount} over the budget in {pools}.",
                name=outcome.name,
                amount=over,
                pools=listed(pools),
            )
        )
    elif outcome.overspent:
        found.append(
            say("{name}: this set is {amount} over the budget.", name=outcome.name, amount=over)
        )
    found += [
        breach_sentence(election, outcome, breach)
        for breach in broken
        if breach.kind is not ConditionKind.POOL
    ]
    if outcome.origin == OFFICIAL and election.edited:
        found.append(say("The official result dates from before the election was edited."))
    if outcome.origin == OFFICIAL and commenting and (comment := election.meta.get("comment")):
        found.append(say("The file comments: {comment}", comment=comment))
    return found


def proof(election: Election, outcome: Scored) -> str:
    """Say what is and is not proven about an outcome."""
    answer, name, worst = outcome.answer, outcome.name, election.money(outcome.worst)
    if not outcome.usable:
        return say("{name} did not finish in time, so it has no outcome.", name=name)
    if answer.provisional:
        return say(
            "{name}: the count is unfinished, so this is not yet its result. "
            "Searching for longer may fund other projects.",
            name=name,
        )
    if outcome.separately and answer.proven:
        return say("{name} is proven best in each pool.", name=name)
    if outcome.separately or (answer.bound is None and not answer.proven):
        return say("{name} is the best found. In some pools it is not proven.", name=name)
    if answer.bound is None:
        return say("{name} was computed in full.", name=name)
    if answer.proven and answer.fewest_worst_off is None:
        return say("{name} is proven best.", name=name)
    if answer.proven:
        return say("{name} is proven best, tie-break included.", name=name)
    if answer.fewest_worst_off is None:
        return say(
            "{name} is the best found, not proven. "
            "No result spends more than {most} on the average voter's choices.",
            name=name,
            most=election.money(-(-answer.bound // election.profile.voter_count)),
        )
    if not outcome.worst and (election.is_city or outcome.figure_proven):
        return _reach_proof(outcome)
    if answer.bound > outcome.worst:
        return say(
            "{name} is the best found, not proven. "
            "The most that can be spent on the worst-off voter's choices "
            "lies between {low} and {high}.",
            name=name,
            low=worst,
            high=election.money(answer.bound),
        )
    if answer.fewest_worst_off == outcome.worst_off_voters:
        return say(
            "{name}: no result spends more than {worst} on the worst-off voter's choices, "
            "or leaves fewer voters there. Another may do more for the next worst off.",
            name=name,
            worst=worst,
        )
    return say(
        "{name}: no result spends more than {worst} on the worst-off voter's choices. "
        "The number of voters there is {count}. It might be lowered, but not under {fewest}.",
        name=name,
        worst=worst,
        count=number(outcome.worst_off_voters),
        fewest=number(answer.fewest_worst_off),
    )


def _reach_proof(outcome: Scored) -> str:
    """Say what is proven of an unfinished maxmin search that leaves voters with nothing."""
    if outcome.figure_proven:
        return say(
            "{name}: the number of voters with nothing is proven least, "
            "but another set may do more for the next worst off.",
            name=outcome.name,
        )
    left = say_n(
        "{name} is the best found, not proven. It leaves {n} voter with nothing.",
        "{name} is the best found, not proven. It leaves {n} voters with nothing.",
        outcome.with_nothing,
        name=outcome.name,
    )
    return f"{left} {_lower_bound_sentence(outcome)}"
