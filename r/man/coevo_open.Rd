\name{coevo_open}
\alias{coevo_open}
\title{Open a folder of runs}
\description{
The runs may still be in progress.
}
\usage{
coevo_open(folder)
}
\arguments{
\item{folder}{The folder of a run, of an ensemble or of an escape experiment.}
}
\value{
A run: a list with its \code{folder}, and with the state of its \code{runs} at that moment.
}
