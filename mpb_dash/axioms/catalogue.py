"""Each axiom: its wording, the paper's verdict on maxmin, and its test."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import Any

from mpb_dash.axioms import ballots, monotonicity, nearby, outcome_shape, proportionality
from mpb_dash.axioms.findings import Finding, Trivial
from mpb_dash.axioms.moves import Clone, Discount, Merge, Misreport, Move, Pick, Raise, Split, Swap
from mpb_dash.axioms.rule_outcomes import Moves, RuleOutcomes
from mpb_dash.clock import Clock
from mpb_dash.election import Election
from mpb_dash.rules import rule_named

NOTATION = (
    r"$R(I)$ is the set of outcomes of rule $R$ on election $I$, and $W(I)$ the projects in at "
    r"least "
    r"one of them: these *win*. $c$ is cost, $b$ the budget, and $A_i$ the ballot of voter $i$."
)


@dataclass(frozen=True)
class Axiom:
    """One axiom: its statement, the moves that test it, and the judge of each move."""

    id: str
    name: str
    plain: str
    formal: str  # Markdown with LaTeX
    maxmin_satisfies: bool | None  # counting all tied optima; None if it cannot apply
    idea: str
    example: str  # the paper's election, which the table of rules by axioms tries first
    lesson: str  # the election with everyday names that the explorer opens on
    opening: Move  # and the move on it that breaks the axiom, for maxmin or for a rule beside it
    moves: Callable[[RuleOutcomes], Moves]
    judge: Callable[[RuleOutcomes, Any], Finding]
    trivial: Callable[[RuleOutcomes], Trivial | None] = RuleOutcomes.trivial
    single_outcome: bool = False  # defined only for rules with one outcome
    # Searches changes of money up to a given share, where `moves` tries changes of one unit.
    within: Callable[[RuleOutcomes, Fraction], nearby.Nearby] | None = None
    beyond: str = ""  # its source, if that is not the paper
    rival: str = ""  # a rule that fails the lesson, if maxmin, utilitarian and greedy all pass

    def outcomes(self, election: Election, rule: str, ties: bool, clock: Clock) -> RuleOutcomes:
        return RuleOutcomes(election, rule_named(rule), ties and not self.single_outcome, clock)

    def proved_for(self, rule: str, ties: bool) -> bool:
        """Return whether the paper proves that this rule satisfies the axiom."""
        return bool(self.maxmin_satisfies) and rule_named(rule).for_worst_off and ties


_AXIOMS = (
    Axiom(
        "discount-monotonicity",
        "Discount monotonicity",
        "A winning project should keep winning if it gets cheaper.",
        r"If $p \in W(I)$ and $I'$ lowers its cost to $c(p) - 1$, then $p \in W(I')$.",
        False,
        "Utility is money spent, so a cheaper project gives its voters less. It can then lose to "
        "a dearer one that serves the same people.",
        "discount",
        "axioms/discount",
        Discount(1, Decimal(3)),
        monotonicity.discounts,
        monotonicity.judge_discount,
        within=nearby.discounts,
    ),
    Axiom(
        "limit-monotonicity",
        "Limit monotonicity",
        "A winning project should keep winning if the budget grows.",
        r"If no project costs exactly $b + 1$ and $I'$ raises the budget to $b + 1$, then $W(I) "
        r"\subseteq W(I')$.",
        False,
        "While no set reaches everyone, all sets tie. One more unit of money can make everyone "
        "reachable, and then only the sets that do it win.",
        "limit",
        "axioms/limit",
        Raise(Decimal(13)),
        monotonicity.raises,
        monotonicity.judge_raise,
        within=nearby.rises,
    ),
    Axiom(
        "splitting-monotonicity",
        "Splitting monotonicity",
        "If a winning project is split into parts, at least one part should win.",
        r"If $I'$ replaces $p \in W(I)$, on every ballot, by projects $P'$ with $c(P') = c(p)$, "
        r"then $W(I') \cap P' \neq \emptyset$.",
        True,
        "Funding all the parts gives everyone what the whole did. A better set with no part in it "
        "would have been better before the split too.",
        "three-villages",
        "axioms/split",
        Split(0, (Decimal(2), Decimal(2))),
        monotonicity.splits,
        monotonicity.judge_split,
        rival="ordered-relax",
    ),
    Axiom(
        "merging-monotonicity",
        "Merging monotonicity",
        "If projects with the same voters win together, they should also win as one project.",
        r"Let $P' \subseteq S \in R(I)$, where each ballot holds all of $P'$ or none of it. If "
        r"$I'$ replaces $P'$ by one project $p$ of cost $c(P')$, then $p \in W(I')$.",
        True,
        "The merged project gives everyone what its parts did, and merging creates no set that "
        "could not be funded before.",
        "three-villages",
        "axioms/three-villages",
        Merge((0, 1)),
        monotonicity.merges,
        monotonicity.judge_merge,
        rival="greedy-per-cost",
    ),
    Axiom(
        "strong-exhaustiveness",
        "Strong exhaustiveness",
        "No outcome should leave enough money unspent for another project.",
        r"For every $S \in R(I)$ and every project $p \notin S$: $c(S) + c(p) > b$.",
        False,
        "Only the worst-off voter counts, so a set can be optimal while it leaves out a project "
        "that would help others.",
        "limit",
        "axioms/three-villages",
        Pick(1),
        outcome_shape.additions,
        outcome_shape.judge_strong,
    ),
    Axiom(
        "weak-exhaustiveness",
        "Weak exhaustiveness",
        "If an outcome has room for another project, adding it should also be an outcome.",
        r"For every $S \in R(I)$ and $p \notin S$: if $c(S) + c(p) \le b$, then $S \cup \{p\} \in "
        r"R(I)$.",
        True,
        "Adding a project lowers nobody's utility, so an optimal set stays optimal.",
        "limit",
        "axioms/three-villages",
        Pick(1),
        outcome_shape.additions,
        outcome_shape.judge_weak,
        rival="ordered-relax",
    ),
    Axiom(
        "narrow-top",
        "Narrow-top",
        "A project that every voter approves should win.",
        r"If $p \in A_i$ for every voter $i$, then $p \in W(I)$.",
        False,
        "A cheap project that everyone likes gives little, and can use up the money needed for "
        "projects that give everyone more.",
        "narrow-top",
        "axioms/narrow-top",
        Pick(0),
        outcome_shape.unanimous_projects,
        outcome_shape.judge_narrow_top,
    ),
    Axiom(
        "clone-independence",
        "Clone independence",
        "It should not matter how many voters cast the same ballot.",
        r"If $I'$ replaces a group of voters who all cast the ballot $A$ by one voter who casts "
        r"$A$, then $R(I') = R(I)$.",
        True,
        "Copies of a voter do not change the lowest utility. The outcome that the app shows "
        "counts voters to break ties, and so gives this axiom up.",
        "three-villages",
        "axioms/three-villages",
        Clone(0, 1),
        ballots.clones,
        ballots.judge_clone,
    ),
    Axiom(
        "maximal-coverage",
        "Maximal coverage",
        "A project that reaches nobody new should not "
        "take money that could reach a shut-out voter.",
        r"Let $p \in S \in R(I)$ be *redundant*: all its voters approve something in $S \setminus "
        r"\{p\}$. If $W(I) \cap A_i = \emptyset$, then $c(a) > b - c(S \setminus \{p\})$ for "
        r"every $a \in A_i$.",
        True,
        "If a voter is shut out of every outcome, the maxmin value is 0. Then every affordable "
        "set ties, so that voter can only have approved unaffordable projects.",
        "two-counties",
        "axioms/three-villages",
        Swap(1, 7),
        outcome_shape.swaps,
        outcome_shape.judge_swap,
        outcome_shape.coverage_is_trivial,
    ),
    Axiom(
        "strategy-proofness",
        "Strategy-proofness",
        "No voter should gain by handing in a ballot other than their true one.",
        r"For a rule $G$ with a single outcome, every voter $i$ and every ballot $B$: $c(A_i \cap "
        r"G(A_i, A_{-i})) \ge c(A_i \cap G(B, A_{-i}))$.",
        None,
        "No strategy-proof rule that leaves no room in the budget can guarantee more than 2/3 of "
        "the maxmin value. So an exact one can be gamed.",
        "two-voters",
        "axioms/two-voters",
        Misreport(1, (4, 5, 6, 7)),
        ballots.misreports,
        ballots.judge_misreport,
        single_outcome=True,
    ),
    Axiom(
        "fair-shares",
        "Fair shares (beyond the paper)",
        "No group should be refused a project that its share of the budget would pay for.",
        r"With $n$ voters, there is no $S \in R(I)$, project $p \notin S$ and non-empty group $N$ "
        r"of voters who all approve $p$, such that $c(A_i \cap S) + c(p) \le |N| \, b / n$ for "
        r"every $i \in N$.",
        False,
        "It lifts the worst off, however few they are, so a large group can get less than its "
        "numbers would buy. Equal Shares is built to pass. With Add1 it can fail, but only "
        "because shares are rounded down to whole units of money.",
        "narrow-top",
        "axioms/narrow-top",
        Pick(0),
        proportionality.claimants,
        proportionality.judge_share,
        beyond="EJR+ up to any project (Brill and Peters, EC 2023)",
    ),
)
AXIOMS = {axiom.id: axiom for axiom in _AXIOMS}
