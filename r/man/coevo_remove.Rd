\name{coevo_remove}
\alias{coevo_remove}
\title{Remove an exact number of individuals from a simulation}
\description{
It takes effect at once. If the species has fewer individuals, it is an error, and none is removed.
}
\usage{
coevo_remove(simulation, genome, population, patch)
}
\arguments{
\item{simulation}{A simulation, from \code{\link{coevo_simulation}}.}
\item{genome}{A species, as for \code{\link{coevo_cull}}.}
\item{population}{The number of individuals.}
\item{patch}{The patch to take them from, if there are several.}
}
\value{
The simulation, so that calls can be joined in a pipe.
}
