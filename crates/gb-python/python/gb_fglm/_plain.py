"""The plain data that crosses to Rust and back."""

import numbers
from collections.abc import Iterable, Mapping, Sequence
from decimal import Decimal
from fractions import Fraction
from typing import TypeAlias

from ._native import Error

Number: TypeAlias = int | tuple[int, int] | list[int]
"""An integer, a numerator and denominator, or the coordinates of an element of an extension."""

Component: TypeAlias = tuple[list[int], list[Number]]
"""A polynomial: for each term the index of its monomial, and its coefficient."""

Exponents: TypeAlias = Sequence[int]


def exact(value: object) -> Number:
    """A Python number. A float is refused, since it rarely is the fraction that was meant."""
    if isinstance(value, numbers.Integral):
        return int(value)
    if isinstance(value, Fraction):
        return value.numerator, value.denominator
    if isinstance(value, Decimal) and value.is_finite():
        return value.as_integer_ratio()
    if isinstance(value, list) and all(isinstance(coordinate, numbers.Integral) for coordinate in value):
        return [int(coordinate) for coordinate in value]
    raise Error(f"{value!r} is not an exact number; use an int, a Fraction, a Decimal or a list of coordinates")


class Support:
    """Numbers the monomials of a list of polynomials, so that each crosses once."""

    def __init__(self) -> None:
        self._indices: dict[Exponents, int] = {}

    def component(self, terms: Mapping[Exponents, object], coefficients: Iterable[Number]) -> Component:
        indices = self._indices
        return [indices.setdefault(monomial, len(indices)) for monomial in terms], list(coefficients)

    def exponents(self) -> list[Exponents]:
        return [tuple(monomial) for monomial in self._indices]


def in_generator(coordinates: Sequence[int], generator: str) -> str:
    """The text of a polynomial in one variable, from its coefficients with the constant term first.

    >>> in_generator([1, 0, 3, 1], "a")
    'a^3+3*a^2+1'
    """
    terms = []
    for power, coefficient in enumerate(coordinates):
        monomial = [] if power == 0 else [generator if power == 1 else f"{generator}^{power}"]
        factor = [] if coefficient == 1 and monomial else [str(coefficient)]
        if coefficient:
            terms.append("*".join(factor + monomial))
    return "+".join(reversed(terms)) or "0"
