% This file is generated from the source. The page on development says how to renew it.
\name{coevo_fork}
\alias{coevo_fork}
\encoding{UTF-8}
\title{Start new runs from a stored snapshot, with other parameters, seeds or events}
\description{
Start new runs from a stored snapshot, with other parameters, seeds or events.
}
\usage{
coevo_fork(
  .run,
  ...,
  spec = NULL,
  knock_out = FALSE,
  at = NULL,
  patch = NULL,
  out = NULL,
  generations = NULL,
  warmup = NULL,
  replicates = NULL,
  sweep = NULL,
  controls = FALSE,
  dry_run = FALSE,
  slurm = FALSE,
  partition = NULL,
  account = NULL,
  time = NULL,
  mem = NULL,
  sbatch = NULL,
  tasks = NULL,
  fresh_options = FALSE,
  jobs = NULL,
  report = TRUE,
  overwrite = FALSE,
  seed = NULL,
  landscape_seed = NULL,
  event = NULL,
  set = NULL,
  encoding = NULL,
  fecundity = NULL,
  death_probability = NULL,
  reproduction = NULL,
  mutation_rate = NULL,
  mutation = NULL,
  immigration_rate = NULL,
  interaction_strength = NULL,
  carrying_capacity = NULL,
  habitat_strength = NULL,
  damping = NULL,
  resource = NULL,
  efficiency = NULL,
  landscape = NULL,
  epistasis = NULL,
  genome_length = NULL,
  connectance = NULL,
  producer_fraction = NULL,
  interaction_shape = NULL,
  interaction_limit = NULL,
  founders = NULL,
  founder_size = NULL,
  grid = NULL,
  patches = NULL,
  routes = NULL,
  dispersal_distance = NULL,
  migration_rate = NULL,
  drivers = NULL,
  drivers_after = NULL,
  drivers_start = NULL,
  treatment = NULL,
  sample_every = NULL,
  snapshot_every = NULL,
  abundance_threshold = NULL,
  ancestry = NULL,
  community_rows = NULL,
  checkpoint_seconds = NULL,
  progress = NULL
)
}
\arguments{
\item{.run}{The folder of the parent run, or a folder of runs to fork each.}
\item{...}{The parameters of your own model.}
\item{spec}{Take keys, sweeps and events from this spec. Other options override it.}
\item{knock_out}{Remove each core species in turn, beside controls, to rank the keystone species.}
\item{at}{Take the last snapshot of a run up to this generation, instead of the last of all.}
\item{patch}{Take one patch, by its name. On a grid, give its number or its column and row, which all count from 0.}
\item{out}{Store the runs in this new or empty folder. The default is runs/MODEL-SEED.}
\item{generations}{Record this many generations after the warm-up. It lies between 1 and 1e15.}
\item{warmup}{Simulate this many generations before the recording starts. It lies between 0 and 1e15.}
\item{replicates}{Make this many runs of each parameter set, which differ in their seeds. It lies between 1 and 100000.}
\item{sweep}{Give a key each of these values. With several keys, all combinations are run.}
\item{controls}{Run each replicate with the events and without, to measure the response. The default is 16 pairs.}
\item{dry_run}{With \code{slurm}, print the job script and store nothing.}
\item{slurm}{Submit the runs to Slurm as a job array, and return at once.}
\item{partition}{With Slurm, submit to this partition.}
\item{account}{With Slurm, charge this account.}
\item{time}{With Slurm, give each task this much time. One that needs more writes a checkpoint and is requeued.}
\item{mem}{With Slurm, give each task this much memory. At the papers' parameters 500M is enough.}
\item{sbatch}{With Slurm, pass any further long option to sbatch.}
\item{tasks}{With Slurm, share the runs among this many tasks at most. It lies between 1 and 100000.}
\item{fresh_options}{With Slurm, keep no option of the last submission.}
\item{jobs}{Use this many cores, or tasks of Slurm at once, which changes no result. All are used by default. It lies
  between 1 and 100000.}
\item{report}{If this is false, write no page and no figures.}
\item{overwrite}{Replace the runs that the folder holds, and their reports. Your own files in it stay.}
\item{seed}{Choose the trajectory, or the seeds of an ensemble. By default a seed is drawn and recorded.}
\item{landscape_seed}{Choose one pool of species. By default it follows from each run's seed, and a snapshot keeps its
  own.}
\item{event}{Add an event, such as 'at=100, set.resource=500' or 'at=100, cull=0.9'.}
\item{set}{Set any key that 'coevo models MODEL' lists.}
\item{encoding}{Read text files in this encoding, such as windows-1252 or shift_jis. The default is UTF-8.}
\item{fecundity}{A key of the spec: F, the offspring of a parent that breeds.}
\item{death_probability}{A key of the spec: the chance that an individual dies when its turn comes.}
\item{reproduction}{A key of the spec: split (two copies replace the parent) or bud (it stays, and adds one).}
\item{mutation_rate}{A key of the spec: mu, the mean number of mutated genes (bits) per offspring.}
\item{mutation}{A key of the spec: per-gene (each gene mutates, with chance mu/L) or one-bit (one does, with chance
  mu).}
\item{immigration_rate}{A key of the spec: the mean number of immigrants, of random genomes, in each generation and
  patch.}
\item{interaction_strength}{A key of the spec: W, how strongly species affect each other's breeding.}
\item{carrying_capacity}{A key of the spec: N0, the room for individuals: the more, the less crowding harms; inf for no
  limit.}
\item{habitat_strength}{A key of the spec: sigma, how strongly species improve or spoil each other's habitat.}
\item{damping}{A key of the spec: nu, a further harm of crowding, which grows as the square of the population.}
\item{resource}{A key of the spec: R, the food of the producers, renewed in each generation.}
\item{efficiency}{A key of the spec: lambda, the share of food that becomes offspring.}
\item{landscape}{A key of the spec: how interactions are drawn: independent, correlated, xor-sum, xor-shifted or
  neutral.}
\item{epistasis}{A key of the spec: w, from 1 to L, if correlated: one flip changes a share w/L of a species.}
\item{genome_length}{A key of the spec: L, the bits in a genome.}
\item{connectance}{A key of the spec: c, the chance that two species interact.}
\item{producer_fraction}{A key of the spec: p, the chance that a species is a producer.}
\item{interaction_shape}{A key of the spec: the density of interactions: uniform or triangular.}
\item{interaction_limit}{A key of the spec: interactions lie between minus and plus this.}
\item{founders}{A key of the spec: random species at the start.}
\item{founder_size}{A key of the spec: individuals of each founder.}
\item{grid}{A key of the spec: the width and height of a torus of patches.}
\item{patches}{A key of the spec: a table of patches, with their names, places and own values.}
\item{routes}{A key of the spec: a table of the routes from patch to patch.}
\item{dispersal_distance}{A key of the spec: a route of the distance d weighs exp(-d / this).}
\item{migration_rate}{A key of the spec: the chance to leave a patch along one of its routes.}
\item{drivers}{A key of the spec: a table of parameters along the time.}
\item{drivers_after}{A key of the spec: after that table: hold (its last values) or repeat.}
\item{drivers_start}{A key of the spec: the generation of that table with which the run starts.}
\item{treatment}{A key of the spec: events, control (none take place) or without-GENOME.}
\item{sample_every}{A key of the spec: generations between rows of the series.}
\item{snapshot_every}{A key of the spec: generations between snapshots of the community.}
\item{abundance_threshold}{A key of the spec: the species table lists those that reach this population.}
\item{ancestry}{A key of the spec: true records who descends from whom, in the table lineages.}
\item{community_rows}{A key of the spec: the list of communities, for revisits, ends at this many rows.}
\item{checkpoint_seconds}{A key of the spec: the longest time between checkpoints.}
\item{progress}{Whether to draw a bar. By default long work gets one where a person is watching.}
}
\value{
A \link[=coevo_result]{run}: a list with its \code{folder}, and with the state of its \code{runs}.
}
\seealso{
\link{coevo} says how values are given, and has examples.
}
