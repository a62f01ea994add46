\name{coevo_introduce}
\alias{coevo_introduce}
\title{Add individuals to a simulation}
\description{
It takes effect at once, in one patch or in each.
}
\usage{
coevo_introduce(simulation, genome, population, patch)
}
\arguments{
\item{simulation}{A simulation, from \code{\link{coevo_simulation}}.}
\item{genome}{A species, by its genome, its name, or its inherited traits, as in \code{list(x = 0.5)}.
  Give a genome of more than 15 digits as character.}
\item{population}{The number of individuals to add, to each patch that gets them.}
\item{patch}{One patch of a grid, by its number or by its column and row, from 0. All are taken when it is absent.}
}
\value{
The simulation, so that calls can be joined in a pipe.
}
