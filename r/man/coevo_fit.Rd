% This file is generated from the source. The page on development says how to renew it.
\name{coevo_fit}
\alias{coevo_fit}
\encoding{UTF-8}
\title{Fit a power law to your own data, by the method of Clauset, Shalizi and Newman (2009)}
\description{
Fit a power law to your own data, by the method of Clauset, Shalizi and Newman (2009).
}
\usage{
coevo_fit(
  .values,
  discrete = FALSE,
  xmin = NULL,
  bootstrap = NULL,
  seed = NULL,
  column = NULL,
  missing = NULL,
  out = NULL,
  decimal = NULL,
  sheet = NULL,
  encoding = NULL,
  progress = NULL
)
}
\arguments{
\item{.values}{A text file with columns, such as CSV, or an Excel workbook. Numbers or a data frame can stand in for
  it.}
\item{discrete}{Take the values for counts.}
\item{xmin}{Let the law start at this value. By default the start is found from the data.}
\item{bootstrap}{Test the fit on this many synthetic sets of data. With 1000, the p-value is good to about 0.02. It lies
  between 10 and 100000.}
\item{seed}{Choose the sets of the bootstrap. The default is 1.}
\item{column}{Read this column, by its name or its number from 1. It is needed if several hold numbers.}
\item{missing}{Take this for a missing value, such as -99.99, or say none if the file has no such code.}
\item{out}{Also write a figure as SVG, and its data as CSV, into DIR/figures.}
\item{decimal}{Give the decimal mark. It is needed only if the file leaves it open.}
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
