% This file is generated from the source. The page on development says how to renew it.
\name{coevo_set}
\alias{coevo_set}
\encoding{UTF-8}
\title{Change parameters of a simulation}
\description{
Change parameters of a simulation. Each holds until the next change of its key.
}
\usage{
coevo_set(
  .simulation,
  ...,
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
  migration_rate = NULL,
  patch = NULL
)
}
\arguments{
\item{.simulation}{A simulation.}
\item{...}{The parameters of your own model.}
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
\item{migration_rate}{A key of the spec: the chance to leave a patch along one of its routes.}
\item{patch}{The one patch in which they change. By default they change in all.}
}
\value{
The simulation, so that calls can be joined in a pipe.
}
\seealso{
\link{coevo} says how values are given, and has examples.
}
