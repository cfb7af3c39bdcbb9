"""The scorecard in everyday words, and the line that points to maxmin's weak rows."""

from __future__ import annotations

from dataclasses import dataclass

from mpb_dash.analysis.comparison import fair_share_sentences as fair_shares
from mpb_dash.analysis.comparison.fair_shares import ShareClaim
from mpb_dash.analysis.comparison.headline_sentences import cautions, proof
from mpb_dash.analysis.comparison.scorecard import Criterion, Firmness, Scorecard, ScorecardColumn
from mpb_dash.analysis.losers.redraws import DRAWS, SURE_PERCENT
from mpb_dash.analysis.outcome.scored import Scored
from mpb_dash.analysis.tactics.finding import Survey
from mpb_dash.analysis.voters.groups import pools_share_voters
from mpb_dash.language import number
from mpb_dash.text import by_count, counted, listed, percent, quoted

TITLE = "Which rule for our town?"
OTHER_RULE = (
    "People cast these ballots under whatever rule was announced at the time. "
    "Under another rule they may vote differently."
)
MARKS = (
    "▲ marks the best in a row, and ▼ the weakest, going by the rounded figures. "
    "Which row matters most is for you to decide."
)
# The question, what its figure is, and the technical term.
LABELS = {
    Criterion.REACH: (
        "How many voters does it reach?",
        "They get something they voted for",
        "coverage",
    ),
    Criterion.AVERAGE: (
        "How does the average voter fare?",
        "Money spent on their choices",
        "mean utility",
    ),
    Criterion.SHARES: (
        "Is any group short of its share?",
        "Voters whose part of the budget would pay for a project that lost",
        "EJR+ up to any project",
    ),
    Criterion.TACTICS: (
        "How few voters could turn a loser into a winner?",
        "By ticking nothing else",
        "strategic voting",
    ),
    Criterion.FIRMNESS: (
        "How firm is the result?",
        "Winners that hardly depend on who happened to vote",
        "bootstrap",
    ),
}
_TOPICS = {
    Criterion.REACH: "for the worst off",
    Criterion.AVERAGE: "for the average voter",
    Criterion.SHARES: "on fair shares",
    Criterion.FIRMNESS: "on firmness",
}
_METHODS = {
    Criterion.TACTICS: (
        "Tactics are those that a search found. Fewer voters may do, "
        "and “none found” does not mean that a rule cannot be gamed."
    ),
    Criterion.FIRMNESS: (
        f"A winner is safe if it still wins {SURE_PERCENT}% of the time "
        f"when the voters are drawn again at random, {DRAWS} times."
    ),
}
_TESTED = {
    Criterion.TACTICS: (
        "One kind of tactic was searched for: a loser's own voters ticking nothing else.",
        "Tactics were not tested, so this says nothing of whether a rule can be gamed.",
    ),
    Criterion.FIRMNESS: ("Firmness was tested.", "Firmness was not tested."),
}


@dataclass(frozen=True)
class ScorecardCell:
    """A figure, and the small print under it. If there is no figure, the small print says why."""

    figure: str
    detail: str = ""


def cell(
    card: Scorecard, row: Criterion, column: ScorecardColumn, running: bool = False
) -> ScorecardCell:
    """Return the words for one cell. `running` says whether its row is still being worked out."""
    outcome = column.outcome
    if row is Criterion.REACH:
        return _reach(card, column)
    if row is Criterion.AVERAGE:
        return _average(card, outcome)
    if row is Criterion.SHARES and column.claims is not None:
        return _shares(column.claims, column.voters_short)
    if row is Criterion.TACTICS and column.gaming:
        proven = outcome.answer.proven
        return _gaming(column.gaming) if proven else ScorecardCell("", "Needs a proven count")
    if row is Criterion.FIRMNESS and column.firmness:
        return _firmness(column.firmness)
    if row is not Criterion.SHARES and not card.can_test(outcome):
        return ScorecardCell("", "Not for one pool" if outcome.by_rule else "Not a rule to test")
    return ScorecardCell("", "Working…" if running else "Not computed")


def _reach(card: Scorecard, column: ScorecardColumn) -> ScorecardCell:
    if worst := column.outcome.worst:  # it is in the figure, as it decides the marks
        least = card.election.money(worst)
        return ScorecardCell(f"Everyone, with {least}", "or more spent on their choices")
    left_out = by_count("{n} gets nothing", "{n} get nothing", column.outcome.with_nothing)
    return ScorecardCell(percent(column.share_reached), left_out)


def _average(card: Scorecard, outcome: Scored) -> ScorecardCell:
    best, figure = card.best_on_average, card.election.money(outcome.mean)
    if outcome.mean >= best.mean or figure == card.election.money(best.mean):
        return ScorecardCell(figure)
    return ScorecardCell(figure, f"{percent(outcome.price_against(best))} less than the best")


def _shares(found: list[ShareClaim], people: int) -> ScorecardCell:
    if not found:
        return ScorecardCell("No group")
    groups, largest = counted(len(found), "group"), number(max(claim.voters for claim in found))
    detail = f"in {groups}, the largest of {largest}" if found[1:] else f"in {groups}"
    return ScorecardCell(counted(people, "voter"), detail)


def _gaming(found: Survey) -> ScorecardCell:
    if not found.losers:
        return ScorecardCell("", "No project loses")
    if found.forbidden == found.losers:
        return ScorecardCell("", "Not tried: the file allows no ballot of one project")
    if found.smallest is None and found.finished:
        return ScorecardCell("None found", "but a way may exist")
    if found.smallest is None:
        return ScorecardCell("", "Time ran out before any was found")
    ways = f"a way found for {number(found.with_tactic)} of {counted(found.losers, 'loser')}"
    voters = counted(found.smallest.voters, "voter")
    return (
        ScorecardCell(voters, ways)
        if found.finished
        else ScorecardCell(f"{voters} or fewer", f"{ways}, then time ran out")
    )


