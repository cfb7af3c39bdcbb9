"""Seeded cases for checking sentences."""

from fractions import Fraction
from random import Random

import pytest
from brute import random_case


def cases(count=150):
    for seed in range(count):
        case = random_case(seed, ("small", "some free", "varied")[seed % 3], projects=(1, 6))
        yield case, case.election(), Random(seed)


def near(*values):
    return pytest.approx([float(value) for value in values], abs=0.5)


def mean(numbers):
    return Fraction(sum(numbers), len(numbers))


def any_set(case, random):
    return frozenset(p for p in case.costs if random.random() < 0.5)
