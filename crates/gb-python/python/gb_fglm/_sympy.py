"""Polynomials as sympy expressions. This module is imported only when one is given."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import count
from typing import TYPE_CHECKING

import sympy
from sympy.polys.polyerrors import BasePolynomialError

from ._kind import Foreign, Stated, TermKind
from ._native import Error
from ._plain import Component, Number, Support

if TYPE_CHECKING:
    from ._native import _Names as Names


class Sympy(TermKind):
    def __init__(self, polynomials: Sequence[Foreign], stated: Stated) -> None:
        if stated.minimal_polynomial is not None:
            raise Error("sympy has no extension fields; pass strings or Sage polynomials")
        self._symbols = _symbols(polynomials, stated.variables)
        self._real = stated.real
        self.variable_count = len(self._symbols)
        self.boolean = stated.boolean

        stated = replace(stated, characteristic=_characteristic(polynomials, stated))
        self.ring = stated.ring(_names(self._symbols))

    def component(self, polynomial: Foreign, support: Support) -> Component:
        if isinstance(polynomial, sympy.Eq):
            polynomial = polynomial.lhs - polynomial.rhs
        elif isinstance(polynomial, sympy.Rel):
            raise Error(f"`{polynomial}` is an inequality, and only equations can be solved")
        elif isinstance(polynomial, sympy.Poly):
            polynomial = polynomial.as_expr()
        elif polynomial is sympy.true or polynomial is sympy.false:
            # sympy decides Eq(x, x) and Eq(0, 1) at once.
            polynomial = int(not polynomial)

        try:
            expression = sympy.sympify(polynomial, strict=True)
            if self._real:
                expression = expression.xreplace({f: sympy.Rational(str(f)) for f in expression.atoms(sympy.Float)})
            terms = sympy.Poly(expression, *self._symbols).as_dict()
        except (BasePolynomialError, sympy.SympifyError) as error:
            raise Error(f"`{polynomial}` is not a polynomial in {self._symbols}") from error
        return support.component(terms, map(self.number, terms.values()))

    def number(self, value: Foreign) -> Number:
        if not isinstance(value, sympy.Basic):
            return super().number(value)
        if not value.is_Rational:
            raise Error(f"`{value}` is not a rational number, and holds no variable")
        return int(value.p), int(value.q)

    def polynomials(self, exponents: list[list[int]], components: list[Component], order: str | None) -> list[Foreign]:
        monomials = [sympy.Mul(*map(sympy.Pow, self._symbols, row)) for row in exponents]

        def expression(indices: list[int], numbers: list[Number]) -> Foreign:
            return sympy.Add(*(_rational(c) * monomials[i] for i, c in zip(indices, numbers, strict=True)))

        return [expression(*component) for component in components]

    def variables(self, names: Names) -> Sequence[Foreign]:
        return self._symbols

    def value(self, number: Number, names: Names) -> Foreign:
        return _rational(number)

    def real(self, decimal: str) -> Foreign:
        # With an empty precision, sympy keeps every digit.
        return sympy.Float(decimal, "")


def _rational(number: Number) -> Foreign:
    return sympy.Rational(*number) if isinstance(number, tuple) else sympy.Integer(number)


def _symbols(polynomials: Iterable[Foreign], variables: Sequence[Foreign] | None) -> list[Foreign]:
    """The given variables. Without them, those that the `Poly`s agree on, or all symbols in natural order."""
    objects = [polynomial for polynomial in polynomials if isinstance(polynomial, sympy.Basic)]
    found = {symbol for polynomial in objects for symbol in polynomial.free_symbols}
    if variables is not None:
        by_name = {symbol.name: symbol for symbol in found}
        return [by_name.get(v, sympy.Symbol(v)) if isinstance(v, str) else v for v in variables]

    declared = {polynomial.gens for polynomial in objects if isinstance(polynomial, sympy.Poly)}
    if len(declared) == 1 and found <= set(generators := declared.pop()):
        return list(generators)
    return sorted(found, key=_natural)


def _natural(symbol: Foreign) -> list[str | int]:
    """A key that puts x2 before x10."""
    return [int(part) if odd % 2 else part for odd, part in enumerate(re.split(r"(\d+)", str(symbol)))]


def _names(symbols: Sequence[Foreign]) -> list[str]:
    """sympy allows any text as a name, and lets two symbols share one. For those, the library sees fresh names.

    The other names stay, since an order or a form may use them.
    """
    names = [str(symbol) for symbol in symbols]
    bearers = Counter(map(str, set(symbols)))
    candidates = (f"symbol{number}" for number in count(1))
    fresh = (name for name in candidates if name not in bearers)
    return [name if bearers[name] == 1 and re.fullmatch(r"[A-Za-z]\w*", name) else next(fresh) for name in names]


def _characteristic(polynomials: Iterable[Foreign], stated: Stated) -> int | str:
    """The stated one, or that of a `Poly` with a modulus, or 0."""
    known: set[int | str] = {
        int(polynomial.get_modulus())
        for polynomial in polynomials
        if isinstance(polynomial, sympy.Poly) and polynomial.domain.is_FiniteField
    }
    if stated.characteristic is not None:
        known.add(stated.characteristic)
    if stated.boolean:
        known.add(2)
    if len({str(characteristic) for characteristic in known}) > 1:
        raise Error(f"the characteristics {' and '.join(sorted(map(str, known)))} contradict each other")
    return known.pop() if known else 0
