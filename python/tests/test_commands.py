import html
import json
import os
import pickle
import re
import subprocess
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from support import COMMAND, command, exported, with_flags

import coevo

SHORT = {"seed": 1, "warmup": 0, "generations": 2048, "report": False}
EXACT_VALUES = {"check_dtype": False, "check_exact": True}


def assert_same_table(ours, printed):
    """CSV cannot tell 1.0 from 1, nor an empty column of text from one of numbers."""
    assert list(ours.columns) == list(printed.columns)
    assert (ours.isna() == printed.isna()).all(axis=None)
    pd.testing.assert_frame_equal(ours.dropna(axis=1, how="all"), printed.dropna(axis=1, how="all"), **EXACT_VALUES)


def test_a_run_is_that_of_the_command(lake):
    typed = "run predator-prey --seed 1 --warmup 0 --generations 2^15 --set resource=4000 --no-report --json --out typed"
    assert json.loads(command(*typed.split()))["runs"][0]["state_hash"] == lake["runs"][0]["state_hash"]
    pd.testing.assert_frame_equal(lake.table("series"), exported("typed", "series"), check_exact=True)


def test_every_table_of_the_help_is_the_csv_of_the_command(lake):
    lake.escape(trials=2, cap=200, report=False)
    tables = " ".join(coevo.call("export", help=True).text.split())
    names = re.findall(r"(?:stores|gives?|also|and|,) (\w+)(?=[,.]| and )", tables.split(" --where")[0].split("to print.")[1])
    assert len(names) > 40
    for name in names:
        try:
            ours = lake.table(name)
        except coevo.BadInputError as error:
            refusal = subprocess.run([COMMAND, "export", lake, name], capture_output=True, encoding="utf-8").stderr
            assert refusal == f"coevo: {with_flags(str(error))}\n"  # noqa: PT017
        else:
            assert_same_table(ours.reset_index() if name == "sites" else ours, exported(lake.folder, name))


@pytest.mark.parametrize("method", ["analyze", "community", "forecast", "status", "web"])
def test_a_method_gives_the_json_and_shows_the_text_of_its_command(lake, method):
    result = getattr(lake, method)()
    assert result == json.loads(command(method, lake.folder, "--json"))
    assert with_flags(result.text).split() == command(method, lake.folder).split()


def test_a_run_with_its_ancestry_has_a_tree():
    run = coevo.run("mutualistic", ancestry=True, out="traced", **SHORT)
    lineages = run.table("lineages")
    assert_same_table(lineages, exported("traced", "lineages"))
    assert set(lineages.parent.dropna()) <= set(lineages.id)
    assert run.tree(extinct=True, write=Path("tree.nwk"))["tips"] == len(lineages)
    assert Path("tree.nwk").read_text(encoding="utf-8").count(",") == len(lineages) - 1


def test_a_report_displays_as_its_page(lake):
    report = lake.report(out="pages")
    page = Path("pages/report.html").read_text(encoding="utf-8")
    assert html.unescape(re.search('srcdoc="([^"]*)"', report._repr_html_())[1]).startswith(page)
    assert coevo.run("mutualistic", generations=100, out="run").page == Path("run/report.html").absolute()
    assert lake.status()._repr_html_() is None


def test_python_values_become_options():
    sweep = {"carrying_capacity": np.array([1000, 2000]), "grid": [(1, 1), (2, 1)]}
    many = coevo.run("mutualistic", replicates=np.int64(2), sweep=sweep, mutation_rate=1 / 300, out=Path("many"), **SHORT)
    assert {run["parameters"]["mutation_rate"] for run in many["runs"]} == {1 / 300}
    assert len(many["runs"]) == 8
    assert_same_table(many.table("series"), exported("many", "series"))
    assert set(many.table("series", where={"carrying_capacity": 1000}).carrying_capacity) == {1000}

    events = [{"at": 10, "set": {"carrying_capacity": float("inf")}}, "at=12, cull=1"]
    one = coevo.run("mutualistic", event=events, grid=(2, 2), out="one", **SHORT)
    assert one["runs"][0]["generations"] == 12
    assert "set.carrying_capacity = " in (one.folder / "spec.toml").read_text(encoding="utf-8")


