# This file is generated from the source. The page on development says how to renew it.

coevo_run <- function(
  .source,
  ...,
  out = NULL,
  generations = NULL,
  warmup = NULL,
  replicates = NULL,
  sweep = NULL,
  controls = FALSE,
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
  seed = NULL,
  landscape_seed = NULL,
  event = NULL,
  set = NULL,
  encoding = NULL,
  fecundity = NULL,
  death_probability = NULL,
  reproduction = NULL,
  mutation_rate = NULL,
  mutation = NULL,
  immigration_rate = NULL,
  interaction_strength = NULL,
  carrying_capacity = NULL,
  habitat_strength = NULL,
  damping = NULL,
  resource = NULL,
  efficiency = NULL,
  landscape = NULL,
  epistasis = NULL,
  genome_length = NULL,
  connectance = NULL,
  producer_fraction = NULL,
  interaction_shape = NULL,
  interaction_limit = NULL,
  founders = NULL,
  founder_size = NULL,
  grid = NULL,
  migration_rate = NULL,
  treatment = NULL,
  sample_every = NULL,
  snapshot_every = NULL,
  abundance_threshold = NULL,
  ancestry = NULL,
  community_rows = NULL,
  checkpoint_seconds = NULL,
  progress = NULL
) {
  answer_with_run("run", c(list(.source, ...), options_in(environment())))
}

coevo_resume <- function(
  .run,
  generations = NULL,
  replicates = NULL,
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
) {
  answer_with_run("resume", c(list(.run), options_in(environment())))
}

coevo_fork <- function(
  .run,
  ...,
  spec = NULL,
  knock_out = FALSE,
  at = NULL,
  patch = NULL,
  out = NULL,
  generations = NULL,
  warmup = NULL,
  replicates = NULL,
  sweep = NULL,
  controls = FALSE,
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
  seed = NULL,
  landscape_seed = NULL,
  event = NULL,
  set = NULL,
  encoding = NULL,
  fecundity = NULL,
  death_probability = NULL,
  reproduction = NULL,
  mutation_rate = NULL,
  mutation = NULL,
  immigration_rate = NULL,
  interaction_strength = NULL,
  carrying_capacity = NULL,
  habitat_strength = NULL,
  damping = NULL,
  resource = NULL,
  efficiency = NULL,
  landscape = NULL,
  epistasis = NULL,
  genome_length = NULL,
  connectance = NULL,
  producer_fraction = NULL,
  interaction_shape = NULL,
  interaction_limit = NULL,
  founders = NULL,
  founder_size = NULL,
  grid = NULL,
  migration_rate = NULL,
  treatment = NULL,
  sample_every = NULL,
  snapshot_every = NULL,
  abundance_threshold = NULL,
  ancestry = NULL,
  community_rows = NULL,
  checkpoint_seconds = NULL,
  progress = NULL
) {
  answer_with_run("fork", c(list(.run, ...), options_in(environment())))
}

coevo_live <- function(
  .source,
  ...,
  port = NULL,
  open = interactive(),
  at = NULL,
  patch = NULL,
  seed = NULL,
  landscape_seed = NULL,
  event = NULL,
  set = NULL,
  encoding = NULL,
  generations = NULL,
  warmup = NULL,
  fecundity = NULL,
  death_probability = NULL,
  reproduction = NULL,
  mutation_rate = NULL,
  mutation = NULL,
  immigration_rate = NULL,
  interaction_strength = NULL,
  carrying_capacity = NULL,
  habitat_strength = NULL,
  damping = NULL,
  resource = NULL,
  efficiency = NULL,
  landscape = NULL,
  epistasis = NULL,
  genome_length = NULL,
  connectance = NULL,
  producer_fraction = NULL,
  interaction_shape = NULL,
  interaction_limit = NULL,
  founders = NULL,
  founder_size = NULL,
  grid = NULL,
  migration_rate = NULL,
  treatment = NULL,
  sample_every = NULL,
  snapshot_every = NULL,
  abundance_threshold = NULL,
  ancestry = NULL,
  community_rows = NULL,
  checkpoint_seconds = NULL,
  progress = NULL
) {
  serve("live", c(list(.source, ...), options_in(environment())))
}

coevo_status <- function(
  .run,
  progress = NULL
) {
  answer("status", c(list(.run), options_in(environment())))
}

coevo_analyze <- function(
  .run,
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
) {
  answer("analyze", c(list(.run), options_in(environment())))
}

coevo_report <- function(
  .run,
  out = NULL,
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
) {
  answer("report", c(list(.run), options_in(environment())))
}

