"""The signatures, as an editor and a type checker see them."""

import inspect
import re
import subprocess
import sys
from pathlib import Path

import pytest

import coevo

PROGRAM = """
import coevo
import numpy as np

lake = coevo.run("predator-prey", replicates=np.int64(8), generations=1e6, sweep={"resource": [1, 2]}, own_parameter="any")
print(lake.analyze(lifetime_range=(10, 1e4))["groups"], lake.fork(event={"at": 1, "cull": 0.5}).table("series").shape)
coevo.Simulation("mutualistic", grid=(2, 2)).copy().set(mutation_rate=0.01)
coevo.run("mutualistic", replicates="many")  # refused
coevo.run("mutualistic", mutation="sometimes")  # refused
lake.analyze(cutof=0.1)  # refused
coevo.Simulation("mutualistic", seed="one")  # refused
"""

COMMANDS = [getattr(coevo, name) for name in coevo.__all__ if name != "call" and inspect.isfunction(getattr(coevo, name))]


def test_mypy_refuses_the_wrong_keywords_and_no_other():
    Path("program.py").write_text(PROGRAM, encoding="utf-8")
    report = subprocess.run([sys.executable, "-m", "mypy", "--strict", "program.py"], capture_output=True, text=True).stdout
    refused = {int(line) for line in re.findall(r"(?m)^program\.py:(\d+): error", report)}
    assert refused == {number for number, line in enumerate(PROGRAM.splitlines(), 1) if line.endswith("# refused")}, report


@pytest.mark.parametrize("function", [*COMMANDS, coevo.Simulation.__init__, coevo.Simulation.set], ids=lambda one: one.__name__)
def test_each_keyword_is_typed_and_documented(function):
    for name, parameter in inspect.signature(function).parameters.items():
        assert name == "self" or parameter.annotation is not parameter.empty
        assert parameter.kind != parameter.VAR_KEYWORD or name == "parameters"
        assert parameter.kind != parameter.KEYWORD_ONLY or f"{name}: " in function.__doc__


def test_no_key_of_a_built_in_model_is_left_to_the_parameters():
    keys = {key for model in coevo.models()["models"] for key in model["parameters"]}
    assert "resource" in keys
    assert keys <= set(inspect.signature(coevo.run).parameters)
