\name{coevo_generation}
\alias{coevo_generation}
\title{Give the generation of a simulation}
\description{
Generations are counted from the founders.
}
\usage{
coevo_generation(simulation)
}
\arguments{
\item{simulation}{A simulation, from \code{\link{coevo_simulation}}.}
}
\value{
A number, which can also be read as \code{simulation$generation}.
}
