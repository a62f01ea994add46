\name{coevo_spec}
\alias{coevo_spec}
\title{Give the spec that repeats a simulation}
\description{
With it, \code{\link{coevo_run}} repeats the simulation up to now, bit for bit, with its interventions.
}
\usage{
coevo_spec(simulation)
}
\arguments{
\item{simulation}{A simulation, from \code{\link{coevo_simulation}}. A run gives its stored spec.}
}
\value{
The lines of the spec in one string.
}
