# The commands of the program. An argument before the dots starts with a dot, so that R never takes a key for a short form of it.

coevo_call <- function(.command, ...) {
  as_result(checked(ask_command(.command, list(...))))
}

coevo_run <- function(.source, ...) {
  as_run(checked(ask_command("run", list(.source, ...))))
}

coevo_open <- function(folder) {
  reply <- ask_command("status", list(folder))

  # The sound runs of an ensemble can be read even if others are damaged.
  if (reply$status != 0 && length(reply$result$runs) > 1) {
    warning(reply$message, call. = FALSE)
    return(as_run(reply, folder))
  }
  as_run(checked(reply), folder)
}

coevo_fork <- function(.run, ...) as_run(checked(ask_command("fork", list(.run, ...))), .run)

coevo_resume <- function(.run, ...) as_run(checked(ask_command("resume", list(.run, ...))), .run)

coevo_table <- function(.run, name = "series", ...) checked(ask_command("export", list(.run, name, ...)))$table

coevo_status <- function(.run) coevo_call("status", .run)

coevo_analyze <- function(.run, ...) coevo_call("analyze", .run, ...)

coevo_report <- function(.run, ...) coevo_call("report", .run, ...)

coevo_forecast <- function(.run, ...) coevo_call("forecast", .run, ...)

coevo_tree <- function(.run, ...) coevo_call("tree", .run, ...)

coevo_community <- function(.source, ...) coevo_call("community", .source, ...)

coevo_escape <- function(.source, ...) coevo_call("escape", .source, ...)

coevo_landscape <- function(.source, ...) coevo_call("landscape", .source, ...)

coevo_theory <- function(.topic, ...) coevo_call("theory", .topic, ...)

coevo_reproduce <- function(...) coevo_call("reproduce", ...)

coevo_models <- function(model = NULL, equations = FALSE) coevo_call("models", model, equations = equations)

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
