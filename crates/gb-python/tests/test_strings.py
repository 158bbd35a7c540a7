import doctest
from decimal import Decimal
from fractions import Fraction
from pathlib import Path

import gb_fglm
import pytest

BN254 = 21888242871839275222246405745257275088548364400416034343698204186575808495617


@pytest.mark.parametrize("module", [gb_fglm, gb_fglm._calls, gb_fglm._plain, gb_fglm.linalg])
def test_the_examples_in_the_docstrings(module):
    result = doctest.testmod(module)
    assert result.attempted and not result.failed


def test_values_are_python_numbers_of_any_size():
    assert gb_fglm.solve([f"3*x = -{10**40}", "y"], characteristic=0) == [{"x": Fraction(-(10**40), 3), "y": 0}]
    assert gb_fglm.solve(["x^2 - 4"], characteristic="bn254") == [{"x": 2}, {"x": BN254 - 2}]
    assert gb_fglm.solve(["x^2 + 1"], characteristic=7, minimal_polynomial="i^2+1") == [{"x": "i"}, {"x": "6*i"}]
    assert gb_fglm.solve(["x - 0.25"], real=True, digits=3) == [{"x": Decimal("0.250")}]


def test_numbers_go_in_at_any_size():
    point = [Fraction(-(2**70), 3), -(2**64), Decimal("0.5")]
    assert gb_fglm.points([point], "x y z", order="lex", characteristic=0) == ["z-1/2", f"y+{2**64}", f"x+{2**70}/3"]
    assert gb_fglm.points([[[1, 2]]], ["x"], characteristic=7, minimal_polynomial="a^2+1") == ["x+(5*a+6)"]
    assert gb_fglm.points([[3]], ["x"], multiplicities=[2], characteristic=7) == ["x^2+x+2"]


def test_the_empty_basis_and_the_unit_ideal():
    assert gb_fglm.groebner(["0"], ["x"], characteristic=7) == []
    assert gb_fglm.groebner(["x", "x - 1"], characteristic=7) == ["1"]
    assert gb_fglm.solve(["x", "x - 1"], characteristic=7) == []


def test_one_string_is_a_document_that_states_its_ring():
    script = "ring r = 7,(x,y),dp; ideal G = x2-y, y2-1;"
    assert gb_fglm.convert(script, target="lex(y,x)") == ["x^4+6", "y+6*x^2"]
    assert gb_fglm.solve(script) == [{"x": 1, "y": 1}, {"x": 6, "y": 1}]


def test_matrices_give_the_basis_back(quadrics):
    basis = gb_fglm.groebner(quadrics(3, 101), characteristic=101)
    found = gb_fglm.matrices(basis, "x0 x1 x2", source="grevlex", characteristic=101)
    assert len(found.monomials) == 8
    assert gb_fglm.syzygies(found.matrices, found.vectors, characteristic=101) == basis


def test_modules():
    generators = [["x", "1"], ["0", "x"]]
    assert gb_fglm.groebner(generators, ["x"], order="pot(lex)", characteristic=7) == ["[x^2,0]", "[x,1]"]


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: gb_fglm.solve(["x +* y"], characteristic=7), "column"),
        (lambda: gb_fglm.solve(["x*y - 1"], characteristic=0), "dimension"),
        (lambda: gb_fglm.solve(["x"], characteristic=6), "prime"),
        (lambda: gb_fglm.solve(["x"]), "characteristic"),
        (lambda: gb_fglm.solve([1.5], characteristic=7), "1.5"),
        (lambda: gb_fglm.solve(["x"], characteristic=7, threads=-1), "threads"),
        (lambda: gb_fglm.solve(["x"], characteristic=7, algorithm="magic"), "magic"),
        (lambda: gb_fglm.groebner(["x"], order="sideways", characteristic=7), "sideways"),
        (lambda: gb_fglm.points([[0.5]], ["x"], characteristic=0), "exact"),
        (lambda: gb_fglm.points([[Fraction(1, 7)]], ["x"], characteristic=7), "denominator"),
        (lambda: gb_fglm.syzygies({"x": [[1, 2], [3]]}, characteristic=7), "row 1"),
    ],
)
def test_bad_input_names_its_cause_and_no_flag(call, cause):
    with pytest.raises(gb_fglm.Error, match=cause) as caught:
        call()
    assert isinstance(caught.value, ValueError)
    assert "--" not in str(caught.value)


def test_a_misspelt_option_is_refused():
    with pytest.raises(TypeError, match="thread"):
        gb_fglm.solve(["x"], characteristic=7, thread=1)


@pytest.mark.parametrize("page", ["README.md", "docs/bindings.md"])
def test_the_examples_in_the_manual(page):
    result = doctest.testfile(str(Path(__file__).parents[3] / page), module_relative=False, encoding="utf-8")
    assert result.attempted and not result.failed