def test_a_range_is_a_pair(lake):
    assert lake.analyze(lifetime_range=(4, 1e3)) == lake.analyze(lifetime_range="4..1000") != lake.analyze()


def test_a_run_is_resumed_and_forked_from_any_folder():
    run = coevo.run("mutualistic", out="it's é", **SHORT)
    os.mkdir("elsewhere")
    os.chdir("elsewhere")
    assert pickle.loads(pickle.dumps(run)).resume(generations=4096, report=False).table().generation.max() == 4096
    fork = run.fork(generations=100, seed=2, report=False, out="fork")
    assert fork.folder == Path("fork").absolute()
    assert coevo.open("fork")["runs"][0]["parent"]["generation"] == 4096


def test_long_genomes_are_exact_integers():
    genomes = coevo.run("mutualistic", genome_length=64, out="long", **SHORT).table("snapshots").genome
    lines = command("export", "long", "snapshots").splitlines()[1:]
    assert genomes.tolist() == [int(line.split(",")[1]) for line in lines]


def test_a_message_names_keywords_and_no_flags(lake):
    with pytest.raises(coevo.BadInputError, match=r"^`long_quiet`: the value must be a whole number"):
        lake.analyze(long_quiet=0)
    with pytest.raises(TypeError, match="cutof"):
        lake.analyze(cutof=0.1)


def test_bad_input_has_the_message_of_the_command():
    with pytest.raises(ValueError, match="did you mean fecundity") as refusal:
        coevo.run("mutualistic", fecundty=3)
    typed = subprocess.run([COMMAND, "run", "mutualistic", "--set", "fecundty=3"], capture_output=True, text=True)
    assert (typed.returncode, typed.stderr) == (2, f"coevo: {refusal.value}\n".replace("`fecundty`", "--set"))
    assert type(pickle.loads(pickle.dumps(refusal.value))) is coevo.BadInputError
    with pytest.raises(coevo.BadInputError, match="no such folder"):
        coevo.open("nowhere")
    with pytest.raises(coevo.CoevoError, match="would pass the limit"):
        coevo.run("mutualistic", carrying_capacity=float("inf"), mutation_rate=0, **SHORT)


def test_a_damaged_run_does_not_lock_an_ensemble(caplog):
    coevo.run("mutualistic", replicates=2, out="many", **SHORT)
    Path("many/run-1/run.json").write_text("{", encoding="utf-8")
    assert len(coevo.open("many")["runs"]) == 2
    assert "run-1" in caplog.text
    with pytest.raises(coevo.BadInputError):
        coevo.open("many/run-1")


def test_progress_is_drawn_only_when_wanted(capsys):
    with coevo.Simulation("tangled-nature", seed=1) as sim:
        sim.advance(1000)
    assert capsys.readouterr().err == ""
    coevo.run("predator-prey", seed=1, report=False, progress=True)
    assert re.search(r"\r\[#+-*\] +\d+% generation [\d,]+ of 2,097,152, .*generations/s", capsys.readouterr().err)


def test_commands_without_a_folder():
    assert coevo.models("mutualistic").text == command("models", "mutualistic")
    typed = command("theory", "markov", "--set", "carrying_capacity=20", "--json")
    assert coevo.theory("markov", carrying_capacity=20) == json.loads(typed)
    assert coevo.call("run", help=True).text == command("run", "--help")
    assert coevo.__version__ == command("--version").strip()


def test_paths_and_numbers_of_any_type_keep_their_meaning(tmp_path, monkeypatch):
    monkeypatch.setenv("HOME", str(tmp_path / "home"))
    brief = {"generations": 64, "warmup": 0, "report": False}
    assert coevo.run("mutualistic", out="~/pond", **brief).folder == tmp_path / "home" / "pond"
    assert coevo.open("~/pond").folder == tmp_path / "home" / "pond"
    run = coevo.run("mutualistic", out=b"p3", mutation_rate=np.longdouble(0.25), **brief)
    assert run["runs"][0]["parameters"]["mutation_rate"] == 0.25
    assert sorted(os.listdir()) == ["home", "p3"]


def test_a_frame_is_not_crossed_into_a_sweep():
    with pytest.raises(coevo.BadInputError, match="every combination"):
        coevo.run("mutualistic", sweep=pd.DataFrame({"mutation_rate": [0.001, 0.002], "carrying_capacity": [500, 1000]}))
