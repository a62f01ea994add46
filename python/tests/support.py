import io
import re
import subprocess
import sys
import sysconfig
import textwrap
import time
from pathlib import Path

import pandas as pd

REPOSITORY = Path(__file__).resolve().parents[2]
COMMAND = str(Path(sysconfig.get_path("scripts"), "coevo"))

# A shell's background job ignores Ctrl-C, and passes that on.
PRELUDE = """
import faulthandler, signal
faulthandler.dump_traceback_later(180, exit=True)
signal.signal(signal.SIGINT, signal.default_int_handler)
"""


def command(*arguments):
    return subprocess.run([COMMAND, *map(str, arguments)], capture_output=True, encoding="utf-8", check=True).stdout


def with_flags(text):
    """Spell the keywords of a message as the command line does."""
    return re.sub(r"`(\w+)`", lambda keyword: "--" + keyword[1].replace("_", "-"), text)


def exported(folder, table):
    return pd.read_csv(io.StringIO(command("export", folder, table)), float_precision="round_trip")


def start_script(source):
    """Start a Python of its own, which can be interrupted or killed. If it hangs, it says where and ends."""
    Path("script.py").write_text(PRELUDE + textwrap.dedent(source), encoding="utf-8")
    return subprocess.Popen([sys.executable, "script.py"], stdout=subprocess.PIPE, text=True, start_new_session=True)


def wait_until(condition):
    deadline = time.monotonic() + 120
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.05)