coevo_table <- function(
  .run,
  name = "series",
  at = NULL,
  patch = NULL,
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
) {
  read_table("export", c(list(.run, name), options_in(environment(), "name")))
}

coevo_forecast <- function(
  .run,
  lead = NULL,
  window = NULL,
  false_alarms = NULL,
  lasting = NULL,
  out = NULL,
  report = TRUE,
  where = NULL,
  progress = NULL
) {
  answer("forecast", c(list(.run), options_in(environment())))
}

coevo_tree <- function(
  .run,
  at = NULL,
  extinct = FALSE,
  least_peak = NULL,
  write = NULL,
  out = NULL,
  report = TRUE,
  where = NULL,
  progress = NULL
) {
  answer("tree", c(list(.run), options_in(environment())))
}

coevo_community <- function(
  .source,
  ...,
  invader = NULL,
  mutation_rate = NULL,
  scan = NULL,
  steps = NULL,
  at = NULL,
  patch = NULL,
  set = NULL,
  encoding = NULL,
  generations = NULL,
  warmup = NULL,
  seed = NULL,
  landscape_seed = NULL,
  fecundity = NULL,
  death_probability = NULL,
  reproduction = NULL,
  mutation = NULL,
  immigration_rate = NULL,
  interaction_strength = NULL,
  carrying_capacity = NULL,
  habitat_strength = NULL,
  damping = NULL,
  resource = NULL,
  efficiency = NULL,
  landscape = NULL,
  epistasis = NULL,
  genome_length = NULL,
  connectance = NULL,
  producer_fraction = NULL,
  interaction_shape = NULL,
  interaction_limit = NULL,
  founders = NULL,
  founder_size = NULL,
  grid = NULL,
  migration_rate = NULL,
  treatment = NULL,
  sample_every = NULL,
  snapshot_every = NULL,
  abundance_threshold = NULL,
  ancestry = NULL,
  community_rows = NULL,
  checkpoint_seconds = NULL,
  progress = NULL
) {
  answer("community", c(list(.source, ...), options_in(environment())))
}

coevo_escape <- function(
  .source,
  ...,
  trials = NULL,
  cap = NULL,
  overlap = NULL,
  seed = NULL,
  out = NULL,
  jobs = NULL,
  report = TRUE,
  at = NULL,
  patch = NULL,
  set = NULL,
  encoding = NULL,
  generations = NULL,
  warmup = NULL,
  landscape_seed = NULL,
  fecundity = NULL,
  death_probability = NULL,
  reproduction = NULL,
  mutation_rate = NULL,
  mutation = NULL,
  immigration_rate = NULL,
  interaction_strength = NULL,
  carrying_capacity = NULL,
  habitat_strength = NULL,
  damping = NULL,
  resource = NULL,
  efficiency = NULL,
  landscape = NULL,
  epistasis = NULL,
  genome_length = NULL,
  connectance = NULL,
  producer_fraction = NULL,
  interaction_shape = NULL,
  interaction_limit = NULL,
  founders = NULL,
  founder_size = NULL,
  grid = NULL,
  migration_rate = NULL,
  treatment = NULL,
  sample_every = NULL,
  snapshot_every = NULL,
  abundance_threshold = NULL,
  ancestry = NULL,
  community_rows = NULL,
  checkpoint_seconds = NULL,
  progress = NULL
) {
  answer("escape", c(list(.source, ...), options_in(environment())))
}

coevo_landscape <- function(
  .source,
  ...,
  seed = NULL,
  landscape_seed = NULL,
  communities = NULL,
  species = NULL,
  out = NULL,
  report = TRUE,
  set = NULL,
  encoding = NULL,
  generations = NULL,
  warmup = NULL,
  fecundity = NULL,
  death_probability = NULL,
  reproduction = NULL,
  mutation_rate = NULL,
  mutation = NULL,
  immigration_rate = NULL,
  interaction_strength = NULL,
  carrying_capacity = NULL,
  habitat_strength = NULL,
  damping = NULL,
  resource = NULL,
  efficiency = NULL,
  landscape = NULL,
  epistasis = NULL,
  genome_length = NULL,
  connectance = NULL,
  producer_fraction = NULL,
  interaction_shape = NULL,
  interaction_limit = NULL,
  founders = NULL,
  founder_size = NULL,
  grid = NULL,
  migration_rate = NULL,
  treatment = NULL,
  sample_every = NULL,
  snapshot_every = NULL,
  abundance_threshold = NULL,
  ancestry = NULL,
  community_rows = NULL,
  checkpoint_seconds = NULL,
  progress = NULL
) {
  answer("landscape", c(list(.source, ...), options_in(environment())))
}

