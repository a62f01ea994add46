\name{coevo_tables}
\alias{coevo_tables}
\title{Name the tables of a run}
\description{
This is the same as \code{run$tables}.
}
\usage{
coevo_tables(run)
}
\arguments{
\item{run}{A run, an ensemble or a batch, or the path of its folder.}
}
\value{
The names that \code{\link{coevo_table}} takes for it.
}
