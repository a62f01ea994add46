% This file is generated from the source. The page on development says how to renew it.
\name{coevo_infer}
\alias{coevo_infer}
\encoding{UTF-8}
\title{Find which parameters, and which model, could have made the counts of a community, and check the answer}
\description{
Find which parameters, and which model, could have made the counts of a community, and check the answer.
}
\usage{
coevo_infer(
  .values,
  ...,
  site = NULL,
  ignore = NULL,
  columns = NULL,
  where = NULL,
  missing = NULL,
  out = NULL,
  decimal = NULL,
  sheet = NULL,
  encoding = NULL,
  progress = NULL
)
}
\arguments{
\item{.values}{The counts: a list, a table of sites and species, or a long table, as text or as an Excel workbook.
  Numbers or a data frame can stand in for it.}
\item{...}{The folder of a batch for each model, whose draws are the prior.}
\item{site}{In a table of sites and species, take the row or the column of this name.}
\item{ignore}{Leave out these columns or names, which are no species. With none, no name is refused for looking like a
  depth or a year.}
\item{columns}{In a long table, add up the second of these columns for each species of the first, or without a second
  count its rows.}
\item{where}{Take only the rows with this value in a column. Several values for one column are alternatives.}
\item{missing}{Take this for a missing count, such as -99.}
\item{out}{Write the page and the draws from the posteriors into this folder. The default is infer-report.}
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
