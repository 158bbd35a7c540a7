"""The `fglm` command."""

import signal
import sys

from . import _native


def main() -> None:
    # The command handles interrupts itself. Python's handler would also raise an exception, once it had returned.
    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        signal.signal(signal.SIGINT, signal.SIG_DFL)
    sys.exit(_native.command(["fglm", *sys.argv[1:]]))


if __name__ == "__main__":
    main()
