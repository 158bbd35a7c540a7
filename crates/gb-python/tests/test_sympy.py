import gb_fglm
import pytest
import sympy
from sympy.abc import x, y


@pytest.mark.parametrize("order", ["lex", "grlex", "grevlex"])
def test_bases_agree_with_sympy(order, quadrics):
    system = sympy.sympify(quadrics(3, 10))
    expected = sympy.groebner(system, *sympy.symbols("x:3"), order=order, domain="QQ").exprs
    assert set(gb_fglm.groebner(system, order=order)) == set(expected)


def test_solutions_are_sympy_objects():
    solutions = gb_fglm.solve([sympy.Eq(4 * x**2, 1), y - x / 3])
    assert solutions == [{x: sympy.Rational(s, 2), y: sympy.Rational(s, 6)} for s in (-1, 1)]
    assert str(gb_fglm.solve(x**2 - 2, real=True, digits=30)[1][x]) == str(sympy.sqrt(2).n(31))
    assert gb_fglm.solve([x - 0.1], real=True, digits=25)[0][x] == sympy.Float("0.1" + "0" * 24, "")


def test_the_variables_are_in_natural_order_whatever_their_names():
    two, ten, odd = sympy.symbols("x2 x10 \\alpha'")
    assert gb_fglm.groebner([ten - two**2], order="lex") == [two**2 - ten]
    assert gb_fglm.solve([odd - 3]) == [{odd: 3}]


def test_a_poly_keeps_its_modulus_and_its_variables():
    assert gb_fglm.solve([sympy.Poly(x**2 - 2, modulus=7)]) == [{x: 3}, {x: 4}]
    assert gb_fglm.groebner([sympy.Poly(y - x**2, y, x)], order="lex") == [y - x**2]
    assert gb_fglm.solve([x * y + 1], boolean=True) == [{x: 1, y: 1}]


def test_relations_are_lists():
    assert gb_fglm.relations([-1, 1 + x + x**2], [x**3], source="lex")[0] == [-1, x - 1]


@pytest.mark.parametrize(
    ("system", "cause"),
    [
        ([x - 0.5], "rational"),
        ([x - sympy.sqrt(2)], "rational"),
        ([sympy.sin(x)], "polynomial"),
        ([1 / x], "polynomial"),
        ([x < 1], "inequality"),
        ([x - y], "y"),
    ],
)
def test_what_is_no_rational_polynomial_is_refused(system, cause):
    with pytest.raises(gb_fglm.Error, match=cause):
        gb_fglm.solve(system, [x])


def test_an_unusual_symbol_leaves_the_other_names_alone():
    x1, x2, t = sympy.Symbol("x1"), sympy.Symbol("x2"), sympy.Dummy()
    found = gb_fglm.parametrize([x1**2 - 2, x2 - x1 - 1, t - 1], [x2, x1, t], form=x1)
    assert found.form == {x2: 0, x1: 1, t: 0}
    assert found.eliminant == [-2, 0, 1]
