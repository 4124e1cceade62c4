"""The `weibull` command, which is also `python -m weibull_lookup`."""

import signal
import sys

from . import _native


def main() -> int:
    """Runs the command, and returns its exit code."""
    # Python's own handler would be run only after the command has ended.
    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        signal.signal(signal.SIGINT, signal.SIG_DFL)
    return _native.command(["weibull", *sys.argv[1:]])


if __name__ == "__main__":
    sys.exit(main())
