"""Gröbner bases, change of order, and the solutions of polynomial systems, over finite fields and Q.

>>> import gb_fglm
>>> gb_fglm.solve(["x^2 + y^2 = 25", "x - y = 1"], characteristic=0)
[{'x': -3, 'y': -4}, {'x': 4, 'y': 3}]

A system is a list of strings, of sympy expressions or equations, or of Sage polynomials; or a Sage ideal; or one string
in any format that the `fglm` command reads. Results come back in the same kind. An element of a module is a list.

A Sage ring supplies the variables, the field and the order. Otherwise the variables are the given ones, the largest
first, or else the names that occur, in natural order. sympy objects are over Q unless a characteristic is given, and
strings need one: 0, a prime, or a name such as "bn254". Bad input raises `Error`.

Every computation also takes the keywords of `Options`, releases the interpreter, and stops on Ctrl-C.
"""

from . import linalg
from ._calls import convert, groebner, info, matrices, parametrize, points, relations, solve, syzygies
from ._native import VERSION, Error
from ._options import Options
from ._results import Info, Matrices, Parametrization

__version__ = VERSION
del VERSION

__all__ = [
    "Error",
    "Info",
    "Matrices",
    "Options",
    "Parametrization",
    "convert",
    "groebner",
    "info",
    "linalg",
    "matrices",
    "parametrize",
    "points",
    "relations",
    "solve",
    "syzygies",
]
