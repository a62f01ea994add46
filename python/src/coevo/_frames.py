"""Turns data frames into the columns that the program reads."""

from __future__ import annotations

import base64
import os
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    import pandas as pd


def with_frames(options: Mapping[str, object]) -> dict[str, object]:
    """A keyword whose value is a table takes a data frame, by itself or as the entry ``file``."""
    takes_table = ("patches", "routes", "drivers", "design")
    return {key: _framed(value) if key in takes_table else value for key, value in options.items()}


def with_spec_frames(source: object) -> object:
    """In a spec that is a dictionary, the matrix and the blocks can be data frames too, and a section can be a Series."""
    if not isinstance(source, Mapping) or isinstance(source, os.PathLike):
        return source
    spec: dict[str, Any] = with_frames(source)
    for key, value in spec.items():
        if hasattr(value, "iloc"):
            spec[key] = _framed(value) if value.ndim == 2 else value.to_dict()
    return spec


def _framed(value: object) -> object:
    if isinstance(value, Mapping):
        return {entry: _framed(inner) if entry == "file" else inner for entry, inner in value.items()}
    return {"frame": columns_of(value)} if getattr(value, "ndim", 0) == 2 else value


def columns_of(table: Any) -> list[dict[str, object]]:
    import pandas as pd

    frame = pd.DataFrame(table)
    columns = [_column(str(label), cells) for label, cells in frame.items()]

    # The row numbers that are left after a selection are no data, but those of a matrix name its rows.
    if pd.api.types.is_integer_dtype(frame.index) and frame.index.name is None and set(frame.index) != set(frame.columns):
        return columns
    levels = [frame.index.get_level_values(level) for level in range(frame.index.nlevels)]
    names: list[dict[str, object]] = [{"name": str(level.name or ""), "texts": _texts(pd.Series(level))} for level in levels]
    return names + columns


def _column(name: str, cells: pd.Series[Any]) -> dict[str, object]:
    """Whole numbers travel as digits, since a double cannot hold every identifier."""
    if cells.dtype.kind in "fb":
        return {"name": name, "values": encoded(cells)}
    return {"name": name, "texts": _texts(cells)}


def _texts(cells: pd.Series[Any]) -> list[str | None]:
    """A time is written with its offset, so the hours stay even where summer time begins."""
    return [None if is_missing else str(cell) for cell, is_missing in zip(cells, cells.isna(), strict=True)]


def encoded(numbers: pd.Series[Any]) -> str:
    return base64.b64encode(numbers.to_numpy(dtype="<f8", na_value=float("nan")).tobytes()).decode()
