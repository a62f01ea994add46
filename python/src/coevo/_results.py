"""Calls any command, and holds what it gives."""

from __future__ import annotations

import html
import os
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Any

from coevo._channel import Reply, channel_for, checked
from coevo._errors import BadInputError
from coevo._figures import Figure, choose, figures_in
from coevo._frames import with_frames, with_spec_frames
from coevo._graphs import Columns, as_igraph, as_networkx
from coevo._records import Record, Records, as_records
from coevo._stepping import Stepping
from coevo._types import Spec

if TYPE_CHECKING:
    import pandas as pd
    from matplotlib.axes import Axes

# The first of these that a result has is its main list.
MAIN_LISTS = ("groups", "webs", "models", "claims", "runs", "indicators", "attractors")


class Result(Record):
    """What a command prints with ``--json``, as a dictionary with attributes. It displays as the command's text, or its page.

    Attributes:
        text: What the command prints for people.
        page: The page or the figure that it has written, if any.
    """

    __module__ = "coevo"

    def __init__(self, reply: Reply) -> None:
        super().__init__(as_records(reply.get("result", {})))
        self.text: str = reply.get("text", "")
        self.page: Path | None = Path(reply["page"]) if "page" in reply else None
        self._figures = figures_in(reply)

        # A temporary folder with its files lasts as long as a result refers to it.
        self._scratch: object = None

    @property
    def figures(self) -> dict[str, Figure]:
        """The figures of its page by their names, whether or not that page was written."""
        return self._figures

    def plot(self, name: str | None = None, /, ax: Axes | None = None, **style: Any) -> Axes:
        """Draw one of its ``figures`` with matplotlib, by default the first. Further keywords go to the curves."""
        return choose(self.figures, name).plot(ax, **style)

    def to_frame(self) -> pd.DataFrame:
        """Give a row for each of its parameter sets, webs, models, claims, runs or residents, or else one row."""
        main = next((self[name] for name in MAIN_LISTS if isinstance(self.get(name), Records)), None)
        return super().to_frame() if main is None else Records.to_frame(main)

    def __repr__(self) -> str:
        return self.text.strip("\n")

    def _repr_html_(self) -> str | None:
        """A frame keeps the styles and scripts of the page apart from those of the notebook."""
        if self.page is None or not self.page.exists():
            return None

        # The links to the files beside the page would lead nowhere from a frame.
        source = html.escape(self.page.read_text(encoding="utf-8") + "<style>.files, #runs { display: none }</style>")
        return f'<iframe srcdoc="{source}" sandbox="allow-scripts" style="width: 100%; height: 720px; border: 0"></iframe>'


class Trees(Result):
    """The trees of a run, or of each of several."""

    __module__ = "coevo"

    @property
    def newick(self) -> str:
        """All trees in the Newick format, one line for each root."""
        return "".join(run["newick"] for run in self.get("runs", [self]))


class Webs(Result):
    """Food webs with their measures. The graph of a run is that of its last snapshot, or of the one that ``at`` chose."""

    __module__ = "coevo"

    def __init__(self, reply: Reply) -> None:
        super().__init__(reply)
        self._graphs: list[Columns] = reply["graphs"]

    def to_networkx(self, web: int | str = 0) -> Any:
        """Give one web as a ``DiGraph``, whose links point to the consumer. Choose it by its place, its name, or as "core"."""
        return as_networkx(self._graph(web))

    def to_igraph(self, web: int | str = 0) -> Any:
        """Give the same as a graph of igraph."""
        return as_igraph(self._graph(web))

    def _graph(self, wanted: int | str) -> Columns:
        for place, web in enumerate(self["webs"]):
            if wanted in (place, web["name"], web["community"]):
                return self._graphs[place]
        raise BadInputError(f"there is no web {wanted!r}; there are {'; '.join(web['name'] for web in self['webs'])}")


def call(command: str, /, *arguments: Spec, **options: object) -> Result:
    """Run any command of the program, such as ``call("analyze", "lake", cutoff=0.02)``.

    A keyword is an option of the command, or else a key of the spec. A list repeats an option, and a dictionary gives
    its KEY=VALUE pairs. ``help=True`` lists the options. ``progress=False`` hides the bar, and ``progress=True`` draws
    it even into a log.
    """
    return answer(command, arguments, options)


def options_in(variables: dict[str, Any], *arguments: str) -> dict[str, object]:
    """Give the keywords among the ``locals()`` of a function, with the parameters of a model beside them."""
    named = {name: value for name, value in variables.items() if value is not None and name not in (*arguments, "parameters")}
    return named | dict(variables.get("parameters", {}))


def answer(command: str, arguments: Iterable[object], options: dict[str, object]) -> Result:
    return Result(reply_to(command, arguments, options))


def reply_to(command: str, arguments: Iterable[object], options: dict[str, object], **data: object) -> Reply:
    """An argument that is None is left out, and a failure raises its exception."""
    return checked(ask(command, [argument for argument in arguments if argument is not None], options, **data))


def ask(command: str, arguments: list[object], options: dict[str, object], **data: object) -> Reply:
    """Send a command with any data that stand in for its files, and wait for its reply."""
    progress = options.pop("progress", None)
    shows_bar = None if progress is None else bool(progress)
    if arguments and isinstance(simulation := arguments[0], Stepping):
        return simulation._pass_on(call_of(command, ["the simulation"], options), shows_bar)
    return channel_for("commands").ask(call_of(command, arguments, options) | data, shows_bar)


def call_of(command: str, arguments: Iterable[object], options: dict[str, object]) -> dict[str, object]:
    """Give the call of a command, as if it were typed in the present folder and environment."""
    return {
        "call": command,
        "arguments": [with_spec_frames(argument) for argument in arguments],
        "options": with_frames(options),
        "directory": os.getcwd(),
        "environment": {name: value for name, value in os.environ.items() if _is_text(name + value)},
        "drawings": True,
    }


def _is_text(word: str) -> bool:
    """Python holds the bytes of a variable that are not UTF-8 as surrogates, which JSON cannot carry."""
    return word.encode(errors="replace").decode() == word
