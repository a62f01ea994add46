\name{coevo_cull}
\alias{coevo_cull}
\title{Remove individuals from a simulation}
\description{
It takes effect at once, on one species or on all, and in one patch or in all.
}
\usage{
coevo_cull(simulation, share, genome, patch)
}
\arguments{
\item{simulation}{A simulation, from \code{\link{coevo_simulation}}.}
\item{share}{The probability with which each individual is removed.}
\item{genome}{A species, by its genome, its name, or its inherited traits, as in \code{list(x = 0.5)}.
  Give a genome of more than 15 digits as character.}
\item{patch}{One patch of a grid, by its number or by its column and row, from 0. All are taken when it is absent.}
}
\value{
The simulation, so that calls can be joined in a pipe.
}
