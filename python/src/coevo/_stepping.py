"""A simulation that is stepped, looked at and disturbed by hand."""

from __future__ import annotations

import contextlib
import math
import os
import weakref
from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING, Any, TypeVar

from coevo._channel import Channel, Reply, channel_for, checked
from coevo._columns import frame_of
from coevo._errors import CoevoError
from coevo._frames import with_frames, with_spec_frames
from coevo._types import Patch, Spec

if TYPE_CHECKING:
    import numpy as np
    import numpy.typing as npt
    import pandas as pd

# With inherited traits a species can also go by their values, as in {"x": 0.5}.
Genome = int | str | Mapping[str, float]
Self = TypeVar("Self", bound="Stepping")

# The collector can run in the middle of a call, so the simulations that it drops are closed at the next start or copy.
_dropped: weakref.WeakKeyDictionary[Channel, list[str]] = weakref.WeakKeyDictionary()


class Stepping:
    """All of a ``Simulation`` but the two methods that take the keys of a spec, which are generated."""

    @property
    def generation(self) -> int:
        """The generations since the founders."""
        return int(self._look()["generation"])

    @property
    def population(self) -> int:
        """The number of individuals."""
        return int(self._look()["population"])

    @property
    def richness(self) -> int:
        """The number of species."""
        return int(self._look()["richness"])

    @property
    def diversity(self) -> float:
        """The exponential of the Shannon entropy of the populations."""
        return float(self._look()["diversity"])

    @property
    def is_extinct(self) -> bool:
        """Whether no individual is left."""
        return self.richness == 0

    @property
    def interaction_kind(self) -> str:
        """What ``interactions`` gives: the "matrix" M, the model's own "definition", or the "derivative" of its growth."""
        return str(self._ask("interactions")["text"])

    def advance(self, generations: int = 1, *, progress: bool | None = None) -> None:
        """Simulate that many more generations, or fewer if all die out. After Ctrl-C it can go on from where it is."""
        self._ask("advance", progress, generations=generations)

    def species(self, *, patch: Patch | None = None) -> pd.DataFrame:
        """Give the species in order of arrival, with their genome, population, probability of reproducing and traits.

        A model that defines ``offspring`` has those in place of the probability, and what it records of each species follows.
        On a grid they are those of one ``patch``, or else of all, with the means over their individuals.
        """
        return frame_of(self._ask("species", patch=patch))

    def interactions(self, *, patch: Patch | None = None) -> npt.NDArray[np.float64]:
        """Give the matrix in the order of ``species``. Element [i, j] is the effect of j on i, the diagonal included.

        ``interaction_kind`` says what these effects are.
        """
        effects: npt.NDArray[np.float64] = self._ask("interactions", patch=patch)["columns"][0]["values"]
        side = math.isqrt(len(effects))
        return effects.reshape(side, side)

    def environment(self, *, patch: Patch | None = None) -> dict[str, float]:
        """Give the model's environment variables and records by name. On a grid they are of one ``patch``, or else means."""
        return {column["name"]: float(column["values"][0]) for column in self._ask("environment", patch=patch)["columns"]}

    def evaluate(self, name: str, *, patch: Patch | None = None) -> Any:
        """Give the present value of a definition of your equations, or of a parameter, a variable, a trait or a matrix.

        It is a number, or with one index a Series, or with two a DataFrame. Both are labelled by genome. A list such as
        ``supply[r]`` gives a Series of its elements, and ``u[i,r]`` a column for each.
        """
        reply = self._ask("evaluate", name=name, patch=patch)
        if reply["is_list"]:
            return frame_of(reply) if reply["indices"] == 1 else frame_of(reply).iloc[0].rename(name)
        if reply["indices"] == 0:
            return float(reply["columns"][0]["values"][0])
        values = frame_of(reply)
        return values.iloc[:, 0].rename(name) if reply["indices"] == 1 else values.set_axis(values.index, axis="columns")

    def cull(self, share: float, genome: Genome | None = None, *, patch: Patch | None = None) -> None:
        """Remove each individual with the probability ``share``: of one species or all, and in one patch or all."""
        self._ask("cull", share=share, genome=genome, patch=patch)

    def remove(self, genome: Genome, population: int, *, patch: Patch | None = None) -> None:
        """Remove exactly that many individuals of a species, which must have them. With patches, say from which."""
        self._ask("remove", genome=genome, population=population, patch=patch)

    def introduce(self, genome: Genome, population: int, *, patch: Patch | None = None) -> None:
        """Add individuals of a species, by its genome, its name or its inherited traits, as in ``{"x": 0.5}``.

        On a grid they go to one patch, or as many to each.
        """
        self._ask("introduce", genome=genome, population=population, patch=patch)

    def copy(self: Self, seed: int | None = None) -> Self:
        """Give an independent simulation that goes on with the same bits, or with its own if it is given a seed."""
        twin = object.__new__(type(self))
        twin._begin(self._channel, {"call": "simulation.copy", "simulation": self._number, "seed": seed})
        return twin

    def spec(self) -> str:
        """Give the TOML with which ``coevo.run`` repeats all this up to now, bit for bit, and records it."""
        return str(self._ask("spec")["text"])

    def close(self) -> None:
        """Free the simulation. Its generation, population, richness and diversity can still be read."""
        with contextlib.suppress(CoevoError):
            self._look()
            self._finalizer()
            _close_dropped(self._channel)

    def __enter__(self: Self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def __copy__(self: Self) -> Self:
        return self.copy()

    def __deepcopy__(self: Self, _: object) -> Self:
        return self.copy()

    def __reduce__(self) -> tuple[Any, ...]:
        return _replay, (type(self), self.spec(), self.generation)

    def __repr__(self) -> str:
        return f"<Simulation in generation {self.generation:,}: {self.population:,} individuals of {self.richness:,} species>"

    def _start(self, source: Spec, options: dict[str, object]) -> None:
        given = {"arguments": [with_spec_frames(source)], "options": with_frames(options), "directory": os.getcwd()}
        self._begin(channel_for("simulations"), {"call": "simulation.start", **given})

    def _begin(self, channel: Channel, call: dict[str, Any]) -> None:
        _close_dropped(channel)
        reply = checked(channel.ask(call))
        self._channel = channel
        self._number: str = reply["simulation"]
        self._state: Reply | None = reply
        self._finalizer = weakref.finalize(self, _dropped.setdefault(channel, []).append, self._number)

    def _ask(self, action: str, progress: bool | None = None, **fields: object) -> Reply:
        # A call that fails or is interrupted may still have moved the simulation on.
        if self._finalizer.alive:
            self._state = None
        reply = checked(self._pass_on({"call": f"simulation.{action}", **fields}, progress))
        self._state = {**reply, "columns": None}
        return reply

    def _pass_on(self, call: dict[str, object], progress: bool | None) -> Reply:
        if not self._finalizer.alive:
            raise CoevoError("this simulation is closed")
        return self._channel.ask({**call, "simulation": self._number}, progress)

    def _look(self) -> Reply:
        return self._state or self._ask("look")


def _close_dropped(channel: Channel) -> None:
    numbers = _dropped.get(channel, [])
    if closing := numbers[:]:
        del numbers[: len(closing)]
        channel.ask({"call": "simulation.close", "arguments": closing})


def _replay(kind: Callable[[str], Stepping], spec: str, generation: int) -> Stepping:
    simulation = kind(spec)
    simulation.advance(generation)
    return simulation
