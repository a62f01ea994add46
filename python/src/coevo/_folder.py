"""What a folder of runs is, apart from the commands on it."""

from __future__ import annotations

import os
import shutil
import tempfile
import weakref
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, TypeVar

from coevo._channel import Reply
from coevo._columns import frame_of
from coevo._figures import Figure, figures_in
from coevo._records import Record
from coevo._results import Result, reply_to
from coevo._types import Source

if TYPE_CHECKING:
    import pandas as pd

AnyResult = TypeVar("AnyResult", bound=Result)


class Scratch:
    """A temporary folder, which is removed with the last result that lies in it."""

    def __init__(self) -> None:
        self.path = os.path.abspath(tempfile.mkdtemp(prefix="coevo-"))
        weakref.finalize(self, _remove, self.path, os.getpid())
        _scratches[self.path] = self


_scratches: weakref.WeakValueDictionary[str, Scratch] = weakref.WeakValueDictionary()


class Folder(Result):
    """A result that can stand for the path of its folder."""

    def __init__(self, reply: Reply, folder: Source = "") -> None:
        super().__init__(reply)
        self._as_typed: str = reply.get("folder") or os.path.expanduser(os.fsdecode(folder))
        self.folder = Path(os.path.abspath(self._as_typed))
        self._scratch = _scratches.get(str(self.folder))

    @property
    def spec(self) -> str | None:
        """Its spec as TOML, with which it can be repeated. Runs that merely share a folder have none."""
        spec: str | None = self._contents()["spec"]
        return spec

    @property
    def parameters(self) -> Record:
        """The value of each key that its runs share, and the list of values of each key that is swept."""
        return Record(self._contents()["parameters"])

    @property
    def tables(self) -> list[str]:
        """The names that ``table`` takes for this folder."""
        return list(self._contents()["tables"])

    @property
    def figures(self) -> dict[str, Figure]:
        """The figures of its report by their names, as the folder stands now. No report needs to be written."""
        return figures_in(reply_to("folder.figures", [self], {}))

    def to_frame(self) -> pd.DataFrame:
        """Give its main table, which is the series of runs or the results of a batch."""
        return read_table(self, next(iter(self.tables), "series"), {})

    def _contents(self) -> Reply:
        contents: Reply = reply_to("folder.contents", [self], {})["result"]
        return contents

    def __fspath__(self) -> str:
        """Results name the folder as it was typed, for as long as that leads to it."""
        return self._as_typed if Path(os.path.abspath(self._as_typed)) == self.folder else str(self.folder)


def with_scratch(command: Callable[[dict[str, object]], AnyResult], options: dict[str, object]) -> AnyResult:
    """Without ``out``, write into a temporary folder, unless the nodes of Slurm must reach it."""
    if "out" in options or options.get("slurm"):
        return command(options)
    scratch = Scratch()
    result = command(options | {"out": scratch.path})
    result._scratch = scratch
    return result


def _remove(scratch: str, owner: int) -> None:
    """A forked worker has a copy of the result, whose end must not take the folder from its parent."""
    if os.getpid() == owner:
        shutil.rmtree(scratch, ignore_errors=True)


def read_table(folder: Source, name: str, options: dict[str, object]) -> pd.DataFrame:
    return frame_of(reply_to("export", [folder, name], options))
