import numpy
import pytest
from gb_fglm import Error, linalg

PRIMES = [2, 65521, 2**31 - 1, 2**32 + 15, 2**64 - 59]


def exact_product(a, b, p):
    return (numpy.asarray(a).astype(object) @ numpy.asarray(b).astype(object) % p).tolist()


@pytest.mark.parametrize("p", PRIMES)
@pytest.mark.parametrize("dtype", [numpy.int8, numpy.uint16, numpy.int64, numpy.uint64])
def test_every_integer_type_and_layout_is_reduced(p, dtype):
    limits = numpy.iinfo(dtype)
    a = numpy.random.default_rng(1).integers(limits.min, limits.max, (20, 40), dtype, endpoint=True)
    a[0, :4:2] = limits.min, limits.max
    for left, right in [(a[:, ::2], a.T[:20]), (numpy.asfortranarray(a), a.T), (a[::-1], a[0])]:
        product = linalg.matmul(left, right, p)
        assert product.dtype == numpy.uint64
        assert product.tolist() == exact_product(left, right, p)


def test_lists_may_hold_any_integers():
    assert linalg.matmul([[-1, 2**63, 10**30]], [1, 1, 1], 101).tolist() == [(2**63 + 10**30 - 1) % 101]


@pytest.mark.parametrize("p", PRIMES[1:])
def test_elimination(p):
    rng = numpy.random.default_rng(2)
    a = rng.integers(-(2**40), 2**40, (30, 30))
    assert exact_product(a, linalg.inverse(a, p), p) == numpy.eye(30, dtype=int).tolist()
    assert linalg.determinant(a, p) * linalg.determinant(linalg.inverse(a, p), p) % p == 1

    low = numpy.vstack([a[:7], 3 * a[:7]])
    kernel = linalg.nullspace(low, p)
    assert (linalg.rank(low, p), linalg.rank(kernel, p)) == (7, 23)
    assert not numpy.any(exact_product(low, kernel.T, p))
    b = exact_product(low, a[:, :2], p)
    assert exact_product(low, linalg.solve(low, b, p), p) == b


def test_empty_matrices():
    assert linalg.matmul(numpy.zeros((2, 0), int), numpy.zeros((0, 3), int), 7).tolist() == [[0] * 3] * 2
    assert linalg.determinant(numpy.zeros((0, 0), int), 7) == 1


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: linalg.rank(numpy.eye(2), 7), "float"),
        (lambda: linalg.rank([[1, 2], [3]], 7), "one length"),
        (lambda: linalg.rank([1, 2], 7), "dimensions"),
        (lambda: linalg.rank([[1]], 6), "prime"),
        (lambda: linalg.rank([[1]], 0), "prime"),
        (lambda: linalg.rank([[1]], 2**64 + 13), "range"),
        (lambda: linalg.matmul([[1, 2]], [[1, 2]], 7), "shapes"),
        (lambda: linalg.inverse([[1, 2]], 7), "square"),
        (lambda: linalg.inverse([[1, 2], [2, 4]], 7), "singular"),
        (lambda: linalg.solve([[1], [1]], [1, 2], 7), "solution|span|inconsistent"),
    ],
)
def test_bad_input_names_its_cause(call, cause):
    with pytest.raises(Error, match=cause):
        call()
