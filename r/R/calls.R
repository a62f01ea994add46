# Turns the arguments of a function into a call of the program, and its reply into a result.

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

answer <- function(command, given) as_result(checked(ask_command(command, given)))

answer_with_run <- function(command, given) as_run(checked(ask_command(command, given)), given[[1]])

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

print.coevo_result <- function(x, ...) {
  cat(attr(x, "text"))
  invisible(x)
}

# The values without names are the arguments of the command, and the others its options.
ask_command <- function(command, given, data = NULL, channel = channel_for("commands")) {
  given <- Filter(Negate(is.null), given)
  is_option <- nzchar(names_of(given))
  variables <- unclass(Sys.getenv())
  call <- list(
    call = command,
    arguments = lapply(unname(given[!is_option]), expanded),
    options = options_of(given[is_option & names_of(given) != "progress"]),
    directory = getwd(),
    environment = as.list(variables[validUTF8(variables)])
  )
  ask(channel, c(call, data), given[["progress"]])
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

# On Windows, R takes ~ for the folder of documents, where the program would take it for the home folder.
expanded <- function(value) {
  if (is.character(value) && isTRUE(all(startsWith(value, "~")))) path.expand(value) else value
}

as_result <- function(reply) {
  structure(as.list(reply$result), text = reply$text, page = reply$page, class = "coevo_result")
}

as_run <- function(reply, folder = NULL) {
  run <- as_result(reply)
  run$folder <- normalizePath(if (is.null(reply$folder)) plain(folder) else reply$folder, mustWork = FALSE)
  class(run) <- c("coevo_run", class(run))
  run
}
