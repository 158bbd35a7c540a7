"""What strings, sympy and Sage each provide, so that a result comes back as its input went in."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, TypeAlias

from . import _native
from ._native import Error
from ._plain import Component, Exponents, Number, Support, exact

if TYPE_CHECKING:
    from ._native import _Names as Names

Foreign: TypeAlias = Any
"""An object whose type follows the input's: a string or Python number, or one of sympy or Sage, which have no stubs."""


@dataclass(frozen=True)
class Stated:
    """What the arguments of a call say about the ring."""

    variables: Sequence[Foreign] | None
    characteristic: int | str | None
    minimal_polynomial: str | None = None
    real: bool = False
    boolean: bool = False

    def ring(self, names: list[str] | None, default_characteristic: int | None = None) -> _native.Ring:
        characteristic = default_characteristic if self.characteristic is None else self.characteristic
        return _native.Ring(names, None if characteristic is None else str(characteristic), self.minimal_polynomial)


class Kind(ABC):
    """One way to hold polynomials."""

    ring: _native.Ring

    @abstractmethod
    def input(self, elements: Foreign) -> _native.Input:
        """Polynomials or vectors, on their way in."""

    @abstractmethod
    def output(self, basis: _native.Basis, order: str | None, *, vectors: bool = False) -> list[Foreign]:
        """The elements of a basis for `order`. With `vectors`, those of rank 1 are vectors too."""

    @abstractmethod
    def variables(self, names: Names) -> Sequence[Foreign]:
        """The keys of a solution."""

    @abstractmethod
    def value(self, number: Number, names: Names) -> Foreign:
        """An element of the field, on its way out."""

    @abstractmethod
    def real(self, decimal: str) -> Foreign:
        """A rounded real number, on its way out."""

    def number(self, value: Foreign) -> Number:
        """An element of the field, on its way in."""
        return exact(value)

    def order(self, given: Foreign) -> str | None:
        """The text of an order. Without one, the ring's own, if it has one."""
        return None if given is None else str(given)

    def hint(self) -> str | None:
        """An order for which the equations may already be a basis."""
        return None


class TermKind(Kind):
    """A kind whose polynomials are objects that give and take their terms."""

    variable_count: int
    boolean: bool

    @abstractmethod
    def component(self, polynomial: Foreign, support: Support) -> Component:
        """The terms of one polynomial."""

    @abstractmethod
    def polynomials(self, exponents: list[list[int]], components: list[Component], order: str | None) -> list[Foreign]:
        """The polynomials with these terms."""

    def input(self, elements: Foreign) -> _native.Input:
        vectors = [list(element) if is_vector(element) else [element] for element in elements]
        ranks = {len(vector) for vector in vectors} or {1}
        if len(ranks) > 1 or 0 in ranks:
            raise Error(f"the elements must be vectors of one positive length, not of lengths {sorted(ranks)}")

        rank = ranks.pop()
        support = Support()
        components = [self.component(polynomial, support) for vector in vectors for polynomial in vector]
        if self.boolean:
            components += self._field_equations(support, rank)
        return _native.Input.terms(self.ring, support.exponents(), components, rank)

    def _field_equations(self, support: Support, rank: int) -> list[Component]:
        """x^2 + x for each variable x, at each position."""
        components: list[Component] = []
        for variable in range(self.variable_count):
            terms: dict[Exponents, int] = {
                tuple(power * (other == variable) for other in range(self.variable_count)): 1 for power in (2, 1)
            }
            equation = support.component(terms, terms.values())
            for position in range(rank):
                components += [equation if other == position else ([], []) for other in range(rank)]
        return components

    def output(self, basis: _native.Basis, order: str | None, *, vectors: bool = False) -> list[Foreign]:
        exponents, components = basis.terms()
        polynomials = self.polynomials(exponents, components, order)
        rank = basis.rank()
        if rank == 1 and not vectors:
            return polynomials
        return [polynomials[start : start + rank] for start in range(0, len(polynomials), rank)]


def is_vector(element: object) -> bool:
    return isinstance(element, list | tuple) or type(element).__module__.startswith("sage.modules.")
