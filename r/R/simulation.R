# A simulation that is stepped, looked at and disturbed by hand. It is an environment, so every function changes it in place.

start_simulation <- function(command, given) {
  new_simulation(channel_for("simulations"), call_of(paste0(command, ".start"), Filter(Negate(is.null), given)))
}

coevo_generation <- function(simulation) look(simulation)$generation

coevo_population <- function(simulation) look(simulation)$population

coevo_richness <- function(simulation) look(simulation)$richness

coevo_diversity <- function(simulation) look(simulation)$diversity

coevo_advance <- function(simulation, generations = 1, progress = NULL) {
  ask_simulation(simulation, "advance", list(generations = generations), progress)
  invisible(simulation)
}

coevo_species <- function(simulation, patch = NULL) ask_simulation(simulation, "species", list(patch = patch))$table

coevo_interactions <- function(simulation, patch = NULL) {
  effects <- ask_simulation(simulation, "interactions", list(patch = patch))$table$effect
  genomes <- labels_of(coevo_species(simulation, patch)$genome)
  matrix(effects, nrow = length(genomes), byrow = TRUE, dimnames = list(genomes, genomes))
}

coevo_evaluate <- function(simulation, name, patch = NULL) {
  reply <- ask_simulation(simulation, "evaluate", list(name = name, patch = patch))
  if (reply$is_list) {
    return(if (reply$indices == 1) as.matrix(reply$table) else unlist(reply$table))
  }
  values <- as.double(unlist(reply$table, use.names = FALSE))
  genomes <- rownames(reply$table)
  switch(1 + reply$indices,
    values,
    structure(values, names = genomes),
    matrix(values, nrow = length(genomes), dimnames = list(genomes, genomes))
  )
}

coevo_interaction_kind <- function(simulation) ask_simulation(simulation, "interactions")$text

coevo_environment <- function(simulation, patch = NULL) {
  vapply(ask_simulation(simulation, "environment", list(patch = patch))$table, as.double, double(1))
}

# The values of inherited traits can come as c(x = 0.5), whose names a vector would lose on the way.
with_trait_names <- function(genome) if (is.double(genome) && !is.null(names(genome))) as.list(genome) else genome

coevo_cull <- function(simulation, share, genome, patch) {
  species <- if (!missing(genome)) list(genome = with_trait_names(genome))
  given <- c(list(share = share), species, if (!missing(patch)) list(patch = patch))
  intervene(simulation, "cull", without_null(given))
}

coevo_remove <- function(simulation, genome, population, patch) move(simulation, "remove", genome, population, patch)

coevo_introduce <- function(simulation, genome, population, patch) move(simulation, "introduce", genome, population, patch)

move <- function(simulation, action, genome, population, patch) {
  given <- c(list(genome = with_trait_names(genome), population = population), if (!missing(patch)) list(patch = patch))
  intervene(simulation, action, without_null(given))
}

set_keys <- function(action, given) intervene(given[[1]], action, list(options = options_of(without_null(given[-1]))))

intervene <- function(simulation, action, fields) {
  ask_simulation(simulation, action, fields)
  note(simulation, action, fields)
  invisible(simulation)
}

coevo_copy <- function(simulation, seed = NULL) {
  call <- list(call = "simulation.copy", simulation = number_of(simulation), seed = seed)
  twin <- new_simulation(simulation$.channel, call, simulation$.start, simulation$.history)
  if (!is.null(seed)) note(twin, "copy", list(seed = seed))
  twin
}

coevo_spec <- function(simulation) {
  if (inherits(simulation, "coevo_run")) simulation$spec else ask_simulation(simulation, "spec")$text
}

coevo_close <- function(simulation) {
  if (!is.null(simulation$.number)) {
    drop_simulation(simulation)
    if (is_own(simulation$.channel)) close_dropped(simulation$.channel)
  }
  invisible(simulation)
}

print.coevo_simulation <- function(x, ...) {
  counts <- format(c(x$generation, x$population, x$richness), big.mark = ",", scientific = FALSE, trim = TRUE)
  cat(sprintf("A simulation in generation %s: %s individuals of %s species\n", counts[1], counts[2], counts[3]))
  invisible(x)
}

new_simulation <- function(channel, call, start = NULL, history = list()) {
  simulation <- structure(new.env(), class = "coevo_simulation")
  begin(simulation, channel, call)
  simulation$.start <- if (is.null(start)) coevo_spec(simulation) else start
  simulation$.history <- history
  makeActiveBinding("generation", function() coevo_generation(simulation), simulation)
  makeActiveBinding("population", function() coevo_population(simulation), simulation)
  makeActiveBinding("richness", function() coevo_richness(simulation), simulation)
  makeActiveBinding("diversity", function() coevo_diversity(simulation), simulation)
  simulation
}

begin <- function(simulation, channel, call) {
  force(call)
  close_dropped(channel)
  simulation$.state <- state_of(checked(ask(channel, call)))
  simulation$.channel <- channel
  simulation$.number <- simulation$.state$simulation
  reg.finalizer(simulation, drop_simulation)
}

ask_simulation <- function(simulation, action, fields = list(), progress = NULL) {
  call <- c(list(call = paste0("simulation.", action), simulation = number_of(simulation)), fields)

  # A call that fails or is interrupted may still have moved the simulation on, so its state is then asked for.
  on.exit(try(simulation$.state <- state_of(checked(ask(simulation$.channel, replace(call, "call", "simulation.look")))), TRUE))
  reply <- checked(ask(simulation$.channel, call, progress))
  on.exit()
  simulation$.state <- state_of(reply)
  reply
}

# Counts are doubles, as R's integers overflow in sums.
state_of <- function(reply) {
  c(reply["simulation"], lapply(reply[c("generation", "population", "richness", "diversity")], as.double))
}

look <- function(simulation) {
  if (!inherits(simulation, "coevo_simulation")) {
    fail("this is no simulation; start one with coevo_simulation()")
  }
  simulation$.state
}

number_of <- function(simulation) {
  if (!inherits(simulation, "coevo_simulation") || is.null(simulation$.number)) {
    fail("this is no open simulation; start one with coevo_simulation()")
  }
  if (!is_own(simulation$.channel)) {
    replay(simulation)
  }
  simulation$.number
}

# The collector can run in the middle of a call, so the simulations that it drops are closed at the next start or copy.
drop_simulation <- function(simulation) {
  channel <- simulation$.channel
  channel$dropped <- c(channel$dropped, simulation$.number)
  simulation$.number <- NULL
}

close_dropped <- function(channel) {
  closing <- channel$dropped
  channel$dropped <- NULL
  if (length(closing) > 0) {
    ask(channel, list(call = "simulation.close", arguments = as.list(closing)))
  }
}
