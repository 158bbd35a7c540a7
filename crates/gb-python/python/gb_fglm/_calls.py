"""One function for each command."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from typing import TYPE_CHECKING

from . import _native
from ._detect import kind_of, listed
from ._kind import Foreign, Kind, Stated
from ._native import Error
from ._options import Options, natural, settings
from ._plain import Number
from ._results import Info, Matrices, Parametrization

if TYPE_CHECKING:
    from typing_extensions import Unpack


def _read(system: Foreign, stated: Stated) -> tuple[Kind, _native.Input]:
    elements = listed(system)
    kind = kind_of([elements], stated)
    return kind, kind.input(elements)


def _required(kind: Kind, order: Foreign) -> str:
    return kind.order(order) or "grevlex"


def solve(
    system: Foreign,
    variables: Sequence[Foreign] | None = None,
    *,
    characteristic: int | str | None = None,
    real: bool = False,
    digits: int = 10,
    minimal_polynomial: str | None = None,
    boolean: bool = False,
    **options: Unpack[Options],
) -> list[dict[Foreign, Foreign]]:
    """The distinct solutions in the field, ascending. There must be finitely many over its closure.

    With `real`, the real solutions of a system over Q, correctly rounded to `digits` places. With `boolean`, the
    characteristic is 2 and x^2 + x is added for each variable.

    >>> solve(["x^2 - 2"], characteristic=7)
    [{'x': 3}, {'x': 4}]
    >>> solve(["x^2 - 2"], real=True, digits=3)
    [{'x': Decimal('-1.414')}, {'x': Decimal('1.414')}]
    >>> solve(["x*y + 1"], boolean=True)
    [{'x': 1, 'y': 1}]
    """
    kind, equations = _read(system, Stated(variables, characteristic, minimal_polynomial, real, boolean))
    with settings(options) as how:
        if real:
            names, decimals = _native.solve_real(equations, kind.hint(), natural("digits", digits), how)
            rows = [[kind.real(decimal) for decimal in row] for row in decimals]
        else:
            names, numbers = _native.solve(equations, kind.hint(), how)
            rows = [[kind.value(number, names) for number in row] for row in numbers]
    keys = kind.variables(names)
    return [dict(zip(keys, row, strict=True)) for row in rows]


def groebner(
    system: Foreign,
    variables: Sequence[Foreign] | None = None,
    *,
    order: Foreign = None,
    characteristic: int | str | None = None,
    minimal_polynomial: str | None = None,
    boolean: bool = False,
    **options: Unpack[Options],
) -> list[Foreign]:
    """The reduced Gröbner basis, by increasing leading monomial. The order is the ring's own, or else grevlex.

    >>> groebner(["x^2 - y", "x*y - 1"], order="lex", characteristic=0)
    ['y^3-1', 'x-y^2']
    """
    kind, equations = _read(system, Stated(variables, characteristic, minimal_polynomial, boolean=boolean))
    target = kind.order(order)
    with settings(options) as how:
        return kind.output(_native.groebner(equations, target, how), target)


def convert(
    basis: Foreign,
    variables: Sequence[Foreign] | None = None,
    *,
    source: Foreign = None,
    target: Foreign,
    characteristic: int | str | None = None,
    minimal_polynomial: str | None = None,
    border: bool = False,
    **options: Unpack[Options],
) -> list[Foreign]:
    """The reduced basis for `target`, or with `border` the border basis, from a zero-dimensional basis for `source`.

    >>> convert(["x^2 - y", "y^2 - 2"], ["x", "y"], source="grevlex", target="lex(y,x)", characteristic=0)
    ['x^4-2', 'y-x^2']
    """
    kind, elements = _read(basis, Stated(variables, characteristic, minimal_polynomial))
    order = _required(kind, target)
    with settings(options) as how:
        return kind.output(_native.convert(elements, kind.order(source), order, border, how), order)


def parametrize(
    system: Foreign,
    variables: Sequence[Foreign] | None = None,
    *,
    form: Foreign = None,
    characteristic: int | str | None = None,
    minimal_polynomial: str | None = None,
    **options: Unpack[Options],
) -> Parametrization:
    """A rational univariate representation of the distinct solutions, for a linear `form` that separates them.

    >>> parametrize(["x^2 - 2", "y - 3"], form="x", characteristic=0)
    Parametrization(form={'x': 1, 'y': 0}, eliminant=[-2, 0, 1], numerators={'x': [4, 0], 'y': [0, 6]})
    """
    kind, equations = _read(system, Stated(variables, characteristic, minimal_polynomial))
    with settings(options) as how:
        names, found = _native.parametrize(equations, kind.hint(), None if form is None else str(form), how)

    def values(numbers: list[Number]) -> list[Foreign]:
        return [kind.value(number, names) for number in numbers]

    keys = kind.variables(names)
    return Parametrization(
        form=dict(zip(keys, values(found["form"]), strict=True)),
        eliminant=values(found["eliminant"]),
        numerators=dict(zip(keys, map(values, found["numerators"]), strict=True)),
    )


def relations(
    elements: Foreign,
    modulo: Foreign,
    variables: Sequence[Foreign] | None = None,
    *,
    source: Foreign = None,
    order: Foreign = None,
    characteristic: int | str | None = None,
    minimal_polynomial: str | None = None,
    **options: Unpack[Options],
) -> list[Foreign]:
    """The reduced basis of the vectors p with sum(p[i] * elements[i]) = 0, modulo a basis for `source`.

    Modulo x^d they are the Hermite–Padé approximants:

    >>> relations(["-1", "1 + x + x^2"], ["x^3"], ["x"], source="lex", characteristic=0)[0]
    '[-1,x-1]'
    """
    lists = [listed(elements), listed(modulo)]
    kind = kind_of(lists, Stated(variables, characteristic, minimal_polynomial))
    target = _required(kind, order)
    with settings(options) as how:
        basis = _native.relations(kind.input(lists[0]), kind.input(lists[1]), kind.order(source), target, how)
    return kind.output(basis, target, vectors=True)


def matrices(
    basis: Foreign,
    variables: Sequence[Foreign] | None = None,
    *,
    source: Foreign = None,
    characteristic: int | str | None = None,
    minimal_polynomial: str | None = None,
    **options: Unpack[Options],
) -> Matrices:
    """The multiplication matrices of the quotient by a zero-dimensional basis for `source`.

    >>> matrices(["x^2 - 3"], ["x"], source="lex", characteristic=7).matrices
    {'x': [[0, 1], [3, 0]]}
    """
    kind, elements = _read(basis, Stated(variables, characteristic, minimal_polynomial))
    with settings(options) as how:
        names, found = _native.matrices(elements, kind.order(source), how)

    def values(rows: list[list[Number]]) -> list[list[Foreign]]:
        return [[kind.value(number, names) for number in row] for row in rows]

    return Matrices(
        monomials=[tuple(exponents) for exponents, _ in found["monomials"]],
        positions=[position for _, position in found["monomials"]],
        matrices=dict(zip(kind.variables(names), map(values, found["matrices"]), strict=True)),
        vectors=values(found["vectors"]),
    )


def syzygies(
    matrices: Mapping[Foreign, Iterable[Iterable[Foreign]]],
    vectors: Iterable[Iterable[Foreign]] | None = None,
    *,
    order: Foreign = None,
    characteristic: int | str | None = None,
    minimal_polynomial: str | None = None,
    **options: Unpack[Options],
) -> list[Foreign]:
    """The reduced basis of the syzygies of row vectors under commuting matrices, given for each variable as rows.

    Without vectors, that of the polynomials that vanish on the matrices. The variables set the kind of the result.

    >>> syzygies({"x": [[0, 1], [3, 0]]}, characteristic=7)
    ['x^2+4']
    """
    kind = kind_of([], Stated(list(matrices), characteristic, minimal_polynomial))

    def numbers(rows: Iterable[Iterable[Foreign]]) -> list[list[Number]]:
        return [[kind.number(value) for value in row] for row in rows]

    action = [numbers(matrix) for matrix in matrices.values()]
    target = _required(kind, order)
    with settings(options) as how:
        basis = _native.syzygies(kind.ring, action, None if vectors is None else numbers(vectors), target, how)
    return kind.output(basis, target)


def points(
    points: Iterable[Iterable[Foreign]],
    variables: Sequence[Foreign],
    *,
    multiplicities: Sequence[int] | None = None,
    order: Foreign = None,
    characteristic: int | str | None = None,
    minimal_polynomial: str | None = None,
    **options: Unpack[Options],
) -> list[Foreign]:
    """The reduced basis of the polynomials that vanish at each point to its multiplicity.

    The variables, or a Sage ring in their place, set the kind of the result.

    >>> points([(0, 0), (1, 1), (2, 4)], ["x", "y"], order="lex(y,x)", characteristic=0)
    ['x^3-3*x^2+2*x', 'y-x^2']
    """
    kind = kind_of([], Stated(variables, characteristic, minimal_polynomial))
    rows = [[kind.number(value) for value in point] for point in points]
    if multiplicities is None:
        multiplicities = [1] * len(rows)
    if len(multiplicities) != len(rows):
        raise Error(f"there are {len(multiplicities)} multiplicities for {len(rows)} points")

    counts = [natural("a multiplicity", count, 2**32) for count in multiplicities]
    target = _required(kind, order)
    with settings(options) as how:
        basis = _native.vanishing_ideal(kind.ring, list(zip(rows, counts, strict=True)), target, how)
    return kind.output(basis, target)


def info(
    basis: Foreign,
    variables: Sequence[Foreign] | None = None,
    *,
    source: Foreign = None,
    target: Foreign = "lex",
    characteristic: int | str | None = None,
    minimal_polynomial: str | None = None,
    **options: Unpack[Options],
) -> Info:
    """What `convert` will cost. It does not check the basis.

    >>> info(["x^2 - y", "y^3 - 1"], ["x", "y"], source="grevlex", characteristic=7).dimension
    6
    """
    kind, elements = _read(basis, Stated(variables, characteristic, minimal_polynomial))
    with settings(options) as how:
        return Info(**_native.info(elements, kind.order(source), _required(kind, target), how))
