"""Exact, fast simulation of individual-based coevolution, the "tangled nature" family.

``coevo.run`` simulates into a folder, ``coevo.open`` opens one again, and ``coevo.Simulation`` is stepped by hand.
Every function is a command of the ``coevo`` program, and takes its options as keywords: ``--lifetime-range 10..1e4``
is ``lifetime_range=(10, 1e4)``. ``coevo.call("analyze", help=True)`` lists the options of a command.
"""

from importlib.metadata import version

from coevo._commands import community, escape, landscape, models, reproduce, theory
from coevo._data import fit, spectrum, web
from coevo._errors import BadInputError, CoevoError
from coevo._live import LivePage, live
from coevo._results import Result, call
from coevo._run import Run, open, run
from coevo._simulation import Simulation

__all__ = [
    "BadInputError",
    "CoevoError",
    "LivePage",
    "Result",
    "Run",
    "Simulation",
    "call",
    "community",
    "escape",
    "fit",
    "landscape",
    "live",
    "models",
    "open",
    "reproduce",
    "run",
    "spectrum",
    "theory",
    "web",
]

__version__ = version("coevo")
