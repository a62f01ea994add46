import json
import pickle

import numpy as np
import pandas as pd
import pytest
from support import command

import coevo

VALUES = np.random.default_rng(1).pareto(1.5, 500) + 1


@pytest.mark.parametrize(
    "values",
    [
        VALUES,
        list(VALUES),
        pd.Series([None, *VALUES], dtype="Float64"),
        pd.DataFrame({"site": "a, b", "size": VALUES}, index=range(7, 507)),
        np.append(VALUES, VALUES.sum()),
    ],
    ids=["array", "list", "missing", "frame", "ending in its sum"],
)
def test_a_fit_uses_every_number_exactly(values):
    numbers = pd.DataFrame(values).iloc[:, -1].dropna().astype(float)
    fit = coevo.fit(values, xmin=1)
    assert (fit["n"], fit["skipped"]) == (len(numbers), len(values) - len(numbers))
    assert fit["alpha"] == pytest.approx(1 + len(numbers) / np.log(numbers).sum(), rel=1e-13)


def test_numbers_that_a_file_would_leave_ambiguous_are_not():
    values = 1 + np.arange(1, 999, 2) / 1000
    assert coevo.fit(values, xmin=1)["alpha"] == pytest.approx(1 + len(values) / np.log(values).sum(), rel=1e-13)


@pytest.mark.parametrize("values", [[], ["a", "b"], np.ones((3, 3)), [np.nan]])
def test_what_is_no_row_of_numbers_is_refused(values):
    with pytest.raises(coevo.BadInputError, match="numbers"):
        coevo.fit(values)


def test_a_spectrum_is_that_of_the_file_and_takes_its_spacing_from_dates():
    np.savetxt("values.txt", VALUES)
    printed = json.loads(command("spectrum", "values.txt", "--interval", "7", "--json"))
    assert coevo.spectrum(VALUES, interval=7)["power"] == printed["power"]
    weekly = coevo.spectrum(pd.Series(VALUES, index=pd.date_range("2001-01-01", periods=len(VALUES), freq="7D")))
    assert (weekly["time_unit"], weekly["power"]) == ("day", printed["power"])


def test_a_frame_is_an_edge_list_or_a_matrix():
    edges = pd.DataFrame({"consumer": ["fox", "hare", "fox"], "resource": ["hare", "grass", "grass"]}, index=[4, 8, 9])
    eats = np.array([[0, 1, 1], [0, 0, 1], [0, 0, 0]])
    names = ["fox", "hare", "grass"]
    for result in [
        coevo.web(edges),
        coevo.web(pd.DataFrame(eats, index=names, columns=names), consumers="rows"),
        coevo.web(pd.DataFrame(eats), consumers="rows"),
    ]:
        web = result["webs"][0]
        assert (web["species"], web["links"], web["basal"]) == (3, 3, pytest.approx(1 / 3))


def test_frames_give_patches_routes_and_drivers():
    sites = pd.DataFrame({"area": [1000, 3000.5], "founders": [1, 0]}, index=pd.Index([7, 9], name="id"))
    tables = {
        "patches": {"file": sites, "name": "id", "resource": "area"},
        "routes": pd.DataFrame({"from": [7, 9], "to": [9, None]}),
        "drivers": pd.DataFrame({"time": pd.date_range("2020-01-01", periods=20), "migration_rate": np.arange(20) / 100}),
    }
    run = coevo.run("predator-prey", seed=1, warmup=0, generations=20, sample_every=1, out="river", report=False, **tables)
    assert run.table("routes")["to"].isna().tolist() == [False, True]
    assert run.table("series")["migration_rate"][4] == 0.05
    assert run.table("patches").tail(2)[["patch_name", "resource"]].values.tolist() == [["7", 1000], ["9", 3000.5]]

    with coevo.Simulation("predator-prey", seed=1, **tables) as simulation:
        simulation.advance(19)
        simulation.set(resource=0, patch=9)
        simulation.cull(1, patch="7")
        assert simulation.population == simulation.species(patch=9).population.sum() > 0
        assert pickle.loads(pickle.dumps(simulation)).species().equals(simulation.species())
    with pytest.raises(coevo.BadInputError, match="data frame of routes, row 2: a weight"):
        coevo.run("mutualistic", routes=pd.DataFrame({"from": ["a", "b"], "to": ["b", "a"], "weight": [1, -1]}))


def test_a_label_that_is_a_number_is_a_label():
    level = 300 + np.random.default_rng(11).normal(size=256).cumsum()
    for frame, options in [(pd.DataFrame(level), {}), (pd.DataFrame({0: VALUES[:256], 1: level}), {"column": 1})]:
        spectrum = coevo.spectrum(frame, **options)
        assert (spectrum["n"], round(spectrum["exponent"], 3)) == (256, 1.813)


def test_hours_stay_even_where_summer_time_begins():
    hours = pd.date_range("2019-03-25", periods=len(VALUES), freq="h", tz="Europe/Oslo")
    logged = coevo.spectrum(pd.DataFrame({"when": hours, "oxygen": VALUES}), time="when")
    assert logged["exponent"] == pytest.approx(coevo.spectrum(VALUES)["exponent"])
