"""The commands on a user's own data, which may be in a file or in memory."""

from __future__ import annotations

import base64
import os
from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from coevo._channel import checked
from coevo._errors import BadInputError
from coevo._results import Result, Source, ask

if TYPE_CHECKING:
    import numpy.typing as npt
    import pandas as pd


def fit(values: npt.ArrayLike | pd.DataFrame | Source, /, **options: object) -> Result:
    """Fit a power law by the method of Clauset, Shalizi and Newman (2009).

    Args:
        values: Numbers, a DataFrame or a file. If there are several columns, ``column`` names one.
        **options: Those of ``coevo fit``, such as ``discrete=True``, ``xmin=10`` or ``bootstrap=1000``.
    """
    return _study("fit", values, options)


def spectrum(values: npt.ArrayLike | pd.DataFrame | Source, /, **options: object) -> Result:
    """Give the power spectrum of an evenly spaced series, and its exponent.

    Args:
        values: Numbers, a DataFrame or a file. A Series whose index holds dates is spaced by them.
        **options: Those of ``coevo spectrum``, such as ``interval=16``, ``time="year"`` or ``range=(1e-4, 0.01)``.
    """
    import pandas as pd

    if isinstance(values, pd.Series) and isinstance(values.index, pd.DatetimeIndex) and "interval" not in options:
        dated = pd.DataFrame({"date": values.index, "value": values.array})
        return _study("spectrum", dated, {"time": "date", **options})
    return _study("spectrum", values, options)


def web(*sources: pd.DataFrame | Source, **options: object) -> Result:
    """Measure food webs side by side.

    Args:
        *sources: Files, runs, or DataFrames that hold an edge list or a matrix with the names as its index.
        **options: Those of ``coevo web``, such as ``consumers="columns"``. With ``out`` it also draws them on a page.
    """
    return _with_tables("web", sources, options)


def _study(command: str, values: Any, options: dict[str, object]) -> Result:
    import pandas as pd

    if isinstance(values, str | bytes | os.PathLike | pd.DataFrame):
        return _with_tables(command, [values], options)
    try:
        numbers = _encoded(pd.Series(values))
    except (TypeError, ValueError) as error:
        raise BadInputError(f"values must be one row of numbers: {error}") from None
    return Result(checked(ask(command, ["values"], options, values=numbers)))


def _with_tables(command: str, sources: Iterable[Any], options: dict[str, object]) -> Result:
    """A table is sent with the call, and a name stands for it among the arguments."""
    arguments = list(sources)
    tables = {}
    for i, source in enumerate(arguments):
        if not isinstance(source, str | bytes | os.PathLike):
            arguments[i] = f"table-{i + 1}"
            tables[arguments[i]] = _columns_of(source)
    return Result(checked(ask(command, arguments, options, tables=tables)))


def _columns_of(table: Any) -> list[dict[str, object]]:
    import pandas as pd

    frame = pd.DataFrame(table)
    columns = [_column(str(label), cells) for label, cells in frame.items()]

    # The row numbers that are left after a selection are no data, but those of a matrix name its rows.
    if pd.api.types.is_integer_dtype(frame.index) and set(frame.index) != set(frame.columns):
        return columns
    levels = [frame.index.get_level_values(level) for level in range(frame.index.nlevels)]
    names: list[dict[str, object]] = [{"name": str(level.name or ""), "texts": _texts(pd.Series(level))} for level in levels]
    return names + columns


def _column(name: str, cells: pd.Series[Any]) -> dict[str, object]:
    """Whole numbers travel as digits, since a double cannot hold every identifier."""
    if cells.dtype.kind in "fb":
        return {"name": name, "values": _encoded(cells)}
    return {"name": name, "texts": _texts(cells)}


def _texts(cells: pd.Series[Any]) -> list[str | None]:
    """A time is written with its offset, so the hours stay even where summer time begins."""
    return [None if is_missing else str(cell) for cell, is_missing in zip(cells, cells.isna(), strict=True)]


def _encoded(numbers: pd.Series[Any]) -> str:
    return base64.b64encode(numbers.to_numpy(dtype="<f8", na_value=float("nan")).tobytes()).decode()
