\name{coevo_call}
\alias{coevo_call}
\title{Run any command by its name}
\description{
Each command also has a function of its own, such as \code{\link{coevo_analyze}}, whose page describes its options.
}
\usage{
coevo_call(.command, ...)
}
\arguments{
\item{.command}{The name of a command.}
\item{...}{Values without names are the arguments of the command. A value with a name is an option, or else a key of the spec.
  \code{help = TRUE} lists the options.}
}
\value{
A list of what the command prints as JSON. It prints as the text of the command.
}
