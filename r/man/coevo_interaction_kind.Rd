\name{coevo_interaction_kind}
\alias{coevo_interaction_kind}
\title{Say what the interactions of a simulation are}
\description{
They are the matrix M, a definition in the model's equations, or the derivative of its growth.
}
\usage{
coevo_interaction_kind(simulation)
}
\arguments{
\item{simulation}{A simulation, from \code{\link{coevo_simulation}}.}
}
\value{
\code{"matrix"}, \code{"definition"} or \code{"derivative"}.
}
