"""What matplotlib is given to draw, against the CSV files of the report."""

import subprocess
import sys

import numpy as np
import pandas as pd
import pytest
from matplotlib.collections import LineCollection, PathCollection, QuadMesh
from matplotlib.figure import Figure
from matplotlib.patches import Polygon

import coevo

SHORT = {"seed": 1, "warmup": 0, "generations": 2048}
SITES = pd.DataFrame({"name": ["a", "$b$", "c"], "x": [0.0, 1, 2], "y": [0.0, 1, 0]})


def a_run():
    return coevo.run("body-size", **SHORT, ancestry=True, event={"at": 900, "until": 1000, "set": {"supply": 5}})


MAKERS = {
    "run": a_run,
    "sweep": lambda: coevo.run(
        "mutualistic", **SHORT, replicates=2, sweep={"carrying_capacity": [500, 900, 2000], "fecundity": [3, 4, 5]}
    ),
    "network": lambda: coevo.run("predator-prey", **SHORT, patches=SITES, dispersal_distance=1, migration_rate=0.01),
    "grid": lambda: coevo.run("mutualistic", **SHORT, grid=(3, 2)),
    "batch": lambda: coevo.batch("mutualistic", **SHORT, draw={"mutation_rate": "loguniform(1e-4, 1e-2)"}, runs=12),
    "scan": lambda: coevo.run("predator-prey", **SHORT, report=False).fork(knock_out=True, replicates=2),
    "escape": lambda: coevo.run("mutualistic", seed=1, warmup=0, generations=8192, report=False).escape(trials=8, cap=2000),
    "web": lambda: a_run().web(out="page"),
    "tree": lambda: a_run().tree(out="page"),
    "fit": lambda: coevo.fit(1 / np.linspace(0.001, 1, 500), out="page"),
}


def assert_same_rows(drawn, expected):
    def in_order(rows):
        return sorted(map(tuple, np.asarray(rows, dtype=float)))

    np.testing.assert_allclose(in_order(drawn), in_order(expected), rtol=1e-14)


def points_in(ax):
    """The upright lines of events are not placed in the coordinates of the data."""
    points = [point for line in ax.lines if line.get_transform() == ax.transData for point in line.get_xydata()]
    return np.array([point for point in points if not np.isnan(point).any()]).reshape(-1, 2)


def collections_in(ax, kind):
    return [one for one in ax.collections if type(one) is kind]


def assert_shows(ax, table):
    first = table.columns[0]
    if first == "curve":
        x, y, error = (table.iloc[:, place] for place in (1, 2, 3))
        shown = ((x > 0) | (ax.get_xscale() != "log")) & ((y > 0) | (ax.get_yscale() != "log"))
        assert_same_rows(points_in(ax), np.column_stack([x, y])[shown])
        bars = [bar for one in collections_in(ax, LineCollection) for bar in one.get_segments() if bar[0, 1] != bar[1, 1]]
        expected = np.column_stack([x, y - error, y + error])[shown & (y - error < y + error)]
        assert_same_rows([(bar[0, 0], bar[0, 1], bar[1, 1]) for bar in bars], expected)
    elif "parent_row" in table:
        forks = table[table.row != table.parent_row]
        ends = [table[["from", "row"]], table[["to", "row"]], forks[["from", "row"]], forks[["from", "parent_row"]]]
        assert_same_rows(points_in(ax), np.concatenate(ends))
    elif "from" in table:
        assert_same_rows(points_in(ax), [*table[["from", first]].to_numpy(), *table[["to", first]].to_numpy()])
    elif "high" in table:
        bands = table[table.duplicated("id", keep=False)]
        corners = {tuple(corner) for patch in ax.patches if isinstance(patch, Polygon) for corner in patch.get_xy()}
        assert_same_rows(
            list(corners), list({(time, y) for time, *ys in bands[["generation", "low", "high"]].values for y in ys})
        )
    elif "prey" in table:
        assert [text.get_text() for text in ax.texts] == list(table.label.astype(str))
        places = [tuple(place) for place in collections_in(ax, PathCollection)[0].get_offsets()]
        links = [[1 + places.index(tuple(end)) for end in link] for link in collections_in(ax, LineCollection)[0].get_segments()]
        eaten = [(int(prey), row.number) for row in table.dropna(subset="prey").itertuples() for prey in row.prey.split()]
        assert_same_rows(links, [link for link in eaten if link[0] != link[1]])
    elif first == "rank":
        assert_same_rows(points_in(ax), np.column_stack([table["rank"] - 1, table.secondary_extinctions]))
    elif meshes := collections_in(ax, QuadMesh):
        grid = meshes[0].get_array()
        across, up = ([float(label.get_text()) for label in axis.get_ticklabels()] for axis in (ax.xaxis, ax.yaxis))
        tiles = [(across[column], up[row], value) for (row, column), value in np.ma.ndenumerate(grid)]
        assert_same_rows(tiles, table[[ax.get_xlabel(), ax.get_ylabel(), "value" if "value" in table else "diversity"]])
    elif "diversity" in table:
        (spots,) = collections_in(ax, PathCollection)
        assert_same_rows(np.column_stack([spots.get_offsets(), spots.get_array()]), table[["x", "y", "diversity"]])
    else:
        points = [point for line in ax.lines if line.get_fillstyle() == "full" for point in line.get_xydata()]
        across = table[ax.get_xlabel()]
        if not pd.api.types.is_numeric_dtype(across):
            across = across.map({label.get_text(): label.get_position()[0] for label in ax.get_xticklabels()})
        assert_same_rows(points, np.column_stack([across, table.value]))


