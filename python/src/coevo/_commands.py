"""A function for each command. This file is generated from the source; the page on development says how to renew it."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Literal

from coevo._data import compare, study, study_counts
from coevo._folder import Folder, read_table, with_scratch
from coevo._live import LivePage, serve
from coevo._results import Result, Trees, Webs, answer, options_in, reply_to
from coevo._stepping import Stepping
from coevo._types import Count, Event, Number, Pairs, Patch, Range, Source, Spec, Sweep, Word

if TYPE_CHECKING:
    import pandas as pd

    from coevo._types import SpecTable, Values, Web

__all__ = [
    "Run",
    "Simulation",
    "analyze",
    "batch",
    "community",
    "escape",
    "export",
    "fit",
    "forecast",
    "fork",
    "infer",
    "landscape",
    "live",
    "models",
    "report",
    "reproduce",
    "resume",
    "run",
    "spectrum",
    "status",
    "theory",
    "tree",
    "web",
]


def run(
    source: Spec,
    /,
    *,
    out: Source | None = None,
    generations: Count | None = None,
    warmup: Count | None = None,
    replicates: Count | None = None,
    sweep: Sweep | None = None,
    controls: bool = False,
    dry_run: bool = False,
    slurm: bool = False,
    partition: Word | None = None,
    account: Word | None = None,
    time: Word | None = None,
    mem: Word | None = None,
    sbatch: Pairs | None = None,
    tasks: Count | None = None,
    fresh_options: bool = False,
    jobs: Count | None = None,
    report: bool = True,
    overwrite: bool = False,
    seed: Count | None = None,
    landscape_seed: Count | None = None,
    event: Event | Sequence[Event] | None = None,
    set: Pairs | None = None,
    encoding: Word | None = None,
    fecundity: Count | None = None,
    death_probability: Number | None = None,
    reproduction: Literal["split", "bud"] | None = None,
    mutation_rate: Number | None = None,
    mutation: Literal["per-gene", "one-bit"] | None = None,
    immigration_rate: Number | None = None,
    interaction_strength: Number | None = None,
    carrying_capacity: Number | None = None,
    habitat_strength: Number | None = None,
    damping: Number | None = None,
    resource: Number | None = None,
    efficiency: Number | None = None,
    landscape: Literal["independent", "correlated", "xor-sum", "xor-shifted", "neutral"] | None = None,
    epistasis: Count | None = None,
    genome_length: Count | None = None,
    connectance: Number | None = None,
    producer_fraction: Number | None = None,
    interaction_shape: Literal["uniform", "triangular"] | None = None,
    interaction_limit: Number | None = None,
    founders: Count | None = None,
    founder_size: Count | None = None,
    grid: tuple[int, int] | str | None = None,
    patches: SpecTable | None = None,
    routes: SpecTable | None = None,
    dispersal_distance: Number | None = None,
    migration_rate: Number | None = None,
    drivers: SpecTable | None = None,
    drivers_after: Literal["hold", "repeat"] | None = None,
    drivers_start: Count | None = None,
    treatment: str | None = None,
    sample_every: Count | None = None,
    snapshot_every: Count | None = None,
    abundance_threshold: Count | None = None,
    ancestry: bool | None = None,
    community_rows: Count | None = None,
    checkpoint_seconds: Number | None = None,
    progress: bool | None = None,
    **parameters: object,
) -> Run:
    """Simulate an ecosystem or an ensemble, store it, and write the report. Ctrl-C stops it safely.

    Args:
        source: The name of a model (see 'coevo models'), a spec file, or the lines of a spec. A spec can be a
            dictionary, or in R a list with names.
        out: Store the runs in this new or empty folder. The default is runs/MODEL-SEED.
        generations: Record this many generations after the warm-up. It lies between 1 and 1e15.
        warmup: Simulate this many generations before the recording starts. It lies between 0 and 1e15.
        replicates: Make this many runs of each parameter set, which differ in their seeds. It lies between 1 and
            100000.
        sweep: Give a key each of these values. With several keys, all combinations are run.
        controls: Run each replicate with the events and without, to measure the response. The default is 16 pairs.
        dry_run: With ``slurm``, print the job script and store nothing.
        slurm: Submit the runs to Slurm as a job array, and return at once.
        partition: With Slurm, submit to this partition.
        account: With Slurm, charge this account.
        time: With Slurm, give each task this much time. One that needs more writes a checkpoint and is requeued.
        mem: With Slurm, give each task this much memory. At the papers' parameters 500M is enough.
        sbatch: With Slurm, pass any further long option to sbatch.
        tasks: With Slurm, share the runs among this many tasks at most. It lies between 1 and 100000.
        fresh_options: With Slurm, keep no option of the last submission.
        jobs: Use this many cores, or tasks of Slurm at once, which changes no result. All are used by default. It lies
            between 1 and 100000.
        report: If this is false, write no page and no figures.
        overwrite: Replace the runs that the folder holds, and their reports. Your own files in it stay.
        seed: Choose the trajectory, or the seeds of an ensemble. By default a seed is drawn and recorded.
        landscape_seed: Choose one pool of species. By default it follows from each run's seed, and a snapshot keeps its
            own.
        event: Add an event, such as 'at=100, set.resource=500' or 'at=100, cull=0.9'.
        set: Set any key that 'coevo models MODEL' lists.
        encoding: Read text files in this encoding, such as windows-1252 or shift_jis. The default is UTF-8.
        fecundity: A key of the spec: F, the offspring of a parent that breeds.
        death_probability: A key of the spec: the chance that an individual dies when its turn comes.
        reproduction: A key of the spec: split (two copies replace the parent) or bud (it stays, and adds one).
        mutation_rate: A key of the spec: mu, the mean number of mutated genes (bits) per offspring.
        mutation: A key of the spec: per-gene (each gene mutates, with chance mu/L) or one-bit (one does, with chance
            mu).
        immigration_rate: A key of the spec: the mean number of immigrants, of random genomes, in each generation and
            patch.
        interaction_strength: A key of the spec: W, how strongly species affect each other's breeding.
        carrying_capacity: A key of the spec: N0, the room for individuals: the more, the less crowding harms; inf for
            no limit.
        habitat_strength: A key of the spec: sigma, how strongly species improve or spoil each other's habitat.
        damping: A key of the spec: nu, a further harm of crowding, which grows as the square of the population.
        resource: A key of the spec: R, the food of the producers, renewed in each generation.
        efficiency: A key of the spec: lambda, the share of food that becomes offspring.
        landscape: A key of the spec: how interactions are drawn: independent, correlated, xor-sum, xor-shifted or
            neutral.
        epistasis: A key of the spec: w, from 1 to L, if correlated: one flip changes a share w/L of a species.
        genome_length: A key of the spec: L, the bits in a genome.
        connectance: A key of the spec: c, the chance that two species interact.
        producer_fraction: A key of the spec: p, the chance that a species is a producer.
        interaction_shape: A key of the spec: the density of interactions: uniform or triangular.
        interaction_limit: A key of the spec: interactions lie between minus and plus this.
        founders: A key of the spec: random species at the start.
        founder_size: A key of the spec: individuals of each founder.
        grid: A key of the spec: the width and height of a torus of patches.
        patches: A key of the spec: a table of patches, with their names, places and own values.
        routes: A key of the spec: a table of the routes from patch to patch.
        dispersal_distance: A key of the spec: a route of the distance d weighs exp(-d / this).
        migration_rate: A key of the spec: the chance to leave a patch along one of its routes.
        drivers: A key of the spec: a table of parameters along the time.
        drivers_after: A key of the spec: after that table: hold (its last values) or repeat.
        drivers_start: A key of the spec: the generation of that table with which the run starts.
        treatment: A key of the spec: events, control (none take place) or without-GENOME.
        sample_every: A key of the spec: generations between rows of the series.
        snapshot_every: A key of the spec: generations between snapshots of the community.
        abundance_threshold: A key of the spec: the species table lists those that reach this population.
        ancestry: A key of the spec: true records who descends from whom, in the table lineages.
        community_rows: A key of the spec: the list of communities, for revisits, ends at this many rows.
        checkpoint_seconds: A key of the spec: the longest time between checkpoints.
        progress: Whether to draw a bar. By default long work gets one where a person is watching.
        **parameters: The parameters of your own model.
    """
    return Run(reply_to("run", [source], options_in(locals(), "source")))


def batch(
    source: Spec,
    /,
    *,
    design: SpecTable | None = None,
    draw: Pairs | None = None,
    runs: Count | None = None,
    replicates: Count | None = None,
    out: Source | None = None,
    generations: Count | None = None,
    warmup: Count | None = None,
    dry_run: bool = False,
    slurm: bool = False,
    partition: Word | None = None,
    account: Word | None = None,
    time: Word | None = None,
    mem: Word | None = None,
    sbatch: Pairs | None = None,
    tasks: Count | None = None,
    fresh_options: bool = False,
    jobs: Count | None = None,
    report: bool = True,
    overwrite: bool = False,
    sample: Count | None = None,
    sheet: Word | None = None,
    decimal: Literal[".", ",", "point", "comma"] | None = None,
    seed: Count | None = None,
    landscape_seed: Count | None = None,
    event: Event | Sequence[Event] | None = None,
    set: Pairs | None = None,
    encoding: Word | None = None,
    fecundity: Count | None = None,
    death_probability: Number | None = None,
    reproduction: Literal["split", "bud"] | None = None,
    mutation_rate: Number | None = None,
    mutation: Literal["per-gene", "one-bit"] | None = None,
    immigration_rate: Number | None = None,
    interaction_strength: Number | None = None,
    carrying_capacity: Number | None = None,
    habitat_strength: Number | None = None,
    damping: Number | None = None,
    resource: Number | None = None,
    efficiency: Number | None = None,
    landscape: Literal["independent", "correlated", "xor-sum", "xor-shifted", "neutral"] | None = None,
    epistasis: Count | None = None,
    genome_length: Count | None = None,
    connectance: Number | None = None,
    producer_fraction: Number | None = None,
    interaction_shape: Literal["uniform", "triangular"] | None = None,
    interaction_limit: Number | None = None,
    founders: Count | None = None,
    founder_size: Count | None = None,
    grid: tuple[int, int] | str | None = None,
    patches: SpecTable | None = None,
    routes: SpecTable | None = None,
    dispersal_distance: Number | None = None,
    migration_rate: Number | None = None,
    drivers: SpecTable | None = None,
    drivers_after: Literal["hold", "repeat"] | None = None,
    drivers_start: Count | None = None,
    treatment: str | None = None,
    sample_every: Count | None = None,
    snapshot_every: Count | None = None,
    abundance_threshold: Count | None = None,
    ancestry: bool | None = None,
    community_rows: Count | None = None,
    checkpoint_seconds: Number | None = None,
    progress: bool | None = None,
    **parameters: object,
) -> Run:
    """Simulate many parameter sets into one table, with no folder for each run. The same command goes on after a stop.

    Args:
        source: The name of a model (see 'coevo models'), a spec file, or the lines of a spec. A spec can be a
            dictionary, or in R a list with names.
        design: Take the parameter sets from a table, with a row for each set and a column for each key.
        draw: Draw a key from uniform(LOW, HIGH), loguniform(LOW, HIGH), normal(MEAN, SD), lognormal(MEAN, SD) or
            choice(A, B, ...).
        runs: Draw this many parameter sets. If no key varies, make this many replicates. It lies between 1 and 1000000.
        replicates: Make this many runs of each parameter set, which differ in their seeds. It lies between 1 and
            1000000.
        out: Store the batch in this folder, which is new or holds a part of it. The default is runs/MODEL-batch-SEED.
        generations: Let each run last this many generations after the warm-up. It lies between 1 and 1e15.
        warmup: Simulate this many generations before the means are taken. It lies between 0 and 1e15.
        dry_run: With ``slurm``, print the job script and store nothing.
        slurm: Submit the runs to Slurm as a job array, and return at once.
        partition: With Slurm, submit to this partition.
        account: With Slurm, charge this account.
        time: With Slurm, give each task this much time. One that needs more writes a checkpoint and is requeued.
        mem: With Slurm, give each task this much memory. At the papers' parameters 500M is enough.
        sbatch: With Slurm, pass any further long option to sbatch.
        tasks: With Slurm, share the runs among this many tasks at most. It lies between 1 and 100000.
        fresh_options: With Slurm, keep no option of the last submission.
        jobs: Use this many cores, or tasks of Slurm at once, which changes no result. All are used by default. It lies
            between 1 and 100000.
        report: If this is false, write no page and no figures.
        overwrite: Replace the runs that the folder holds, and their reports. Your own files in it stay.
        sample: Add to the results of a batch the summaries of a sample of this many individuals from each run. It lies
            between 1 and 1e12.
        sheet: Read this sheet of a workbook, by its name or number. It is needed if several hold tables.
        decimal: Give the decimal mark. It is needed only if the file leaves it open.
        seed: Choose the trajectory, or the seeds of an ensemble. By default a seed is drawn and recorded.
        landscape_seed: Choose one pool of species. By default it follows from each run's seed, and a snapshot keeps its
            own.
        event: Add an event, such as 'at=100, set.resource=500' or 'at=100, cull=0.9'.
        set: Set any key that 'coevo models MODEL' lists.
        encoding: Read text files in this encoding, such as windows-1252 or shift_jis. The default is UTF-8.
        fecundity: A key of the spec: F, the offspring of a parent that breeds.
        death_probability: A key of the spec: the chance that an individual dies when its turn comes.
        reproduction: A key of the spec: split (two copies replace the parent) or bud (it stays, and adds one).
        mutation_rate: A key of the spec: mu, the mean number of mutated genes (bits) per offspring.
        mutation: A key of the spec: per-gene (each gene mutates, with chance mu/L) or one-bit (one does, with chance
            mu).
        immigration_rate: A key of the spec: the mean number of immigrants, of random genomes, in each generation and
            patch.
        interaction_strength: A key of the spec: W, how strongly species affect each other's breeding.
        carrying_capacity: A key of the spec: N0, the room for individuals: the more, the less crowding harms; inf for
            no limit.
        habitat_strength: A key of the spec: sigma, how strongly species improve or spoil each other's habitat.
        damping: A key of the spec: nu, a further harm of crowding, which grows as the square of the population.
        resource: A key of the spec: R, the food of the producers, renewed in each generation.
        efficiency: A key of the spec: lambda, the share of food that becomes offspring.
        landscape: A key of the spec: how interactions are drawn: independent, correlated, xor-sum, xor-shifted or
            neutral.
        epistasis: A key of the spec: w, from 1 to L, if correlated: one flip changes a share w/L of a species.
        genome_length: A key of the spec: L, the bits in a genome.
        connectance: A key of the spec: c, the chance that two species interact.
        producer_fraction: A key of the spec: p, the chance that a species is a producer.
        interaction_shape: A key of the spec: the density of interactions: uniform or triangular.
        interaction_limit: A key of the spec: interactions lie between minus and plus this.
        founders: A key of the spec: random species at the start.
        founder_size: A key of the spec: individuals of each founder.
        grid: A key of the spec: the width and height of a torus of patches.
        patches: A key of the spec: a table of patches, with their names, places and own values.
        routes: A key of the spec: a table of the routes from patch to patch.
        dispersal_distance: A key of the spec: a route of the distance d weighs exp(-d / this).
        migration_rate: A key of the spec: the chance to leave a patch along one of its routes.
        drivers: A key of the spec: a table of parameters along the time.
        drivers_after: A key of the spec: after that table: hold (its last values) or repeat.
        drivers_start: A key of the spec: the generation of that table with which the run starts.
        treatment: A key of the spec: events, control (none take place) or without-GENOME.
        sample_every: A key of the spec: generations between rows of the series.
        snapshot_every: A key of the spec: generations between snapshots of the community.
        abundance_threshold: A key of the spec: the species table lists those that reach this population.
        ancestry: A key of the spec: true records who descends from whom, in the table lineages.
        community_rows: A key of the spec: the list of communities, for revisits, ends at this many rows.
        checkpoint_seconds: A key of the spec: the longest time between checkpoints.
        progress: Whether to draw a bar. By default long work gets one where a person is watching.
        **parameters: The parameters of your own model.
    """
    return with_scratch(lambda options: Run(reply_to("batch", [source], options)), options_in(locals(), "source"))


def resume(
    folder: Source,
    /,
    *,
    generations: Count | None = None,
    replicates: Count | None = None,
    runs: Count | None = None,
    sweep: Sweep | None = None,
    dry_run: bool = False,
    slurm: bool = False,
    partition: Word | None = None,
    account: Word | None = None,
    time: Word | None = None,
    mem: Word | None = None,
    sbatch: Pairs | None = None,
    tasks: Count | None = None,
    fresh_options: bool = False,
    jobs: Count | None = None,
    report: bool = True,
    progress: bool | None = None,
) -> Run:
    """Finish stopped runs as if they had never stopped, or add generations, replicates or values.

    Args:
        folder: The folder of a run, of several, of a batch or of an escape experiment.
        generations: Go on to this many recorded generations in all. It lies between 1 and 1e15.
        replicates: Go on to this many runs of each parameter set. It lies between 1 and 100000.
        runs: In a batch, go on to this many draws, or replicates if no key varies. It lies between 1 and 1000000.
        sweep: Add these values to a key that is swept.
        dry_run: With ``slurm``, print the job script and store nothing.
        slurm: Submit the runs to Slurm as a job array, and return at once.
        partition: With Slurm, submit to this partition.
        account: With Slurm, charge this account.
        time: With Slurm, give each task this much time. One that needs more writes a checkpoint and is requeued.
        mem: With Slurm, give each task this much memory. At the papers' parameters 500M is enough.
        sbatch: With Slurm, pass any further long option to sbatch.
        tasks: With Slurm, share the runs among this many tasks at most. It lies between 1 and 100000.
        fresh_options: With Slurm, keep no option of the last submission.
        jobs: Use this many cores, or tasks of Slurm at once, which changes no result. All are used by default. It lies
            between 1 and 100000.
        report: If this is false, write no page and no figures.
        progress: Whether to draw a bar. By default long work gets one where a person is watching.
    """
    return Run(reply_to("resume", [folder], options_in(locals(), "folder")))


def fork(
    source: Source,
    /,
    *,
    spec: Spec | None = None,
    knock_out: bool = False,
    at: Count | None = None,
    patch: Patch | None = None,
    out: Source | None = None,
    generations: Count | None = None,
    warmup: Count | None = None,
    replicates: Count | None = None,
    sweep: Sweep | None = None,
    controls: bool = False,
    dry_run: bool = False,
    slurm: bool = False,
    partition: Word | None = None,
    account: Word | None = None,
    time: Word | None = None,
    mem: Word | None = None,
    sbatch: Pairs | None = None,
    tasks: Count | None = None,
    fresh_options: bool = False,
    jobs: Count | None = None,
    report: bool = True,
    overwrite: bool = False,
    seed: Count | None = None,
    landscape_seed: Count | None = None,
    event: Event | Sequence[Event] | None = None,
    set: Pairs | None = None,
    encoding: Word | None = None,
    fecundity: Count | None = None,
    death_probability: Number | None = None,
    reproduction: Literal["split", "bud"] | None = None,
    mutation_rate: Number | None = None,
    mutation: Literal["per-gene", "one-bit"] | None = None,
    immigration_rate: Number | None = None,
    interaction_strength: Number | None = None,
    carrying_capacity: Number | None = None,
    habitat_strength: Number | None = None,
    damping: Number | None = None,
    resource: Number | None = None,
    efficiency: Number | None = None,
    landscape: Literal["independent", "correlated", "xor-sum", "xor-shifted", "neutral"] | None = None,
    epistasis: Count | None = None,
    genome_length: Count | None = None,
    connectance: Number | None = None,
    producer_fraction: Number | None = None,
    interaction_shape: Literal["uniform", "triangular"] | None = None,
    interaction_limit: Number | None = None,
    founders: Count | None = None,
    founder_size: Count | None = None,
    grid: tuple[int, int] | str | None = None,
    patches: SpecTable | None = None,
    routes: SpecTable | None = None,
    dispersal_distance: Number | None = None,
    migration_rate: Number | None = None,
    drivers: SpecTable | None = None,
    drivers_after: Literal["hold", "repeat"] | None = None,
    drivers_start: Count | None = None,
    treatment: str | None = None,
    sample_every: Count | None = None,
    snapshot_every: Count | None = None,
    abundance_threshold: Count | None = None,
    ancestry: bool | None = None,
    community_rows: Count | None = None,
    checkpoint_seconds: Number | None = None,
    progress: bool | None = None,
    **parameters: object,
) -> Run:
    """Start new runs from a stored snapshot, with other parameters, seeds or events.

    Args:
        source: The folder of the parent run, or a folder of runs to fork each.
        spec: Take keys, sweeps and events from this spec. Other options override it.
        knock_out: Remove each core species in turn, beside controls, to rank the keystone species.
        at: Take the last snapshot of a run up to this generation, instead of the last of all.
        patch: Take one patch, by its name. On a grid, give its number or its column and row, which all count from 0.
        out: Store the runs in this new or empty folder. The default is runs/MODEL-SEED.
        generations: Record this many generations after the warm-up. It lies between 1 and 1e15.
        warmup: Simulate this many generations before the recording starts. It lies between 0 and 1e15.
        replicates: Make this many runs of each parameter set, which differ in their seeds. It lies between 1 and
            100000.
        sweep: Give a key each of these values. With several keys, all combinations are run.
        controls: Run each replicate with the events and without, to measure the response. The default is 16 pairs.
        dry_run: With ``slurm``, print the job script and store nothing.
        slurm: Submit the runs to Slurm as a job array, and return at once.
        partition: With Slurm, submit to this partition.
        account: With Slurm, charge this account.
        time: With Slurm, give each task this much time. One that needs more writes a checkpoint and is requeued.
        mem: With Slurm, give each task this much memory. At the papers' parameters 500M is enough.
        sbatch: With Slurm, pass any further long option to sbatch.
        tasks: With Slurm, share the runs among this many tasks at most. It lies between 1 and 100000.
        fresh_options: With Slurm, keep no option of the last submission.
        jobs: Use this many cores, or tasks of Slurm at once, which changes no result. All are used by default. It lies
            between 1 and 100000.
        report: If this is false, write no page and no figures.
        overwrite: Replace the runs that the folder holds, and their reports. Your own files in it stay.
        seed: Choose the trajectory, or the seeds of an ensemble. By default a seed is drawn and recorded.
        landscape_seed: Choose one pool of species. By default it follows from each run's seed, and a snapshot keeps its
            own.
        event: Add an event, such as 'at=100, set.resource=500' or 'at=100, cull=0.9'.
        set: Set any key that 'coevo models MODEL' lists.
        encoding: Read text files in this encoding, such as windows-1252 or shift_jis. The default is UTF-8.
        fecundity: A key of the spec: F, the offspring of a parent that breeds.
        death_probability: A key of the spec: the chance that an individual dies when its turn comes.
        reproduction: A key of the spec: split (two copies replace the parent) or bud (it stays, and adds one).
        mutation_rate: A key of the spec: mu, the mean number of mutated genes (bits) per offspring.
        mutation: A key of the spec: per-gene (each gene mutates, with chance mu/L) or one-bit (one does, with chance
            mu).
        immigration_rate: A key of the spec: the mean number of immigrants, of random genomes, in each generation and
            patch.
        interaction_strength: A key of the spec: W, how strongly species affect each other's breeding.
        carrying_capacity: A key of the spec: N0, the room for individuals: the more, the less crowding harms; inf for
            no limit.
        habitat_strength: A key of the spec: sigma, how strongly species improve or spoil each other's habitat.
        damping: A key of the spec: nu, a further harm of crowding, which grows as the square of the population.
        resource: A key of the spec: R, the food of the producers, renewed in each generation.
        efficiency: A key of the spec: lambda, the share of food that becomes offspring.
        landscape: A key of the spec: how interactions are drawn: independent, correlated, xor-sum, xor-shifted or
            neutral.
        epistasis: A key of the spec: w, from 1 to L, if correlated: one flip changes a share w/L of a species.
        genome_length: A key of the spec: L, the bits in a genome.
        connectance: A key of the spec: c, the chance that two species interact.
        producer_fraction: A key of the spec: p, the chance that a species is a producer.
        interaction_shape: A key of the spec: the density of interactions: uniform or triangular.
        interaction_limit: A key of the spec: interactions lie between minus and plus this.
        founders: A key of the spec: random species at the start.
        founder_size: A key of the spec: individuals of each founder.
        grid: A key of the spec: the width and height of a torus of patches.
        patches: A key of the spec: a table of patches, with their names, places and own values.
        routes: A key of the spec: a table of the routes from patch to patch.
        dispersal_distance: A key of the spec: a route of the distance d weighs exp(-d / this).
        migration_rate: A key of the spec: the chance to leave a patch along one of its routes.
        drivers: A key of the spec: a table of parameters along the time.
        drivers_after: A key of the spec: after that table: hold (its last values) or repeat.
        drivers_start: A key of the spec: the generation of that table with which the run starts.
        treatment: A key of the spec: events, control (none take place) or without-GENOME.
        sample_every: A key of the spec: generations between rows of the series.
        snapshot_every: A key of the spec: generations between snapshots of the community.
        abundance_threshold: A key of the spec: the species table lists those that reach this population.
        ancestry: A key of the spec: true records who descends from whom, in the table lineages.
        community_rows: A key of the spec: the list of communities, for revisits, ends at this many rows.
        checkpoint_seconds: A key of the spec: the longest time between checkpoints.
        progress: Whether to draw a bar. By default long work gets one where a person is watching.
        **parameters: The parameters of your own model.
    """
    return Run(reply_to("fork", [source], options_in(locals(), "source")))


def live(
    source: Spec,
    /,
    *,
    port: Count | None = None,
    open: bool = True,
    at: Count | None = None,
    patch: Patch | None = None,
    seed: Count | None = None,
    landscape_seed: Count | None = None,
    event: Event | Sequence[Event] | None = None,
    set: Pairs | None = None,
    encoding: Word | None = None,
    generations: Count | None = None,
    warmup: Count | None = None,
    fecundity: Count | None = None,
    death_probability: Number | None = None,
    reproduction: Literal["split", "bud"] | None = None,
    mutation_rate: Number | None = None,
    mutation: Literal["per-gene", "one-bit"] | None = None,
    immigration_rate: Number | None = None,
    interaction_strength: Number | None = None,
    carrying_capacity: Number | None = None,
    habitat_strength: Number | None = None,
    damping: Number | None = None,
    resource: Number | None = None,
    efficiency: Number | None = None,
    landscape: Literal["independent", "correlated", "xor-sum", "xor-shifted", "neutral"] | None = None,
    epistasis: Count | None = None,
    genome_length: Count | None = None,
    connectance: Number | None = None,
    producer_fraction: Number | None = None,
    interaction_shape: Literal["uniform", "triangular"] | None = None,
    interaction_limit: Number | None = None,
    founders: Count | None = None,
    founder_size: Count | None = None,
    grid: tuple[int, int] | str | None = None,
    patches: SpecTable | None = None,
    routes: SpecTable | None = None,
    dispersal_distance: Number | None = None,
    migration_rate: Number | None = None,
    drivers: SpecTable | None = None,
    drivers_after: Literal["hold", "repeat"] | None = None,
    drivers_start: Count | None = None,
    treatment: str | None = None,
    sample_every: Count | None = None,
    snapshot_every: Count | None = None,
    abundance_threshold: Count | None = None,
    ancestry: bool | None = None,
    community_rows: Count | None = None,
    checkpoint_seconds: Number | None = None,
    progress: bool | None = None,
    **parameters: object,
) -> LivePage:
    """Watch an ecosystem evolve in your browser, and disturb it. It is served until it is closed.

    Args:
        source: The name of a model, a spec file, the lines of a spec, or the folder of a run. A spec can be a
            dictionary, or in R a list with names.
        port: Serve the page on this port of 127.0.0.1. By default a free one is taken. It lies between 0 and 65535.
        open: If this is false, only give the address, and start no browser.
        at: Take the last snapshot of a run up to this generation, instead of the last of all.
        patch: Take one patch, by its name. On a grid, give its number or its column and row, which all count from 0.
        seed: Choose the trajectory, or the seeds of an ensemble. By default a seed is drawn and recorded.
        landscape_seed: Choose one pool of species. By default it follows from each run's seed, and a snapshot keeps its
            own.
        event: Add an event, such as 'at=100, set.resource=500' or 'at=100, cull=0.9'.
        set: Set any key that 'coevo models MODEL' lists.
        encoding: Read text files in this encoding, such as windows-1252 or shift_jis. The default is UTF-8.
        generations: A key of the spec: generations to record, after the warm-up.
        warmup: A key of the spec: generations before the recording starts.
        fecundity: A key of the spec: F, the offspring of a parent that breeds.
        death_probability: A key of the spec: the chance that an individual dies when its turn comes.
        reproduction: A key of the spec: split (two copies replace the parent) or bud (it stays, and adds one).
        mutation_rate: A key of the spec: mu, the mean number of mutated genes (bits) per offspring.
        mutation: A key of the spec: per-gene (each gene mutates, with chance mu/L) or one-bit (one does, with chance
            mu).
        immigration_rate: A key of the spec: the mean number of immigrants, of random genomes, in each generation and
            patch.
        interaction_strength: A key of the spec: W, how strongly species affect each other's breeding.
        carrying_capacity: A key of the spec: N0, the room for individuals: the more, the less crowding harms; inf for
            no limit.
        habitat_strength: A key of the spec: sigma, how strongly species improve or spoil each other's habitat.
        damping: A key of the spec: nu, a further harm of crowding, which grows as the square of the population.
        resource: A key of the spec: R, the food of the producers, renewed in each generation.
        efficiency: A key of the spec: lambda, the share of food that becomes offspring.
        landscape: A key of the spec: how interactions are drawn: independent, correlated, xor-sum, xor-shifted or
            neutral.
        epistasis: A key of the spec: w, from 1 to L, if correlated: one flip changes a share w/L of a species.
        genome_length: A key of the spec: L, the bits in a genome.
        connectance: A key of the spec: c, the chance that two species interact.
        producer_fraction: A key of the spec: p, the chance that a species is a producer.
        interaction_shape: A key of the spec: the density of interactions: uniform or triangular.
        interaction_limit: A key of the spec: interactions lie between minus and plus this.
        founders: A key of the spec: random species at the start.
        founder_size: A key of the spec: individuals of each founder.
        grid: A key of the spec: the width and height of a torus of patches.
        patches: A key of the spec: a table of patches, with their names, places and own values.
        routes: A key of the spec: a table of the routes from patch to patch.
        dispersal_distance: A key of the spec: a route of the distance d weighs exp(-d / this).
        migration_rate: A key of the spec: the chance to leave a patch along one of its routes.
        drivers: A key of the spec: a table of parameters along the time.
        drivers_after: A key of the spec: after that table: hold (its last values) or repeat.
        drivers_start: A key of the spec: the generation of that table with which the run starts.
        treatment: A key of the spec: events, control (none take place) or without-GENOME.
        sample_every: A key of the spec: generations between rows of the series.
        snapshot_every: A key of the spec: generations between snapshots of the community.
        abundance_threshold: A key of the spec: the species table lists those that reach this population.
        ancestry: A key of the spec: true records who descends from whom, in the table lineages.
        community_rows: A key of the spec: the list of communities, for revisits, ends at this many rows.
        checkpoint_seconds: A key of the spec: the longest time between checkpoints.
        progress: Whether to draw a bar. By default long work gets one where a person is watching.
        **parameters: The parameters of your own model.
    """
    return serve(source, options_in(locals(), "source"))


def status(
    folder: Source,
    /,
    *,
    progress: bool | None = None,
) -> Result:
    """Show the state and progress of runs, also in Slurm's queue. For a single run, check every file.

    Args:
        folder: The folder of a run, of several, of a batch or of an escape experiment.
        progress: Whether to draw a bar. By default long work gets one where a person is watching.
    """
    return answer("status", [folder], options_in(locals(), "folder"))


def analyze(
    folder: Source,
    /,
    *,
    cutoff: Number | None = None,
    lifetime_range: Range | None = None,
    quiet_range: Range | None = None,
    spectrum_range: Range | None = None,
    window: Count | None = None,
    long_quiet: Count | None = None,
    abundant: Count | None = None,
    diverse_above: Number | None = None,
    phase: Word | None = None,
    ageing_range: Range | None = None,
    lasting: Count | None = None,
    where: Pairs | None = None,
    progress: bool | None = None,
) -> Result:
    """Measure quakes, means, trends, exponents and responses, each with its standard error.

    Args:
        folder: The folder of a run, or a folder of runs.
        cutoff: Call a sample quiet if |dS/dt| is below this. Each model has its own default. It lies between 1e-09 and
            1.
        lifetime_range: Fit the lifetimes in this range of generations. Either end may be left open.
        quiet_range: Fit the quiet periods in this range of generations.
        spectrum_range: Fit the spectra in this range of frequencies, which are per generation.
        window: Take means in windows of this many generations. The default is the largest power of two that gives 64
            windows. It lies between 1 and 1e15.
        long_quiet: List the quiet periods of at least this many generations. The default is 20000, or 1000 if
            generations overlap. It lies between 1 and 1e15.
        abundant: Count species above this population for recurrence. The default is 1000, or 100 if generations
            overlap. It lies between 0 and 1e12.
        diverse_above: Let the phase of high diversity begin here. The default is 30 in adaptive-foraging, and other
            models have none. It lies between 1 and 10000.
        phase: Measure only each run's longest spell of no-consumers, with-consumers, low-diversity or high-diversity.
        ageing_range: Fit the ageing in this range of generations. The default starts at 128, or later for the quakes.
        lasting: For quakes, a community lasts if it is seen for this many generations. It lies between 1 and 1e15. The
            default is 100.
        where: Take only the runs of a sweep that have this value of a key.
        progress: Whether to draw a bar. By default long work gets one where a person is watching.
    """
    return answer("analyze", [folder], options_in(locals(), "folder"))


def report(
    folder: Source,
    /,
    *,
    out: Source | None = None,
    cutoff: Number | None = None,
    lifetime_range: Range | None = None,
    quiet_range: Range | None = None,
    spectrum_range: Range | None = None,
    window: Count | None = None,
    long_quiet: Count | None = None,
    abundant: Count | None = None,
    diverse_above: Number | None = None,
    phase: Word | None = None,
    ageing_range: Range | None = None,
    lasting: Count | None = None,
    where: Pairs | None = None,
    progress: bool | None = None,
) -> Result:
    """Write report.html, which works offline, and each figure as SVG with its data as CSV.

    Args:
        folder: The folder of a run, of several, of a batch or of an escape experiment.
        out: Write the report into this folder. The default is that of the runs, or for some of them a folder in it.
        cutoff: Call a sample quiet if |dS/dt| is below this. Each model has its own default. It lies between 1e-09 and
            1.
        lifetime_range: Fit the lifetimes in this range of generations. Either end may be left open.
        quiet_range: Fit the quiet periods in this range of generations.
        spectrum_range: Fit the spectra in this range of frequencies, which are per generation.
        window: Take means in windows of this many generations. The default is the largest power of two that gives 64
            windows. It lies between 1 and 1e15.
        long_quiet: List the quiet periods of at least this many generations. The default is 20000, or 1000 if
            generations overlap. It lies between 1 and 1e15.
        abundant: Count species above this population for recurrence. The default is 1000, or 100 if generations
            overlap. It lies between 0 and 1e12.
        diverse_above: Let the phase of high diversity begin here. The default is 30 in adaptive-foraging, and other
            models have none. It lies between 1 and 10000.
        phase: Measure only each run's longest spell of no-consumers, with-consumers, low-diversity or high-diversity.
        ageing_range: Fit the ageing in this range of generations. The default starts at 128, or later for the quakes.
        lasting: For quakes, a community lasts if it is seen for this many generations. It lies between 1 and 1e15. The
            default is 100.
        where: Take only the runs of a sweep that have this value of a key.
        progress: Whether to draw a bar. By default long work gets one where a person is watching.
    """
    return answer("report", [folder], options_in(locals(), "folder"))


def export(
    folder: Source,
    name: str = "series",
    /,
    *,
    at: Count | None = None,
    patch: Patch | None = None,
    sample: Count | None = None,
    cutoff: Number | None = None,
    lifetime_range: Range | None = None,
    quiet_range: Range | None = None,
    spectrum_range: Range | None = None,
    window: Count | None = None,
    long_quiet: Count | None = None,
    abundant: Count | None = None,
    diverse_above: Number | None = None,
    phase: Word | None = None,
    ageing_range: Range | None = None,
    lasting: Count | None = None,
    where: Pairs | None = None,
    progress: bool | None = None,
) -> pd.DataFrame:
    """Print a table of a run, of its analysis, of a batch or of an experiment as CSV.

    Args:
        folder: The folder of a run, of several, of a batch or of an experiment, which may still be in progress.
        name: The table to print. A run stores series, snapshots, species, lifetimes, lifetime_blocks, visited,
            communities, spells, lineages and environment, and with patches also space and patch_snapshots. The analysis
            gives summary, means, windows, exponents, runs, durations, entropy_rates, periods, extinction_sizes,
            spectra, species_area, distance_decay, abundances, hamming, cores, catalogue, revisits, recurrence,
            phase_means, phases, quakes, ageing, survival, responses and response_curves. The theory gives stability and
            interactions. Inherited traits give traits and morphs. Patches give patches and routes. A batch has results
            and final_species. Runs and batches give sites. Escape experiments give escapes, exits and newcomers. The
            landscape gives pool_distributions, pool_correlations and random_communities.
        at: Take the last snapshot of a run up to this generation, instead of the last of all.
        patch: Take one patch, by its name. On a grid, give its number or its column and row, which all count from 0.
        sample: Add to the results of a batch the summaries of a sample of this many individuals from each run. It lies
            between 1 and 1e12.
        cutoff: Call a sample quiet if |dS/dt| is below this. Each model has its own default. It lies between 1e-09 and
            1.
        lifetime_range: Fit the lifetimes in this range of generations. Either end may be left open.
        quiet_range: Fit the quiet periods in this range of generations.
        spectrum_range: Fit the spectra in this range of frequencies, which are per generation.
        window: Take means in windows of this many generations. The default is the largest power of two that gives 64
            windows. It lies between 1 and 1e15.
        long_quiet: List the quiet periods of at least this many generations. The default is 20000, or 1000 if
            generations overlap. It lies between 1 and 1e15.
        abundant: Count species above this population for recurrence. The default is 1000, or 100 if generations
            overlap. It lies between 0 and 1e12.
        diverse_above: Let the phase of high diversity begin here. The default is 30 in adaptive-foraging, and other
            models have none. It lies between 1 and 10000.
        phase: Measure only each run's longest spell of no-consumers, with-consumers, low-diversity or high-diversity.
        ageing_range: Fit the ageing in this range of generations. The default starts at 128, or later for the quakes.
        lasting: For quakes, a community lasts if it is seen for this many generations. It lies between 1 and 1e15. The
            default is 100.
        where: Take only the runs of a sweep that have this value of a key.
        progress: Whether to draw a bar. By default long work gets one where a person is watching.
    """
    return read_table(folder, name, options_in(locals(), "folder", "name"))


def forecast(
    folder: Source,
    /,
    *,
    lead: Count | None = None,
    window: Count | None = None,
    false_alarms: Number | None = None,
    lasting: Count | None = None,
    out: Source | None = None,
    report: bool = True,
    where: Pairs | None = None,
    progress: bool | None = None,
) -> Result:
    """Score five warning signs by how well they announce quakes.

    Args:
        folder: The folder of a run, or a folder of runs.
        lead: End each window at least this many generations before its quake. The default is 64, or 16 if generations
            overlap. It lies between 0 and 1e15.
        window: Make the windows this many generations long. The default is 256, or 64 if generations overlap. It lies
            between 1 and 1e15.
        false_alarms: Give the hit rate at this share of false alarms. It lies between 0 and 1. The default is 0.1.
        lasting: For quakes, a community lasts if it is seen for this many generations. It lies between 1 and 1e15. The
            default is 100.
        out: Write the page into this folder. The default is the folder of the runs, or else COMMAND-report. Without
            this option, only a command that prints text writes a page.
        report: If this is false, write no page and no figures.
        where: Take only the runs of a sweep that have this value of a key.
        progress: Whether to draw a bar. By default long work gets one where a person is watching.
    """
    return answer("forecast", [folder], options_in(locals(), "folder"))


def tree(
    folder: Source,
    /,
    *,
    at: Count | None = None,
    extinct: bool = False,
    least_peak: Count | None = None,
    write: Source | None = None,
    out: Source | None = None,
    report: bool = True,
    where: Pairs | None = None,
    progress: bool | None = None,
) -> Trees:
    """Measure and draw who descends from whom, in runs that have ancestry = true.

    Args:
        folder: The folder of a run, or a folder of runs.
        at: Take the lineages that live in this generation for the tips. The default is the last.
        extinct: Make the recorded lineages that have died out tips too.
        least_peak: Take only lineages that ever reached this population for tips. It lies between 1 and 1e12. The
            default is 1.
        write: Write the trees into this new file in the Newick format, one line for each root.
        out: Write the page into this folder. The default is the folder of the runs, or else COMMAND-report. Without
            this option, only a command that prints text writes a page.
        report: If this is false, write no page and no figures.
        where: Take only the runs of a sweep that have this value of a key.
        progress: Whether to draw a bar. By default long work gets one where a person is watching.
    """
    return Trees(reply_to("tree", [folder], options_in(locals(), "folder")))


def community(
    source: Spec | Stepping,
    /,
    *,
    invader: Word | Sequence[Word] | None = None,
    mutation_rate: Number | None = None,
    scan: Pairs | None = None,
    steps: Count | None = None,
    at: Count | None = None,
    patch: Patch | None = None,
    set: Pairs | None = None,
    encoding: Word | None = None,
    generations: Count | None = None,
    warmup: Count | None = None,
    seed: Count | None = None,
    landscape_seed: Count | None = None,
    fecundity: Count | None = None,
    death_probability: Number | None = None,
    reproduction: Literal["split", "bud"] | None = None,
    mutation: Literal["per-gene", "one-bit"] | None = None,
    immigration_rate: Number | None = None,
    interaction_strength: Number | None = None,
    carrying_capacity: Number | None = None,
    habitat_strength: Number | None = None,
    damping: Number | None = None,
    resource: Number | None = None,
    efficiency: Number | None = None,
    landscape: Literal["independent", "correlated", "xor-sum", "xor-shifted", "neutral"] | None = None,
    epistasis: Count | None = None,
    genome_length: Count | None = None,
    connectance: Number | None = None,
    producer_fraction: Number | None = None,
    interaction_shape: Literal["uniform", "triangular"] | None = None,
    interaction_limit: Number | None = None,
    founders: Count | None = None,
    founder_size: Count | None = None,
    grid: tuple[int, int] | str | None = None,
    patches: SpecTable | None = None,
    routes: SpecTable | None = None,
    dispersal_distance: Number | None = None,
    migration_rate: Number | None = None,
    drivers: SpecTable | None = None,
    drivers_after: Literal["hold", "repeat"] | None = None,
    drivers_start: Count | None = None,
    treatment: str | None = None,
    sample_every: Count | None = None,
    snapshot_every: Count | None = None,
    abundance_threshold: Count | None = None,
    ancestry: bool | None = None,
    community_rows: Count | None = None,
    checkpoint_seconds: Number | None = None,
    progress: bool | None = None,
    **parameters: object,
) -> Result:
    """Say what a community will do and who can invade it: fixed point, stability and fluctuations.

    Args:
        source: A spec that lists species, or the folder of a run or of several. A spec can be a dictionary, or in R a
            list with names. A simulation will do too.
        invader: Try this species as an invader too, by its genome or its name.
        mutation_rate: Work out the shift of the fixed point for this mutation rate. The default is that of the spec. It
            lies between 0 and 1.
        scan: List the attractors along a parameter, coupling.NAME, cost.NAME or matrix.NAME.NAME, as KEY=FROM..TO or
            KEY=V1,V2,...
        steps: Divide the range of a scan into this many steps. The default is 20. It lies between 1 and 1000.
        at: Take the last snapshot of a run up to this generation, instead of the last of all.
        patch: Take one patch, by its name. On a grid, give its number or its column and row, which all count from 0.
        set: Set any key that 'coevo models MODEL' lists.
        encoding: Read text files in this encoding, such as windows-1252 or shift_jis. The default is UTF-8.
        generations: A key of the spec: generations to record, after the warm-up.
        warmup: A key of the spec: generations before the recording starts.
        seed: A key of the spec: chooses the trajectory; drawn and recorded when absent.
        landscape_seed: A key of the spec: chooses the landscape; follows from the seed when absent.
        fecundity: A key of the spec: F, the offspring of a parent that breeds.
        death_probability: A key of the spec: the chance that an individual dies when its turn comes.
        reproduction: A key of the spec: split (two copies replace the parent) or bud (it stays, and adds one).
        mutation: A key of the spec: per-gene (each gene mutates, with chance mu/L) or one-bit (one does, with chance
            mu).
        immigration_rate: A key of the spec: the mean number of immigrants, of random genomes, in each generation and
            patch.
        interaction_strength: A key of the spec: W, how strongly species affect each other's breeding.
        carrying_capacity: A key of the spec: N0, the room for individuals: the more, the less crowding harms; inf for
            no limit.
        habitat_strength: A key of the spec: sigma, how strongly species improve or spoil each other's habitat.
        damping: A key of the spec: nu, a further harm of crowding, which grows as the square of the population.
        resource: A key of the spec: R, the food of the producers, renewed in each generation.
        efficiency: A key of the spec: lambda, the share of food that becomes offspring.
        landscape: A key of the spec: how interactions are drawn: independent, correlated, xor-sum, xor-shifted or
            neutral.
        epistasis: A key of the spec: w, from 1 to L, if correlated: one flip changes a share w/L of a species.
        genome_length: A key of the spec: L, the bits in a genome.
        connectance: A key of the spec: c, the chance that two species interact.
        producer_fraction: A key of the spec: p, the chance that a species is a producer.
        interaction_shape: A key of the spec: the density of interactions: uniform or triangular.
        interaction_limit: A key of the spec: interactions lie between minus and plus this.
        founders: A key of the spec: random species at the start.
        founder_size: A key of the spec: individuals of each founder.
        grid: A key of the spec: the width and height of a torus of patches.
        patches: A key of the spec: a table of patches, with their names, places and own values.
        routes: A key of the spec: a table of the routes from patch to patch.
        dispersal_distance: A key of the spec: a route of the distance d weighs exp(-d / this).
        migration_rate: A key of the spec: the chance to leave a patch along one of its routes.
        drivers: A key of the spec: a table of parameters along the time.
        drivers_after: A key of the spec: after that table: hold (its last values) or repeat.
        drivers_start: A key of the spec: the generation of that table with which the run starts.
        treatment: A key of the spec: events, control (none take place) or without-GENOME.
        sample_every: A key of the spec: generations between rows of the series.
        snapshot_every: A key of the spec: generations between snapshots of the community.
        abundance_threshold: A key of the spec: the species table lists those that reach this population.
        ancestry: A key of the spec: true records who descends from whom, in the table lineages.
        community_rows: A key of the spec: the list of communities, for revisits, ends at this many rows.
        checkpoint_seconds: A key of the spec: the longest time between checkpoints.
        progress: Whether to draw a bar. By default long work gets one where a person is watching.
        **parameters: The parameters of your own model.
    """
    return answer("community", [source], options_in(locals(), "source"))


def escape(
    source: Spec,
    /,
    *,
    trials: Count | None = None,
    cap: Count | None = None,
    overlap: Number | None = None,
    seed: Count | None = None,
    out: Source | None = None,
    jobs: Count | None = None,
    report: bool = True,
    at: Count | None = None,
    patch: Patch | None = None,
    set: Pairs | None = None,
    encoding: Word | None = None,
    generations: Count | None = None,
    warmup: Count | None = None,
    landscape_seed: Count | None = None,
    fecundity: Count | None = None,
    death_probability: Number | None = None,
    reproduction: Literal["split", "bud"] | None = None,
    mutation_rate: Number | None = None,
    mutation: Literal["per-gene", "one-bit"] | None = None,
    immigration_rate: Number | None = None,
    interaction_strength: Number | None = None,
    carrying_capacity: Number | None = None,
    habitat_strength: Number | None = None,
    damping: Number | None = None,
    resource: Number | None = None,
    efficiency: Number | None = None,
    landscape: Literal["independent", "correlated", "xor-sum", "xor-shifted", "neutral"] | None = None,
    epistasis: Count | None = None,
    genome_length: Count | None = None,
    connectance: Number | None = None,
    producer_fraction: Number | None = None,
    interaction_shape: Literal["uniform", "triangular"] | None = None,
    interaction_limit: Number | None = None,
    founders: Count | None = None,
    founder_size: Count | None = None,
    grid: tuple[int, int] | str | None = None,
    patches: SpecTable | None = None,
    routes: SpecTable | None = None,
    dispersal_distance: Number | None = None,
    migration_rate: Number | None = None,
    drivers: SpecTable | None = None,
    drivers_after: Literal["hold", "repeat"] | None = None,
    drivers_start: Count | None = None,
    treatment: str | None = None,
    sample_every: Count | None = None,
    snapshot_every: Count | None = None,
    abundance_threshold: Count | None = None,
    ancestry: bool | None = None,
    community_rows: Count | None = None,
    checkpoint_seconds: Number | None = None,
    progress: bool | None = None,
    **parameters: object,
) -> Result:
    """Find how long a community lasts and who ends it. The same command goes on after a stop.

    Args:
        source: A spec that lists species, or the folder of a run or of several. A spec can be a dictionary, or in R a
            list with names.
        trials: Start from the fixed point this many times. It lies between 1 and 100000. The default is 300.
        cap: End a trial as censored after this many generations. It lies between 1 and 1e15. The default is 1000000.
        overlap: The community has escaped once its overlap with the start is below this. It lies between 0.001 and
            0.9999. The default is 0.5.
        seed: Choose the trials, but not the landscape. The default is the seed of the run or the spec, or else 1.
        out: Store the experiment here. The default is DIR/escape-GENERATION, or escapes/SPEC.
        jobs: Use this many cores, or tasks of Slurm at once, which changes no result. All are used by default. It lies
            between 1 and 100000.
        report: If this is false, write no page and no figures.
        at: Take the last snapshot of a run up to this generation, instead of the last of all.
        patch: Take one patch, by its name. On a grid, give its number or its column and row, which all count from 0.
        set: Set any key that 'coevo models MODEL' lists.
        encoding: Read text files in this encoding, such as windows-1252 or shift_jis. The default is UTF-8.
        generations: A key of the spec: generations to record, after the warm-up.
        warmup: A key of the spec: generations before the recording starts.
        landscape_seed: A key of the spec: chooses the landscape; follows from the seed when absent.
        fecundity: A key of the spec: F, the offspring of a parent that breeds.
        death_probability: A key of the spec: the chance that an individual dies when its turn comes.
        reproduction: A key of the spec: split (two copies replace the parent) or bud (it stays, and adds one).
        mutation_rate: A key of the spec: mu, the mean number of mutated genes (bits) per offspring.
        mutation: A key of the spec: per-gene (each gene mutates, with chance mu/L) or one-bit (one does, with chance
            mu).
        immigration_rate: A key of the spec: the mean number of immigrants, of random genomes, in each generation and
            patch.
        interaction_strength: A key of the spec: W, how strongly species affect each other's breeding.
        carrying_capacity: A key of the spec: N0, the room for individuals: the more, the less crowding harms; inf for
            no limit.
        habitat_strength: A key of the spec: sigma, how strongly species improve or spoil each other's habitat.
        damping: A key of the spec: nu, a further harm of crowding, which grows as the square of the population.
        resource: A key of the spec: R, the food of the producers, renewed in each generation.
        efficiency: A key of the spec: lambda, the share of food that becomes offspring.
        landscape: A key of the spec: how interactions are drawn: independent, correlated, xor-sum, xor-shifted or
            neutral.
        epistasis: A key of the spec: w, from 1 to L, if correlated: one flip changes a share w/L of a species.
        genome_length: A key of the spec: L, the bits in a genome.
        connectance: A key of the spec: c, the chance that two species interact.
        producer_fraction: A key of the spec: p, the chance that a species is a producer.
        interaction_shape: A key of the spec: the density of interactions: uniform or triangular.
        interaction_limit: A key of the spec: interactions lie between minus and plus this.
        founders: A key of the spec: random species at the start.
        founder_size: A key of the spec: individuals of each founder.
        grid: A key of the spec: the width and height of a torus of patches.
        patches: A key of the spec: a table of patches, with their names, places and own values.
        routes: A key of the spec: a table of the routes from patch to patch.
        dispersal_distance: A key of the spec: a route of the distance d weighs exp(-d / this).
        migration_rate: A key of the spec: the chance to leave a patch along one of its routes.
        drivers: A key of the spec: a table of parameters along the time.
        drivers_after: A key of the spec: after that table: hold (its last values) or repeat.
        drivers_start: A key of the spec: the generation of that table with which the run starts.
        treatment: A key of the spec: events, control (none take place) or without-GENOME.
        sample_every: A key of the spec: generations between rows of the series.
        snapshot_every: A key of the spec: generations between snapshots of the community.
        abundance_threshold: A key of the spec: the species table lists those that reach this population.
        ancestry: A key of the spec: true records who descends from whom, in the table lineages.
        community_rows: A key of the spec: the list of communities, for revisits, ends at this many rows.
        checkpoint_seconds: A key of the spec: the longest time between checkpoints.
        progress: Whether to draw a bar. By default long work gets one where a person is watching.
        **parameters: The parameters of your own model.
    """
    return answer("escape", [source], options_in(locals(), "source"))


def landscape(
    source: Spec,
    /,
    *,
    seed: Count | None = None,
    landscape_seed: Count | None = None,
    communities: Count | None = None,
    species: Count | None = None,
    out: Source | None = None,
    report: bool = True,
    set: Pairs | None = None,
    encoding: Word | None = None,
    generations: Count | None = None,
    warmup: Count | None = None,
    fecundity: Count | None = None,
    death_probability: Number | None = None,
    reproduction: Literal["split", "bud"] | None = None,
    mutation_rate: Number | None = None,
    mutation: Literal["per-gene", "one-bit"] | None = None,
    immigration_rate: Number | None = None,
    interaction_strength: Number | None = None,
    carrying_capacity: Number | None = None,
    habitat_strength: Number | None = None,
    damping: Number | None = None,
    resource: Number | None = None,
    efficiency: Number | None = None,
    landscape: Literal["independent", "correlated", "xor-sum", "xor-shifted", "neutral"] | None = None,
    epistasis: Count | None = None,
    genome_length: Count | None = None,
    connectance: Number | None = None,
    producer_fraction: Number | None = None,
    interaction_shape: Literal["uniform", "triangular"] | None = None,
    interaction_limit: Number | None = None,
    founders: Count | None = None,
    founder_size: Count | None = None,
    grid: tuple[int, int] | str | None = None,
    patches: SpecTable | None = None,
    routes: SpecTable | None = None,
    dispersal_distance: Number | None = None,
    migration_rate: Number | None = None,
    drivers: SpecTable | None = None,
    drivers_after: Literal["hold", "repeat"] | None = None,
    drivers_start: Count | None = None,
    treatment: str | None = None,
    sample_every: Count | None = None,
    snapshot_every: Count | None = None,
    abundance_threshold: Count | None = None,
    ancestry: bool | None = None,
    community_rows: Count | None = None,
    checkpoint_seconds: Number | None = None,
    progress: bool | None = None,
    **parameters: object,
) -> Result:
    """Describe a pool of species: interactions, traits, correlations and random feasible communities.

    Args:
        source: The name of a model, a spec file, or the folder of a run. A spec can be a dictionary, or in R a list
            with names.
        seed: Choose the samples, and the landscape as in a run. The default is the seed of the spec, or else 1.
        landscape_seed: Choose the pool of species. By default it follows from the seed.
        communities: Build this many random feasible communities. It lies between 0 and 10000. The default is 100.
        species: Start each from this many random species. The default is 200 in a food web, and otherwise 2 to 4. It
            lies between 1 and 500.
        out: Write the page into this folder. The default is the folder of the runs, or else COMMAND-report. Without
            this option, only a command that prints text writes a page.
        report: If this is false, write no page and no figures.
        set: Set any key that 'coevo models MODEL' lists.
        encoding: Read text files in this encoding, such as windows-1252 or shift_jis. The default is UTF-8.
        generations: A key of the spec: generations to record, after the warm-up.
        warmup: A key of the spec: generations before the recording starts.
        fecundity: A key of the spec: F, the offspring of a parent that breeds.
        death_probability: A key of the spec: the chance that an individual dies when its turn comes.
        reproduction: A key of the spec: split (two copies replace the parent) or bud (it stays, and adds one).
        mutation_rate: A key of the spec: mu, the mean number of mutated genes (bits) per offspring.
        mutation: A key of the spec: per-gene (each gene mutates, with chance mu/L) or one-bit (one does, with chance
            mu).
        immigration_rate: A key of the spec: the mean number of immigrants, of random genomes, in each generation and
            patch.
        interaction_strength: A key of the spec: W, how strongly species affect each other's breeding.
        carrying_capacity: A key of the spec: N0, the room for individuals: the more, the less crowding harms; inf for
            no limit.
        habitat_strength: A key of the spec: sigma, how strongly species improve or spoil each other's habitat.
        damping: A key of the spec: nu, a further harm of crowding, which grows as the square of the population.
        resource: A key of the spec: R, the food of the producers, renewed in each generation.
        efficiency: A key of the spec: lambda, the share of food that becomes offspring.
        landscape: A key of the spec: how interactions are drawn: independent, correlated, xor-sum, xor-shifted or
            neutral.
        epistasis: A key of the spec: w, from 1 to L, if correlated: one flip changes a share w/L of a species.
        genome_length: A key of the spec: L, the bits in a genome.
        connectance: A key of the spec: c, the chance that two species interact.
        producer_fraction: A key of the spec: p, the chance that a species is a producer.
        interaction_shape: A key of the spec: the density of interactions: uniform or triangular.
        interaction_limit: A key of the spec: interactions lie between minus and plus this.
        founders: A key of the spec: random species at the start.
        founder_size: A key of the spec: individuals of each founder.
        grid: A key of the spec: the width and height of a torus of patches.
        patches: A key of the spec: a table of patches, with their names, places and own values.
        routes: A key of the spec: a table of the routes from patch to patch.
        dispersal_distance: A key of the spec: a route of the distance d weighs exp(-d / this).
        migration_rate: A key of the spec: the chance to leave a patch along one of its routes.
        drivers: A key of the spec: a table of parameters along the time.
        drivers_after: A key of the spec: after that table: hold (its last values) or repeat.
        drivers_start: A key of the spec: the generation of that table with which the run starts.
        treatment: A key of the spec: events, control (none take place) or without-GENOME.
        sample_every: A key of the spec: generations between rows of the series.
        snapshot_every: A key of the spec: generations between snapshots of the community.
        abundance_threshold: A key of the spec: the species table lists those that reach this population.
        ancestry: A key of the spec: true records who descends from whom, in the table lineages.
        community_rows: A key of the spec: the list of communities, for revisits, ends at this many rows.
        checkpoint_seconds: A key of the spec: the longest time between checkpoints.
        progress: Whether to draw a bar. By default long work gets one where a person is watching.
        **parameters: The parameters of your own model.
    """
    return answer("landscape", [source], options_in(locals(), "source"))


def theory(
    topic: Literal["markov", "counting", "optimum"],
    source: Spec | None = None,
    /,
    *,
    set: Pairs | None = None,
    encoding: Word | None = None,
    pair_chance: Number | None = None,
    generations: Count | None = None,
    warmup: Count | None = None,
    seed: Count | None = None,
    landscape_seed: Count | None = None,
    fecundity: Count | None = None,
    death_probability: Number | None = None,
    reproduction: Literal["split", "bud"] | None = None,
    mutation_rate: Number | None = None,
    mutation: Literal["per-gene", "one-bit"] | None = None,
    immigration_rate: Number | None = None,
    interaction_strength: Number | None = None,
    carrying_capacity: Number | None = None,
    habitat_strength: Number | None = None,
    damping: Number | None = None,
    resource: Number | None = None,
    efficiency: Number | None = None,
    landscape: Literal["independent", "correlated", "xor-sum", "xor-shifted", "neutral"] | None = None,
    epistasis: Count | None = None,
    genome_length: Count | None = None,
    connectance: Number | None = None,
    producer_fraction: Number | None = None,
    interaction_shape: Literal["uniform", "triangular"] | None = None,
    interaction_limit: Number | None = None,
    founders: Count | None = None,
    founder_size: Count | None = None,
    grid: tuple[int, int] | str | None = None,
    patches: SpecTable | None = None,
    routes: SpecTable | None = None,
    dispersal_distance: Number | None = None,
    migration_rate: Number | None = None,
    drivers: SpecTable | None = None,
    drivers_after: Literal["hold", "repeat"] | None = None,
    drivers_start: Count | None = None,
    treatment: str | None = None,
    sample_every: Count | None = None,
    snapshot_every: Count | None = None,
    abundance_threshold: Count | None = None,
    ancestry: bool | None = None,
    community_rows: Count | None = None,
    checkpoint_seconds: Number | None = None,
    progress: bool | None = None,
    **parameters: object,
) -> Result:
    """Give the papers' results for one species, and for a whole pool.

    Args:
        topic: With "markov", solve the exact Markov chain of a single species, for its distribution and its lifetime.
            It takes up to 30,000 parents, and for a food web needs a spec that lists the one species. With "counting",
            count the stable communities that the mutualistic pool holds. With "optimum", find the community towards
            which the mutualistic model evolves.
        source: The model or the spec file that gives the parameters. The default is mutualistic. A spec can be a
            dictionary, or in R a list with names.
        set: Set any key that 'coevo models MODEL' lists.
        encoding: Read text files in this encoding, such as windows-1252 or shift_jis. The default is UTF-8.
        pair_chance: For counting, give the chance that two species suit each other. It lies between 0 and 0.99. The
            default is 0.25.
        generations: A key of the spec: generations to record, after the warm-up.
        warmup: A key of the spec: generations before the recording starts.
        seed: A key of the spec: chooses the trajectory; drawn and recorded when absent.
        landscape_seed: A key of the spec: chooses the landscape; follows from the seed when absent.
        fecundity: A key of the spec: F, the offspring of a parent that breeds.
        death_probability: A key of the spec: the chance that an individual dies when its turn comes.
        reproduction: A key of the spec: split (two copies replace the parent) or bud (it stays, and adds one).
        mutation_rate: A key of the spec: mu, the mean number of mutated genes (bits) per offspring.
        mutation: A key of the spec: per-gene (each gene mutates, with chance mu/L) or one-bit (one does, with chance
            mu).
        immigration_rate: A key of the spec: the mean number of immigrants, of random genomes, in each generation and
            patch.
        interaction_strength: A key of the spec: W, how strongly species affect each other's breeding.
        carrying_capacity: A key of the spec: N0, the room for individuals: the more, the less crowding harms; inf for
            no limit.
        habitat_strength: A key of the spec: sigma, how strongly species improve or spoil each other's habitat.
        damping: A key of the spec: nu, a further harm of crowding, which grows as the square of the population.
        resource: A key of the spec: R, the food of the producers, renewed in each generation.
        efficiency: A key of the spec: lambda, the share of food that becomes offspring.
        landscape: A key of the spec: how interactions are drawn: independent, correlated, xor-sum, xor-shifted or
            neutral.
        epistasis: A key of the spec: w, from 1 to L, if correlated: one flip changes a share w/L of a species.
        genome_length: A key of the spec: L, the bits in a genome.
        connectance: A key of the spec: c, the chance that two species interact.
        producer_fraction: A key of the spec: p, the chance that a species is a producer.
        interaction_shape: A key of the spec: the density of interactions: uniform or triangular.
        interaction_limit: A key of the spec: interactions lie between minus and plus this.
        founders: A key of the spec: random species at the start.
        founder_size: A key of the spec: individuals of each founder.
        grid: A key of the spec: the width and height of a torus of patches.
        patches: A key of the spec: a table of patches, with their names, places and own values.
        routes: A key of the spec: a table of the routes from patch to patch.
        dispersal_distance: A key of the spec: a route of the distance d weighs exp(-d / this).
        migration_rate: A key of the spec: the chance to leave a patch along one of its routes.
        drivers: A key of the spec: a table of parameters along the time.
        drivers_after: A key of the spec: after that table: hold (its last values) or repeat.
        drivers_start: A key of the spec: the generation of that table with which the run starts.
        treatment: A key of the spec: events, control (none take place) or without-GENOME.
        sample_every: A key of the spec: generations between rows of the series.
        snapshot_every: A key of the spec: generations between snapshots of the community.
        abundance_threshold: A key of the spec: the species table lists those that reach this population.
        ancestry: A key of the spec: true records who descends from whom, in the table lineages.
        community_rows: A key of the spec: the list of communities, for revisits, ends at this many rows.
        checkpoint_seconds: A key of the spec: the longest time between checkpoints.
        progress: Whether to draw a bar. By default long work gets one where a person is watching.
        **parameters: The parameters of your own model.
    """
    return answer("theory", [topic, source], options_in(locals(), "topic", "source"))


def web(
    *sources: Web,
    layout: Literal["edges", "matrix"] | None = None,
    header: bool | None = None,
    columns: Word | Sequence[Word] | None = None,
    ignore: Word | Sequence[Word] | None = None,
    lump: bool | None = None,
    community: Literal["full", "core", "all"] | None = None,
    least_share: Number | None = None,
    write: Source | None = None,
    seed: Count | None = None,
    consumers: Word | Sequence[Word] | None = None,
    at: Count | None = None,
    patch: Patch | None = None,
    where: Pairs | None = None,
    out: Source | None = None,
    report: bool = True,
    sheet: Word | None = None,
    encoding: Word | None = None,
    progress: bool | None = None,
) -> Webs:
    """Measure and draw food webs, evolved and real, side by side.

    Args:
        *sources: Edge lists, matrices, Pajek, GML or GraphML files, runs, or folders of any of these. A run gives the
            means over all its snapshots, unless one is chosen with ``at``. A data frame, a matrix or a directed graph
            can stand in for a file.
        layout: Say what a table is, if the file leaves it open.
        header: Say whether an edge list has a header, if the file leaves it open.
        columns: Read the taxa of an edge list from these two columns, by name or number.
        ignore: Leave out this taxon of a file.
        lump: Lump taxa into trophic species. By default files are lumped, and runs are not.
        community: Measure only this web of a run. The web of all species needs ``at`` or ``write``.
        least_share: Keep only the links of a run that carry at least this share of their eater's diet. It lies between
            0 and 1.
        write: Write one web as FILE.csv or FILE.graphml, with links that point to the consumer. A run gives its last
            snapshot, or that of ``at``. GraphML has each species' name, population, trophic_level and
            level_above_resource, and each link's weight. The edge list has source, target, weight and interaction, and
            an isolated taxon is a row without a target, which few other programs understand.
        seed: Choose the webs of the niche model. The default is 1.
        consumers: Say which side eats: rows or columns, first or second, source or target. Each kind of file takes one.
        at: Take the last snapshot of a run up to this generation, instead of the last of all.
        patch: Take one patch, by its name. On a grid, give its number or its column and row, which all count from 0.
        where: Take only the runs of a sweep that have this value of a key.
        out: Write the page into this folder. The default is the folder of the runs, or else COMMAND-report. Without
            this option, only a command that prints text writes a page.
        report: If this is false, write no page and no figures.
        sheet: Read this sheet of a workbook, by its name or number. It is needed if several hold tables.
        encoding: Read text files in this encoding, such as windows-1252 or shift_jis. The default is UTF-8.
        progress: Whether to draw a bar. By default long work gets one where a person is watching.
    """
    return compare(sources, options_in(locals(), "sources"))


def infer(
    values: Values,
    *batches: Source,
    site: Word | None = None,
    ignore: Word | Sequence[Word] | None = None,
    columns: Word | Sequence[Word] | None = None,
    where: Pairs | None = None,
    missing: Word | Sequence[Word] | None = None,
    out: Source | None = None,
    decimal: Literal[".", ",", "point", "comma"] | None = None,
    sheet: Word | None = None,
    encoding: Word | None = None,
    progress: bool | None = None,
) -> Result:
    """Find which parameters, and which model, could have made the counts of a community, and check the answer.

    Args:
        values: The counts: a list, a table of sites and species, or a long table, as text or as an Excel workbook.
            Numbers or a data frame can stand in for it.
        *batches: The folder of a batch for each model, whose draws are the prior.
        site: In a table of sites and species, take the row or the column of this name.
        ignore: Leave out these columns or names, which are no species. With none, no name is refused for looking like a
            depth or a year.
        columns: In a long table, add up the second of these columns for each species of the first, or without a second
            count its rows.
        where: Take only the rows with this value in a column. Several values for one column are alternatives.
        missing: Take this for a missing count, such as -99.
        out: Write the page and the draws from the posteriors into this folder. The default is infer-report.
        decimal: Give the decimal mark. It is needed only if the file leaves it open.
        sheet: Read this sheet of a workbook, by its name or number. It is needed if several hold tables.
        encoding: Read text files in this encoding, such as windows-1252 or shift_jis. The default is UTF-8.
        progress: Whether to draw a bar. By default long work gets one where a person is watching.
    """
    return with_scratch(lambda options: study_counts(values, batches, options), options_in(locals(), "values", "batches"))


def fit(
    values: Values,
    /,
    *,
    discrete: bool = False,
    xmin: Number | None = None,
    bootstrap: Count | None = None,
    seed: Count | None = None,
    column: Word | None = None,
    missing: Word | Sequence[Word] | None = None,
    out: Source | None = None,
    decimal: Literal[".", ",", "point", "comma"] | None = None,
    sheet: Word | None = None,
    encoding: Word | None = None,
    progress: bool | None = None,
) -> Result:
    """Fit a power law to your own data, by the method of Clauset, Shalizi and Newman (2009).

    Args:
        values: A text file with columns, such as CSV, or an Excel workbook. Numbers or a data frame can stand in for
            it.
        discrete: Take the values for counts.
        xmin: Let the law start at this value. By default the start is found from the data.
        bootstrap: Test the fit on this many synthetic sets of data. With 1000, the p-value is good to about 0.02. It
            lies between 10 and 100000.
        seed: Choose the sets of the bootstrap. The default is 1.
        column: Read this column, by its name or its number from 1. It is needed if several hold numbers.
        missing: Take this for a missing value, such as -99.99, or say none if the file has no such code.
        out: Also write a figure as SVG, and its data as CSV, into DIR/figures.
        decimal: Give the decimal mark. It is needed only if the file leaves it open.
        sheet: Read this sheet of a workbook, by its name or number. It is needed if several hold tables.
        encoding: Read text files in this encoding, such as windows-1252 or shift_jis. The default is UTF-8.
        progress: Whether to draw a bar. By default long work gets one where a person is watching.
    """
    return study("fit", values, options_in(locals(), "values"))


def spectrum(
    values: Values,
    /,
    *,
    time: Word | None = None,
    interval: Number | None = None,
    range: Range | None = None,
    column: Word | None = None,
    missing: Word | Sequence[Word] | None = None,
    out: Source | None = None,
    decimal: Literal[".", ",", "point", "comma"] | None = None,
    sheet: Word | None = None,
    encoding: Word | None = None,
    progress: bool | None = None,
) -> Result:
    """Give the power spectrum of your own evenly spaced series, and its exponent.

    Args:
        values: A text file with columns, such as CSV, or an Excel workbook. Numbers or a data frame can stand in for
            it.
        time: Read evenly spaced times or dates from this column, or from several, as in year,month.
        interval: Without such a column, give the time between two values. The default is 1. It lies between 1e-15 and
            1e15.
        range: Fit only this range of frequencies.
        column: Read this column, by its name or its number from 1. It is needed if several hold numbers.
        missing: Take this for a missing value, such as -99.99, or say none if the file has no such code.
        out: Also write a figure as SVG, and its data as CSV, into DIR/figures.
        decimal: Give the decimal mark. It is needed only if the file leaves it open.
        sheet: Read this sheet of a workbook, by its name or number. It is needed if several hold tables.
        encoding: Read text files in this encoding, such as windows-1252 or shift_jis. The default is UTF-8.
        progress: Whether to draw a bar. By default long work gets one where a person is watching.
    """
    return study("spectrum", values, options_in(locals(), "values"))


def reproduce(
    paper: str | None = None,
    /,
    *,
    scale: Literal["quick", "full"] | None = None,
    webs: Source | None = None,
    specs: Source | None = None,
    seed: Count | None = None,
    out: Source | None = None,
    dry_run: bool = False,
    consumers: Word | Sequence[Word] | None = None,
    slurm: bool = False,
    partition: Word | None = None,
    account: Word | None = None,
    time: Word | None = None,
    mem: Word | None = None,
    sbatch: Pairs | None = None,
    tasks: Count | None = None,
    fresh_options: bool = False,
    jobs: Count | None = None,
    report: bool = True,
    encoding: Word | None = None,
    progress: bool | None = None,
) -> Result:
    """Repeat the five papers: figures, tables and a verdict on each claim. The same command goes on after a stop.

    Args:
        paper: The paper to repeat. The default is all five. They are rikvold-zia-2003, rikvold-2007,
            rikvold-sevim-2007, rikvold-2009a and rikvold-2009b.
        scale: The quick scale takes minutes. The full one has the papers' lengths and numbers of runs. The default is
            quick.
        webs: Read your copy of the empirical food webs of Rikvold and Sevim from this folder, one file for each. A file
            is known by a word in its name, whatever its letter case, spaces and punctuation: benguela, bridgebrook,
            broom, canton, chesapeake, coachella, elverde, grass, littlerock, reef, shelf, skipwith, stmarks, stmartin,
            stony, or ythan, which two can have.
        specs: Use the changed specs in this folder in place of the papers' own.
        seed: Choose all runs and landscapes. The default is the seed of the folder, or else 1.
        out: Work in this folder, which is new, empty or an earlier reproduction. The default is reproduction.
        dry_run: State the time and the disk that it needs, and store nothing.
        consumers: Say which side eats: rows or columns, first or second, source or target. Each kind of file takes one.
        slurm: Submit the runs to Slurm as a job array, and return at once.
        partition: With Slurm, submit to this partition.
        account: With Slurm, charge this account.
        time: With Slurm, give each task this much time. One that needs more writes a checkpoint and is requeued.
        mem: With Slurm, give each task this much memory. At the papers' parameters 500M is enough.
        sbatch: With Slurm, pass any further long option to sbatch.
        tasks: With Slurm, share the runs among this many tasks at most. It lies between 1 and 100000.
        fresh_options: With Slurm, keep no option of the last submission.
        jobs: Use this many cores, or tasks of Slurm at once, which changes no result. All are used by default. It lies
            between 1 and 100000.
        report: If this is false, write no page and no figures.
        encoding: Read text files in this encoding, such as windows-1252 or shift_jis. The default is UTF-8.
        progress: Whether to draw a bar. By default long work gets one where a person is watching.
    """
    return answer("reproduce", [paper], options_in(locals(), "paper"))


def models(
    model: str | None = None,
    /,
    *,
    equations: bool = False,
    progress: bool | None = None,
) -> Result:
    """List the models and the examples, or print one's default spec to save and change.

    Args:
        model: The model or example whose spec is printed.
        equations: Print a built-in model as equations, which you can change.
        progress: Whether to draw a bar. By default long work gets one where a person is watching.
    """
    return answer("models", [model], options_in(locals(), "model"))


class Run(Folder):
    """The folder of a run, an ensemble or a batch. Each command on it is a method.

    It can stand wherever a path can. It also holds what the command that gave it has printed, such as
    ``lake.runs[0].state_hash``.

    Attributes:
        folder: Its absolute path.
    """

    __module__ = "coevo"

    table = export
    resume = resume
    fork = fork
    live = live
    status = status
    analyze = analyze
    report = report
    export = export
    forecast = forecast
    tree = tree
    community = community
    escape = escape
    landscape = landscape
    web = web


class Simulation(Stepping):
    """An evolving ecosystem in memory, which stores nothing. Its founders, or a snapshot of a run, are generation 0.

    Use it in a ``with`` block, or ``close`` it, to free its memory at once. Another process can get it as an argument:
    it is then simulated again from its ``spec``, which gives the same bits.
    """

    __module__ = "coevo"

    community = community

    def __init__(
        self,
        source: Spec,
        /,
        *,
        at: Count | None = None,
        patch: Patch | None = None,
        seed: Count | None = None,
        landscape_seed: Count | None = None,
        event: Event | Sequence[Event] | None = None,
        set: Pairs | None = None,
        encoding: Word | None = None,
        generations: Count | None = None,
        warmup: Count | None = None,
        fecundity: Count | None = None,
        death_probability: Number | None = None,
        reproduction: Literal["split", "bud"] | None = None,
        mutation_rate: Number | None = None,
        mutation: Literal["per-gene", "one-bit"] | None = None,
        immigration_rate: Number | None = None,
        interaction_strength: Number | None = None,
        carrying_capacity: Number | None = None,
        habitat_strength: Number | None = None,
        damping: Number | None = None,
        resource: Number | None = None,
        efficiency: Number | None = None,
        landscape: Literal["independent", "correlated", "xor-sum", "xor-shifted", "neutral"] | None = None,
        epistasis: Count | None = None,
        genome_length: Count | None = None,
        connectance: Number | None = None,
        producer_fraction: Number | None = None,
        interaction_shape: Literal["uniform", "triangular"] | None = None,
        interaction_limit: Number | None = None,
        founders: Count | None = None,
        founder_size: Count | None = None,
        grid: tuple[int, int] | str | None = None,
        patches: SpecTable | None = None,
        routes: SpecTable | None = None,
        dispersal_distance: Number | None = None,
        migration_rate: Number | None = None,
        drivers: SpecTable | None = None,
        drivers_after: Literal["hold", "repeat"] | None = None,
        drivers_start: Count | None = None,
        treatment: str | None = None,
        sample_every: Count | None = None,
        snapshot_every: Count | None = None,
        abundance_threshold: Count | None = None,
        ancestry: bool | None = None,
        community_rows: Count | None = None,
        checkpoint_seconds: Number | None = None,
        **parameters: object,
    ) -> None:
        """Start an ecosystem in memory, at generation 0, to step it, look at it and disturb it by hand.

        Args:
            source: The name of a model, a spec file, the lines of a spec, or a run whose snapshot is the start. A spec can
                be a dictionary, or in R a list with names.
            at: Take the last snapshot of a run up to this generation, instead of the last of all.
            patch: Take one patch, by its name. On a grid, give its number or its column and row, which all count from 0.
            seed: Choose the trajectory, or the seeds of an ensemble. By default a seed is drawn and recorded.
            landscape_seed: Choose one pool of species. By default it follows from each run's seed, and a snapshot keeps its
                own.
            event: Add an event, such as 'at=100, set.resource=500' or 'at=100, cull=0.9'.
            set: Set any key that 'coevo models MODEL' lists.
            encoding: Read text files in this encoding, such as windows-1252 or shift_jis. The default is UTF-8.
            generations: A key of the spec: generations to record, after the warm-up.
            warmup: A key of the spec: generations before the recording starts.
            fecundity: A key of the spec: F, the offspring of a parent that breeds.
            death_probability: A key of the spec: the chance that an individual dies when its turn comes.
            reproduction: A key of the spec: split (two copies replace the parent) or bud (it stays, and adds one).
            mutation_rate: A key of the spec: mu, the mean number of mutated genes (bits) per offspring.
            mutation: A key of the spec: per-gene (each gene mutates, with chance mu/L) or one-bit (one does, with chance
                mu).
            immigration_rate: A key of the spec: the mean number of immigrants, of random genomes, in each generation and
                patch.
            interaction_strength: A key of the spec: W, how strongly species affect each other's breeding.
            carrying_capacity: A key of the spec: N0, the room for individuals: the more, the less crowding harms; inf for
                no limit.
            habitat_strength: A key of the spec: sigma, how strongly species improve or spoil each other's habitat.
            damping: A key of the spec: nu, a further harm of crowding, which grows as the square of the population.
            resource: A key of the spec: R, the food of the producers, renewed in each generation.
            efficiency: A key of the spec: lambda, the share of food that becomes offspring.
            landscape: A key of the spec: how interactions are drawn: independent, correlated, xor-sum, xor-shifted or
                neutral.
            epistasis: A key of the spec: w, from 1 to L, if correlated: one flip changes a share w/L of a species.
            genome_length: A key of the spec: L, the bits in a genome.
            connectance: A key of the spec: c, the chance that two species interact.
            producer_fraction: A key of the spec: p, the chance that a species is a producer.
            interaction_shape: A key of the spec: the density of interactions: uniform or triangular.
            interaction_limit: A key of the spec: interactions lie between minus and plus this.
            founders: A key of the spec: random species at the start.
            founder_size: A key of the spec: individuals of each founder.
            grid: A key of the spec: the width and height of a torus of patches.
            patches: A key of the spec: a table of patches, with their names, places and own values.
            routes: A key of the spec: a table of the routes from patch to patch.
            dispersal_distance: A key of the spec: a route of the distance d weighs exp(-d / this).
            migration_rate: A key of the spec: the chance to leave a patch along one of its routes.
            drivers: A key of the spec: a table of parameters along the time.
            drivers_after: A key of the spec: after that table: hold (its last values) or repeat.
            drivers_start: A key of the spec: the generation of that table with which the run starts.
            treatment: A key of the spec: events, control (none take place) or without-GENOME.
            sample_every: A key of the spec: generations between rows of the series.
            snapshot_every: A key of the spec: generations between snapshots of the community.
            abundance_threshold: A key of the spec: the species table lists those that reach this population.
            ancestry: A key of the spec: true records who descends from whom, in the table lineages.
            community_rows: A key of the spec: the list of communities, for revisits, ends at this many rows.
            checkpoint_seconds: A key of the spec: the longest time between checkpoints.
            **parameters: The parameters of your own model.
        """
        self._start(source, options_in(locals(), "self", "source"))

    def set(
        self,
        /,
        *,
        fecundity: Count | None = None,
        death_probability: Number | None = None,
        reproduction: Literal["split", "bud"] | None = None,
        mutation_rate: Number | None = None,
        mutation: Literal["per-gene", "one-bit"] | None = None,
        immigration_rate: Number | None = None,
        interaction_strength: Number | None = None,
        carrying_capacity: Number | None = None,
        habitat_strength: Number | None = None,
        damping: Number | None = None,
        resource: Number | None = None,
        efficiency: Number | None = None,
        migration_rate: Number | None = None,
        patch: Patch | None = None,
        **parameters: object,
    ) -> None:
        """Change parameters of a simulation. Each holds until the next change of its key.

        Args:
            fecundity: A key of the spec: F, the offspring of a parent that breeds.
            death_probability: A key of the spec: the chance that an individual dies when its turn comes.
            reproduction: A key of the spec: split (two copies replace the parent) or bud (it stays, and adds one).
            mutation_rate: A key of the spec: mu, the mean number of mutated genes (bits) per offspring.
            mutation: A key of the spec: per-gene (each gene mutates, with chance mu/L) or one-bit (one does, with chance
                mu).
            immigration_rate: A key of the spec: the mean number of immigrants, of random genomes, in each generation and
                patch.
            interaction_strength: A key of the spec: W, how strongly species affect each other's breeding.
            carrying_capacity: A key of the spec: N0, the room for individuals: the more, the less crowding harms; inf for
                no limit.
            habitat_strength: A key of the spec: sigma, how strongly species improve or spoil each other's habitat.
            damping: A key of the spec: nu, a further harm of crowding, which grows as the square of the population.
            resource: A key of the spec: R, the food of the producers, renewed in each generation.
            efficiency: A key of the spec: lambda, the share of food that becomes offspring.
            migration_rate: A key of the spec: the chance to leave a patch along one of its routes.
            patch: The one patch in which they change. By default they change in all.
            **parameters: The parameters of your own model.
        """
        self._ask("set", options=options_in(locals(), "self"))
