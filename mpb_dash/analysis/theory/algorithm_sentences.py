"""Sentences and table rows about the paper's algorithms and bounds, on one election."""

from __future__ import annotations

from fractions import Fraction

from mpb_dash.analysis.theory.parameters import Guarantees, Parameters
from mpb_dash.axioms.catalogue import AXIOMS
from mpb_dash.axioms.table import VARIANTS, cell
from mpb_dash.axioms.two_thirds import ProofElections
from mpb_dash.election import Election
from mpb_dash.rules.methods import ENUMERATED_PROJECTS
from mpb_dash.rules.ordered import Fill
from mpb_dash.text import counted, percent, quoted

Row = tuple[str, str, str]


def parameters_sentence(election: Election, found: Parameters) -> str:
    return (
        f"The {counted(election.profile.voter_count, 'voter')} "
        f"cast {counted(found.distinct_ballots, 'distinct ballot')} on "
        f"{counted(found.projects, 'project')}. Those two counts decide how hard it is to solve."
    )


def parameter_rows(election: Election, found: Parameters) -> list[Row]:
    enumerable = (
        "few enough to try them all"
        if found.projects <= ENUMERATED_PROJECTS
        else "too many to try them all"
    )
    applies = (
        "Ordered-Relax has two extra guarantees."
        if found.high_cardinality
        else "Ordered-Relax's two extra guarantees do not apply."
    )
    return [
        (
            "Projects, m",
            f"{found.projects:,}",
            f"There are 2^{found.projects} sets of them: {enumerable}.",
        ),
        (
            "Distinct ballots, n̂",
            f"{found.distinct_ballots:,}",
            f"{percent(found.distinct_ballots / election.profile.voter_count)} of the voters. "
            "Each adds a constraint to the integer programme, and a dimension to the dynamic one.",
        ),
        (
            "Scalable limit, δ",
            f"{found.scalable_limit:,}",
            f"The dearest project, in steps of {election.money(election.profile.common_divisor)}. "
            "If this and n̂ are both small, solving takes polynomial time.",
        ),
        (
            "Fewest filled, l_o",
            f"{found.fewest_filled:,}",
            "Projects that ordered-fill funds with the dearest first. No order funds fewer.",
        ),
        (
            "Most filled, h_o",
            f"{found.most_filled:,}",
            "With the cheapest first. No order funds more. It sets the 2 − 1/h_o guarantee.",
        ),
        (
            "Shortest ballot, l_A",
            f"{found.shortest_ballot:,}",
            "The fewest projects that a voter approves. Short ballots are the hardest to serve.",
        ),
        (
            "Longest ballot, h_A",
            f"{found.longest_ballot:,}",
            "The most. The longer it is, the weaker the guarantee for Ordered-Relax.",
        ),
        (
            "High cardinality budget",
            "Yes" if found.high_cardinality else "No",
            f"Whether l_o is above h_A. {applies}",
        ),
    ]


def fill_sentence(election: Election, fill: Fill) -> str:
    profile = election.profile
    if fill.stopped_at is None:
        return "Every project fits, so the fill never stops."
    left = profile.budget - profile.spent(fill.funded)
    sentence = (
        f"The fill funds {counted(int(fill.funded.sum()), 'project')}, "
        f"then stops at {quoted(election.labels[fill.stopped_at])}: it costs "
        f"{election.money(profile.costs[fill.stopped_at])}, and {election.money(left)} is left."
    )
    if later := [p for p in fill.order if not fill.funded[p] and profile.costs[p] <= left]:
        sentence += f" {quoted(election.labels[later[0]])} would still fit, but is never reached."
    return sentence


def relax_sentence(election: Election, reached: int, optimum: int | None) -> str:
    """Compare Ordered-Relax's lowest utility with the `optimum`, which is None if not proven."""
    gets = election.money(reached)
    if optimum is None:
        return (
            f"Ordered-Relax gives the worst-off voter {gets}. "
            "The optimum is not proven, so it cannot be judged yet."
        )
    if not optimum:
        return (
            "Ordered-Relax is optimal here, but only trivially: "
            "the optimum is 0, which every set reaches."
        )
    if reached == optimum:
        return f"Ordered-Relax gives the worst-off voter {gets}, which is the optimum."
    return (
        f"Ordered-Relax gives the worst-off voter {gets}, "
        f"where the optimum is {election.money(optimum)}."
    )


def guarantee_rows(election: Election, found: Guarantees, reached: int, optimum: int) -> list[Row]:
    money, budget = election.money, election.profile.budget
    absent = "Does not apply: the election lacks the high cardinality budget property."

    def floor(bound: Fraction | int) -> str:
        if bound <= 0:
            return "Says nothing: the bound is not above 0."
        return f"At least {money(bound)}, and it gives {money(reached)}."

    lemma = (
        "Says nothing: it divides by the number of funded "
        "projects that voter j does not approve, which is 0."
    )
    if found.lemma is not None:
        lemma = f"The fraction is {found.missed}/{found.unwanted}. {floor(found.lemma)}"
    cardinality = absent if found.high_cardinality is None else floor(found.high_cardinality)
    highest = (
        f"The highest disutility is {money(budget - reached)}, "
        f"against {money(budget - optimum)} at best."
    )
    if factor := found.disutility_factor:
        promise = f"The guarantee is {factor} times that: {money(factor * (budget - optimum))}."
    else:
        promise = absent
    return [
        ("Lemma 1", "ALG ≥ OPT − |A_j ∖ S| / |S ∖ A_j| × (b − OPT)", lemma),
        ("High cardinality budget", "ALG ≥ OPT − h_A × (b − OPT)", cardinality),
        (
            "Appendix: disutility = budget − utility",
            "b − ALG ≤ (2 − 1/h_o) × (b − OPT)",
            f"{highest} {promise}",
        ),
    ]


def table_sentence() -> str:
    fewest = min(sum(cell(axiom, variant).fails for axiom in AXIOMS) for variant in VARIANTS)
    return (
        f"Every rule fails at least {fewest} of the {len(AXIOMS)} axioms. "
        "Click a failure to see it happen."
    )


def two_thirds_sentence(found: ProofElections, rule: str) -> str:
    """Say how a rule fared on the two elections of the proof of the 2/3 bound."""
    if found.gamed:
        return (
            f"{rule} can be gamed. Voter {found.changer + 1} gets {found.honest} by voting "
            f"honestly in the second election, and {found.lying} by handing in their old ballot."
        )
    if not found.exhaustive:
        return (
            f"{rule} leaves room in the budget in the first election, "
            "so the bound does not apply to it."
        )
    return (
        f"{rule} stays put, so its worst-off voter gets {found.achieved} where "
        f"{found.optimum} was possible: a ratio of {Fraction(found.achieved, found.optimum)}."
    )
