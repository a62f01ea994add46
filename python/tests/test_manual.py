"""The notebooks and the examples of the manual, followed as a reader would."""

import re
import runpy
import shutil
import subprocess
from pathlib import Path

import nbclient
import nbformat
import pytest
from support import REPOSITORY

import coevo


def blocks_of(page, language):
    return re.findall(f"```{language}\n(.*?)```", (REPOSITORY / page).read_text(encoding="utf-8"), re.DOTALL)


@pytest.mark.filterwarnings("default")
@pytest.mark.parametrize("name", ["harvest", "sensitivity"])
def test_a_notebook_runs_and_draws(name):
    notebook = nbformat.read(REPOSITORY / "notebooks" / f"{name}.ipynb", as_version=4)
    nbclient.execute(notebook, timeout=300)
    assert any("image/png" in output.get("data", {}) for cell in notebook.cells for output in cell.get("outputs", []))


@pytest.mark.parametrize("page", ["README.md", "docs/python.md"])
def test_the_examples_run(page):
    Path("example.py").write_text("\n".join(blocks_of(page, "python")), encoding="utf-8")
    assert runpy.run_path("example.py")["lake"]["runs"][0]["status"] == "complete"


@pytest.mark.skipif(shutil.which("zsh") is None or shutil.which("pwsh") is None, reason="this test needs zsh and PowerShell")
def test_the_commands_of_the_readme_mean_the_same_when_pasted_into_any_shell(monkeypatch):
    lines = "".join(blocks_of("README.md", "sh"))
    Path("bin").mkdir()
    for name in {line.split()[0] for line in lines.splitlines()}:
        Path("bin", name).write_text('#!/bin/sh\nprintf "<%s>" "$@" >> arguments\necho >> arguments\n', encoding="utf-8")
        Path("bin", name).chmod(0o755)
    monkeypatch.setenv("PATH", str(Path("bin").absolute()), prepend=":")
    monkeypatch.setenv("DOTNET_SYSTEM_GLOBALIZATION_INVARIANT", "1")

    def arguments_in(*shell):
        subprocess.run(shell, input=lines, text=True, capture_output=True, check=True, start_new_session=True)
        return Path("arguments").replace("last").read_text(encoding="utf-8").splitlines()

    expected = arguments_in("bash")
    assert len(expected) == len(lines.splitlines())
    assert arguments_in("zsh", "-f", "-i") == expected
    assert arguments_in("pwsh", "-NoProfile", "-Command", lines) == expected

    # cmd.exe drops a caret and keeps single quotes, and on Windows no shell expands a star. PowerShell 5 has no &&.
    assert not set("^'*&") & set(lines)


@pytest.mark.parametrize("file", ["r/DESCRIPTION", "packaging/conda/recipe.yaml", "CITATION.cff"])
def test_every_package_has_the_one_version(file):
    assert re.findall(r"(?im)^ *version: (\S+)", (REPOSITORY / file).read_text(encoding="utf-8")) == [coevo.__version__]
