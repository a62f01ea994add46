"""The exceptions, which carry the messages of the command."""


class CoevoError(Exception):
    """The work could not be done, as when a disk is full or a simulation passes a limit."""

    __module__ = "coevo"


class BadInputError(CoevoError, ValueError):
    """A model, a key, a value or a file is wrong. The message says what would be right."""

    __module__ = "coevo"
