import random
from itertools import combinations_with_replacement

import pytest


@pytest.fixture
def quadrics():
    """A function that gives n dense quadrics in n variables, as strings."""

    def build(n, p):
        rng = random.Random(n)
        monomials = ["*".join(pair) for pair in combinations_with_replacement([f"x{i}" for i in range(n)] + ["1"], 2)]
        return ["+".join(f"{rng.randrange(1, p)}*{monomial}" for monomial in monomials) for _ in range(n)]

    return build
