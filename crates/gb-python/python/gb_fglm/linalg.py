"""Exact linear algebra modulo a prime below 2^64, on numpy arrays.

Each function takes any integer array or nested list, reduces it, and returns `uint64`. It needs numpy.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

from . import _native
from ._native import Error
from ._options import natural, settings

if TYPE_CHECKING:
    import numpy
    from numpy.typing import ArrayLike, NDArray

__all__ = ["determinant", "inverse", "matmul", "nullspace", "rank", "solve"]


def _prime(p: int) -> int:
    if natural("p", p, 2**64) < 2:
        raise Error(f"{p} is not a prime")
    return int(p)


def _integers(values: ArrayLike, p: int) -> NDArray[numpy.int64] | NDArray[numpy.uint64]:
    """A contiguous array of words. Rust reduces them as it copies them."""
    import numpy

    # numpy would turn a list that holds both -1 and 2^63 into floats.
    array = values if isinstance(values, numpy.ndarray) else numpy.array(values, dtype=object)
    if array.dtype.kind == "O":
        if not all(hasattr(entry, "__index__") for entry in array.flat):
            raise Error("a matrix must have rows of one length, and only integers in them")
        modulus = _prime(p)
        residues = numpy.fromiter((int(entry) % modulus for entry in array.flat), numpy.uint64, array.size)
        return residues.reshape(array.shape)
    if array.dtype.kind == "u":
        return numpy.require(array, numpy.uint64, ["C", "A", "E"])
    if array.dtype.kind in "ib":
        return numpy.require(array, numpy.int64, ["C", "A", "E"])
    raise Error(f"a matrix must hold integers, not {array.dtype}")


def _matrix(values: ArrayLike, p: int) -> NDArray[numpy.int64] | NDArray[numpy.uint64]:
    array = _integers(values, p)
    if array.ndim != 2:
        raise Error(f"a matrix has 2 dimensions, not {array.ndim}")
    return array


def matmul(a: ArrayLike, b: ArrayLike, p: int, *, threads: int | None = None) -> NDArray[numpy.uint64]:
    """The product. As in numpy, `b` may be a vector.

    >>> matmul([[1, 2], [3, -4]], [1, 1], 7).tolist()
    [3, 6]
    """
    right = _integers(b, p)
    if right.ndim == 1:
        return matmul(a, right[:, None], p, threads=threads)[:, 0]
    with settings({"threads": threads}) as how:
        return _native.matmul(_matrix(a, p), _matrix(right, p), _prime(p), how)


def solve(a: ArrayLike, b: ArrayLike, p: int, *, threads: int | None = None) -> NDArray[numpy.uint64]:
    """One x with a @ x = b, for `a` of any shape and rank and a matrix or vector `b`. Raises `Error` if there is none.

    >>> solve([[1, 2], [3, -4]], [3, 6], 7).tolist()
    [1, 1]
    """
    right = _integers(b, p)
    if right.ndim == 1:
        return solve(a, right[:, None], p, threads=threads)[:, 0]
    with settings({"threads": threads}) as how:
        return _native.solve_linear(_matrix(a, p), _matrix(right, p), _prime(p), how)


def inverse(a: ArrayLike, p: int, *, threads: int | None = None) -> NDArray[numpy.uint64]:
    """The inverse of a square matrix. Raises `Error` if it is singular.

    >>> inverse([[1, 1], [0, 1]], 7).tolist()
    [[1, 6], [0, 1]]
    """
    with settings({"threads": threads}) as how:
        return _native.inverse(_matrix(a, p), _prime(p), how)


def nullspace(a: ArrayLike, p: int, *, threads: int | None = None) -> NDArray[numpy.uint64]:
    """Rows that form a basis of the vectors x with a @ x = 0.

    >>> nullspace([[1, 2], [2, 4]], 7).tolist()
    [[5, 1]]
    """
    with settings({"threads": threads}) as how:
        return _native.nullspace(_matrix(a, p), _prime(p), how)


def rank(a: ArrayLike, p: int, *, threads: int | None = None) -> int:
    """The rank.

    >>> rank([[1, 2], [3, -1]], 7)
    1
    """
    with settings({"threads": threads}) as how:
        return _native.rank(_matrix(a, p), _prime(p), how)


def determinant(a: ArrayLike, p: int, *, threads: int | None = None) -> int:
    """The determinant of a square matrix, from 0 to p - 1.

    >>> determinant([[1, 2], [3, 4]], 7)
    5
    """
    with settings({"threads": threads}) as how:
        return _native.determinant(_matrix(a, p), _prime(p), how)
