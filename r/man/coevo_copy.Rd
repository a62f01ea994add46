\name{coevo_copy}
\alias{coevo_copy}
\title{Copy a simulation}
\description{
An assignment gives the same simulation another name, and this gives an independent one.
}
\usage{
coevo_copy(simulation, seed = NULL)
}
\arguments{
\item{simulation}{A simulation, from \code{\link{coevo_simulation}}.}
\item{seed}{It gives the copy random numbers of its own. Without it, the copy goes on with the same bits.}
}
\value{
A new simulation.
}
