"""The figures of a report, as the program describes them."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from coevo._errors import BadInputError

if TYPE_CHECKING:
    import pandas as pd
    from matplotlib.axes import Axes


class Figure:
    """One figure of a report.

    Attributes:
        name: The name of its files.
        title: What it shows, in a few words.
        caption: How to read it.
    """

    __module__ = "coevo"

    def __init__(self, description: dict[str, Any]) -> None:
        self._description = description
        self.name: str = description["name"]
        self.title: str = description["title"]
        self.caption: str = description["caption"]

    @property
    def data(self) -> pd.DataFrame:
        """The table that the report writes beside it as CSV."""
        import pandas as pd

        return pd.DataFrame(self._description["data"])

    def plot(self, ax: Axes | None = None, **style: Any) -> Axes:
        """Draw it with matplotlib, into these axes or new ones. Keywords such as ``color`` and ``label`` go to its curves."""
        try:
            from coevo._drawing import draw
        except ModuleNotFoundError as error:
            raise ModuleNotFoundError("plotting needs matplotlib: python -m pip install matplotlib", name=error.name) from error
        return draw(self._description, ax, style)

    def __repr__(self) -> str:
        return f"<Figure {self.name}: {self.title}>"


def figures_in(reply: dict[str, Any]) -> dict[str, Figure]:
    return {description["name"]: Figure(description) for description in reply.get("figures", [])}


def choose(figures: dict[str, Figure], name: str | None) -> Figure:
    """Without a name it is the first."""
    if not figures:
        raise BadInputError("this has no figures")
    if name is not None and name not in figures:
        raise BadInputError(f"there is no figure {name!r}; there are {', '.join(figures)}")
    return figures[name or next(iter(figures))]
