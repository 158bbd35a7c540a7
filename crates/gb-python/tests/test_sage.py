import gb_fglm
import pytest

sage = pytest.importorskip("sage.all__sagemath_singular")
GF, QQ, ZZ, PolynomialRing, TermOrder = sage.GF, sage.QQ, sage.ZZ, sage.PolynomialRing, sage.TermOrder

BN254 = 21888242871839275222246405745257275088548364400416034343698204186575808495617
ORDERS = [
    TermOrder("lex", 3),
    TermOrder("invlex", 3),
    TermOrder("deglex", 3),
    TermOrder("wdegrevlex", (3, 1, 2)),
    TermOrder("wdeglex", (1, 3, 2)),
    TermOrder("lex", 1) + TermOrder("degrevlex", 2),
    TermOrder("M(1,2,3,0,0,1,0,1,0)"),
]


def ideal(field, order="degrevlex"):
    ring = PolynomialRing(field, "x,y,z", order=order)
    x, y, z = ring.gens()
    a = field.gen() if field.degree() > 1 else field(2) / 3
    return ring.ideal(x**2 - a * y * z - 1, y**2 - x * z + x - 1, z**2 + x * y - z * x - y)


@pytest.mark.parametrize("field", [GF(61), GF(49, "a"), GF(2**8, "t"), QQ], ids=str)
def test_results_agree_with_sage(field):
    given = ideal(field)
    assert set(gb_fglm.groebner(given)) == set(given.groebner_basis())
    assert sorted(map(str, gb_fglm.solve(given))) == sorted(
        str({v: s[v] for v in given.ring().gens()}) for s in given.variety()
    )


@pytest.mark.parametrize("order", ORDERS, ids=lambda order: order.name())
def test_the_result_lies_in_the_ring_with_the_target_order(order):
    expected = ideal(GF(61), order).groebner_basis()
    own = gb_fglm.groebner(ideal(GF(61), order))
    converted = gb_fglm.convert(ideal(GF(61)).groebner_basis(), target=order)
    for basis in (own, converted):
        assert set(basis) == set(expected)
        assert [f.lm() for f in basis] == sorted(f.lm() for f in basis)
        assert all(f.lc() == 1 for f in basis)


def test_a_large_prime():
    x, y = PolynomialRing(GF(BN254), "x,y").gens()
    assert gb_fglm.solve([x**2 - 9, y + x**3]) == [{x: 3, y: -27}, {x: -3, y: 27}]


def test_univariate_and_boolean_rings():
    t = PolynomialRing(QQ, "t").gen()
    assert gb_fglm.solve([4 * t**2 - 1]) == [{t: QQ(-1) / 2}, {t: QQ(1) / 2}]
    assert gb_fglm.groebner([t**2 - 1, t**3 - 1])[0].parent() is t.parent()
    assert str(gb_fglm.solve(t**2 - 2, real=True, digits=20)[1][t]).startswith("1.41421356237309504880")

    pbori = pytest.importorskip("sage.rings.polynomial.pbori.pbori")
    u, v = pbori.BooleanPolynomialRing(2, "u,v").gens()
    assert gb_fglm.solve([u * v + 1]) == [{u: 1, v: 1}]
    assert gb_fglm.groebner([u * v + u]) == [u * v + u]


def test_points_take_a_ring():
    ring = PolynomialRing(GF(7), "x,y", order="lex")
    x, y = ring.gens()
    assert gb_fglm.points([(1, 2), (GF(7)(3), 4)], ring) == [(y - 2) * (y - 4), x - y + 1]


def test_unsupported_rings_are_refused_by_name():
    x, y = PolynomialRing(QQ, "x,y").gens()
    for system, cause in [
        (PolynomialRing(ZZ, "x,y").gens(), "Integer Ring"),
        (x.parent().quotient([x**2]).gens(), "Quotient"),
        (PolynomialRing(QQ, "x,y", order="negdeglex").gens(), "order"),
        ([x, PolynomialRing(GF(7), "x,y").gen()], "different rings"),
    ]:
        with pytest.raises(gb_fglm.Error, match=cause):
            gb_fglm.groebner(system)
    with pytest.raises(gb_fglm.Error, match="characteristic"):
        gb_fglm.solve([x, y], characteristic=7)