coevo_theory <- function(
  .topic,
  .source = NULL,
  ...,
  set = NULL,
  encoding = NULL,
  pair_chance = NULL,
  generations = NULL,
  warmup = NULL,
  seed = NULL,
  landscape_seed = NULL,
  fecundity = NULL,
  death_probability = NULL,
  reproduction = NULL,
  mutation_rate = NULL,
  mutation = NULL,
  immigration_rate = NULL,
  interaction_strength = NULL,
  carrying_capacity = NULL,
  habitat_strength = NULL,
  damping = NULL,
  resource = NULL,
  efficiency = NULL,
  landscape = NULL,
  epistasis = NULL,
  genome_length = NULL,
  connectance = NULL,
  producer_fraction = NULL,
  interaction_shape = NULL,
  interaction_limit = NULL,
  founders = NULL,
  founder_size = NULL,
  grid = NULL,
  migration_rate = NULL,
  treatment = NULL,
  sample_every = NULL,
  snapshot_every = NULL,
  abundance_threshold = NULL,
  ancestry = NULL,
  community_rows = NULL,
  checkpoint_seconds = NULL,
  progress = NULL
) {
  answer("theory", c(list(.topic, .source, ...), options_in(environment())))
}

coevo_web <- function(
  ...,
  layout = NULL,
  header = NULL,
  columns = NULL,
  ignore = NULL,
  lump = NULL,
  community = NULL,
  write = NULL,
  seed = NULL,
  consumers = NULL,
  at = NULL,
  patch = NULL,
  where = NULL,
  out = NULL,
  report = TRUE,
  sheet = NULL,
  encoding = NULL,
  progress = NULL
) {
  with_tables("web", c(list(...), options_in(environment())))
}

coevo_fit <- function(
  .values,
  discrete = FALSE,
  xmin = NULL,
  bootstrap = NULL,
  seed = NULL,
  column = NULL,
  decimal = NULL,
  missing = NULL,
  out = NULL,
  sheet = NULL,
  encoding = NULL,
  progress = NULL
) {
  study("fit", c(list(.values), options_in(environment())))
}

coevo_spectrum <- function(
  .values,
  time = NULL,
  interval = NULL,
  range = NULL,
  column = NULL,
  decimal = NULL,
  missing = NULL,
  out = NULL,
  sheet = NULL,
  encoding = NULL,
  progress = NULL
) {
  study("spectrum", c(list(.values), options_in(environment())))
}

coevo_reproduce <- function(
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
) {
  answer("reproduce", c(list(paper), options_in(environment(), "paper")))
}

coevo_models <- function(
  model = NULL,
  equations = FALSE,
  progress = NULL
) {
  answer("models", c(list(model), options_in(environment(), "model")))
}

coevo_simulation <- function(
  .source,
  ...,
  seed = NULL,
  landscape_seed = NULL,
  event = NULL,
  set = NULL,
  encoding = NULL,
  generations = NULL,
  warmup = NULL,
  fecundity = NULL,
  death_probability = NULL,
  reproduction = NULL,
  mutation_rate = NULL,
  mutation = NULL,
  immigration_rate = NULL,
  interaction_strength = NULL,
  carrying_capacity = NULL,
  habitat_strength = NULL,
  damping = NULL,
  resource = NULL,
  efficiency = NULL,
  landscape = NULL,
  epistasis = NULL,
  genome_length = NULL,
  connectance = NULL,
  producer_fraction = NULL,
  interaction_shape = NULL,
  interaction_limit = NULL,
  founders = NULL,
  founder_size = NULL,
  grid = NULL,
  migration_rate = NULL,
  treatment = NULL,
  sample_every = NULL,
  snapshot_every = NULL,
  abundance_threshold = NULL,
  ancestry = NULL,
  community_rows = NULL,
  checkpoint_seconds = NULL
) {
  start_simulation("simulation", c(list(.source, ...), options_in(environment())))
}

coevo_set <- function(
  .simulation,
  ...,
  fecundity = NULL,
  death_probability = NULL,
  reproduction = NULL,
  mutation_rate = NULL,
  mutation = NULL,
  immigration_rate = NULL,
  interaction_strength = NULL,
  carrying_capacity = NULL,
  habitat_strength = NULL,
  damping = NULL,
  resource = NULL,
  efficiency = NULL,
  migration_rate = NULL
) {
  set_keys("set", c(list(.simulation, ...), options_in(environment())))
}
