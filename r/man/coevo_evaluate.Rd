\name{coevo_evaluate}
\alias{coevo_evaluate}
\title{Work out a definition of a simulation's equations}
\description{
It gives the value in the present generation, and changes nothing.
}
\usage{
coevo_evaluate(simulation, name, patch = NULL)
}
\arguments{
\item{simulation}{A simulation of a model that is typed as equations, from \code{\link{coevo_simulation}}.}
\item{name}{The name of a definition, a parameter, a variable, a trait or a matrix.}
\item{patch}{The patch, if there are several.}
}
\value{
A number, or with one index a vector, or with two a matrix. Both have the genomes as their names. A list such as
\code{supply[r]} gives a vector of its elements, and \code{u[i,r]} a column for each.
}
