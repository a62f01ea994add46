\name{coevo_diversity}
\alias{coevo_diversity}
\title{Give the diversity of a simulation}
\description{
This is the exponential of the Shannon entropy of the populations.
}
\usage{
coevo_diversity(simulation)
}
\arguments{
\item{simulation}{A simulation, from \code{\link{coevo_simulation}}.}
}
\value{
A number, which can also be read as \code{simulation$diversity}.
}
