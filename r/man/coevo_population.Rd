\name{coevo_population}
\alias{coevo_population}
\title{Count the individuals of a simulation}
\description{
On a grid this counts all patches together.
}
\usage{
coevo_population(simulation)
}
\arguments{
\item{simulation}{A simulation, from \code{\link{coevo_simulation}}.}
}
\value{
A number, which can also be read as \code{simulation$population}.
}
