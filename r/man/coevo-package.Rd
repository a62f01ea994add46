\name{coevo-package}
\alias{coevo-package}
\alias{coevo}
\docType{package}
\title{Individual-Based Models of Coevolution}
\description{
\code{\link{coevo_run}} simulates into a folder, \code{\link{coevo_table}} reads its tables, and \code{\link{coevo_analyze}} gives its
statistics. \code{\link{coevo_simulation}} starts an ecosystem that you step by hand. \code{\link{coevo_batch}} simulates many parameter sets, from which
\code{\link{coevo_infer}} finds those that could have made your counts.
}
\details{
Each function is the command of the same name. A run can stand wherever its folder can. A vector repeats an option or gives a range, and a
list with names gives pairs of keys and values, as in \code{sweep = list(resource = c(1000, 2000))} or
\code{event = list(at = 100, cull = 0.9)}. A whole spec can be such a list. Where a seed is absent, it comes from R's generator,
so \code{\link{set.seed}} governs it. \link{coevo_result} describes the results.

An interrupt stops a run with a checkpoint. Bad input gives an error of the class \code{coevo_bad_input}, and any other failure
one of the class \code{coevo_error}.

The program that does the work is the one in the environment variable \env{COEVO_PROGRAM}, or else the one that came with this
package, or else \command{coevo} on the path.
}
\examples{
\dontrun{
lake <- coevo_run("predator-prey", seed = 1, resource = 4000, out = "lake")
plot(lake, "diversity")
statistics <- coevo_analyze(lake, lifetime_range = c(10, 1e4))
coevo_fit(1 / runif(1000))$alpha

sim <- coevo_simulation("predator-prey", seed = 1)
sim |> coevo_advance(10000) |> coevo_cull(0.5) |> coevo_advance(100)
coevo_species(sim)
}
}
