% This file is generated from the source. The page on development says how to renew it.
\name{coevo_status}
\alias{coevo_status}
\encoding{UTF-8}
\title{Show the state and progress of runs, also in Slurm's queue}
\description{
Show the state and progress of runs, also in Slurm's queue. For a single run, check every file.
}
\usage{
coevo_status(
  .run,
  progress = NULL
)
}
\arguments{
\item{.run}{The folder of a run, of several, of a batch or of an escape experiment.}
\item{progress}{Whether to draw a bar. By default long work gets one where a person is watching.}
}
\value{
A \link[=coevo_result]{result}, which is a list of what the command prints as JSON.
}
\seealso{
\link{coevo} says how values are given, and has examples.
}