def _firmness(found: Firmness) -> ScorecardCell:
    if not found.winners:
        return ScorecardCell("", "Nothing is funded")
    if not found.telling:
        return ScorecardCell("", f"Time ran out after {counted(found.draws, 'draw')}")
    detail = "safe" if found.draws == DRAWS else f"safe, in only {found.draws} draws"
    return ScorecardCell(
        f"{number(found.safe)} of {number(found.winners)}",
        f"{detail}; some counts unproven" if found.unproven else detail,
    )


def likeness(column: ScorecardColumn) -> str:
    """Say which other outcomes share a column, and which earlier column has the same set."""
    said = []
    if column.outcome.alike:
        said.append(f"Also {listed(one.phrase for one in column.outcome.alike)}.")
    if column.twin:
        said.append(f"Same projects as {column.twin.phrase}.")
    return " ".join(said)


def where(card: Scorecard, row: Criterion) -> str:
    """Say whether a row is about the whole city or one pool. Empty unless a pool is chosen."""
    if card.pool is None:
        return ""
    if not row.slow:
        return "In the whole city"
    name = quoted(card.election.pools[card.pool].label)
    return f"For losers in {name} only" if row is Criterion.TACTICS else f"In {name} only"


def figure_label(card: Scorecard, row: Criterion) -> str:
    """Return the words under a row's question, which say what its figures are."""
    label = LABELS[row][1]
    if row is Criterion.TACTICS and any(_skips_pools(card, one) for one in card.outcomes):
        return f"{label}. Where maxmin counts the pools together, they skip their other pools too"
    return label


def _skips_pools(card: Scorecard, outcome: Scored) -> bool:
    """Whether a tactic against this outcome also unticks projects in the voters' other pools."""
    together = outcome.counts_pools_together and outcome.rule.for_worst_off
    return together and pools_share_voters(card.election)


def notes(card: Scorecard) -> list[str]:
    """Return the notes under the table: what the marks mean, and how the slow rows were tested."""
    return [MARKS, *(text for row, text in _METHODS.items() if card.has(row))]


def warnings(card: Scorecard) -> list[str]:
    """Return warnings about any set on the card that is over budget or breaks a condition."""
    return [said for one in card.outcomes for said in cautions(card.election, one, False)]


def computed(card: Scorecard, unfinished: list[str]) -> list[str]:
    """Say what was and was not worked out, for the printed page.

    `unfinished` names the rules that have no outcome.
    """
    by_rule = [one for one in card.outcomes if one.by_rule]
    said = [proof(card.election, one) for one in by_rule if not one.answer.proven]
    if exact := [one.phrase for one in by_rule if one.answer.proven]:
        said.insert(0, f"Counted in full: {listed(exact, len(exact))}.")
    if unfinished:
        said.append(f"Not counted: {listed(unfinished, len(unfinished))}.")
    if card.pool is None and card.election.is_city:
        return [*said, "Tactics and firmness were not tested: they are run for one pool at a time."]
    for row, (tested, missing) in _TESTED.items():
        said.append(tested if card.has(row) else missing)
        if card.has(row) and card.cut_short(row):
            said.append("That did not finish for every rule, as its row shows.")
    return said


def catch(card: Scorecard, outcome: Scored, brief: bool = False) -> str:
    """Sum up an outcome's weaknesses: rows where another rule beats it, and any tactic found."""
    column = card.column_of(outcome)
    behind = [topic for row, topic in _TOPICS.items() if card.beaten(row, column)]
    # Beside one pool's figures, "here" would seem to mean that pool.
    here, city = (" here", "") if card.pool is None else ("", " somewhere in the city")
    said = [f"other rules do better{here} {listed(behind)}."] if behind else []
    if column.claims:
        size = counted(column.claims[0].voters, "voter")
        said.append(f"{outcome.phrase} leaves a group of {size}{city} short of its share.")
    said.append(_tactics_catch(card, column))
    rest = [] if brief else [one[0].upper() + one[1:] for one in said[1:]]
    return " ".join([f"The catch: {said[0]}", *rest])


def _tactics_catch(card: Scorecard, column: ScorecardColumn) -> str:
    """Say what is known of tactics against a column's rule, as a clause in lower case."""
    name, found = column.outcome.phrase, column.gaming
    here = "here" if card.pool is None else f"in {quoted(card.election.pools[card.pool].label)}"
    if found and found.smallest:
        some = f"{number(found.with_tactic)} of {counted(found.losers, 'loser')}"
        scope = ", in any pool" if _skips_pools(card, column.outcome) else ""
        return (
            f"under {name}, at least {some} {here} could win if some of their voters ticked "
            f"nothing else{scope}. One way found takes {counted(found.smallest.voters, 'voter')}."
        )
    risk = f"{name} can reward voters who tick one project only"
    if found and found.losers and found.forbidden == found.losers:
        return f"{risk}, which the ballot limits {here} forbid. Other tactics were not tried."
    if found and found.finished:
        return f"{risk}. No way was found {here}, though one may exist."
    return f"{risk}, which is not yet {'fully ' if found else ''}tested {here}."


def claim_lines(card: Scorecard, column: ScorecardColumn, most: int) -> list[str]:
    """Describe up to `most` of a column's groups: the chosen pool's first, and then by size."""
    found = sorted(column.claims or (), key=lambda claim: claim.pool != card.pool)
    lines = [fair_shares.claim_sentence(card.election, claim) for claim in found[:most]]
    return [*lines, f"And {counted(len(found) - most, 'more group')}."] if found[most:] else lines
