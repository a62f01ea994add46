"""Time the Python package, each figure beside a reference from the same run. Install the wheel first."""

import io
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

import pandas as pd

import coevo

ROUNDS = 5


def seconds(*contestants: Callable[[], object]) -> list[float]:
    """Give the median time of each. They take turns, so that a busy machine slows all alike."""
    times: list[list[float]] = [[] for _ in contestants]
    for _ in range(ROUNDS):
        for work, own in zip(contestants, times, strict=True):
            start = time.perf_counter()
            work()
            own.append(time.perf_counter() - start)
    return [statistics.median(own) for own in times]


def time_steps(model: str, steps: int = 10_000) -> None:
    sim = coevo.Simulation(model, seed=1)
    sim.advance(100_000)

    def step_and_look(look: Callable[[], object], count: int) -> None:
        for _ in range(count):
            sim.advance(1)
            look()

    counts, frames = seconds(
        lambda: step_and_look(lambda: sim.population, steps), lambda: step_and_look(sim.species, steps // 10)
    )
    print(
        f"{model}: advance(1) takes {1e3 * counts / steps:.3f} ms with population, {1e4 * frames / steps:.2f} ms with species()"
    )


def time_long_advance(model: str, generations: int, scratch: Path) -> None:
    """A warm-up records nothing, so the clock of such a run gives the speed of the engine."""
    ratios = []
    for turn in range(ROUNDS):
        sim = coevo.Simulation(model, seed=1)
        start = time.perf_counter()
        sim.advance(generations)
        advance = time.perf_counter() - start
        run = coevo.run(model, seed=1, warmup=generations, generations=1, report=False, out=scratch / f"{model}-{turn}")
        ratios.append(generations / advance / run["runs"][0]["generations_per_second"])
    print(f"{model}: advance({generations:,}) has {statistics.median(ratios):.2f} times the speed of the engine in a run")


def time_table(model: str, scratch: Path) -> None:
    run = coevo.run(model, seed=1, warmup=0, generations=2**21, sample_every=1, report=False, out=scratch / model)
    export = [sys.executable, "-m", "coevo", "export", str(run.folder), "series"]
    start = time.perf_counter()
    rows, columns = run.table().shape
    first = time.perf_counter() - start
    table, csv = seconds(run.table, lambda: pd.read_csv(io.BytesIO(subprocess.check_output(export))))
    print(f"{model}: {rows:,} rows of {columns} columns load in {first:.2f} s the first time, and then in {table:.2f} s,")
    print(f"  which is {csv / table:.0f} times as fast as through CSV")


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        for model, generations in [("mutualistic", 2**23), ("predator-prey", 2**21)]:
            time_steps(model)
            time_long_advance(model, generations, Path(scratch))
            time_table(model, Path(scratch))


if __name__ == "__main__":
    main()
