"""The ``coevo`` command, which hands over to the program inside this package."""

import os
import signal
import subprocess
import sys

from coevo._program import find_program


def main() -> None:
    """Run the program with the arguments of this process."""
    command = [find_program(), *sys.argv[1:]]
    if sys.platform == "win32":
        # Windows cannot replace a process. Ctrl-C reaches both, and the program must get time for its checkpoint.
        signal.signal(signal.SIGINT, lambda *_: None)
        sys.exit(subprocess.call(command))
    os.execvp(command[0], command)


if __name__ == "__main__":
    main()
