"""Polynomials as elements of a Sage ring, which supplies the variables, the field and the order.

This module is imported only when one is given.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING

from sage.rings.polynomial.multi_polynomial_ring_base import MPolynomialRing_base
from sage.rings.polynomial.polydict import ETuple
from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing
from sage.rings.polynomial.term_order import TermOrder
from sage.rings.rational_field import QQ
from sage.rings.real_mpfr import RealField

from . import _native
from ._kind import Foreign, Stated, TermKind
from ._native import Error
from ._plain import Component, Number, Support, in_generator

if TYPE_CHECKING:
    from ._native import _Names as Names

_ORDERS = {"lex": "lex", "deglex": "deglex", "degrevlex": "grevlex", "wdeglex": "wdeglex", "wdegrevlex": "wgrevlex"}
_SIMPLE_ORDERS = ("lex", "degrevlex", "deglex", "invlex")
_DOUBLE_BITS = 53


class Sage(TermKind):
    def __init__(self, parent: Foreign, stated: Stated) -> None:
        self._parent = parent
        self._is_boolean_ring = type(parent).__name__ == "BooleanPolynomialRing"
        self._ring = _multivariate(parent.cover_ring() if self._is_boolean_ring else parent)
        self._field = self._ring.base_ring()
        self._names = list(self._ring.variable_names())
        self._to_number = _to_number(self._field)
        self.variable_count = len(self._names)
        self.boolean = stated.boolean or self._is_boolean_ring

        characteristic = str(self._field.characteristic())
        if stated.variables is not None and [str(name) for name in stated.variables] != self._names:
            raise Error(f"the ring's variables are {self._names}, not {list(stated.variables)}")
        for claimed in (stated.characteristic, 2 if self.boolean else None):
            if claimed is not None and str(claimed) != characteristic:
                raise Error(f"the ring's characteristic is {characteristic}, not {claimed}")
        if stated.minimal_polynomial is not None:
            raise Error("a Sage ring states its own minimal polynomial")
        self.ring = _native.Ring(self._names, characteristic, _minimal_polynomial(self._field, self._names))

    def component(self, polynomial: Foreign, support: Support) -> Component:
        terms = _converted(self._ring, polynomial).dict()
        return support.component(terms, map(self._to_number, terms.values()))

    def number(self, value: Foreign) -> Number:
        return self._to_number(_converted(self._field, value))

    def polynomials(self, exponents: list[list[int]], components: list[Component], order: str | None) -> list[Foreign]:
        ring = self._ring_with(order)
        monomials = [ETuple(row) for row in exponents]

        def polynomial(indices: list[int], numbers: list[Number]) -> Foreign:
            # The ring takes a residue as it is, which spares an object for each term.
            coefficients = numbers if self._to_number is int else map(self._field, numbers)
            return ring(dict(zip(map(monomials.__getitem__, indices), coefficients, strict=True)))

        polynomials = [polynomial(*component) for component in components]
        if self._is_boolean_ring:
            boolean_ring = self._parent if ring is self._ring else self._parent.change_ring(order=ring.term_order())
            # The field equations are zero there.
            return [image for image in map(boolean_ring, polynomials) if image]
        if isinstance(self._parent, MPolynomialRing_base):
            return polynomials
        univariate = self._parent.change_ring(self._field)
        return [univariate(polynomial) for polynomial in polynomials]

    def variables(self, names: Names) -> Sequence[Foreign]:
        return list(self._parent.gens())

    def value(self, number: Number, names: Names) -> Foreign:
        return self._field(number)

    def real(self, decimal: str) -> Foreign:
        # Enough bits that the number prints as it was rounded.
        bits = math.ceil(math.log2(10) * (sum(map(str.isdigit, decimal)) + 1))
        return RealField(max(bits, _DOUBLE_BITS))(decimal)

    def order(self, given: Foreign) -> str:
        if given is None:
            given = self._ring.term_order()
        if given == "invlex":
            given = TermOrder(given, len(self._names))
        return given if isinstance(given, str) else _order_text(given, self._names)

    def hint(self) -> str | None:
        return _known_order_text(self._ring.term_order(), self._names)

    def _ring_with(self, order: str | None) -> Foreign:
        """The same ring, in which the leading terms for `order` lead."""
        if order is None:
            return self._ring
        for candidate in (self._ring.term_order(), *(TermOrder(name, len(self._names)) for name in _SIMPLE_ORDERS)):
            text = _known_order_text(candidate, self._names)
            if text is not None and _native.same_order(text, order, self._names):
                return self._ring if candidate == self._ring.term_order() else self._ring.change_ring(order=candidate)
        weights = [weight for row in _native.order_matrix(order, self._names) for weight in row]
        return self._ring.change_ring(order=TermOrder(f"M({','.join(map(str, weights))})"))


def _converted(parent: Foreign, value: Foreign) -> Foreign:
    if isinstance(value, float):
        raise Error(f"{value} is not an exact number")
    try:
        return parent(value)
    except (TypeError, ValueError, ArithmeticError) as error:
        raise Error(f"`{value}` does not lie in the {parent}") from error


def _multivariate(parent: Foreign) -> Foreign:
    """The ring as a multivariate one, over a field."""
    is_multivariate = isinstance(parent, MPolynomialRing_base)
    if not is_multivariate and not type(parent).__module__.endswith(".polynomial_ring"):
        raise Error(f"the {parent} is not a polynomial ring")
    field = parent.base_ring()
    if field is not QQ and not (field.is_finite() and field.is_field()):
        raise Error(f"the coefficients lie in the {field}, not in QQ or a finite field; use change_ring")
    return parent if is_multivariate else PolynomialRing(field, 1, parent.variable_names())


def _to_number(field: Foreign) -> Callable[[Foreign], Number]:
    if field is QQ:
        return lambda value: (int(value.numerator()), int(value.denominator()))
    if field.is_prime_field():
        return int
    return lambda value: [int(coordinate) for coordinate in value.polynomial().list()]


def _minimal_polynomial(field: Foreign, names: Sequence[str]) -> str | None:
    if field.is_prime_field():
        return None
    # Only coordinates cross, so the generator needs no more than a name that no variable has.
    generator = "a" * (1 + max(map(len, names)))
    return in_generator([int(coefficient) for coefficient in field.modulus().list()], generator)


def _known_order_text(order: Foreign, names: Sequence[str]) -> str | None:
    if order.name() == "matrix":
        return "matrix(" + ",".join(str(list(row)) for row in order.matrix().rows()) + ")"
    blocks = []
    remaining = iter(names)
    for block in order.blocks():
        own = [next(remaining) for _ in range(len(block))]
        if block.name() == "invlex":
            blocks.append(f"lex({','.join(reversed(own))})")
        elif block.name() in _ORDERS:
            if block.weights():
                own = [f"{name}:{weight}" for name, weight in zip(own, block.weights(), strict=True)]
            blocks.append(f"{_ORDERS[block.name()]}({','.join(own)})")
        else:
            return None
    return "*".join(blocks)


def _order_text(order: Foreign, names: Sequence[str]) -> str:
    if not isinstance(order, TermOrder):
        raise Error(f"{order!r} is neither a string nor a TermOrder")
    if len(order) == 0:
        order = TermOrder(order.name(), len(names))
    text = _known_order_text(order, names) if len(order) == len(names) else None
    if text is None:
        raise Error(f"the {order} is not a supported global order on {len(names)} variables")
    return text
