"""The commands on a user's own data, which may be in a file or in memory."""

from __future__ import annotations

import base64
import os
import tempfile
from pathlib import Path
from typing import TYPE_CHECKING, Any

from coevo._channel import checked
from coevo._errors import BadInputError
from coevo._results import Result, Source, ask, call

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
    with tempfile.TemporaryDirectory() as folder:
        paths = [_as_file(source, Path(folder, f"web-{number}.csv")) for number, source in enumerate(sources, 1)]
        return call("web", *paths, **options)


def _study(command: str, values: Any, options: dict[str, object]) -> Result:
    import pandas as pd

    if isinstance(values, str | os.PathLike | pd.DataFrame):
        with tempfile.TemporaryDirectory() as folder:
            return call(command, _as_file(values, Path(folder, "values.csv")), **options)
    try:
        numbers = pd.Series(values).to_numpy(dtype="<f8", na_value=float("nan"))
    except (TypeError, ValueError) as error:
        raise BadInputError(f"values must be one row of numbers: {error}") from None
    return Result(checked(ask(command, ["values"], options, base64.b64encode(numbers.tobytes()).decode())))


def _as_file(source: pd.DataFrame | Source, path: Path) -> Source:
    """A DataFrame goes through the readers of files, so that it is understood as its CSV would be."""
    import pandas as pd

    if isinstance(source, str | os.PathLike):
        return source
    frame = pd.DataFrame(source)

    # The row numbers that are left after a selection are no data, but those of a matrix name its rows.
    has_names = not pd.api.types.is_integer_dtype(frame.index) or set(frame.index) == set(frame.columns)
    frame.to_csv(path, index=has_names, na_rep="NA")
    return path
