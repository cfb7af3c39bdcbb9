"""Reading figures back out of sentences."""

import re
from fractions import Fraction


def figures(sentence):
    """In order, leaving out the digits in names such as p1."""
    assert "None" not in sentence
    return [
        Fraction(n.replace(",", "")) for n in re.findall(r"(?<![\w.,])\d[\d,]*(?:\.\d+)?", sentence)
    ]
