import gc

import numpy as np
import pandas as pd
import pytest

import coevo

DESIGN = pd.DataFrame({"resource": [0.1 + 0.2 + 500, 1234.5], "mutation": ["one-bit", "per-gene"], "seed": [2**53 + 1, 7]})
COUNTS = pd.Series({"oak": 21, "ash": 9, "elm": 4, "yew": 1})


@pytest.fixture(scope="module")
def prior():
    return coevo.batch("neutral", draw={"mutation_rate": "loguniform(1e-3, 0.1)"}, J=100, runs=400, generations=300, seed=1)


@pytest.mark.parametrize("design", [DESIGN, DESIGN.to_dict("list"), DESIGN.to_dict("records"), DESIGN.set_axis([5, 3])])
def test_a_row_of_a_design_is_the_run_of_its_keys(design):
    results = coevo.batch("predator-prey", design=design, warmup=0, generations=200, report=False).table("results")
    pd.testing.assert_frame_equal(results[DESIGN.columns], DESIGN)
    same = coevo.run("predator-prey", warmup=0, generations=200, report=False, **DESIGN.to_dict("records")[0])
    assert results.state_hash[0] == same["runs"][0]["state_hash"]


def test_a_batch_without_a_folder_lasts_as_long_as_any_result_of_it(tmp_path):
    batch = coevo.batch("mutualistic", runs=2, warmup=0, generations=20)
    folder = batch.folder
    batch = batch.resume(runs=3)
    gc.collect()
    assert list(batch.table("results").run) == [1, 2, 3]
    assert "a batch of 3 runs" in batch._repr_html_()
    del batch
    gc.collect()
    assert not folder.exists()
    assert list(tmp_path.iterdir()) == []


def test_a_stored_batch_opens_and_pandas_reads_its_genomes_whole():
    coevo.batch("neutral", runs=3, generations=50, seed=1, out="stored")
    batch = coevo.open("stored")
    species = batch.table("final_species")
    assert (batch["status"], species.genome.dtype) == ("complete", np.uint64)
    results = batch.table("results", sample=10)
    assert list(species.groupby("run").population.sum()) == list(results.population)
    assert results.sample_richness.between(1, 10).all()


@pytest.mark.parametrize(
    ("counts", "options"),
    [
        (COUNTS, {}),
        (COUNTS.to_dict(), {}),
        (list(COUNTS), {}),
        (COUNTS.to_numpy(float), {}),
        (pd.DataFrame({"wood": COUNTS, "park": COUNTS + 1}), {"site": "wood"}),
        (pd.DataFrame({"wood": COUNTS, "park": COUNTS + 1}).T.assign(depth=3), {"site": "wood", "ignore": "depth"}),
        (pd.DataFrame({"tree": COUNTS.index.repeat(COUNTS), "plot": 1}), {"columns": "tree", "where": {"plot": [1]}}),
        (COUNTS.rename_axis("tree").reset_index(name="n"), {"columns": ["tree", "n"]}),
    ],
)
def test_counts_in_any_form_give_the_same_answer(prior, counts, options, tmp_path):
    fit = coevo.infer(counts, prior, **options)
    assert (fit["individuals"], fit["species"]) == (35, 4)
    assert fit["models"] == coevo.infer(COUNTS, prior)["models"]
    assert pd.DataFrame(fit["models"][0]["draws"]).shape == (1000, 1)
    assert "rank_abundance" in fit._repr_html_()
    assert list(tmp_path.iterdir()) == []


def test_shares_and_unknown_columns_are_refused(prior):
    with pytest.raises(coevo.BadInputError, match="cannot take shares"):
        coevo.infer(COUNTS / COUNTS.sum(), prior)
    with pytest.raises(coevo.BadInputError, match="unknown key 'weight'"):
        coevo.batch("predator-prey", design=DESIGN.assign(weight=1))
