"""Ctrl-C, the death of the parent, workers and jobs."""

import os
import shutil
import signal
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
from support import COMMAND, REPOSITORY, start_script, wait_until

import coevo

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="these tests use the signals and /proc of Linux")


def diversity_after(generations, seed=1):
    with coevo.Simulation("mutualistic", seed=seed) as sim:
        sim.advance(generations)
        return sim.diversity


def children_of(process):
    return [pid for task in Path(f"/proc/{process.pid}/task").iterdir() for pid in (task / "children").read_text().split()]


def is_alive(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[0] != "Z"
    except (FileNotFoundError, ProcessLookupError):
        return False


def test_ctrl_c_stops_a_run_with_a_checkpoint_from_which_it_goes_on():
    source = """
        import coevo
        try:
            coevo.run("mutualistic", seed=1, warmup=0, generations=10**12, out="run", report=False)
        except KeyboardInterrupt:
            print(coevo.open("run")["runs"][0]["status"])
    """
    with start_script(source) as script:
        wait_until(Path("run/checkpoint.json").exists)
        os.killpg(script.pid, signal.SIGINT)
        assert script.stdout.read() == "interrupted\n"
    length = coevo.open("run")["runs"][0]["generations"] + 1000
    resumed = coevo.open("run").resume(generations=length, report=False)
    whole = coevo.run("mutualistic", seed=1, warmup=0, generations=length, out="whole", report=False)
    assert resumed["runs"][0]["state_hash"] == whole["runs"][0]["state_hash"]


def test_an_interrupt_at_any_moment_leaves_a_simulation_with_the_same_bits():
    source = """
        import random, signal, coevo
        signal.signal(signal.SIGALRM, signal.default_int_handler)
        sim = coevo.Simulation("mutualistic", seed=1)
        crowd = coevo.Simulation("mutualistic", seed=1, founders=300)
        sim.species()
        random.seed(1)
        for call in 100 * [lambda: sim.advance(10**12), sim.advance, crowd.interactions]:
            try:
                signal.setitimer(signal.ITIMER_REAL, random.uniform(1e-5, 3e-3))
                while True:
                    call()
            except KeyboardInterrupt:
                assert crowd.interactions().shape == (300, 300)
        print(sim.generation, repr(sim.diversity))
    """
    with start_script(source) as script:
        generation, diversity = script.stdout.read().split()
    assert diversity_after(int(generation)) == float(diversity)


def test_ctrl_c_ends_work_without_checkpoints_and_keeps_the_simulations():
    source = """
        import signal, coevo, numpy
        signal.signal(signal.SIGALRM, signal.default_int_handler)
        sim = coevo.Simulation("mutualistic", seed=1)
        values = numpy.random.default_rng(1).pareto(1.5, 20000)
        coevo.fit(values[:100])
        try:
            signal.alarm(1)
            coevo.fit(values, bootstrap=100000)
        except KeyboardInterrupt:
            sim.advance(5)
            print(sim.generation, coevo.fit(values[:100])["n"])
    """
    with start_script(source) as script:
        assert script.stdout.read() == "5 100\n"


def test_no_process_outlives_a_killed_parent_even_if_a_fork_of_it_does():
    source = """
        import os, time, coevo
        sim = coevo.Simulation("mutualistic")
        coevo.models()
        if (fork := os.fork()) == 0:
            time.sleep(600)
        print(fork, flush=True)
        coevo.run("mutualistic", generations=10**12, out="run")
    """
    with start_script(source) as script:
        fork = script.stdout.readline().strip()
        try:
            wait_until(Path("run/spec.toml").exists)
            programs = set(children_of(script)) - {fork}
            script.kill()
            assert len(programs) == 2
            wait_until(lambda: not any(map(is_alive, programs)))
        finally:
            os.kill(int(fork), signal.SIGKILL)
    assert coevo.open("run")["runs"][0]["status"] == "interrupted"


@pytest.mark.parametrize("method", ["fork", "spawn"])
def test_workers_get_simulations_and_give_runs_back(method):
    source = f"""
        import multiprocessing, coevo

        def work(sim, seed):
            twin = sim.copy(seed=seed)
            twin.advance(100)
            return twin.diversity, coevo.run(twin.spec(), out=f"run-{{seed}}", report=False)

        if __name__ == "__main__":
            sim = coevo.Simulation("mutualistic", seed=1)
            sim.advance(1000)
            coevo.models()
            with multiprocessing.get_context("{method}").Pool(2) as pool:
                results = pool.starmap(work, [(sim, 1), (sim, 2)])
            for seed, (diversity, run) in enumerate(results, 1):
                twin = sim.copy(seed=seed)
                twin.advance(100)
                print(diversity == twin.diversity, run["runs"][0]["generations"], len(run.table()) > 0)
    """
    with start_script(source) as script:
        assert script.stdout.read() == 2 * "True 1100 True\n"


def test_threads_work_side_by_side():
    with ThreadPoolExecutor(3) as pool:
        together = list(pool.map(diversity_after, 6 * [5000], range(6)))
    assert together == [diversity_after(5000, seed) for seed in range(6)]


def test_a_missing_program_is_named(monkeypatch):
    monkeypatch.setenv("COEVO_PROGRAM", "/no/such/program")
    with pytest.raises(coevo.CoevoError, match="cannot start /no/such/program"):
        coevo.models()


@pytest.mark.skipif(shutil.which("slurmctld") is None or os.geteuid() != 0, reason="this test needs root and Slurm's daemons")
def test_jobs_run_from_python_and_from_the_command():
    Path("jobs.py").write_text(
        f"""
import os, subprocess, time, coevo

# The channel is older than the variable that leads to this cluster.
cluster = os.environ.pop("SLURM_CONF")
coevo.models()
os.environ["SLURM_CONF"] = cluster
coevo.run("mutualistic", seed=1, generations=1000, slurm=True, mem="400M", sbatch=["--export=NONE"], out="python")
subprocess.run([{COMMAND!r}, *"run mutualistic --seed 1 --generations 1000 --slurm --mem 400M --out typed".split()], check=True)
while subprocess.run(["squeue", "--noheader"], capture_output=True).stdout:
    time.sleep(0.2)
""",
        encoding="utf-8",
    )
    subprocess.run([REPOSITORY / ".ci/one-node-slurm", sys.executable, "jobs.py"], check=True, timeout=300)
    here = coevo.run("mutualistic", seed=1, generations=1000, report=False)["runs"][0]["state_hash"]
    assert [coevo.open(folder)["runs"][0]["state_hash"] for folder in ("python", "typed")] == [here, here]
    assert Path("python/report.html").exists()
