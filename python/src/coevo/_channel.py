"""Talks to ``coevo serve``, which is described in docs/reference/channel.md."""

import contextlib
import io
import json
import logging
import math
import numbers
import os
import subprocess
import sys
import threading
import weakref
from collections.abc import Iterable, Mapping
from typing import Any, cast

from _coevo_program import find_program
from coevo._columns import read_columns
from coevo._errors import BadInputError, CoevoError
from coevo._progress import ProgressBar

Reply = dict[str, Any]

BAD_INPUT = 2

log = logging.getLogger("coevo")
_channels: weakref.WeakSet["Channel"] = weakref.WeakSet()
_of_thread = threading.local()


class Channel:
    """One process of the program. It ends when this object does, or this process."""

    def __init__(self, program: str) -> None:
        self.program = program
        self._process = _start(program)
        self._input = cast(io.FileIO, self._process.stdin)
        self._output = io.BufferedReader(cast(io.FileIO, self._process.stdout), 1 << 16)
        _widen(self._output)
        self._turn = threading.Lock()
        self._is_midway = False
        self._is_inherited = False
        weakref.finalize(self, _end, self._process)
        _channels.add(self)

    @property
    def is_usable(self) -> bool:
        return self._process.poll() is None

    def ask(self, call: dict[str, Any], progress: bool | None = None) -> Reply:
        """Send a call and wait for its last line. Ctrl-C stops the work, and leaves the channel ready for the next."""
        line = json.dumps(_plain(call))
        if self._is_inherited:
            raise CoevoError("this simulation belongs to the parent process; pass it to the worker as an argument")
        bar = ProgressBar(progress)
        with self._turn:
            try:
                self._settle()
                self._is_midway = True
                self._send(line)
                reply = self._receive(bar)
                self._is_midway = False
                return reply
            except (EOFError, BrokenPipeError):
                raise CoevoError(f"{self.program} has ended, with exit status {self._process.wait()}") from None
            finally:
                bar.wipe()
                with contextlib.suppress(EOFError, OSError):
                    self._settle()

    def close(self) -> None:
        """End the program, and wait for it."""
        _end(self._process)

    def disown(self) -> None:
        """Close the copies of the pipes that a fork has made, which would keep the program alive after its parent."""
        self._is_inherited = True
        self._process.returncode = 0
        _end(self._process)

    def _send(self, line: str) -> None:
        rest = memoryview(line.encode() + b"\n")
        while rest:
            rest = rest[self._input.write(rest) :]

    def _receive(self, bar: ProgressBar) -> Reply:
        while (line := self._output.readline()).endswith(b"\n"):
            message: Reply = json.loads(line)
            if "status" in message:
                if "columns" in message:
                    read_columns(message, self._output)
                return message
            if "notice" in message:
                bar.wipe()
                log.warning(message["notice"])
            else:
                bar.show(message["progress"], message["text"])
        raise EOFError

    def _settle(self) -> None:
        """Stop an unfinished call, and skip what is left of its reply. Either may have been cut at any byte."""
        if self._is_midway:
            token = os.urandom(16).hex()
            self._send("\n" + json.dumps({"call": "stop", "token": token}))
            while token.encode() not in (line := self._output.readline()):
                if not line:
                    self._process.wait()
                    raise EOFError
            self._is_midway = False


def channel_for(purpose: str) -> Channel:
    """Give this thread's channel for commands or for simulations. Stopping a command may end its process."""
    program = find_program()
    channel: Channel | None = getattr(_of_thread, purpose, None)
    if channel is None or not channel.is_usable or channel.program != program:
        channel = Channel(program)
        setattr(_of_thread, purpose, channel)
    return channel


def checked(reply: Reply) -> Reply:
    """Raise the exception that the status of a reply calls for."""
    if reply["status"] == 0:
        return reply
    kind = BadInputError if reply["status"] == BAD_INPUT else CoevoError
    raise kind(reply.get("message", "a signal stopped the work; a run keeps its last checkpoint"))


def _start(program: str) -> "subprocess.Popen[bytes]":
    # Ctrl-C must reach Python alone, which then asks the program to stop.
    if sys.platform == "win32":
        flags = subprocess.CREATE_NEW_PROCESS_GROUP | subprocess.CREATE_NO_WINDOW
    else:
        flags = 0
    try:
        return subprocess.Popen(
            [program, "serve", "--attached"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            bufsize=0,
            cwd=os.path.dirname(program),
            start_new_session=True,
            creationflags=flags,
        )
    except OSError as error:
        raise CoevoError(f"cannot start {program}: {error.strerror}") from None


def _widen(pipe: io.IOBase) -> None:
    """A large table passes much quicker through a wide pipe, which Linux gives unless the user has too many."""
    if sys.platform == "linux":
        import fcntl

        with contextlib.suppress(OSError):
            fcntl.fcntl(pipe, fcntl.F_SETPIPE_SZ, 1 << 20)


def _end(process: "subprocess.Popen[bytes]") -> None:
    """The end of its input makes the program write a checkpoint and exit."""
    for pipe in (process.stdin, process.stdout):
        assert pipe is not None
        pipe.close()
    process.wait()


def _plain(value: object) -> object:
    """Turn paths, ranges and the numbers and arrays of numpy and pandas into what JSON has."""
    if value is None or isinstance(value, str | int):
        return value
    if isinstance(value, numbers.Integral):
        return int(value)
    if isinstance(value, numbers.Real):
        return float(value) if math.isfinite(value) else str(float(value))
    if isinstance(value, bytes | os.PathLike):
        return os.fsdecode(value)
    if hasattr(value, "columns"):
        raise BadInputError("a DataFrame is no value of this option; a sweep runs every combination, and a batch takes a design")
    if isinstance(value, Mapping):
        return {str(key): _plain(item) for key, item in value.items()}
    if hasattr(value, "tolist"):
        return _plain(value.tolist())
    if isinstance(value, Iterable):
        return [_plain(item) for item in value]
    return str(value)


def _disown_all() -> None:
    for channel in _channels:
        channel.disown()


if sys.platform != "win32":
    os.register_at_fork(after_in_child=_disown_all)
