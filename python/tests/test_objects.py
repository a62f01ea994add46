"""Results as objects, and the types of other packages that go in and out."""

import io
import json
import pickle

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import pytest
from Bio import Phylo
from support import command

import coevo

SHORT = {"seed": 1, "warmup": 0, "generations": 1024, "report": False}
BRANCHING = {
    "equations": "\n".join(
        [
            "effect[i,j]  = -exp(-(x[i] - x[j])^2 / (2 * niche^2))  # \\nu is a comment, and so is ''' or \"",
            "capacity[i]  = K * exp(-x[i]^2 / 2)",
            "offspring[i] = exp(r * (1 + sum(j, effect[i,j] * n[j]) / capacity[i]))",
        ]
    ),
    "mutation_rate": 0.01,
    "parameters": pd.Series({"r": 0.5, "K": 2000, "niche": 0.7}),
    "inherited": {"x": {"start": 1, "deviation": np.float64(0.05), "range": np.array([-4, 4])}},
}
PAIR = pd.DataFrame({"name": ["grass", "hare"], "population": [2000, 500], "coupling": [0.9, None], "cost": [0.05, 0.15]})
EFFECTS = pd.DataFrame([[-0.3, -0.7], [0.7, -0.1]], index=list(PAIR.name), columns=list(PAIR.name))


def a_pair(matrix):
    return {"model": "predator-prey", "mutation_rate": 0, "matrix": matrix, "species": PAIR}


def test_a_result_has_attributes_and_is_still_its_json(lake):
    community = lake.community()
    assert json.loads(json.dumps(community)) == json.loads(command("community", lake.folder, "--json"))
    assert community.spectral_radius == community["spectral_radius"]
    assert "spectral_radius" in dir(community)
    assert community.fixed_point.to_dict() == community["fixed_point"] == community.to_frame().fixed_point.to_dict()
    assert pickle.loads(pickle.dumps(community)).eigenvalues[0].real == community["eigenvalues"][0]["real"]
    with pytest.raises(AttributeError, match="spectral_radius"):
        _ = community.radius


def test_a_sweep_has_a_row_for_each_set_and_says_what_it_holds():
    sweep = coevo.run("mutualistic", **SHORT, replicates=2, sweep={"carrying_capacity": [500, 900]}, out="sweep")
    analysis = sweep.analyze()
    frame = analysis.to_frame()
    assert list(frame.parameters_carrying_capacity) == sweep.parameters.carrying_capacity == [500, 900]
    assert list(frame.mean_population) == [group["mean_population"]["value"] for group in analysis["groups"]]
    assert list(frame.mean_population_error) == [group.mean_population.error for group in analysis.groups]
    assert list(coevo.run(sweep.spec, report=False).runs.to_frame().state_hash) == [run["state_hash"] for run in sweep["runs"]]


@pytest.mark.parametrize(
    "make",
    [
        lambda: coevo.run("predator-prey", **SHORT),
        lambda: coevo.run(
            BRANCHING, **SHORT, grid=(2, 1), ancestry=True, event={"at": 9, "cull": 0.5}, controls=True, replicates=2
        ),
        lambda: coevo.run(a_pair(EFFECTS), **SHORT),
        lambda: coevo.batch("mutualistic", **SHORT, runs=3),
    ],
)
def test_each_table_that_a_folder_lists_can_be_read(make):
    run = make()
    tables = {name: run.table(name) for name in run.tables}
    assert len(tables["sites"]) > 0
    assert (tables["sites"].dtypes == "int64").all()
    assert run.to_frame().equals(tables.get("series", tables.get("results")))


def test_a_dictionary_is_the_same_spec_as_its_text():
    typed = coevo.run(BRANCHING, **SHORT)
    assert typed.runs[0].state_hash == coevo.run("branching", **SHORT).runs[0].state_hash
    assert coevo.run(typed.spec, report=False).runs[0].state_hash == typed.runs[0].state_hash
    assert typed.parameters.niche == 0.7


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"equations": "offspring[i] = r\n  * unknown"}, "spec, equations, line 2, column 5: unknown name"),
        ({"mutation_rate": float("nan")}, "spec, mutation_rate: "),
        ({"mutaton_rate": 0}, "did you mean mutation_rate"),
        ({"species": [{"genome": 2.0**60, "population": 1}]}, "may have lost digits"),
    ],
)
def test_a_mistake_in_a_dictionary_is_named_by_its_key(change, message):
    with pytest.raises(coevo.BadInputError, match=message):
        coevo.Simulation(BRANCHING | change)


@pytest.mark.parametrize(
    "matrix", [EFFECTS.to_numpy(), pd.DataFrame(EFFECTS.to_numpy()), EFFECTS, EFFECTS.iloc[::-1], EFFECTS.iloc[::-1, ::-1]]
)
def test_a_matrix_goes_by_its_labels_if_it_has_any(matrix):
    assert coevo.community(a_pair(matrix)).interactions.equals(EFFECTS)


def test_a_matrix_of_other_species_is_refused():
    with pytest.raises(coevo.BadInputError, match="for each of grass and hare"):
        coevo.community(a_pair(EFFECTS.rename(index={"hare": "lynx"})))


def test_a_data_frame_in_a_dictionary_is_the_landscape():
    sites = pd.DataFrame({"name": ["north", "south"], "carrying_capacity": [500, 900]})
    spec = {"model": "mutualistic", "patches": sites, "routes": pd.DataFrame({"from": ["north"], "to": ["south"]})}
    assert list(coevo.run(spec, **SHORT).table("sites").index) == ["north", "south"]


def test_a_web_goes_to_networkx_and_igraph_and_comes_back(lake):
    webs = lake.web(community="full", write="web.graphml")
    graph, written = webs.to_networkx(), nx.read_graphml("web.graphml")
    written = nx.relabel_nodes(written, dict(written.nodes(data="name")))
    assert sorted(graph.edges(data="weight")) == sorted(written.edges(data="weight"))
    assert dict(graph.nodes(data="population")) == dict(written.nodes(data="population"))

    measures = ["species", "links", "basal", "top", "mean_trophic_level"]
    frame = coevo.web(graph, webs.to_igraph("full"), nx.to_pandas_adjacency(graph), lump=False).to_frame()
    assert frame[measures].to_numpy() == pytest.approx(np.tile(webs.to_frame()[measures], (3, 1)))


def test_a_graph_keeps_its_lone_taxa_and_needs_a_direction():
    graph = nx.DiGraph([(0, 1), (1, 2)])
    graph.add_node(7)
    for same in (graph, igraph.Graph(4, [(0, 1), (1, 2)], directed=True)):
        (web,) = coevo.web(same, lump=False).webs
        assert (web.species, web.links, web.trophic_levels["2"]) == (4, 2, 3)
    with pytest.raises(coevo.BadInputError, match="undirected"):
        coevo.web(graph.to_undirected())


def test_each_tree_of_an_ensemble_has_the_name_of_its_run():
    runs = coevo.run(BRANCHING, **SHORT, ancestry=True, replicates=2)
    ours = runs.tree()
    theirs = Phylo.parse(io.StringIO(ours.newick), "newick")
    assert [(tree.root.name, tree.count_terminals()) for tree in theirs] == [
        ("run-1", ours.runs[0].tips),
        ("run-2", ours.runs[1].tips),
    ]
