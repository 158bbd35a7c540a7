"""Times the Python package: crossing from and to Sage, and `linalg` beside python-flint.

Run it with a release wheel, Sage, numpy and python-flint installed. Each figure is a median, on one thread.
"""

import random
import statistics
import time
from collections.abc import Callable
from itertools import combinations_with_replacement

import flint
import gb_fglm
import numpy
from sage.all__sagemath_singular import GF, PolynomialRing

RUNS = 3
PRIME = 1073741827
VARIABLES = 10
SIZE = 1024


def seconds(work: Callable[[], object]) -> float:
    def once() -> float:
        start = time.perf_counter()
        work()
        return time.perf_counter() - start

    return statistics.median(once() for _ in range(RUNS))


def crossing() -> None:
    """A conversion to the basis's own order computes nothing, so its time is that of crossing both ways."""
    ring = PolynomialRing(GF(PRIME), VARIABLES, "x", order="degrevlex")
    monomials = [a * b for a, b in combinations_with_replacement([*ring.gens(), ring(1)], 2)]
    equations = [sum(random.randrange(PRIME) * monomial for monomial in monomials) for _ in range(VARIABLES)]
    basis = gb_fglm.groebner(equations)

    ours = seconds(lambda: gb_fglm.convert(basis, target="grevlex", verify=False, threads=1))
    own = seconds(lambda: [ring(element.dict()) for element in basis])
    terms = sum(element.number_of_terms() for element in basis)
    print(f"{terms} terms: both ways {ours:.2f} s; Sage's dict() and constructor {own:.2f} s")


def matrices(prime: int) -> None:
    """From numpy arrays to a numpy array."""
    a, b = numpy.random.default_rng(1).integers(0, prime, (2, SIZE, SIZE), dtype=numpy.uint64)

    def into_flint(array: numpy.ndarray) -> flint.nmod_mat:
        return flint.nmod_mat(array.tolist(), prime)

    def from_flint(matrix: flint.nmod_mat) -> numpy.ndarray:
        return numpy.fromiter(map(int, matrix.entries()), numpy.uint64).reshape(SIZE, SIZE)

    def row(name: str, ours: Callable[[], object], theirs: Callable[[], object], alone: Callable[[], object]) -> None:
        assert numpy.array_equal(ours(), theirs())
        times = f"ours {seconds(ours):.3f} s; FLINT {seconds(theirs):.3f} s, {seconds(alone):.3f} s without conversions"
        print(f"{prime.bit_length()} bits, {name}: {times}")

    left, right = into_flint(a), into_flint(b)
    row(
        "product",
        lambda: gb_fglm.linalg.matmul(a, b, prime, threads=1),
        lambda: from_flint(into_flint(a) * into_flint(b)),
        lambda: left * right,
    )
    row(
        "inverse",
        lambda: gb_fglm.linalg.inverse(a, prime, threads=1),
        lambda: from_flint(into_flint(a).inv()),
        left.inv,
    )


if __name__ == "__main__":
    random.seed(1)
    crossing()
    matrices(2**31 - 1)
    matrices(2**64 - 2**32 + 1)
