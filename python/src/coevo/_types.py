"""The kinds of values that keywords take."""

import os
from collections.abc import Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, Any, Protocol, SupportsFloat, SupportsIndex

Source = str | os.PathLike[str]

# A dictionary has the keys and the sections of a spec file.
Spec = Source | Mapping[str, object]

# A count may be written as 1e6.
Count = SupportsIndex | float
Number = SupportsFloat
Word = str | Count

# Either end of a range may be left open, as in "10..".
Range = Sequence[Number] | str

# A patch has a name. That of a grid has a number, or a column and a row.
Patch = str | int | tuple[int, int]

Pairs = Mapping[str, object] | str | Sequence[str]
Sweep = Mapping[str, Iterable[object]] | str | Sequence[str]
Event = Mapping[str, object] | str


class Graph(Protocol):
    """A graph of networkx or of igraph."""

    def is_directed(self) -> bool: ...


if TYPE_CHECKING:
    import numpy.typing as npt
    import pandas as pd

    Values = npt.ArrayLike | pd.DataFrame | Source
    Web = npt.ArrayLike | pd.DataFrame | Graph | Source

    # A dictionary has the table as its entry file, and says what its columns mean.
    SpecTable = pd.DataFrame | npt.NDArray[Any] | Source | Mapping[str, object] | Sequence[Mapping[str, object]]
