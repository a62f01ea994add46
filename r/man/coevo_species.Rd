\name{coevo_species}
\alias{coevo_species}
\title{List the species of a simulation}
\description{
They stand in their order of arrival.
}
\usage{
coevo_species(simulation, patch = NULL)
}
\arguments{
\item{simulation}{A simulation, from \code{\link{coevo_simulation}}.}
\item{patch}{One patch of a grid, by its number or by its column and row, from 0. All are taken when it is absent.}
}
\value{
A data frame with the genome, the population, the probability of reproducing and the traits of each species.
}
