"""Reads the columns that follow a reply. pandas is imported late, as that takes longer than many a worker's whole task."""

from __future__ import annotations

import io
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    import pandas as pd


def read_columns(reply: dict[str, Any], stream: io.BufferedIOBase) -> None:
    """Give each column of the reply its values, straight from the pipe."""
    import numpy as np

    for column in reply["columns"]:
        column["values"] = np.empty(reply["rows"], dtype=column["type"])
        if stream.readinto(column["values"]) < column["values"].nbytes:
            raise EOFError


def frame_of(reply: dict[str, Any]) -> pd.DataFrame:
    import pandas as pd

    arrays = {}
    for column in reply["columns"]:
        values = column["values"]
        if "levels" in column:
            # An empty cell has the number -1, which takes the last level.
            values = pd.Series([*column["levels"], None]).array.take(values)
        arrays[column["name"]] = values
    frame = pd.DataFrame(arrays, copy=False)
    return frame.set_index(reply["row_labels"]) if "row_labels" in reply else frame
