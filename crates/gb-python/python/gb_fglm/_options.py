"""The keyword options that every computation takes."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Literal, TypedDict

from . import _native
from ._native import Error
from ._progress import ProgressLine


class Options(TypedDict, total=False):
    """How to compute. None of it changes a result."""

    threads: int | None
    """By default, all cores."""
    max_memory: int | None
    """In bytes; by default, what is available. A step that would pass it raises `MemoryError`."""
    progress: bool | Callable[[str, float], object]
    """True for a line on standard error, or a function of the phase and the fraction of it that is done."""
    checkpoint: str | os.PathLike[str] | None
    """A folder in which to save finished work, and from which the same call resumes."""
    algorithm: Literal["auto", "structured", "doubling", "classical"]
    """The family of routes for a change of order."""
    verify: bool
    """False skips the check that a basis is one, or that matrices commute."""
    certify: bool
    """True substitutes a representation over Q into the equations exactly."""


def natural(name: str, value: int, limit: int = 2**63) -> int:
    if not 0 <= value < limit:
        raise Error(f"{name} is {value}, outside the range from 0 to {limit - 1}")
    return int(value)


@contextmanager
def settings(options: Options) -> Iterator[_native.Settings]:
    for name in options.keys() - Options.__annotations__.keys():
        raise TypeError(f"unexpected keyword argument {name!r}")
    threads = options.get("threads")
    max_memory = options.get("max_memory")
    progress = options.get("progress", False)
    line = ProgressLine()
    try:
        yield _native.Settings(
            threads=None if threads is None else natural("threads", threads),
            max_memory=None if max_memory is None else natural("max_memory", max_memory),
            algorithm=options.get("algorithm", "auto"),
            verify=options.get("verify", True),
            certify=options.get("certify", False),
            checkpoint=options.get("checkpoint"),
            progress=progress if callable(progress) else line if progress else None,
        )
    finally:
        line.clear()