def csv_of(result, name):
    folder = result.page.parent if result.page.suffix == ".svg" else result.page.parent / "figures"
    return pd.read_csv(folder / f"{name}.csv", float_precision="round_trip", dtype={"prey": str})


@pytest.mark.parametrize("kind", MAKERS)
def test_every_figure_shows_its_csv(kind):
    result = MAKERS[kind]()
    figures = result.figures
    assert set(figures) == {file.stem for file in result.page.parent.glob("figures/*.svg")} | (
        {result.page.stem} if kind == "fit" else set()
    )
    for name, figure in figures.items():
        ax = Figure().subplots()
        assert figure.plot(ax) is ax
        table = csv_of(result, name)
        print(name)
        assert_shows(ax, table)
        assert (list(figure.data), len(figure.data)) == (list(table), len(table))


@pytest.mark.parametrize("name", ["diversity", "lifetimes", "trait_x", "ancestry_muller"])
def test_a_figure_that_is_slightly_off_is_caught(name):
    run = a_run()
    table = csv_of(run, name)
    table.loc[len(table) // 2, table.select_dtypes(float).columns] += 1e-6
    with pytest.raises(AssertionError):
        assert_shows(run.plot(name, ax=Figure().subplots()), table)


def test_figures_need_no_report_and_follow_their_run():
    run = coevo.run("mutualistic", **SHORT, report=False, out="run")
    files = sorted(run.folder.rglob("*"))
    assert run.plot(ax=Figure().subplots()).get_ylabel() == "diversity"
    assert sorted(run.folder.rglob("*")) == files

    run.resume(generations=4096, report=False)
    assert run.figures["population"].data.generation.max() == 4096
    with pytest.raises(coevo.BadInputError, match=r"no figure 'divers'; there are diversity"):
        run.plot("divers")


def test_two_runs_share_their_axes():
    ax = Figure().subplots()
    for generations, colour in [(4096, "red"), (1024, "blue")]:
        run = coevo.run("mutualistic", seed=1, warmup=0, generations=generations, report=False)
        run.plot("population", ax=ax, c=colour, label=f"{generations}")
    assert [(line.get_label(), line.get_color()) for line in ax.get_legend_handles_labels()[0]] == [
        ("4096", "red"),
        ("1024", "blue"),
    ]
    assert ax.get_xlim()[1] >= 4096
    ax.figure.savefig("both.png")


def test_importing_coevo_imports_no_large_library():
    script = "import sys, coevo; print({'numpy', 'pandas', 'matplotlib', 'networkx', 'igraph'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == "set()\n"
