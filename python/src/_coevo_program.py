"""Finds the program that does all the work, and is the ``coevo`` command.

This module lies outside the package and imports little, as every import would slow the start of the command.
"""

import os
import sys


def find_program() -> str:
    """Give the program that COEVO_PROGRAM names, such as one with a user's own models, or else the one in the package."""
    if chosen := os.environ.get("COEVO_PROGRAM"):
        import shutil

        return os.path.abspath(shutil.which(chosen) or chosen)
    return _included_program()


def main() -> None:
    """Hand the arguments of this process over to the program in the package."""
    command = [_included_program(), *sys.argv[1:]]
    if sys.platform == "win32":
        import signal
        import subprocess

        # Windows cannot replace a process. Ctrl-C reaches both, and the program must get time for its checkpoint.
        signal.signal(signal.SIGINT, lambda *_: None)
        sys.exit(subprocess.call(command))
    os.execv(command[0], command)


def _included_program() -> str:
    name = "coevo.exe" if sys.platform == "win32" else "coevo"
    return os.path.join(os.path.dirname(os.path.abspath(__file__)), "coevo", "program", name)
