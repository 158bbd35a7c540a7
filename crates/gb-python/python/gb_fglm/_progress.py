"""A line of progress, for a terminal or a notebook."""

import sys
import time

_DELAY_SECONDS = 0.5
"""A call that ends sooner shows nothing."""


class ProgressLine:
    """Rewrites one line of standard error by carriage returns, which notebooks honour too."""

    def __init__(self) -> None:
        self._start = time.monotonic()
        self._shown = ""

    def __call__(self, phase: str, fraction: float) -> None:
        seconds = time.monotonic() - self._start
        if seconds >= _DELAY_SECONDS:
            self._show(f"{phase}: {fraction:.0%}, {seconds:.0f} s")

    def clear(self) -> None:
        self._show("")

    def _show(self, line: str) -> None:
        if line != self._shown:
            print(line.ljust(len(self._shown)), end="\r", file=sys.stderr, flush=True)
            self._shown = line
