# Turns the arguments of a function into a call of the program.

coevo_call <- function(.command, ...) answer(.command, list(...))

coevo_open <- function(folder) {
  reply <- ask_command("status", list(folder))

  # The sound runs of an ensemble can be read even if others are damaged.
  if (reply$status != 0 && length(reply$result$runs) > 1) {
    warning(reply$message, call. = FALSE)
    return(as_run(reply, folder))
  }
  as_run(checked(reply), folder)
}

answer <- function(command, given) as_result(checked(ask_command(command, given)), command)

answer_with_run <- function(command, given) as_run(checked(ask_command(command, given)))

# Without out, a batch is kept in the session's temporary folder, which the nodes of Slurm could not reach.
answer_with_batch <- function(command, given) {
  answer_with_run(command, if (isTRUE(given[["slurm"]])) given else with_scratch(given))
}

with_scratch <- function(given) if (is.null(given[["out"]])) replace(given, "out", tempfile("coevo-")) else given

read_table <- function(command, given) checked(ask_command(command, given))$table

# The arguments that the caller of a function has named, apart from those that start with a dot, and these.
options_in <- function(frame, ...) {
  is_given <- function(name) !eval(call("missing", as.name(name)), frame)
  mget(Filter(is_given, setdiff(ls(frame), c(...))), frame)
}

ask_command <- function(command, given, data = NULL, channel = channel_for("commands")) {
  given <- Filter(Negate(is.null), given)
  if (length(given) > 0 && inherits(given[[1]], "coevo_simulation")) {
    data <- list(simulation = number_of(given[[1]]))
    channel <- given[[1]]$.channel
  }
  call <- c(call_of(command, given[names_of(given) != "progress"]), list(environment = variables(), drawings = TRUE))
  ask(channel, c(call, data), given[["progress"]])
}

# The values without names are the arguments of the command, and the others its options.
call_of <- function(command, given) {
  is_option <- nzchar(names_of(given))
  list(
    call = command,
    arguments = lapply(unname(given[!is_option]), argument_of),
    options = options_of(given[is_option]),
    directory = getwd(),
    spare_seed = if (may_draw_seed(command, given)) sample.int(1e15, 1)
  )
}

argument_of <- function(value) {
  if (inherits(value, "coevo_simulation")) "the simulation" else if (is_spec(value)) as_spec(value) else expanded(value)
}

# A seed that is absent comes from R's generator. Other calls leave that generator alone.
may_draw_seed <- function(command, given) {
  is_of_spec <- function(source) is_spec(source) || (is.character(source) && !any(dir.exists(source)))
  starts <- command %in% c("run", "batch", "fork", "live", "simulation.start")
  length(given) > 0 && is.null(given[["seed"]]) && (starts || (command == "community" && is_of_spec(given[[1]])))
}

# Sys.getenv fails on a variable that is not valid text, unless it takes all text for bytes.
variables <- function() {
  locale <- Sys.getlocale("LC_CTYPE")
  on.exit(Sys.setlocale("LC_CTYPE", locale))
  all <- tryCatch(Sys.getenv(), condition = function(problem) {
    Sys.setlocale("LC_CTYPE", "C")
    Sys.getenv()
  })
  as.list(unclass(all)[validUTF8(all) & validUTF8(names(all))])
}

names_of <- function(values) {
  if (is.null(names(values))) character(length(values)) else names(values)
}

options_of <- function(values) {
  if (!all(nzchar(names_of(values)))) {
    fail("each key needs its name, as in resource = 500", "coevo_bad_input")
  }
  for (key in intersect(names(values), c("patches", "routes", "drivers", "design"))) {
    values[[key]] <- with_frame(values[[key]])
  }
  if (length(values) > 0) lapply(values, function(value) if (is.list(value)) without_null(value) else expanded(value))
}

is_spec <- function(value) is.list(value) && !is.object(value)

# In a spec that is a list, the matrix and the blocks can be data frames too, and a section can be a vector with names.
as_spec <- function(spec) {
  as_part <- function(key, value) {
    if (is.data.frame(value) || !is.null(dimnames(value))) {
      with_frame(value)
    } else if (key %in% c("indices", "parameters", "environment", "traits", "matrices")) {
      lapply(value, by_rows)
    } else {
      by_rows(value)
    }
  }
  options_of(Map(as_part, names_of(spec), without_null(spec)))
}

by_rows <- function(value) {
  if (is.matrix(value)) lapply(seq_len(nrow(value)), function(row) as.list(unname(value[row, ]))) else value
}

# On Windows, R takes ~ for the folder of documents, where the program would take it for the home folder.
expanded <- function(value) {
  if (is.character(value) && isTRUE(all(startsWith(value, "~")))) path.expand(value) else value
}
