\name{coevo_result}
\alias{coevo_result}
\alias{as.data.frame.coevo_result}
\alias{summary.coevo_result}
\alias{as.phylo.coevo_tree}
\alias{as.igraph.coevo_web}
\title{What a command gives}
\description{
A result is a list of what the command prints as JSON, in which genomes are character. It prints as the text of the command.
}
\details{
\code{as.data.frame} gives a row for each of its parameter sets, webs, models, claims, runs or residents, or else one row. It
also takes any list of records within a result. An estimate has the columns \code{NAME} and \code{NAME_error}, and lists are
left out. \code{summary} shows the single values of a result, and the lengths of its lists.

A run also has the parts \code{spec}, \code{parameters}, \code{tables} and \code{figures}. Its data frame is its series, or the
results of a batch. Its summary is its analysis, or the summary of those results. \code{\link{coevo_figures}} says how to plot.

\code{ape::as.phylo} takes a run or the result of \code{\link{coevo_tree}}, and gives several trees if there are several roots.

\code{igraph::as.igraph} takes a run or the result of \code{\link{coevo_web}}, and gives a graph whose links point to the consumer.
Its argument \code{web} chooses one by its place, by its name, or as \code{"core"}. The graph of a run is that of its last
snapshot, or of the one that \code{at} chose.
}
