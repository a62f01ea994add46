"""The parts of a result. They are the dictionaries and the lists of its JSON, which also have attributes and data frames."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    import pandas as pd


class Record(dict[str, Any]):
    """A dictionary whose fields are attributes too.

    As attributes, the values of the residents of a community are a Series, or a DataFrame if they are of pairs.
    """

    __module__ = "coevo"

    def __getattr__(self, name: str) -> Any:
        if name not in self:
            raise AttributeError(f"there is no field {name!r}; the fields are {', '.join(self)}", name=name, obj=self)
        if not (self._is_of_residents(name) or self._is_of_pairs(name)):
            return self[name]

        import pandas as pd

        if self._is_of_pairs(name):
            return pd.DataFrame(self[name], index=self["residents"], columns=self["residents"], dtype=float)
        return pd.Series(self[name], name=name, dtype=float)

    def __dir__(self) -> Iterable[str]:
        return [*super().__dir__(), *filter(str.isidentifier, self)]

    def to_frame(self) -> pd.DataFrame:
        """Give a row for each resident of a community, or for each field if all are records, and otherwise one row."""
        import pandas as pd

        if of_residents := [name for name in self if self._is_of_residents(name)]:
            return pd.DataFrame({name: getattr(self, name) for name in of_residents}).rename_axis("species")
        if all(isinstance(field, Record) for field in self.values()):
            return Records(self.values()).to_frame().set_axis(list(self))
        return Records([self]).to_frame()

    def _is_of_residents(self, name: str) -> bool:
        return isinstance(self[name], Record) and len(self[name]) > 0 and list(self[name]) == self.get("residents")

    def _is_of_pairs(self, name: str) -> bool:
        rows = self[name]
        return "residents" in self and isinstance(rows, list) and len(rows) > 0 and isinstance(rows[0], list)


class Records(list[Record]):
    """A list of records."""

    __module__ = "coevo"

    def to_frame(self) -> pd.DataFrame:
        """Give a row for each record, without their lists. An estimate has the columns ``NAME`` and ``NAME_error``."""
        import pandas as pd

        return pd.DataFrame([dict(_cells(record)) for record in self])


def as_records(value: Any) -> Any:
    if isinstance(value, dict):
        return Record({name: as_records(field) for name, field in value.items()})
    if isinstance(value, list) and all(isinstance(item, dict) for item in value):
        return Records(map(as_records, value))
    return value


def _cells(record: Record, prefix: str = "") -> Iterator[tuple[str, object]]:
    for name, field in record.items():
        column = prefix if prefix and name == "value" else f"{prefix}_{name}" if prefix else name
        if isinstance(field, Record):
            yield from _cells(field, column)
        elif not isinstance(field, list):
            yield column, field
