"""Calls any command, and holds what it gives."""

import html
import os
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from coevo._channel import Reply, channel_for, checked
from coevo._frames import with_frames
from coevo._types import Source


class Result(dict[str, Any]):
    """What a command prints with ``--json``, as a dictionary. It displays as the command's text, or as its page.

    Attributes:
        text: What the command prints for people.
        page: The page or the figure that it has written, if any.
    """

    __module__ = "coevo"

    def __init__(self, reply: Reply) -> None:
        super().__init__(reply.get("result", {}))
        self.text: str = reply.get("text", "")
        self.page: Path | None = Path(reply["page"]) if "page" in reply else None

        # A temporary folder with its files lasts as long as a result refers to it.
        self._scratch: object = None

    def __repr__(self) -> str:
        return self.text.strip("\n")

    def _repr_html_(self) -> str | None:
        """A frame keeps the styles and scripts of the page apart from those of the notebook."""
        if self.page is None or not self.page.exists():
            return None

        # The links to the files beside the page would lead nowhere from a frame.
        source = html.escape(self.page.read_text(encoding="utf-8") + "<style>.files, #runs { display: none }</style>")
        return f'<iframe srcdoc="{source}" sandbox="allow-scripts" style="width: 100%; height: 720px; border: 0"></iframe>'


def call(command: str, /, *arguments: Source, **options: object) -> Result:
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


def answer(command: str, arguments: Iterable[Source | None], options: dict[str, object]) -> Result:
    return Result(reply_to(command, arguments, options))


def reply_to(command: str, arguments: Iterable[Source | None], options: dict[str, object], **data: object) -> Reply:
    """An argument that is None is left out, and a failure raises its exception."""
    return checked(ask(command, [argument for argument in arguments if argument is not None], options, **data))


def ask(command: str, arguments: Iterable[Source], options: dict[str, object], **data: object) -> Reply:
    """Send a command with any data that stand in for its files, and wait for its reply."""
    progress = options.pop("progress", None)
    whole = call_of(command, arguments, options) | data
    return channel_for("commands").ask(whole, None if progress is None else bool(progress))


def call_of(command: str, arguments: Iterable[Source], options: dict[str, object]) -> dict[str, object]:
    """Give the call of a command, as if it were typed in the present folder and environment."""
    environment = {name: value for name, value in os.environ.items() if _is_text(name + value)}
    place = {"directory": os.getcwd(), "environment": environment}
    return {"call": command, "arguments": arguments, "options": with_frames(options), **place}


def _is_text(word: str) -> bool:
    """Python holds the bytes of a variable that are not UTF-8 as surrogates, which JSON cannot carry."""
    return word.encode(errors="replace").decode() == word
