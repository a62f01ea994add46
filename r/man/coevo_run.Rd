\name{coevo_run}
\alias{coevo}
\alias{coevo_run}
\alias{coevo_open}
\alias{coevo_table}
\alias{coevo_fork}
\alias{coevo_resume}
\title{Simulate Into a Folder, and Read Its Tables}
\description{
\code{coevo_run} simulates an ecosystem or an ensemble, stores it in a folder, and writes its report there. \code{coevo_open} opens
such a folder again, and \code{coevo_table} reads one of its tables. \code{coevo_fork} starts new runs from a snapshot.
\code{coevo_resume} finishes a run that was stopped, or extends it.
}
\usage{
coevo_run(.source, ...)
coevo_open(folder)
coevo_table(.run, name = "series", ...)
coevo_fork(.run, ...)
coevo_resume(.run, ...)
}
\arguments{
\item{.source}{The name of a model, the path of a spec file, or the lines of a spec in one string.}
\item{folder}{The folder of a run, of an ensemble or of an escape experiment.}
\item{.run}{A run, or the path of its folder.}
\item{name}{Any table of \code{coevo export}, such as \code{"snapshots"}, \code{"species"} or \code{"summary"}.}
\item{...}{Any key that \code{coevo_models(model)} lists, and any option of the command, as for \code{\link{coevo_call}}.}
}
\details{
An interrupt stops a run with a checkpoint. Bad input gives an error of the class \code{coevo_bad_input}, and any other failure
one of the class \code{coevo_error}, each with the message of the command.

The program that does the work is the one in the environment variable \env{COEVO_PROGRAM}, or else the one that came with this
package, or else \command{coevo} on the path.
}
\value{
\code{coevo_table} gives a data frame. Seeds are character, and so are the genomes of a spec whose \code{genome_length} is
above 49, so that no digit is lost. Give such a value back as it is.

The others give a run: a list with its \code{folder}, and with the state of its \code{runs} at that moment.
}
\examples{
\dontrun{
lake <- coevo_run("predator-prey", seed = 1, resource = 4000, out = "lake")
plot(diversity ~ generation, coevo_table(lake, "series"), type = "l")
many <- coevo_run("mutualistic", replicates = 8, out = "many",
                  sweep = list(carrying_capacity = c(1000, 2000)))
}
}
