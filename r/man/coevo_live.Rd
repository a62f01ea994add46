\name{coevo_live}
\alias{coevo_live}
\alias{close.coevo_live}
\title{Watch an Ecosystem Evolve in the Browser}
\description{
Serves a page on which a running ecosystem can be watched and disturbed. The call returns at once. The page is served until it is
closed or R ends. A session with interventions is kept as a spec in the folder \code{runs}.
}
\usage{
coevo_live(.source, ..., open = interactive())
\method{close}{coevo_live}(con, ...)
}
\arguments{
\item{.source}{The name of a model, the path of a spec file, the lines of a spec in one string, or a run.}
\item{...}{Options of \code{coevo live}, such as \code{port = 8765}, or keys of the spec, such as \code{seed = 1}.}
\item{open}{Whether to start a browser.}
\item{con}{A live page.}
}
\value{
A list whose element \code{url} is the address of the page, with the token that lets a browser in.
}
\examples{
\dontrun{
page <- coevo_live("predator-prey", seed = 1)
close(page)
}
}
