% This file is generated from the source. The page on development says how to renew it.
\name{coevo_table}
\alias{coevo_table}
\encoding{UTF-8}
\title{Print a table of a run, of its analysis, of a batch or of an experiment as CSV}
\description{
Print a table of a run, of its analysis, of a batch or of an experiment as CSV.
}
\usage{
coevo_table(
  .run,
  name = "series",
  at = NULL,
  patch = NULL,
  sample = NULL,
  cutoff = NULL,
  lifetime_range = NULL,
  quiet_range = NULL,
  spectrum_range = NULL,
  window = NULL,
  long_quiet = NULL,
  abundant = NULL,
  diverse_above = NULL,
  phase = NULL,
  ageing_range = NULL,
  lasting = NULL,
  where = NULL,
  progress = NULL
)
}
\arguments{
\item{.run}{The folder of a run, of several, of a batch or of an experiment, which may still be in progress.}
\item{name}{The table to print. A run stores series, snapshots, species, lifetimes, lifetime_blocks, visited,
  communities, spells, lineages and environment, and with patches also space and patch_snapshots. The analysis gives
  summary, means, windows, exponents, runs, durations, entropy_rates, periods, extinction_sizes, spectra, species_area,
  distance_decay, abundances, hamming, cores, catalogue, revisits, recurrence, phase_means, phases, quakes, ageing,
  survival, responses and response_curves. The theory gives stability and interactions. Inherited traits give traits and
  morphs. Patches give patches and routes. A batch has results and final_species. Runs and batches give sites. Escape
  experiments give escapes, exits and newcomers. The landscape gives pool_distributions, pool_correlations and
  random_communities.}
\item{at}{Take the last snapshot of a run up to this generation, instead of the last of all.}
\item{patch}{Take one patch, by its name. On a grid, give its number or its column and row, which all count from 0.}
\item{sample}{Add to the results of a batch the summaries of a sample of this many individuals from each run. It lies
  between 1 and 1e12.}
\item{cutoff}{Call a sample quiet if |dS/dt| is below this. Each model has its own default. It lies between 1e-09 and
  1.}
\item{lifetime_range}{Fit the lifetimes in this range of generations. Either end may be left open.}
\item{quiet_range}{Fit the quiet periods in this range of generations.}
\item{spectrum_range}{Fit the spectra in this range of frequencies, which are per generation.}
\item{window}{Take means in windows of this many generations. The default is the largest power of two that gives 64
  windows. It lies between 1 and 1e15.}
\item{long_quiet}{List the quiet periods of at least this many generations. The default is 20000, or 1000 if generations
  overlap. It lies between 1 and 1e15.}
\item{abundant}{Count species above this population for recurrence. The default is 1000, or 100 if generations overlap.
  It lies between 0 and 1e12.}
\item{diverse_above}{Let the phase of high diversity begin here. The default is 30 in adaptive-foraging, and other
  models have none. It lies between 1 and 10000.}
\item{phase}{Measure only each run's longest spell of no-consumers, with-consumers, low-diversity or high-diversity.}
\item{ageing_range}{Fit the ageing in this range of generations. The default starts at 128, or later for the quakes.}
\item{lasting}{For quakes, a community lasts if it is seen for this many generations. It lies between 1 and 1e15. The
  default is 100.}
\item{where}{Take only the runs of a sweep that have this value of a key.}
\item{progress}{Whether to draw a bar. By default long work gets one where a person is watching.}
}
\value{
A data frame. Seeds are character, and so are genomes of more than 49 bits, so that no digit is lost.
}
\seealso{
\link{coevo} says how values are given, and has examples.
}
