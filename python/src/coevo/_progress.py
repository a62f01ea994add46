"""A bar of progress for terminals and notebooks."""

import multiprocessing
import shutil
import sys
import threading

BAR_WIDTH = 20

# The program reports ten times a second, and work that ends within half a second gets no bar.
SILENT_REPORTS = 4


class ProgressBar:
    """One line that is drawn over and over, and wiped at the end."""

    def __init__(self, wanted: bool | None) -> None:
        self._wanted = wanted
        self._reports = 0
        self._line = ""

    def show(self, fraction: float, text: str) -> None:
        self._reports += 1
        if self._wanted or (self._wanted is None and self._reports > SILENT_REPORTS and _is_watched()):
            bar = ("#" * int(BAR_WIDTH * fraction)).ljust(BAR_WIDTH, "-")
            self._draw(f"[{bar}] {fraction:4.0%} {text}")

    def wipe(self) -> None:
        if self._line:
            print("\r" + " " * len(self._line), end="\r", file=sys.stderr, flush=True)
            self._line = ""

    def _draw(self, line: str) -> None:
        # A line that wraps cannot be drawn over.
        if sys.stderr.isatty():
            line = line[: shutil.get_terminal_size().columns - 1]
        if line != self._line:
            print("\r" + line.ljust(len(self._line)), end="", file=sys.stderr, flush=True)
            self._line = line


def _is_watched() -> bool:
    """A log gets no bar, and neither does a worker, whose bar would be drawn over those of the others."""
    is_worker = multiprocessing.parent_process() is not None or threading.current_thread() is not threading.main_thread()
    return not is_worker and sys.stderr is not None and (sys.stderr.isatty() or "ipykernel" in sys.modules)
