"""Draws a figure with matplotlib. There is one function for each kind of layer, and none knows what is measured."""

from collections.abc import Callable
from typing import Any

import numpy as np
import numpy.typing as npt
from matplotlib.axes import Axes
from matplotlib.cbook import normalize_kwargs
from matplotlib.collections import LineCollection
from matplotlib.lines import Line2D

Part = dict[str, Any]

MARKERS = {"circle": "o", "ring": "o", "square": "s", "triangle": "^", "diamond": "D"}

# An arrowhead stands on the way, as those at the end would pile up on a species with many links.
ARROW_PLACE = 0.58


def draw(figure: Part, ax: Axes | None, style: Part) -> Axes:
    if ax is None:
        import matplotlib.pyplot as plt

        ax = plt.subplots(figsize=(9, 3.5) if figure["is_wide"] else (5, 3.8), layout="constrained")[1]
    earlier = ax.dataLim.frozen() if ax.has_data() else None
    for layer in figure["layers"]:
        if layer["kind"] == "curve":
            _curve(ax, layer, style)
        else:
            LAYERS[layer["kind"]](ax, layer)

    _axis(ax, "x", figure["x"], [] if earlier is None else list(earlier.intervalx))
    _axis(ax, "y", figure["y"], [] if earlier is None else list(earlier.intervaly))
    ax.set_title(_literal(figure["title"]))
    if (figure["has_legend"] or "label" in style) and ax.get_legend_handles_labels()[0]:
        ax.legend(fontsize="small", framealpha=0.7, edgecolor="none")
    return ax


def _axis(ax: Axes, side: str, axis: Part, earlier: list[float]) -> None:
    """What the axes showed before stays in view."""
    drawn = getattr(ax, f"{side}axis")
    drawn.set_label_text(_literal(axis["label"]))
    if axis["is_log"]:
        ax.set(**{f"{side}scale": "log"})
    if axis["is_hidden"]:
        drawn.set_visible(False)
    if axis["ticks"] is not None:
        step = 1 + len(axis["ticks"]) // (13 if side == "x" else 25)
        drawn.set_ticks(axis["ticks"][::step], labels=[_literal(name) for name in axis["names"][::step]])
    if axis["limits"] is not None:
        ends = [*axis["limits"], *earlier]
        ax.set(**{f"{side}lim": (min(ends), max(ends))})
    elif axis["has_zero"] and not axis["is_log"]:
        ax.update_datalim([(0, 0)], updatex=side == "x", updatey=side == "y")
        ax.autoscale_view()


def _curve(ax: Axes, layer: Part, style: Part) -> None:
    usual = {
        "color": layer["colour"][:7],
        "alpha": int(layer["colour"][7:], 16) / 255,
        "linestyle": layer["line"] or "none",
        "linewidth": layer["width"],
        "marker": MARKERS.get(layer["marker"]),
        "markersize": 1.5 * layer["marker_size"],
        "fillstyle": "none" if layer["marker"] == "ring" else "full",
        "label": layer["label"] and _literal(layer["label"]),
    }

    # matplotlib draws nothing for a stroke without length, such as that of a species which was seen once.
    x, y = _numbers(layer["x"]), _numbers(layer["y"])
    dots = np.flatnonzero((x[1:] == x[:-1]) & (y[1:] == y[:-1]))
    if layer["marker"] is None and len(dots) > 0:
        usual |= {"marker": ".", "markevery": dots, "markersize": layer["width"]}
    chosen = usual | normalize_kwargs(style, Line2D)

    # The user's label names only the first curve that is not a pale line of extremes.
    if chosen["label"] in ax.get_legend_handles_labels()[1] or (layer["label"] is None and usual["alpha"] < 1):
        chosen["label"] = None
    (line,) = ax.plot(x, y, **chosen)
    if layer["error"] is not None:
        error = _numbers(layer["error"])
        ax.vlines(x, y - error, y + error, colors=line.get_color(), linewidth=1)


def _area(ax: Axes, layer: Part) -> None:
    ax.fill(layer["x"], layer["y"], color=layer["colour"], linewidth=0)


def _stretches(ax: Axes, layer: Part) -> None:
    height = ax.get_xaxis_transform()
    for row, (start, end, label) in enumerate(zip(layer["from"], layer["to"], layer["labels"], strict=True)):
        ax.axvspan(start, end, color=layer["colour"], alpha=0.18, linewidth=0, zorder=0)
        if layer["has_starts"]:
            ax.axvline(start, color=layer["colour"], linewidth=1)
            ax.text(start, 0.03 + 0.07 * row, _literal(label), transform=height, va="bottom", fontsize="small")


def _quakes(ax: Axes, layer: Part) -> None:
    top = np.ones(len(layer["x"]))
    ax.scatter(layer["x"], top, s=40, marker="v", color=layer["colour"], transform=ax.get_xaxis_transform())


def _tiles(ax: Axes, layer: Part) -> None:
    grid = np.full((max(layer["y"]) + 1, max(layer["x"]) + 1), np.nan)
    grid[layer["y"], layer["x"]] = _numbers(layer["value"])
    mesh = ax.pcolormesh(np.arange(grid.shape[1] + 1) - 0.5, np.arange(grid.shape[0] + 1) - 0.5, grid, cmap="viridis")
    ax.figure.colorbar(mesh, ax=ax, label=_literal(layer["scale"]))


def _spots(ax: Axes, layer: Part) -> None:
    size = np.clip(4000 / len(layer["x"]), 5, 140)
    spots = ax.scatter(layer["x"], layer["y"], s=size, c=_numbers(layer["value"]), cmap="viridis", zorder=3)
    ax.figure.colorbar(spots, ax=ax, label=_literal(layer["scale"]))


def _web(ax: Axes, layer: Part) -> None:
    places = np.column_stack([layer["x"], layer["y"]]).astype(float)
    food, eater = places[layer["from"]], places[layer["to"]]
    ax.add_collection(LineCollection(list(np.stack([food, eater], axis=1)), colors=layer["colour"], linewidth=0.6, zorder=1))
    if len(food) > 0:
        way = ARROW_PLACE * (eater - food)
        ax.quiver(
            *food.T,
            *way.T,
            color=layer["colour"],
            angles="xy",
            scale_units="xy",
            scale=1,
            width=0.001,
            headwidth=8,
            headlength=10,
            headaxislength=9,
        )
    rings = ["black" if has_ring else "none" for has_ring in layer["has_ring"]]
    ax.scatter(layer["x"], layer["y"], s=2 * _numbers(layer["sizes"]) ** 2, c=layer["colours"], edgecolors=rings, zorder=2)
    for label, place, size in zip(layer["labels"], places, layer["sizes"], strict=True):
        ax.annotate(
            _literal(label), tuple(place), (0, 0.7 * size + 2), textcoords="offset points", ha="center", fontsize="x-small"
        )
    ax.margins(0.06, 0.15)


def _numbers(values: list[float | None]) -> npt.NDArray[np.float64]:
    return np.array(values, dtype=float)


def _literal(text: str) -> str:
    """matplotlib would take what stands between two dollar signs for a formula."""
    return text.replace("$", r"\$")


LAYERS: dict[str, Callable[[Axes, Part], None]] = {
    "area": _area,
    "stretches": _stretches,
    "quakes": _quakes,
    "tiles": _tiles,
    "spots": _spots,
    "web": _web,
}
