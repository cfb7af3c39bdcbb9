"""What a move showed about an axiom, and what a check of one tried."""

from __future__ import annotations

from dataclasses import dataclass

from mpb_dash.axioms.ballots import SETS_COMPARED
from mpb_dash.axioms.findings import CheckEnding, Finding, Tried, Trivial, Unmet
from mpb_dash.axioms.moves import Clone, Discount, Merge, Misreport, Pick, Raise, Split, Swap
from mpb_dash.election import Election
from mpb_dash.election.profile import Mask
from mpb_dash.rules import rule_named
from mpb_dash.text import by_count, counted, exact_percent, listed

_ADDITIONS = "each project, added to an outcome with room for it"
_EVERY_MOVE = {
    "discount-monotonicity": "each winning project made {unit} cheaper",
    "limit-monotonicity": "the budget raised by {unit}",
    "splitting-monotonicity": "every way to split each winning project",
    "merging-monotonicity": "every set of winning projects with the same voters, merged",
    "strong-exhaustiveness": _ADDITIONS,
    "weak-exhaustiveness": _ADDITIONS,
    "narrow-top": "each project that every voter approves",
    "clone-independence": "every group of voters with one ballot, replaced by a single voter",
    "fair-shares": "each project, against every group of its voters",
    "maximal-coverage": "each redundant project, swapped for the cheapest one that a shut-out "
    "voter approves",
    "strategy-proofness": "every other ballot, for each voter who could gain",
}
_SOME_MOVES = {
    "splitting-monotonicity": "winning projects split in half, in three, and into a small and a "
    "large part",
    "merging-monotonicity": "pairs and whole classes of winning projects with the same voters, "
    "merged",
    "clone-independence": "groups of voters with one ballot, cut to one voter or to half",
    "strategy-proofness": "ballots with one project added or removed, cut to one, or without the "
    "winners",
}
_NO_MOVE = {
    "merging-monotonicity": "No two winning projects have exactly the same voters.",
    "narrow-top": "No project is approved by every voter.",
    "clone-independence": "No two voters cast the same ballot.",
    "maximal-coverage": "No voter with an affordable project is shut out.",
}
_ENDINGS = {
    CheckEnding.SMALLEST: "This is the smallest.",
    CheckEnding.SMALLEST_FOUND: "This is the smallest found.",
    CheckEnding.PROVED: "The paper's proof covers the rest.",
    CheckEnding.TOO_MANY_MOVES: "None broke the axiom, but there are too many others to try.",
    CheckEnding.TOO_MANY_AMOUNTS: "None broke the axiom.",
}
_ALL_TIE = "the maxmin value is 0, so every affordable set ties and every affordable project wins."
TRIVIAL = {
    Trivial.ALL_FIT: "That says little: every project fits in the budget.",
    Trivial.ALL_TIE: f"That says little: {_ALL_TIE}",
    Trivial.ALL_TIE_SO_COVERED: f"It holds only trivially: {_ALL_TIE}",
    Trivial.ALL_COVERED: "It holds trivially: every voter has a winning project, so nobody is "
    "shut out.",
}


@dataclass(frozen=True, eq=False, kw_only=True)
class Witness(Finding):
    """A finding that breaks an axiom, with a sentence that says how."""

    sentence: str


@dataclass(frozen=True)
class AxiomCheck:
    """Whether an axiom holds on an election (None if undecided), and what was tried."""

    holds: bool | None
    witness: Witness | None
    tried: str


def tried_sentence(election: Election, tried: Tried) -> str:
    """Say what a check of an axiom tried, and how it ended."""
    if tried.within is not None:
        what = _amounts(election, tried, exact_percent(tried.within))
    else:
        what = counted(tried.moves, "move")
        if tried.complete is not None:
            scope = (_EVERY_MOVE if tried.complete else _SOME_MOVES)[tried.axiom]
            what += f": {scope.format(unit=election.money(1))}"
    if tried.ending is CheckEnding.OUT_OF_TIME:
        return f"Time ran out {'after' if tried.within is None else 'while trying'} {what}."
    opening = f"Tried {what}."
    if tried.within is None and not tried.moves:
        opening = _NO_MOVE.get(
            tried.axiom, "This election offers no move of the kind that the axiom is about."
        )
    closing = TRIVIAL[tried.trivial] if tried.trivial else _ENDINGS.get(tried.ending)
    return f"{opening} {closing}" if closing else opening


def _amounts(election: Election, tried: Tried, share: str) -> str:
    if tried.complete is None:
        return "nearby amounts"
    if tried.axiom == "limit-monotonicity":
        scope = f"budgets up to {share} larger"
    else:
        scope = f"each winning project made up to {share} cheaper"
    if tried.under is not None:
        scope += f", but under {election.money(tried.under)}, where a new project would fit"
    return scope if tried.complete else f"a spread of amounts: {scope}"


