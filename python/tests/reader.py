"""Follows a page of the manual block by block, as a reader would, in the current folder."""

import contextlib
import io
import re
import shlex
import signal
import subprocess
import urllib.request
from pathlib import Path

import pytest

# These install and build Coevo, which the scripts in .ci do with the lines of the README.
SETTING_UP = ("python -m pip install ", "dotnet ")


def blocks_of(page):
    """Give the language, the name of the file if there is one, and the content of each fenced block."""
    return re.findall(r"(?ms)^```(\w*) ?(\S*)\n(.*?)^```$", page.read_text(encoding="utf-8"))


def follow(page):
    variables = {}
    printed = ""
    for language, file, content in blocks_of(page):
        if language == "text":
            assert shows(content, printed), f"{page.name} shows\n{content}\nbut the code printed\n{printed}"
        elif language in ("toml", "csv"):
            Path(file).write_text(content, encoding="utf-8")
        elif language == "python":
            with contextlib.redirect_stdout(io.StringIO()) as output:
                exec(content, variables)
            printed = output.getvalue()
        elif language == "r":
            printed = run_r(content)
        elif content.startswith("coevo live "):
            visit_live_page(content)
        elif not content.startswith(SETTING_UP):
            assert language == "sh"
            printed = output_of(["bash", "-e", "-c", content])

    for link, run, figure in re.findall(r"\(([./]*figures/(\w+)/(\w+\.svg))\)", page.read_text(encoding="utf-8")):
        drawn = Path(run, "figures", figure).absolute()
        assert (page.parent / link).read_bytes() == drawn.read_bytes(), f"{link} is not {drawn}"


def shows(expected, printed):
    """Say whether the expected lines were printed in their order. A line of three dots stands for any lines."""
    pieces = [re.escape(piece) for piece in expected.split("...\n")]
    trimmed = "".join(f"{line.rstrip()}\n" for line in printed.splitlines())
    return re.search("(?m)^" + r"(?:.*\n)*?".join(pieces), trimmed) is not None


def output_of(command):
    return subprocess.run(command, stdout=subprocess.PIPE, encoding="utf-8", check=True).stdout


def run_r(code):
    try:
        output_of(["Rscript", "-e", "library(coevo); library(ape); library(vegan)"])
    except (FileNotFoundError, subprocess.CalledProcessError):
        pytest.skip("this page needs R with the packages coevo, ape and vegan")
    Path("example.R").write_text(code, encoding="utf-8")
    return output_of(["Rscript", "example.R"])


def visit_live_page(line):
    with subprocess.Popen([*shlex.split(line), "--no-open"], stdout=subprocess.PIPE, text=True) as server:
        try:
            address = re.search(r"http://127\.0\.0\.1\S+", server.stdout.readline())[0]
            with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(address) as page:
                assert "predator-prey" in page.read().decode()
        finally:
            server.send_signal(signal.SIGTERM)
