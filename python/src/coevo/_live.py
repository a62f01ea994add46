"""A page on which an ecosystem is watched and disturbed."""

from __future__ import annotations

import contextlib
import html
import os
import time
import webbrowser
from pathlib import Path
from urllib.parse import urlsplit

from _coevo_program import find_program
from coevo._channel import Channel, checked, log
from coevo._results import call_of
from coevo._types import Spec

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

    @property
    def link(self) -> str:
        """The address for your browser. Under JupyterHub it is a path that leads through jupyter-server-proxy."""
        prefix, address = os.environ.get("JUPYTERHUB_SERVICE_PREFIX"), urlsplit(self.url)
        return self.url if prefix is None else f"{prefix.rstrip('/')}/proxy/{address.port}/?{address.query}"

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
        return f'<a href="{html.escape(self.link)}" target="_blank">Open the live page</a>'


def serve(source: Spec, options: dict[str, object]) -> LivePage:
    """Each page has a process of its own, so the call returns at once, and Python stays free."""
    opens_browser = options.pop("open")
    progress = options.pop("progress", None)
    channel = Channel(find_program())
    reply = checked(channel.ask(call_of("live", [source], options), None if progress is None else bool(progress)))
    page = LivePage(channel, reply["result"]["url"])

    # Other users can read a browser's arguments, so it gets a private file that leads to the address.
    if opens_browser and not (reply["has_desktop"] and webbrowser.open(Path(reply["result"]["opener"]).as_uri())):
        log.warning("No browser can be started here. The page is at %s", page.link)
    return page
