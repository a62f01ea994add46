"""What a folder of runs is, apart from the commands on it."""

from __future__ import annotations

import os
from pathlib import Path
from typing import TYPE_CHECKING

from coevo._channel import Reply
from coevo._columns import frame_of
from coevo._results import Result, reply_to
from coevo._types import Source

if TYPE_CHECKING:
    import pandas as pd


class Folder(Result):
    """A result that can stand for the path of its folder."""

    def __init__(self, reply: Reply, folder: Source) -> None:
        super().__init__(reply)
        self._as_typed: str = reply.get("folder") or os.path.expanduser(os.fsdecode(folder))
        self.folder = Path(os.path.abspath(self._as_typed))

    def __fspath__(self) -> str:
        """Results name the folder as it was typed, for as long as that leads to it."""
        return self._as_typed if Path(os.path.abspath(self._as_typed)) == self.folder else str(self.folder)


def read_table(folder: Source, name: str, options: dict[str, object]) -> pd.DataFrame:
    return frame_of(reply_to("export", [folder, name], options))
