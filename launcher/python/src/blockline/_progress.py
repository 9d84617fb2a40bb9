"""The progress of a long call."""

import sys
import time

FIRST_SECONDS = 1.0
FIRST_LOGGED_SECONDS = 3.0


class Progress:
    """One line that is rewritten in a terminal or a notebook, and ever rarer lines elsewhere."""

    def __init__(self, quiet: bool) -> None:
        self._quiet = quiet or sys.stderr is None
        self._rewrites = not self._quiet and (sys.stderr.isatty() or "ipykernel" in sys.modules)
        self._start = time.monotonic()
        self._due = FIRST_SECONDS if self._rewrites else FIRST_LOGGED_SECONDS
        self._width = 0

    def show(self, stage: str, share: float) -> None:
        """Says how far the stage is, if the call has taken long enough."""
        seconds = time.monotonic() - self._start
        if self._quiet or seconds < self._due:
            return
        line = f"blockline: {stage} {share:.0%}, {seconds:.0f} s"
        if self._rewrites:
            self._width = max(self._width, len(line))
            print("\r" + line.ljust(self._width), end="", file=sys.stderr, flush=True)
        else:
            self._due = seconds + max(FIRST_LOGGED_SECONDS, seconds / 2)
            print(line, file=sys.stderr, flush=True)

    def close(self) -> None:
        """Takes the line away."""
        if self._width:
            print("\r" + " " * self._width + "\r", end="", file=sys.stderr, flush=True)
