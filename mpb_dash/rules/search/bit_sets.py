"""Tables over every subset of a few projects. A subset is an integer, with a bit a project."""

from __future__ import annotations

import numpy as np

from mpb_dash.election.profile import Ints, Mask, sum_by


def subset_sums(values: Ints) -> Ints:
    """Return the sum of the values for every subset."""
    sums = np.zeros(1 << len(values), values.dtype)
    for bit, value in enumerate(values):
        sums[1 << bit : 2 << bit] = sums[: 1 << bit] + value
    return sums


def maximal(fits: Mask, bits: int) -> Mask:
    """Return the subsets that fit, and would not fit with one more project."""
    # With eight subsets to a byte, the low bits are shifts, and the others are long runs of bytes.
    packed = np.packbits(fits, bitorder="little")
    grows = np.zeros_like(packed)
    for bit, without in enumerate((0x55, 0x33, 0x0F)):
        grows |= (packed >> (1 << bit)) & without
    for bit in range(bits - 3):
        grows.reshape(-1, 2, 1 << bit)[:, 0] |= packed.reshape(-1, 2, 1 << bit)[:, 1]
    return np.unpackbits(packed & ~grows, count=len(fits), bitorder="little").view(bool)


def untouched(patterns: Ints, weights: Ints, bits: int) -> Ints:
    """For each subset, count the voters who approve none of it, by the fast zeta transform."""
    table = sum_by(patterns, weights, 1 << bits)
    # Adding along the low bits is slow in memory order, so they are swapped to the top first.
    for count in (bits // 2, bits - bits // 2):
        for bit in range(count):
            halves = table.reshape(1 << bit, 2, -1)
            halves[:, 1] += halves[:, 0]
        table = table.reshape(1 << count, -1).T.copy().ravel()
    return table[::-1]
