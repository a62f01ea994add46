% This file is generated from the source. The page on development says how to renew it.
\name{coevo_web}
\alias{coevo_web}
\encoding{UTF-8}
\title{Measure and draw food webs, evolved and real, side by side}
\description{
Measure and draw food webs, evolved and real, side by side.
}
\usage{
coevo_web(
  ...,
  layout = NULL,
  header = NULL,
  columns = NULL,
  ignore = NULL,
  lump = NULL,
  community = NULL,
  least_share = NULL,
  write = NULL,
  seed = NULL,
  consumers = NULL,
  at = NULL,
  patch = NULL,
  where = NULL,
  out = NULL,
  report = TRUE,
  sheet = NULL,
  encoding = NULL,
  progress = NULL
)
}
\arguments{
\item{...}{Edge lists, matrices, Pajek, GML or GraphML files, runs, or folders of any of these. A run gives the means
  over all its snapshots, unless one is chosen with \code{at}. A data frame, a matrix or a directed graph can stand in
  for a file.}
\item{layout}{Say what a table is, if the file leaves it open.}
\item{header}{Say whether an edge list has a header, if the file leaves it open.}
\item{columns}{Read the taxa of an edge list from these two columns, by name or number.}
\item{ignore}{Leave out this taxon of a file.}
\item{lump}{Lump taxa into trophic species. By default files are lumped, and runs are not.}
\item{community}{Measure only this web of a run. The web of all species needs \code{at} or \code{write}.}
\item{least_share}{Keep only the links of a run that carry at least this share of their eater's diet. It lies between 0
  and 1.}
\item{write}{Write one web as FILE.csv or FILE.graphml, with links that point to the consumer. A run gives its last
  snapshot, or that of \code{at}. GraphML has each species' name, population, trophic_level and level_above_resource,
  and each link's weight. The edge list has source, target, weight and interaction, and an isolated taxon is a row
  without a target, which few other programs understand.}
\item{seed}{Choose the webs of the niche model. The default is 1.}
\item{consumers}{Say which side eats: rows or columns, first or second, source or target. Each kind of file takes one.}
\item{at}{Take the last snapshot of a run up to this generation, instead of the last of all.}
\item{patch}{Take one patch, by its name. On a grid, give its number or its column and row, which all count from 0.}
\item{where}{Take only the runs of a sweep that have this value of a key.}
\item{out}{Write the page into this folder. The default is the folder of the runs, or else COMMAND-report. Without this
  option, only a command that prints text writes a page.}
\item{report}{If this is false, write no page and no figures.}
\item{sheet}{Read this sheet of a workbook, by its name or number. It is needed if several hold tables.}
\item{encoding}{Read text files in this encoding, such as windows-1252 or shift_jis. The default is UTF-8.}
\item{progress}{Whether to draw a bar. By default long work gets one where a person is watching.}
}
\value{
A \link[=coevo_result]{result}, which is a list of what the command prints as JSON.
}
\seealso{
\link{coevo} says how values are given, and has examples.
}
