% This file is generated from the source. The page on development says how to renew it.
\name{coevo_simulation}
\alias{coevo_simulation}
\encoding{UTF-8}
\title{Start an ecosystem in memory, at generation 0, to step it, look at it and disturb it by hand}
\description{
Start an ecosystem in memory, at generation 0, to step it, look at it and disturb it by hand.
}
\usage{
coevo_simulation(
  .source,
  ...,
  at = NULL,
  patch = NULL,
  seed = NULL,
  landscape_seed = NULL,
  event = NULL,
  set = NULL,
  encoding = NULL,
  generations = NULL,
  warmup = NULL,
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
  checkpoint_seconds = NULL
)
}
\arguments{
\item{.source}{The name of a model, a spec file, the lines of a spec, or a run whose snapshot is the start. A spec can
  be a dictionary, or in R a list with names.}
\item{...}{The parameters of your own model.}
\item{at}{Take the last snapshot of a run up to this generation, instead of the last of all.}
\item{patch}{Take one patch, by its name. On a grid, give its number or its column and row, which all count from 0.}
\item{seed}{Choose the trajectory, or the seeds of an ensemble. By default a seed is drawn and recorded.}
\item{landscape_seed}{Choose one pool of species. By default it follows from each run's seed, and a snapshot keeps its
  own.}
\item{event}{Add an event, such as 'at=100, set.resource=500' or 'at=100, cull=0.9'.}
\item{set}{Set any key that 'coevo models MODEL' lists.}
\item{encoding}{Read text files in this encoding, such as windows-1252 or shift_jis. The default is UTF-8.}
\item{generations}{A key of the spec: generations to record, after the warm-up.}
\item{warmup}{A key of the spec: generations before the recording starts.}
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
}
\value{
A simulation, which \code{\link{coevo_advance}} and its relatives change in place.
}
\seealso{
\link{coevo} says how values are given, and has examples.
}
