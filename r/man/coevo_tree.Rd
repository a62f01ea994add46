% This file is generated from the source. The page on development says how to renew it.
\name{coevo_tree}
\alias{coevo_tree}
\encoding{UTF-8}
\title{Measure and draw who descends from whom, in runs that have ancestry = true}
\description{
Measure and draw who descends from whom, in runs that have ancestry = true.
}
\usage{
coevo_tree(
  .run,
  at = NULL,
  extinct = FALSE,
  least_peak = NULL,
  write = NULL,
  out = NULL,
  report = TRUE,
  where = NULL,
  progress = NULL
)
}
\arguments{
\item{.run}{The folder of a run, or a folder of runs.}
\item{at}{Take the lineages that live in this generation for the tips. The default is the last.}
\item{extinct}{Make the recorded lineages that have died out tips too.}
\item{least_peak}{Take only lineages that ever reached this population for tips. It lies between 1 and 1e12. The default
  is 1.}
\item{write}{Write the trees into this new file in the Newick format, one line for each root.}
\item{out}{Write the page into this folder. The default is the folder of the runs, or else COMMAND-report. Without this
  option, only a command that prints text writes a page.}
\item{report}{If this is false, write no page and no figures.}
\item{where}{Take only the runs of a sweep that have this value of a key.}
\item{progress}{Whether to draw a bar. By default long work gets one where a person is watching.}
}
\value{
A \link[=coevo_result]{result}, which is a list of what the command prints as JSON.
}
\seealso{
\link{coevo} says how values are given, and has examples.
}
