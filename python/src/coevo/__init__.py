"""Exact, fast simulation of individual-based coevolution, the "tangled nature" family.

``coevo.run`` simulates into a folder, ``coevo.open`` opens one again, and ``coevo.Simulation`` is stepped by hand.
Every function is a command of the ``coevo`` program, and takes its options as keywords: ``--lifetime-range 10..1e4``
is ``lifetime_range=(10, 1e4)``. ``help(coevo.analyze)`` describes them.

Bad input raises ``BadInputError``, and any other failure ``CoevoError``.
"""

from importlib.metadata import version

from coevo import _commands
from coevo._commands import *  # noqa: F403
from coevo._errors import BadInputError, CoevoError
from coevo._figures import Figure
from coevo._live import LivePage
from coevo._open import open
from coevo._records import Record, Records
from coevo._results import Result, Trees, Webs, call

__all__ = ["BadInputError", "CoevoError", "Figure", "LivePage", "Record", "Records", "Result", "Trees", "Webs", "call", "open"]
__all__ += _commands.__all__

__version__ = version("coevo")
