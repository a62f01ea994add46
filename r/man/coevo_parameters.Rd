\name{coevo_parameters}
\alias{coevo_parameters}
\title{Give the parameters of a run}
\description{
This is the same as \code{run$parameters}.
}
\usage{
coevo_parameters(run)
}
\arguments{
\item{run}{A run, an ensemble or a batch, or the path of its folder.}
}
\value{
A list with the value of each key that its runs share, and the values of each key that is swept.
}
