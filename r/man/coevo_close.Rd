\name{coevo_close}
\alias{coevo_close}
\title{Free a simulation}
\description{
Its generation, population, richness and diversity can still be read.
}
\usage{
coevo_close(simulation)
}
\arguments{
\item{simulation}{A simulation, from \code{\link{coevo_simulation}}.}
}
\value{
The closed simulation.
}
