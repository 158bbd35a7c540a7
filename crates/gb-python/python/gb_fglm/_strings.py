"""Polynomials as strings, with values as Python numbers."""

from __future__ import annotations

from collections.abc import Sequence
from decimal import Decimal
from fractions import Fraction
from typing import TYPE_CHECKING

from . import _native
from ._kind import Foreign, Kind, Stated, is_vector
from ._native import Error
from ._plain import Number, in_generator

if TYPE_CHECKING:
    from ._native import _Names as Names


class Strings(Kind):
    def __init__(self, stated: Stated) -> None:
        names = None if stated.variables is None else [str(name) for name in stated.variables]
        self.ring = stated.ring(names)
        self._stated = stated

    def input(self, elements: Foreign) -> _native.Input:
        # One string is a whole document, in any format that the command reads.
        text = elements if isinstance(elements, str) else _bracketed(elements, ",\n")
        return _native.Input.text(self.ring, text, self._stated.real, self._stated.boolean)

    def output(self, basis: _native.Basis, order: str | None, *, vectors: bool = False) -> list[Foreign]:
        if vectors and basis.rank() == 1:
            return [f"[{element}]" for element in basis.strings()]
        return basis.strings()

    def variables(self, names: Names) -> Sequence[Foreign]:
        return names["variables"]

    def value(self, number: Number, names: Names) -> int | Fraction | str:
        if isinstance(number, list):
            # The minimal polynomial is monic, so its text starts with the generator.
            generator = (names["minimal_polynomial"] or "").partition("^")[0]
            return in_generator(number, generator)
        return Fraction(*number) if isinstance(number, tuple) else number

    def real(self, decimal: str) -> Decimal:
        return Decimal(decimal)


def _bracketed(elements: Sequence[Foreign], separator: str) -> str:
    return "[" + separator.join(map(_text, elements)) + "]"


def _text(element: Foreign) -> str:
    if is_vector(element):
        return _bracketed(element, ",")
    if not isinstance(element, str | int | Fraction):
        raise Error(f"{element!r} is not a string, a sympy expression or a Sage polynomial")
    return str(element)