def finding_sentence(axiom: str, found: Finding) -> str:
    """Say what a move did to the outcome, and why a project that should win does not."""
    match move := found.move:
        case Discount():
            return _discount(found, move)
        case Raise():
            return _raise(found, move)
        case Split():
            return _split(found, move)
        case Merge():
            return _merge(found, move)
        case Clone():
            return _clone(found, move)
        case Misreport():
            return _misreport(found, move)
        case Swap():
            return _swap(found, move)
    assert isinstance(move, Pick)
    if axiom == "fair-shares":
        return _share(found, move)
    if axiom == "narrow-top":
        return _narrow_top(found, move)
    return _room(found, move, weak=axiom == "weak-exhaustiveness")


def rule_quirk(axiom: str, rule: str, found: Finding) -> str:
    """Explain an outcome that would look like a mistake to someone who does not know the rule."""
    election, profile = found.election, found.election.profile
    if rule == "ordered-relax" and found.violated and "exhaustiveness" in axiom:
        why = "" if found.funded_before else ": here the very first, which is over the budget"
        return f"The rule stops at the first project on its list that does not fit{why}."
    add1 = rule == "equal-shares-add1" or (rule == "city-count" and election.counting.method.add1)
    if add1 and not found.funded_before and election.budget < profile.voter_count:
        return (
            "Add1 rounds each share down to a whole unit of money, which is 0 when "
            f"{counted(profile.voter_count, 'voter')} share {election.money(profile.budget)}. "
            "If these amounts stand for thousands or millions, write them in full to judge it."
        )
    return ""


def _cost(election: Election, project: int) -> str:
    return election.money(election.profile.costs[project])


def _set(election: Election, funded: Mask) -> str:
    if not (names := election.names(funded)):
        return "the empty set"
    return "{" + (", ".join(names) if len(names) <= 6 else listed(names, 5)) + "}"


def _asks_nothing(reason: str) -> str:
    return f"{reason}, so the axiom asks nothing here."


def _why_it_loses(found: Finding) -> str:
    election, loss = found.after, found.loss
    assert loss is not None
    profile, money, rule = election.profile, election.money, rule_named(loss.rule)
    name, cost = election.labels[loss.project], _cost(election, loss.project)
    outcome = _set(election, loss.outcome)
    if profile.costs[loss.project] > profile.budget:
        return f"It costs {cost}, more than the whole budget."
    if rule.optima is None or loss.scores is None:
        left = money(profile.budget - profile.spent(loss.outcome))
        return f"{rule.name} funds {outcome} and ends with {left} left; {name} costs {cost}."
    (forced, best), measure = loss.scores, rule.optima.measure
    if loss.worst_off:
        (there, here), gets = loss.worst_off, f"only {money(best)}" if best else "nothing"
        return f"With {name}, {counted(there, 'voter')} would get {gets}, against {here:,}."
    if forced == best:
        return f"A set with {name} ties on {measure}, but the tie-break prefers {outcome}."
    return (
        f"With {name}, {measure} is at most {money(forced)}, while {outcome} reaches {money(best)}."
    )


def _discount(found: Finding, move: Discount) -> str:
    name = found.election.labels[move.project]
    full, lower = _cost(found.election, move.project), _cost(found.after, move.project)
    if found.unmet:
        return _asks_nothing(f"{name} does not win at its full cost")
    if move.cost == found.election.projects[move.project].cost:
        return f"At its full cost of {full}, {name} wins. Now make it cheaper."
    if found.violated:
        return f"{name} wins at {full}, but stops winning at {lower}. {_why_it_loses(found)}"
    return f"{name} wins at {full}, and still wins at {lower}."


def _raise(found: Finding, move: Raise) -> str:
    election = found.election
    old, new = (e.money(e.profile.budget) for e in (election, found.after))
    names = listed([election.labels[project] for project in found.projects], 7)
    if move.budget == election.budget:
        return f"With a budget of {old}, the winners are {names or 'none'}. Now raise it."
    if found.unmet:
        return _asks_nothing(f"{names} has only now become affordable")
    if not found.violated:
        return f"Every project that wins at {old} still wins at {new}."
    losers = election.names(election.present(found.focus))
    win, stop = ("wins", "stops") if len(losers) == 1 else ("win", "stop")
    return (
        f"{listed(losers)} {win} with a budget of {old}, but {stop} winning with {new}. "
        f"{_why_it_loses(found)}"
    )


def _split(found: Finding, move: Split) -> str:
    name = found.election.labels[move.project]
    if found.unmet:
        return _asks_nothing(f"{name} does not win")
    costs = [_cost(found.after, move.project + part) for part in range(len(move.costs))]
    split = f"{name} wins whole. Split into parts of {listed(costs, 6)}"
    if found.violated:
        return f"{split}, no part wins. {_why_it_loses(found)}"
    return f"{split}, at least one part still wins."


def _merge(found: Finding, move: Merge) -> str:
    names = listed(found.election.labels[project] for project in move.projects)
    if found.unmet is Unmet.TOO_FEW:
        return _asks_nothing("Fewer than two projects are chosen")
    if found.unmet is Unmet.DIFFERENT_VOTERS:
        return _asks_nothing(f"{names} do not have exactly the same voters")
    if found.unmet:
        return _asks_nothing(f"{names} are not funded together")
    cost = _cost(found.after, move.projects[0])
    fate = f"lose. {_why_it_loses(found)}" if found.violated else "still win."
    return f"{names} win together. Merged into one project of {cost}, they {fate}"


