% This file is generated from the source. The page on development says how to renew it.
\name{coevo_models}
\alias{coevo_models}
\encoding{UTF-8}
\title{List the models and the examples, or print one's default spec to save and change}
\description{
List the models and the examples, or print one's default spec to save and change.
}
\usage{
coevo_models(
  model = NULL,
  equations = FALSE,
  progress = NULL
)
}
\arguments{
\item{model}{The model or example whose spec is printed.}
\item{equations}{Print a built-in model as equations, which you can change.}
\item{progress}{Whether to draw a bar. By default long work gets one where a person is watching.}
}
\value{
A \link[=coevo_result]{result}, which is a list of what the command prints as JSON.
}
\seealso{
\link{coevo} says how values are given, and has examples.
}
