\name{coevo_simulation}
\alias{coevo_simulation}
\alias{coevo_advance}
\alias{coevo_generation}
\alias{coevo_population}
\alias{coevo_richness}
\alias{coevo_diversity}
\alias{coevo_species}
\alias{coevo_interactions}
\alias{coevo_interaction_kind}
\alias{coevo_environment}
\alias{coevo_cull}
\alias{coevo_introduce}
\alias{coevo_set}
\alias{coevo_copy}
\alias{coevo_spec}
\alias{coevo_close}
\title{Step a Simulation by Hand}
\description{
A simulation starts at generation 0, lives in memory and stores nothing. The functions change it in place, and each intervention
takes effect at once. After an interrupt it stands at a whole generation, and can go on.
}
\usage{
coevo_simulation(.source, ...)
coevo_advance(simulation, generations = 1, progress = NULL)
coevo_generation(simulation)
coevo_population(simulation)
coevo_richness(simulation)
coevo_diversity(simulation)
coevo_species(simulation, patch = NULL)
coevo_interactions(simulation, patch = NULL)
coevo_interaction_kind(simulation)
coevo_environment(simulation, patch = NULL)
coevo_cull(simulation, share, genome, patch)
coevo_introduce(simulation, genome, population, patch)
coevo_set(.simulation, ...)
coevo_copy(simulation, seed = NULL)
coevo_spec(simulation)
coevo_close(simulation)
}
\arguments{
\item{.source}{The name of a model, the path of a spec file, or the lines of a spec in one string.}
\item{...}{Keys of the spec, such as \code{seed = 1} or \code{resource = 500}.}
\item{simulation, .simulation}{A simulation.}
\item{generations}{How many more to simulate. There are fewer if all species die out.}
\item{progress}{Whether to draw a bar. When it is absent, long work in an interactive session gets one.}
\item{patch}{One patch of a grid, by its number or by its column and row, from 0. All are taken when it is absent.}
\item{share}{The probability with which each individual is removed.}
\item{genome}{A species, by its genome or its name. Give a genome of more than 15 digits as character.}
\item{population}{The number of individuals to add, to each patch that gets them.}
\item{seed}{Gives the copy random numbers of its own. Without it, the copy goes on with the same bits.}
}
\value{
\code{coevo_species} gives a data frame with the genome, the population, the probability of reproducing and the traits of each
species. \code{coevo_interactions} gives their matrix, in which element \code{[i, j]} is the effect of j on i.
\code{coevo_interaction_kind} says whether that is the \code{"matrix"} M, the model's own \code{"definition"} or the
\code{"derivative"} of its growth.
\code{coevo_environment} gives a named vector of the model's environment variables and records. \code{coevo_spec}
gives the spec with which \code{\link{coevo_run}} repeats the simulation up to now, bit for bit, with its interventions.

The four counts can also be read as \code{simulation$population} and so on. The other functions give a simulation, so they can
be joined in a pipe.
}
\examples{
\dontrun{
sim <- coevo_simulation("predator-prey", seed = 1)
sim |> coevo_advance(10000) |> coevo_cull(0.5) |> coevo_advance(100)
coevo_species(sim)
again <- coevo_run(coevo_spec(sim), out = "again")
}
}
