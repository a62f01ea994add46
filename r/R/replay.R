# R calls nothing when it saves an object or forks a worker. So a simulation keeps its first spec and all that was done to it,
# from which it is simulated again, with the same bits, wherever it finds itself without its process.

note <- function(simulation, action, fields) {
  # Taking the list out of the simulation lets R extend it in place.
  history <- simulation$.history
  simulation$.history <- NULL
  history[[length(history) + 1]] <- list(generation = simulation$.state$generation, action = action, fields = fields)
  simulation$.history <- history
}

replay <- function(simulation) {
  again <- new_simulation(channel_for("simulations"), list(call = "simulation.start", arguments = list(simulation$.start)))
  for (step in simulation$.history) {
    coevo_advance(again, step$generation - again$generation)
    if (step$action == "copy") {
      again <- coevo_copy(again, step$fields$seed)
    } else {
      ask_simulation(again, step$action, step$fields)
    }
  }
  coevo_advance(again, simulation$.state$generation - again$generation)

  # Only a whole replay is taken over, so one that is interrupted can be begun again.
  begin(simulation, again$.channel, list(call = "simulation.copy", simulation = again$.number))
}
