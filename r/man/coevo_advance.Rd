\name{coevo_advance}
\alias{coevo_advance}
\title{Simulate further generations}
\description{
The simulation changes in place. After an interrupt it stands at a whole generation, and can go on.
}
\usage{
coevo_advance(simulation, generations = 1, progress = NULL)
}
\arguments{
\item{simulation}{A simulation, from \code{\link{coevo_simulation}}.}
\item{generations}{How many more to simulate. There are fewer if all species die out.}
\item{progress}{Whether to draw a bar. When it is absent, long work in an interactive session gets one.}
}
\value{
The simulation, so that calls can be joined in a pipe.
}
