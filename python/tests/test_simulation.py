import copy
import json
import pickle
import re
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from support import REPOSITORY, command, exported

import coevo

MEADOW = """
model = "predator-prey"
mutation_rate = 0
matrix = [[-0.3, -0.7], [0.7, -0.1]]
species = [{ name = "grass", population = 2000, coupling = 0.9, cost = 0.05 }, { name = "lièvre, brun", population = 500 }]
"""


def test_it_has_the_numbers_that_the_manual_prints_from_csharp():
    page = (REPOSITORY / "docs/reference/library.md").read_text(encoding="utf-8")
    with coevo.Simulation("predator-prey", seed=1, resource=4000) as sim:
        sim.advance(100_000)
        top = sim.species().nlargest(3, "population")
    assert f"{sim.richness} species, diversity {sim.diversity:.2f}" in page
    assert re.findall(r"genome (\d+): (\d+)", page) == [(str(row.genome), str(row.population)) for row in top.itertuples()]


@pytest.mark.parametrize("keys", [{}, {"genome_length": 64}, {"grid": (2, 2), "migration_rate": 0.01}])
def test_the_command_repeats_it_from_its_spec(keys):
    with coevo.Simulation("predator-prey", seed=1, **keys) as sim:
        sim.advance(3000)
        sim.cull(1 / 3, genome=sim.species().genome[0])
        sim.introduce(12345, 100)
        sim.set(resource=2500.5)
        twin = sim.copy(seed=2)
    twin.advance(500)
    twin.cull(0.1)
    Path("spec.toml").write_text(twin.spec(), encoding="utf-8")
    typed = json.loads(command("run", "spec.toml", "--out", "again", "--no-report", "--json"))["runs"][0]

    last = exported("again", "snapshots").query("generation == 3500")
    assert [last.genome.tolist(), last.population.tolist()] == [twin.species()[name].tolist() for name in last.columns[1:3]]
    assert coevo.run(twin.spec(), report=False)["runs"][0]["state_hash"] == typed["state_hash"]


def test_the_matrix_and_the_traits_give_the_probabilities():
    with coevo.Simulation("predator-prey", seed=1, resource=4000) as sim:
        sim.advance(50_000)
        sim.set(resource=500)
        species, matrix = sim.species(), sim.interactions()
    fitness = (matrix @ species.population + 500 * species.coupling) / sim.population - species.cost
    assert not np.array_equal(matrix, matrix.T)
    np.testing.assert_allclose(species.probability, 1 / (1 + np.exp(-fitness)), rtol=1e-12)
    np.testing.assert_array_equal(np.diag(matrix), species.self_interaction)


def test_species_can_be_named_and_patches_chosen():
    with coevo.Simulation(MEADOW, grid=(2, 1)) as sim:
        sim.cull(1, "lièvre, brun", patch=(1, 0))
        assert sim.species(patch=1).name.tolist() == ["grass"]
        assert sim.species().population.tolist() == [4000, 500]
        assert sim.interactions(patch=0).tolist() == [[-0.3, -0.7], [0.7, -0.1]]


def test_copies_go_on_with_the_same_bits_and_alone():
    sim = coevo.Simulation("mutualistic", seed=1, event={"at": 150, "cull": 0.5})
    sim.advance(100)
    sim.cull(0.2)
    twins = [sim.copy(), copy.deepcopy(sim), pickle.loads(pickle.dumps(sim))]
    sim.advance(100)
    for twin in twins:
        assert twin.generation == 100
        twin.advance(100)
        pd.testing.assert_frame_equal(twin.species(), sim.species(), check_exact=True)


def test_life_can_end_and_begin_again():
    with coevo.Simulation("mutualistic", seed=1, genome_length=64) as sim:
        sim.cull(1)
        sim.advance(10)
        assert (sim.is_extinct, sim.generation, len(sim.species()), sim.interactions().shape) == (True, 0, 0, (0, 0))
        sim.introduce(2**64 - 1, 100)
        assert sim.species().genome.tolist() == [2**64 - 1]

        # A row of a DataFrame turns all its numbers into floats.
        with pytest.raises(coevo.BadInputError, match="lost digits"):
            sim.cull(0.5, genome=sim.species().iloc[0].genome)


