"""Folders of runs, and the commands on them."""

from __future__ import annotations

import os
from pathlib import Path
from typing import TYPE_CHECKING

from coevo._channel import Reply, checked, log
from coevo._columns import frame_of
from coevo._results import Result, Source, ask, call

if TYPE_CHECKING:
    import pandas as pd


class Run(Result):
    """The folder of a run or of an ensemble. Each command on it is a method, which takes its options as keywords.

    It can stand wherever a path can. As a dictionary it holds what the command that gave it has printed, such as
    ``lake["runs"][0]["state_hash"]``.

    Attributes:
        folder: Its absolute path.
    """

    __module__ = "coevo"

    def __init__(self, reply: Reply, folder: Source) -> None:
        super().__init__(reply)
        self._as_typed: str = reply.get("folder", os.path.expanduser(os.fsdecode(folder)))
        self.folder = Path(os.path.abspath(self._as_typed))

    def __fspath__(self) -> str:
        """Results name the folder as it was typed, for as long as that leads to it."""
        return self._as_typed if Path(os.path.abspath(self._as_typed)) == self.folder else str(self.folder)

    def table(self, name: str = "series", /, **options: object) -> pd.DataFrame:
        """Give any table of ``coevo export``, such as "series", "snapshots", "species" or "summary"."""
        return frame_of(checked(ask("export", [self, name], options)))

    export = table

    def status(self) -> Result:
        """Give the state and the progress of each run, also of those in Slurm's queue."""
        return call("status", self)

    def analyze(self, **options: object) -> Result:
        """Give the papers' statistics with standard errors: means, trends, exponents, abundances and responses."""
        return call("analyze", self, **options)

    def report(self, **options: object) -> Result:
        """Write report.html and its figures. The result displays that page in a notebook."""
        return call("report", self, **options)

    def community(self, **options: object) -> Result:
        """Give the fixed point, the stability and the invaders of the last snapshot, or of the one ``at`` a generation."""
        return call("community", self, **options)

    def escape(self, **options: object) -> Result:
        """Find how long the community of a snapshot lasts, and who ends it. ``table("escapes")`` then has the trials."""
        return call("escape", self, **options)

    def forecast(self, **options: object) -> Result:
        """Score five warning signs by how well they announce quakes."""
        return call("forecast", self, **options)

    def tree(self, **options: object) -> Result:
        """Measure who descends from whom, in a run with ``ancestry=True``. ``write="tree.nwk"`` gives the Newick file."""
        return call("tree", self, **options)

    def landscape(self, **options: object) -> Result:
        """Describe the pool of species: its interactions, traits, correlations and random feasible communities."""
        return call("landscape", self, **options)

    def web(self, *others: Source, **options: object) -> Result:
        """Measure the food webs of the snapshots, beside those of other runs or files."""
        return call("web", self, *others, **options)

    def fork(self, **options: object) -> Run:
        """Start new runs from a snapshot, with other keys or with events: ``fork(event={"at": 100, "cull": 0.9})``."""
        return Run(checked(ask("fork", [self], options)), self)

    def resume(self, **options: object) -> Run:
        """Finish what was stopped, or add ``generations``, ``replicates`` or the values of a ``sweep``."""
        return Run(checked(ask("resume", [self], options)), self)


def run(source: Source, /, **options: object) -> Run:
    """Simulate an ecosystem or an ensemble, store it in a folder, and write its report there.

    Ctrl-C stops it with a checkpoint, from which ``coevo.open(folder).resume()`` goes on.

    Args:
        source: The name of a model, the path of a spec file, or the lines of a spec.
        **options: Any key that ``coevo.models(source)`` lists, such as ``seed=1`` or ``resource=4000``, and any option
            of ``coevo run``, such as ``out="lake"``, ``replicates=8``, ``sweep={"resource": [1000, 2000]}``,
            ``event={"at": 100, "cull": 0.9}``, ``report=False`` or ``slurm=True``.

    Raises:
        BadInputError: A key or a value is wrong, or the folder holds other work.
        CoevoError: A run passed a limit, or could not be stored.
    """
    return Run(checked(ask("run", [source], options)), "")


def open(folder: Source, /) -> Run:
    """Open the folder of a run, of an ensemble or of an escape experiment, which may still be in progress."""
    reply = ask("status", [folder], {})

    # The sound runs of an ensemble can be read even if others are damaged.
    if reply["status"] != 0 and len(reply.get("result", {}).get("runs", [])) > 1:
        log.warning(reply["message"])
        return Run(reply, folder)
    return Run(checked(reply), folder)
