"""Results that are more than a list."""

from dataclasses import dataclass

from ._kind import Foreign


@dataclass(frozen=True, kw_only=True)
class Parametrization:
    """A rational univariate representation. Polynomials are lists of coefficients, constant term first.

    The roots T of the squarefree `eliminant` f are the values of the linear `form` at the solutions. At T, a variable
    is its numerator over f'(T).
    """

    form: dict[Foreign, Foreign]
    eliminant: list[Foreign]
    numerators: dict[Foreign, list[Foreign]]


@dataclass(frozen=True, kw_only=True)
class Matrices:
    """The multiplication matrices of a quotient. Row i is the normal form of monomial i times the variable."""

    monomials: list[tuple[int, ...]]
    """The exponents of the increasing monomial basis."""
    positions: list[int]
    """In a module, the position of each monomial."""
    matrices: dict[Foreign, list[list[Foreign]]]
    vectors: list[list[Foreign]]
    """The images of the unit vectors; for an ideal, of 1."""


@dataclass(frozen=True, kw_only=True)
class Info:
    """What a change of order will cost."""

    dimension: int
    """D, the number of solutions with multiplicity."""
    dense_rows: int
    """t, the rows of the smallest variable's matrix that are no unit vectors."""
    stable: bool
    route: str
    memory: int
    """The predicted peak, in bytes."""
    fallback_memory: int
    """The most that another route takes, if this one gives way."""