def test_bad_input_leaves_it_usable_and_closing_does_not():
    with coevo.Simulation("predator-prey", seed=1) as sim:
        for call, message in [
            (lambda: sim.cull(2), "from 0 to 1"),
            (lambda: sim.set(resorce=1), "did you mean resource"),
            (lambda: sim.advance(0.5), "whole number"),
            (lambda: sim.introduce(-1, 1), "genome must be"),
        ]:
            with pytest.raises(coevo.BadInputError, match=message):
                call()
        sim.advance(1e3)
    assert sim.generation == 1000
    with pytest.raises(coevo.CoevoError, match="closed"):
        sim.advance()


def test_typed_equations_run_from_their_text_and_show_their_environment(tmp_path):
    spec = coevo.models("mutualistic", equations=True).text.replace("logistic(Delta[i])", "logistic(Delta[i] - T)")
    spec = spec.replace("equations = '''", "equations = '''\nnext T = T + 0.25") + "\n[environment]\nT = 0\n"
    with coevo.Simulation(spec, seed=1, T=-1, grid="2x1") as sim, coevo.Simulation("mutualistic") as plain:
        sim.advance(6)
        assert (sim.environment(), sim.environment(patch=1), plain.environment()) == ({"T": 0.5}, {"T": 0.5}, {})
        again = coevo.run(sim.spec(), sample_every=1, out=tmp_path / "again")
    assert again.table("series")["T"].tolist() == [-0.75, -0.5, -0.25, 0, 0.25, 0.5]
    with pytest.raises(coevo.CoevoError, match=r"line 1, column 25.*did you mean ones"):
        coevo.Simulation("equations = 'birth[i] = onse[i]'")


def test_long_genomes_keep_one_type_and_every_digit():
    Path("one.toml").write_text("model = 'mutualistic'\nspecies = [{ genome = 1, population = 100 }]", encoding="utf-8")
    with coevo.Simulation("one.toml", genome_length=64) as sim:
        before = sim.species()
        sim.introduce(2**63 + 1, 100)
        assert pd.concat([before, sim.species()])["genome"].tolist() == [1, 1, 2**63 + 1]


def test_it_says_what_its_interactions_are():
    Path("crowd.toml").write_text("equations = 'birth[i] = exp(-N / 500)'\nfounders = 1", encoding="utf-8")
    with coevo.Simulation("mutualistic") as built_in, coevo.Simulation("crowd.toml") as typed:
        assert (built_in.interaction_kind, typed.interaction_kind) == ("matrix", "derivative")
        assert typed.interactions() == pytest.approx(np.array([[-1 / 500]]))


def test_a_species_goes_by_its_inherited_traits():
    with coevo.Simulation("branching", seed=1) as sim:
        sim.introduce({"x": -0.5}, 30)
        sim.introduce("x=2", 5)
        sim.cull(1, {"x": 2})
        species = sim.species()
        assert list(zip(species.x, species.population, strict=True)) == [(1, 100), (-0.5, 30)]
        assert list(species.capacity) == pytest.approx(2000 * np.exp(-(species.x**2) / 2))
        assert list(species.offspring) == pytest.approx(
            np.exp(0.5 * (1 + sim.interactions() @ species.population / species.capacity))
        )
        assert sim.environment()["mean_x"] == pytest.approx(85 / 130)
        sim.advance(100)
        run = coevo.run(sim.spec(), report=False)
        assert run.table("morphs").query("generation == 100").population.sum() == sim.population
        assert len(run.community()["invasion_fitness"]["x"]["fitness"]) == 1601


def test_a_list_of_values_sets_a_parameter_with_an_index():
    run = coevo.run("shared-resources", seed=1, generations=400, supply=np.full(6, 50), report=False)
    assert run.table("series").population.mean() == pytest.approx(300, rel=0.05)
