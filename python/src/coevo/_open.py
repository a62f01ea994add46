"""Opens what an earlier command has stored."""

from coevo._channel import checked, log
from coevo._commands import Run
from coevo._results import ask
from coevo._types import Source


def open(folder: Source, /) -> Run:
    """Open the folder of a run, of an ensemble, of a batch or of an escape experiment, which may still be in progress."""
    reply = ask("status", [folder], {})

    # The sound runs of an ensemble can be read even if others are damaged.
    if reply["status"] != 0 and len(reply.get("result", {}).get("runs", [])) > 1:
        log.warning(reply["message"])
        return Run(reply, folder)
    return Run(checked(reply), folder)
