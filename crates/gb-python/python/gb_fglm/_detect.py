"""Telling the kind of an input, without importing sympy or Sage where the caller has not."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace

from ._kind import Foreign, Kind, Stated, is_vector
from ._native import Error
from ._strings import Strings


def _comes_from(package: str, value: object) -> bool:
    return any(base.__module__.partition(".")[0] == package for base in type(value).__mro__)


def listed(system: Foreign) -> str | list[Foreign]:
    """The elements of a list or an ideal, or the text of a whole document."""
    if isinstance(system, str):
        return system
    if _comes_from("sage", system) and hasattr(system, "gens"):
        return list(system.gens())
    # A Sage polynomial is iterable too, by its terms.
    is_element = _comes_from("sage", system) and not isinstance(system, list) and not is_vector(system)
    if is_element or not isinstance(system, Iterable):
        return [system]
    return list(system)


def kind_of(lists: Sequence[str | list[Foreign]], stated: Stated) -> Kind:
    """The kind of the elements of these lists, or else that of the stated variables."""
    if isinstance(stated.variables, str):
        # A comma within brackets belongs to a name such as x[1,2].
        stated = replace(stated, variables=re.findall(r"(?:[^\s,(\[]|[(\[][^)\]]*[)\]])+", stated.variables))
    elif _comes_from("sage", stated.variables) and hasattr(stated.variables, "gens"):
        stated = replace(stated, variables=listed(stated.variables))

    elements = [element for elements in lists if not isinstance(elements, str) for element in elements]
    polynomials = [part for element in elements for part in (element if is_vector(element) else [element])]
    objects = [*(stated.variables or []), *polynomials]

    if sage_objects := [value for value in objects if _comes_from("sage", value) and hasattr(value, "parent")]:
        from sage.structure.element import get_coercion_model

        from ._sage import Sage

        try:
            parent = get_coercion_model().common_parent(*{value.parent() for value in sage_objects})
        except TypeError as error:
            raise Error(f"the polynomials lie in different rings: {error}") from error
        return Sage(parent, stated)
    if any(_comes_from("sympy", value) for value in objects) and not any(isinstance(p, str) for p in polynomials):
        from ._sympy import Sympy

        return Sympy(polynomials, stated)
    return Strings(stated)
