% This file is generated from the source. The page on development says how to renew it.
\name{coevo_reproduce}
\alias{coevo_reproduce}
\encoding{UTF-8}
\title{Repeat the five papers}
\description{
Repeat the five papers: figures, tables and a verdict on each claim. The same command goes on after a stop.
}
\usage{
coevo_reproduce(
  paper = NULL,
  scale = NULL,
  webs = NULL,
  specs = NULL,
  seed = NULL,
  out = NULL,
  dry_run = FALSE,
  consumers = NULL,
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
  encoding = NULL,
  progress = NULL
)
}
\arguments{
\item{paper}{The paper to repeat. The default is all five. They are rikvold-zia-2003, rikvold-2007, rikvold-sevim-2007,
  rikvold-2009a and rikvold-2009b.}
\item{scale}{The quick scale takes minutes. The full one has the papers' lengths and numbers of runs. The default is
  quick.}
\item{webs}{Read your copy of the empirical food webs of Rikvold and Sevim from this folder, one file for each. A file
  is known by a word in its name, whatever its letter case, spaces and punctuation: benguela, bridgebrook, broom,
  canton, chesapeake, coachella, elverde, grass, littlerock, reef, shelf, skipwith, stmarks, stmartin, stony, or ythan,
  which two can have.}
\item{specs}{Use the changed specs in this folder in place of the papers' own.}
\item{seed}{Choose all runs and landscapes. The default is the seed of the folder, or else 1.}
\item{out}{Work in this folder, which is new, empty or an earlier reproduction. The default is reproduction.}
\item{dry_run}{State the time and the disk that it needs, and store nothing.}
\item{consumers}{Say which side eats: rows or columns, first or second, source or target. Each kind of file takes one.}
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
\item{encoding}{Read text files in this encoding, such as windows-1252 or shift_jis. The default is UTF-8.}
\item{progress}{Whether to draw a bar. By default long work gets one where a person is watching.}
}
\value{
A \link[=coevo_result]{result}, which is a list of what the command prints as JSON.
}
\seealso{
\link{coevo} says how values are given, and has examples.
}
