"""Where the program is that does all the work."""

import os
import shutil
import sys
from pathlib import Path


def find_program() -> str:
    """Give the program that COEVO_PROGRAM names, such as one with a user's own models, or else the one in this package."""
    if chosen := os.environ.get("COEVO_PROGRAM"):
        return os.path.abspath(shutil.which(chosen) or chosen)
    return str(Path(__file__).with_name("program") / ("coevo.exe" if sys.platform == "win32" else "coevo"))
