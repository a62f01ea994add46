% This file is generated from the source. The page on development says how to renew it.
\name{coevo_resume}
\alias{coevo_resume}
\encoding{UTF-8}
\title{Finish stopped runs as if they had never stopped, or add generations, replicates or values}
\description{
Finish stopped runs as if they had never stopped, or add generations, replicates or values.
}
\usage{
coevo_resume(
  .run,
  generations = NULL,
  replicates = NULL,
  runs = NULL,
  sweep = NULL,
  dry_run = FALSE,
  slurm = FALSE,
  partition = NULL,
  account = NULL,
  time = NULL,
  mem = NULL,
  sbatch = NULL,
  tasks = NULL,
  fresh_options = FALSE,
  jobs = NULL,
  report = TRUE,
  progress = NULL
)
}
\arguments{
\item{.run}{The folder of a run, of several, of a batch or of an escape experiment.}
\item{generations}{Go on to this many recorded generations in all. It lies between 1 and 1e15.}
\item{replicates}{Go on to this many runs of each parameter set. It lies between 1 and 100000.}
\item{runs}{In a batch, go on to this many draws, or replicates if no key varies. It lies between 1 and 1000000.}
\item{sweep}{Add these values to a key that is swept.}
\item{dry_run}{With \code{slurm}, print the job script and store nothing.}
\item{slurm}{Submit the runs to Slurm as a job array, and return at once.}
\item{partition}{With Slurm, submit to this partition.}
\item{account}{With Slurm, charge this account.}
\item{time}{With Slurm, give each task this much time. One that needs more writes a checkpoint and is requeued.}
\item{mem}{With Slurm, give each task this much memory. At the papers' parameters 500M is enough.}
\item{sbatch}{With Slurm, pass any further long option to sbatch.}
\item{tasks}{With Slurm, share the runs among this many tasks at most. It lies between 1 and 100000.}
\item{fresh_options}{With Slurm, keep no option of the last submission.}
\item{jobs}{Use this many cores, or tasks of Slurm at once, which changes no result. All are used by default. It lies
  between 1 and 100000.}
\item{report}{If this is false, write no page and no figures.}
\item{progress}{Whether to draw a bar. By default long work gets one where a person is watching.}
}
\value{
A \link[=coevo_result]{run}: a list with its \code{folder}, and with the state of its \code{runs}.
}
\seealso{
\link{coevo} says how values are given, and has examples.
}
