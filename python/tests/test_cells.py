"""A cell of a notebook is run again, and a simulation is asked all that a run is."""

import pickle
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import coevo

SHORT = {"warmup": 0, "generations": 1024, "report": False}


def test_the_same_cell_gives_the_stored_work():
    def cell():
        lake = coevo.run("predator-prey", **SHORT, ancestry=True, out="lake")
        lake.tree(write="tree.nwk", extinct=True)
        lake.web(write="web.csv")
        others = [
            lake.fork(generations=50, report=False, out="fork"),
            coevo.run("mutualistic", **SHORT, replicates=2, out="many"),
            coevo.batch("mutualistic", **SHORT, runs=2, out="batch"),
        ]
        return [run.to_frame().to_csv() for run in [lake, *others]], Path("lake/run.json").stat().st_mtime_ns

    assert cell() == cell()


@pytest.mark.parametrize(
    "spec",
    [
        "shared-resources",
        "renewable-resource",
        {"equations": "\r\n    offspring[i] = r / (1 + N / 100)  \r\n    ", "parameters": {"r": 0.1 + 2.2}},
        {"model": "mutualistic", "patches": pd.DataFrame({"name": ["a", "b"], "carrying_capacity": [500, 900.5]})},
        {"model": "predator-prey", "drivers": pd.DataFrame({"generation": [0, 100], "resource": [2000, 1000]})},
        {"model": "gaia", "event": [{"at": 5, "until": 9, "set": {"mutation_rate": 0.02}}, {"at": 9, "remove": 2, "genome": 1}]},
        {"model": "mutualistic", "mutation_rate": 0, "matrix": [[0]], "species": [{"name": "one", "population": 9}]},
    ],
)
def test_each_kind_of_spec_is_known_again(spec):
    first, second = (coevo.run(spec, warmup=0, generations=20, report=False, out="run") for _ in range(2))
    assert first == second


@pytest.mark.parametrize(
    ("change", "named"),
    [
        ({"seed": 2}, r"with seed = 1 \(not 2\);"),
        ({"resource": 500, "generations": 9}, r"generations = 1024 \(not 9\) and resource = 2000 \(not 500\)"),
        ({"event": {"at": 5, "cull": 0.5}}, "other events"),
        ({"grid": (2, 1)}, "no grid"),
    ],
)
def test_another_spec_is_named_and_needs_overwrite(change, named):
    old = coevo.run("predator-prey", **SHORT, seed=1, out="lake").runs[0].state_hash
    Path("lake/notes.txt").write_text("mine", encoding="utf-8")
    with pytest.raises(coevo.BadInputError, match=f"{named}.*`overwrite`"):
        coevo.run("predator-prey", **SHORT | change, out="lake")
    assert coevo.open("lake").runs[0].state_hash == old

    wanted = {**SHORT, "seed": 1, **change}
    assert coevo.run("predator-prey", **wanted, out="lake", overwrite=True).spec == coevo.run("predator-prey", **wanted).spec
    assert Path("lake/notes.txt").read_text(encoding="utf-8") == "mine"


def test_a_simulation_goes_on_from_a_snapshot_as_a_fork_does(lake):
    sim = coevo.Simulation(lake, at=4096, seed=5, resource=3000)
    assert sim.population == lake.table("sites", at=4096).to_numpy().sum()
    sim.advance(256)
    fork = lake.fork(at=4096, seed=5, spec={"resource": 3000}, generations=256, report=False)
    last = fork.table("snapshots").query("generation == 256")
    assert pickle.loads(pickle.dumps(sim)).species().population.tolist() == last.population.tolist()


def test_definitions_are_worked_out_with_the_present_parameters_and_change_nothing():
    sim = coevo.Simulation("body-size", seed=1)
    sim.advance(1500)
    sim.set(supply=7)
    twin = sim.copy()
    species = sim.species().set_index("genome")
    x, b = species.x.to_numpy(), species.population.to_numpy() / 1000
    graze = 0.5 * np.exp(-((x - 2) ** 2))
    gap = x[:, None] - x[None, :]
    assert sim.evaluate("nutrient") == pytest.approx(7 / (0.1 + graze @ b), rel=1e-13)
    assert sim.evaluate("graze").to_dict() == pytest.approx(dict(zip(species.index, graze, strict=True)), rel=1e-13)
    eaten = sim.evaluate("eaten")
    assert eaten.to_numpy() == pytest.approx(0.5 * np.exp(-((gap - 2) ** 2)) * (gap > 0) * b, rel=1e-13)
    assert list(eaten.index) == list(eaten.columns) == list(species.index)
    assert (sim.evaluate("supply"), sim.evaluate("N")) == (7, sim.population)

    sim.advance(100)
    twin.advance(100)
    assert sim.species().equals(twin.species())
    sim.cull(1)
    assert (sim.evaluate("eaten").shape, len(sim.evaluate("graze"))) == ((0, 0), 0)


@pytest.mark.parametrize("model", ["predator-prey", "gaia"])
def test_the_matrix_of_a_typed_twin_is_that_of_its_model(model):
    typed, built_in = coevo.Simulation(f"{model}-equations", seed=1), coevo.Simulation(model, seed=1)
    typed.advance(30)
    assert (typed.evaluate("M").to_numpy() == typed.interactions()).all()
    with pytest.raises(coevo.BadInputError, match=f"{model}-equations is the same model"):
        built_in.evaluate("M")


def test_a_list_gives_its_elements():
    equations = "use[i,r] = n[i] * supply[r]\noffspring[i] = sum(r, use[i,r]) / N"
    sim = coevo.Simulation({"equations": equations, "indices": {"r": 2}, "parameters": {"supply": [3, 4]}})
    assert sim.evaluate("supply").to_dict() == {"supply_1": 3, "supply_2": 4}
    assert sim.evaluate("use").to_dict("index") == {sim.species().genome[0]: {"use_1": 300, "use_2": 400}}


def test_with_patches_a_question_needs_one():
    sim = coevo.Simulation("renewable-resource", seed=1, grid=(2, 1))
    sim.advance(50)
    for ask in (lambda: sim.evaluate("R"), sim.community, lambda: sim.remove(sim.species().genome[0], 1)):
        with pytest.raises(coevo.BadInputError, match="patch"):
            ask()
    assert sim.evaluate("R", patch=1) == sim.environment(patch=1)["R"] == sim.community(patch=1).environment.R


def test_exactly_so_many_are_removed_or_none():
    sim = coevo.Simulation("branching", seed=1)
    sim.remove({"x": 1}, 25)
    with pytest.raises(coevo.BadInputError, match="only 75 individuals"):
        sim.remove({"x": 1}, 76)
    assert sim.population == 75


def test_the_theory_of_a_simulation_is_that_of_its_run_and_follows_a_change(lake):
    sim = coevo.Simulation(lake)
    stored = lake.fork(generations=1, report=False).community(at=0)
    assert sim.community().fixed_point.to_dict() == pytest.approx(stored["fixed_point"], rel=1e-12)
    sim.set(resource=8000)
    assert sim.community().total == pytest.approx(2 * stored.total, rel=1e-12)
    assert coevo.community(sim, resource=4000).total == pytest.approx(stored.total, rel=1e-12)
