\name{coevo_environment}
\alias{coevo_environment}
\title{Give the environment of a simulation}
\description{
On a grid the values are those of one patch, or else the means over all.
}
\usage{
coevo_environment(simulation, patch = NULL)
}
\arguments{
\item{simulation}{A simulation, from \code{\link{coevo_simulation}}.}
\item{patch}{One patch of a grid, by its number or by its column and row, from 0. All are taken when it is absent.}
}
\value{
A named vector of the model's environment variables and records.
}
