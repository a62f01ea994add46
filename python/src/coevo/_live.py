"""A page on which an ecosystem is watched and disturbed."""

from __future__ import annotations

import contextlib
import html
import time
import webbrowser
from pathlib import Path

from _coevo_program import find_program
from coevo._channel import Channel, checked
from coevo._results import Source, call_of

# A page goes on being served when its variable is gone, as it may have been opened without one.
_served: set[LivePage] = set()


class LivePage:
    """A live page, which is served until it is closed or Python ends. A session with interventions is kept as a spec in runs/.

    Attributes:
        url: Its address, with the token that lets a browser in.
    """

    __module__ = "coevo"

    def __init__(self, channel: Channel, url: str) -> None:
        self._channel = channel
        self.url = url
        _served.add(self)

    def wait(self) -> None:
        """Keep a script from ending until Ctrl-C, and then close the page."""
        with contextlib.suppress(KeyboardInterrupt):
            while self._channel.is_usable:
                time.sleep(0.2)
        self.close()

    def close(self) -> None:
        """End the ecosystem and its server."""
        _served.discard(self)
        self._channel.close()

    def __enter__(self) -> LivePage:
        return self

    def __exit__(self, *error: object) -> None:
        self.close()

    def __repr__(self) -> str:
        return f"A live page at {self.url}"

    def _repr_html_(self) -> str:
        return f'<a href="{html.escape(self.url)}" target="_blank">Open the live page</a>'


def live(source: Source, /, *, open: bool = True, **options: object) -> LivePage:
    """Watch a model, a spec or a stored run evolve in the browser. The call returns at once, and Python stays free.

    Args:
        source: The name of a model, the path or the lines of a spec, or a run.
        open: Whether to start a browser.
        **options: Options of ``coevo live``, such as ``port=8765``, or keys of the spec, such as ``seed=1``.
    """
    channel = Channel(find_program())
    served = checked(channel.ask(call_of("live", [source], options)))["result"]
    page = LivePage(channel, served["url"])
    if open:
        # Other users can read a browser's arguments, so it gets a private file that leads to the address.
        webbrowser.open(Path(served["opener"]).as_uri())
    return page
