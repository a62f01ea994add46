% This file is generated from the source. The page on development says how to renew it.
\name{coevo_forecast}
\alias{coevo_forecast}
\encoding{UTF-8}
\title{Score five warning signs by how well they announce quakes}
\description{
Score five warning signs by how well they announce quakes.
}
\usage{
coevo_forecast(
  .run,
  lead = NULL,
  window = NULL,
  false_alarms = NULL,
  lasting = NULL,
  out = NULL,
  report = TRUE,
  where = NULL,
  progress = NULL
)
}
\arguments{
\item{.run}{The folder of a run, or a folder of runs.}
\item{lead}{End each window at least this many generations before its quake. The default is 64, or 16 if generations
  overlap. It lies between 0 and 1e15.}
\item{window}{Make the windows this many generations long. The default is 256, or 64 if generations overlap. It lies
  between 1 and 1e15.}
\item{false_alarms}{Give the hit rate at this share of false alarms. It lies between 0 and 1. The default is 0.1.}
\item{lasting}{For quakes, a community lasts if it is seen for this many generations. It lies between 1 and 1e15. The
  default is 100.}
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
