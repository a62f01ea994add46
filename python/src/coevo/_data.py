"""The commands on a user's own data, which may be in a file or in memory."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping
from typing import Any

from coevo._channel import Reply
from coevo._errors import BadInputError
from coevo._frames import columns_of, encoded
from coevo._graphs import edge_list, is_graph
from coevo._results import Result, Webs, reply_to
from coevo._types import Source


def compare(sources: Iterable[Any], options: dict[str, object]) -> Webs:
    return Webs(_with_tables("web", [edge_list(source) if is_graph(source) else source for source in sources], options))


def study(command: str, values: Any, options: dict[str, object]) -> Result:
    """Ask for a fit or a spectrum. A Series whose index holds dates is spaced by them."""
    import pandas as pd

    is_dated = isinstance(values, pd.Series) and isinstance(values.index, pd.DatetimeIndex)
    if command == "spectrum" and is_dated and "interval" not in options:
        values = pd.DataFrame({"date": values.index, "value": values.array})
        options = {"time": "date", **options}
    if isinstance(values, str | bytes | os.PathLike | pd.DataFrame):
        return Result(_with_tables(command, [values], options))
    try:
        numbers = encoded(pd.Series(values))
    except (TypeError, ValueError) as error:
        raise BadInputError(f"values must be one row of numbers: {error}") from None
    return Result(reply_to(command, ["values"], options, values=numbers))


def study_counts(values: Any, batches: Iterable[Source], options: dict[str, object]) -> Result:
    """Counts can be a list, a Series or a dictionary by species, or any table."""
    import pandas as pd

    counts = pd.Series(values) if isinstance(values, Mapping) else values
    return Result(_with_tables("infer", [counts, *batches], options))


def _with_tables(command: str, sources: Iterable[Any], options: dict[str, object]) -> Reply:
    """A table is sent with the call, and a name stands for it among the arguments."""
    arguments = list(sources)
    tables = {}
    for i, source in enumerate(arguments):
        if not isinstance(source, str | bytes | os.PathLike):
            arguments[i] = f"table-{i + 1}"
            tables[arguments[i]] = columns_of(source)
    return reply_to(command, arguments, options, tables=tables)
