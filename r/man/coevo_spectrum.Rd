% This file is generated from the source. The page on development says how to renew it.
\name{coevo_spectrum}
\alias{coevo_spectrum}
\encoding{UTF-8}
\title{Give the power spectrum of your own evenly spaced series, and its exponent}
\description{
Give the power spectrum of your own evenly spaced series, and its exponent.
}
\usage{
coevo_spectrum(
  .values,
  time = NULL,
  interval = NULL,
  range = NULL,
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
\item{time}{Read evenly spaced times or dates from this column, or from several, as in year,month.}
\item{interval}{Without such a column, give the time between two values. The default is 1. It lies between 1e-15 and
  1e15.}
\item{range}{Fit only this range of frequencies.}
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
