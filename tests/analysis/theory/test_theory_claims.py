"""The sentences of the Algorithms page."""

from fractions import Fraction
from itertools import permutations
from math import gcd

import pytest
from brute import random_case
from sentences import figures

from mpb_dash import ElectionError
from mpb_dash.analysis.theory import algorithm_sentences as algorithms
from mpb_dash.analysis.theory.parameters import Guarantees, Parameters
from mpb_dash.analysis.theory.reductions import parse_numbers, parse_sets
from mpb_dash.axioms.two_thirds import proof_elections
from mpb_dash.clock import Clock
from mpb_dash.election import Election
from mpb_dash.rules.ordered import ordered_fill
from mpb_dash.rules.task import Task


def filled(case, order):
    return next(
        (n for n in range(len(order)) if case.cost(order[: n + 1]) > case.budget), len(order)
    )


def test_parameters():
    for seed in range(60):
        case = random_case(seed, "small", projects=(1, 5))
        election, lengths = case.election(), list(map(len, case.ballots))
        counts = [filled(case, order) for order in permutations(case.costs)]
        found = Parameters.of(election.profile)
        values = [len(case.costs), len(set(case.ballots))]
        assert figures(algorithms.parameters_sentence(election, found)) == [
            len(lengths),
            *values[::-1],
        ]
        values += [max(case.costs.values()) // gcd(case.budget, *case.costs.values())]
        values += [min(counts), max(counts), min(lengths), max(lengths)]
        high = "Yes" if min(counts) > max(lengths) else "No"
        assert [row[1] for row in algorithms.parameter_rows(election, found)] == [
            *map(str, values),
            high,
        ]
        meanings = [row[2] for row in algorithms.parameter_rows(election, found)]
        assert ("few enough" in meanings[0], "do not apply" in meanings[-1]) == (True, high == "No")


def test_puzzles_as_typed():
    assert parse_sets("A: 1, 2\n\n B :3") == {"A": ["1", "2"], "B": ["3"]}
    assert parse_numbers("3, 40 5") == [3, 40, 5]
    for parse, text, words in ((parse_sets, "A: 1\nA: 2", "Line 2"), (parse_numbers, "3 x", "“x”")):
        with pytest.raises(ElectionError, match=words):
            parse(text)


def test_the_fill():
    for seed in range(60):
        case = random_case(seed, "small")
        election, order = case.election(), list(case.costs)
        count = filled(case, order)
        sentence = algorithms.fill_sentence(
            election, ordered_fill(Task.of(election.profile), range(len(order)))
        )
        left = case.budget - case.cost(order[:count])
        assert figures(sentence) == (
            [count, case.costs[order[count]], left] if order[count:] else []
        )
        assert ("would still fit" in sentence) == any(case.costs[p] <= left for p in order[count:])


def test_ordered_relax_beside_the_optimum():
    election = Election.build(10, {"a": 1}, "a")
    for reached, optimum, words, numbers in (
        (2, None, "not proven", [2]),
        (0, 0, "only trivially", [0]),
        (3, 3, "which is the optimum", [3]),
        (2, 3, "where the optimum is", [2, 3]),
    ):
        sentence = algorithms.relax_sentence(election, reached, optimum)
        assert (words in sentence, figures(sentence)) == (True, numbers)
    rows = algorithms.guarantee_rows(
        election, Guarantees(1, 2, Fraction(7), 6, Fraction(3, 2)), 7, 8
    )
    assert [figures(row[2]) for row in rows] == [[1, 2, 7, 7], [6, 7], [3, 2, 3, 2, 3]]
    rows = algorithms.guarantee_rows(election, Guarantees(1, 2, Fraction(0), None, None), 7, 8)
    assert ["Says nothing" in rows[0][2], *("Does not apply" in row[2] for row in rows[1:])] == [
        True
    ] * 3


def test_the_two_thirds_proof():
    assert figures(
        algorithms.two_thirds_sentence(proof_elections("greedy", 4, Clock()), "Greedy")
    ) == [0, 2, 0]
    found = proof_elections("maxmin", 8, Clock())
    assert figures(algorithms.two_thirds_sentence(found, "Maxmin")) == [2, found.honest, 8]
