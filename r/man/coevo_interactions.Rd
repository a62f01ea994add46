\name{coevo_interactions}
\alias{coevo_interactions}
\title{Give the interactions between the species of a simulation}
\description{
\code{\link{coevo_interaction_kind}} says what these effects are.
}
\usage{
coevo_interactions(simulation, patch = NULL)
}
\arguments{
\item{simulation}{A simulation, from \code{\link{coevo_simulation}}.}
\item{patch}{One patch of a grid, by its number or by its column and row, from 0. All are taken when it is absent.}
}
\value{
A matrix with the genomes of \code{\link{coevo_species}} as its names, whose element \code{[i, j]} is the effect of j on i.
}
