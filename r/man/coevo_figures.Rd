\name{coevo_figures}
\alias{coevo_figures}
\alias{plot.coevo_result}
\alias{plot.coevo_figure}
\title{List and plot the figures of a report}
\description{
A run or another result has the figures of its page, whether or not that page was written. \code{x$figures} lists them too, and
\code{plot} draws one with R's graphics.
}
\usage{
coevo_figures(x)

\method{plot}{coevo_result}(x, y = NULL, ...)

\method{plot}{coevo_figure}(x, add = FALSE, col = NULL, legend = "best", ...)
}
\arguments{
\item{x}{A run or another result, or for the last method one of its figures.}
\item{y}{The name of a figure. The default is the first.}
\item{add}{Whether to draw into the present plot.}
\item{col}{A colour for all curves.}
\item{legend}{The place of the legend, such as \code{"topleft"}, or \code{NULL} for none. The default is the emptiest corner.}
\item{...}{The arguments of the last method, and those of \code{\link[graphics]{plot.default}}, such as \code{xlim}.}
}
\value{
\code{coevo_figures} gives a list with names. Each figure has a \code{title}, a \code{caption}, and as its \code{data} the table
that the report writes as CSV. \code{plot} gives the figure, invisibly.
}
