\name{coevo_richness}
\alias{coevo_richness}
\title{Count the species of a simulation}
\description{
On a grid a species counts once, however many patches it lives in.
}
\usage{
coevo_richness(simulation)
}
\arguments{
\item{simulation}{A simulation, from \code{\link{coevo_simulation}}.}
}
\value{
A number, which can also be read as \code{simulation$richness}.
}