def _narrow_top(found: Finding, move: Pick) -> str:
    name = found.election.labels[move.project]
    if found.unmet:
        return _asks_nothing(f"Not every voter approves {name}")
    if found.violated:
        return f"Every voter approves {name}, yet it does not win. {_why_it_loses(found)}"
    return f"Every voter approves {name}, and it wins."


def _share(found: Finding, move: Pick) -> str:
    election, short = found.election, found.short
    name, money = election.labels[move.project], election.money
    if found.unmet:
        return _asks_nothing(f"{name} is under the town's minimum score")
    if found.focus <= found.funded_before:
        fate = "in every outcome" if found.ties else "funded"
        return f"{name} is {fate}, so it needs no claim. Now look at a project that is left out."
    if short is None:
        return (
            f"{name} is left out, but no group of its voters has the shares to pay for it on top "
            "of what they get."
        )
    gets = f"at most {money(short.most)}" if short.most else "nothing"
    who = by_count(
        "{n} voter who approves it has a share of {shares}, and gets {gets}",
        "{n} voters who approve it have shares that add up to {shares}, and each gets {gets}",
        short.voters,
        shares=money(short.shares),
        gets=gets,
    )
    where = f"One outcome leaves {name} out" if found.ties else f"{name} is left out"
    return (
        f"{where}. Yet {who}. That leaves enough for its cost of {_cost(election, move.project)}."
    )


def _room(found: Finding, move: Pick, weak: bool) -> str:
    election, profile = found.election, found.election.profile
    name, was = election.labels[move.project], election.present(found.funded_before)
    if found.unmet:
        return f"No outcome without {name} has room for it, so there is nothing to add."
    if not weak and not found.violated:
        return f"No outcome leaves {name} out while it has the money for it."
    words = (
        f"{'One' if found.ties else 'The'} outcome is {_set(election, was)}. It leaves "
        f"{election.money(profile.budget - profile.spent(was))} unspent, enough for {name} at "
        f"{_cost(election, move.project)}."
    )
    if not profile.votes[move.project]:
        words += " Nobody approves that project."
    if weak:
        verdict = "not an outcome" if found.violated else "an outcome too"
        words += f" With it added, the set is {verdict}."
    return words


def _swap(found: Finding, move: Swap) -> str:
    election, profile = found.election, found.election.profile
    drop, add = election.labels[move.drop], election.labels[move.add]
    if found.unmet is Unmet.NOT_A_WINNER:
        return _asks_nothing(f"{drop} is not funded")
    if found.unmet is Unmet.NOBODY_SHUT_OUT:
        return f"No voter who approves {add} is shut out: each has a project that wins."
    if found.unmet:
        return _asks_nothing(f"{drop} is some voter's only funded project")
    if not found.violated:
        return f"{drop} is redundant, but dropping it does not leave enough for {add}."
    was = election.present(found.funded_before)
    freed = election.money(profile.budget - profile.spent(was) + int(profile.costs[move.drop]))
    return (
        f"In {_set(election, was)}, {drop} is redundant: all its voters have another funded "
        f"project. Dropping it leaves {freed}, enough for {add} at {_cost(election, move.add)}, "
        f"which would reach {counted(found.reached, 'voter')} with nothing in any outcome."
    )


def _clone(found: Finding, move: Clone) -> str:
    election, profile = found.election, found.election.profile
    ballot = _set(election, profile.mask(profile.ballot(move.ballot)))
    change = (
        f"With {counted(move.voters, 'voter')} approving {ballot} in place of "
        f"{profile.weights[move.ballot]:,}"
    )
    if found.violated is None:
        return f"{change}, the first {SETS_COMPARED} tied outcomes are the same."
    if not found.violated:
        return f"{change}, nothing changes."
    was, now = (
        _set(election, election.present(s)) for s in (found.funded_before, found.funded_after)
    )
    if not found.outcome_lost:
        what = f"{now} becomes an outcome too"
    elif found.outcome_gained:
        what = f"{was} gives way to {now}"
    else:
        what = f"{was} is no longer an outcome"
    return f"{change}, {what}. The ballots are the same, so it is their number that decides."


def _misreport(found: Finding, move: Misreport) -> str:
    election, profile = found.election, found.election.profile
    honest = profile.mask(profile.ballot(move.ballot))
    was, now = election.present(found.funded_before), election.mask(found.funded_after)
    before, after = (election.money(profile.spent(funded & honest)) for funded in (was, now))
    truth = f"A voter who approves {_set(election, honest)} gets {before} by saying so."
    if move.reported == profile.ballot(move.ballot):
        return f"{truth} Now let them hand in another ballot."
    lie = f"By reporting {_set(election, profile.mask(move.reported))} they get {after}"
    if found.violated:
        return f"{truth} {lie}, as the outcome becomes {_set(election, now)}."
    return f"{truth} {lie}, which is no gain."
