"""The notebooks and the examples of the manual, followed as a reader would."""

import re
import shutil
import subprocess
from pathlib import Path

import nbclient
import nbformat
import pytest
import reader
from support import COMMAND, REPOSITORY

import coevo

README = REPOSITORY / "README.md"
DOCS = REPOSITORY / "docs"
WORKED_PAGES = [README, DOCS / "tutorial.md", *sorted(DOCS.glob("studies/*.md"))]
REFERENCE_PAGES = [DOCS / "reference" / name for name in ["python-and-r.md", "ensembles.md", "space.md", "batches.md"]]


RELEASED = REPOSITORY / "tests" / "released-manual"


def code_of(page):
    return [block for block in reader.blocks_of(page) if block[0] != "text" and not block[2].startswith(reader.SETTING_UP)]


def with_released(files, content):
    """Add the files of the last release, apart from those that have the same content as one of these."""
    released = [RELEASED / file.relative_to(REPOSITORY) for file in files]
    known = [content(file) for file in files]
    return files + [file for file in released if file.exists() and content(file) not in known]


def name_of(file):
    return f"released-{file.name}" if RELEASED in file.parents else file.name


def commands_of(pages):
    return [line for page in pages for kind, _, text in reader.blocks_of(page) if kind == "sh" for line in text.splitlines()]


@pytest.mark.filterwarnings("default")
@pytest.mark.parametrize("file", with_released(sorted(REPOSITORY.glob("notebooks/*.ipynb")), Path.read_bytes), ids=name_of)
def test_a_notebook_runs_and_draws(file):
    notebook = nbformat.read(file, as_version=4)
    nbclient.execute(notebook, timeout=300)
    assert any("image/png" in output.get("data", {}) for cell in notebook.cells for output in cell.get("outputs", []))


@pytest.mark.parametrize("page", with_released(WORKED_PAGES + REFERENCE_PAGES, code_of), ids=name_of)
def test_a_page_gives_the_output_and_the_figures_that_it_shows(page, monkeypatch):
    monkeypatch.setenv("PATH", str(Path(COMMAND).parent), prepend=":")
    reader.follow(page)
    assert any(Path().rglob("run.json")) or any(Path().rglob("batch.json"))


def test_no_released_example_has_lost_its_page_and_so_its_test():
    examples = [file.relative_to(RELEASED) for file in RELEASED.rglob("*.*")]
    assert len(examples) > 10
    assert [file for file in examples if not (REPOSITORY / file).exists()] == []


@pytest.mark.parametrize("shown", ["2\n1\n", "1\n3\n", "3\n...\n1\n", "0\n", "4\n"])
def test_a_page_that_shows_other_output_is_caught(shown):
    Path("page.md").write_text(f"```sh\nseq 3; echo 40\n```\n```text\n{shown}```\n", encoding="utf-8")
    with pytest.raises(AssertionError, match="but the code printed"):
        reader.follow(Path("page.md"))


def test_only_the_lines_of_the_readme_set_coevo_up():
    setting_up = {line for line in commands_of(WORKED_PAGES) if line.startswith(reader.SETTING_UP)}
    assert setting_up <= set(commands_of([README]))


@pytest.mark.skipif(shutil.which("zsh") is None or shutil.which("pwsh") is None, reason="this test needs zsh and PowerShell")
def test_the_commands_of_the_worked_pages_mean_the_same_when_pasted_into_any_shell(monkeypatch):
    lines = "".join(f"{line}\n" for line in commands_of(WORKED_PAGES))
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
