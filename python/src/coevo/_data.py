"""The commands on a user's own data, which may be in a file or in memory."""

from __future__ import annotations

import base64
import os
from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from coevo._errors import BadInputError
from coevo._results import Result, reply_to

if TYPE_CHECKING:
    import pandas as pd


def compare(sources: Iterable[Any], options: dict[str, object]) -> Result:
    return _with_tables("web", sources, options)


def study(command: str, values: Any, options: dict[str, object]) -> Result:
    """Ask for a fit or a spectrum. A Series whose index holds dates is spaced by them."""
    import pandas as pd

    is_dated = isinstance(values, pd.Series) and isinstance(values.index, pd.DatetimeIndex)
    if command == "spectrum" and is_dated and "interval" not in options:
        values = pd.DataFrame({"date": values.index, "value": values.array})
        options = {"time": "date", **options}
    if isinstance(values, str | bytes | os.PathLike | pd.DataFrame):
        return _with_tables(command, [values], options)
    try:
        numbers = _encoded(pd.Series(values))
    except (TypeError, ValueError) as error:
        raise BadInputError(f"values must be one row of numbers: {error}") from None
    return Result(reply_to(command, ["values"], options, values=numbers))


def _with_tables(command: str, sources: Iterable[Any], options: dict[str, object]) -> Result:
    """A table is sent with the call, and a name stands for it among the arguments."""
    arguments = list(sources)
    tables = {}
    for i, source in enumerate(arguments):
        if not isinstance(source, str | bytes | os.PathLike):
            arguments[i] = f"table-{i + 1}"
            tables[arguments[i]] = _columns_of(source)
    return Result(reply_to(command, arguments, options, tables=tables))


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
