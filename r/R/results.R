# What a command gives: a list of its JSON, which prints as its text and turns into a data frame.

# The first of these that a result has is its main list.
main_lists <- c("groups", "webs", "models", "claims", "runs", "indicators", "attractors")

as_result <- function(reply, command = "") {
  kind <- if (command %in% c("tree", "web")) paste0("coevo_", command)
  structure(
    as.list(as_records(reply$result)),
    text = reply$text, page = reply$page, figures = figures_in(reply), graphs = reply$graphs, class = c(kind, "coevo_result")
  )
}

as_run <- function(reply, folder = NULL) {
  run <- as_result(reply)
  run$folder <- normalizePath(if (is.null(reply$folder)) plain(folder) else reply$folder, mustWork = FALSE)
  class(run) <- c("coevo_run", class(run))
  run
}

# Marks each list of records, and labels each matrix of the residents of a community.
as_records <- function(value) {
  parts <- vapply(value, function(part) is.list(part) && length(part) > 0, TRUE)
  value[parts] <- lapply(value[parts], as_records)
  if (is.null(names(value))) {
    return(if (length(value) > 0 && all(parts)) structure(value, class = c("coevo_records", "list")) else value)
  }
  for (name in if (is.character(value[["residents"]])) names(Filter(is.matrix, value))) {
    dimnames(value[[name]]) <- list(value$residents, value$residents)
  }
  value
}

print.coevo_result <- function(x, ...) {
  cat(attr(x, "text"))
  invisible(x)
}

print.coevo_records <- function(x, ...) {
  print(as.data.frame(x), ...)
  invisible(x)
}

`$.coevo_result` <- function(x, name) if (name == "figures") coevo_figures(x) else NextMethod()

`$.coevo_run` <- function(x, name) if (name %in% c("spec", "parameters", "tables")) contents_of(x)[[name]] else NextMethod()

coevo_parameters <- function(run) contents_of(run)$parameters

coevo_tables <- function(run) as.character(contents_of(run)$tables)

contents_of <- function(run) checked(ask_command("folder.contents", list(run)))$result

# The generic has fixed the names of these arguments.
# nolint start: object_name_linter.
as.data.frame.coevo_records <- function(x, row.names = NULL, optional = FALSE, ...) {
  rows <- lapply(x, cells_of)
  columns <- unique(unlist(lapply(rows, names)))
  column <- function(name) unlist(lapply(rows, function(row) if (is.null(row[[name]])) NA else row[[name]]), use.names = FALSE)
  list2DF(sapply(columns, column, simplify = FALSE), nrow = length(rows))
}

as.data.frame.coevo_result <- function(x, row.names = NULL, optional = FALSE, ...) {
  fields <- unclass(x)
  main <- Filter(function(field) inherits(field, "coevo_records"), fields[intersect(main_lists, names(fields))])
  of_residents <- Filter(function(field) length(field) > 0 && identical(names(field), fields[["residents"]]), fields)
  if (length(main) > 0) {
    as.data.frame(main[[1]])
  } else if (is.character(fields[["residents"]])) {
    numbers <- function(field) vapply(field, function(value) if (is.null(value)) NA_real_ else value, 0, USE.NAMES = FALSE)
    list2DF(c(list(species = fields$residents), lapply(of_residents, numbers)))
  } else {
    as.data.frame.coevo_records(list(fields))
  }
}

as.data.frame.coevo_run <- function(x, row.names = NULL, optional = FALSE, ...) {
  coevo_table(x, c(coevo_tables(x), "series")[[1]], ...)
}
# nolint end

# An estimate has the columns NAME and NAME_error. Lists of values are left out.
cells_of <- function(record, prefix = NULL) {
  cell <- function(name, field) {
    column <- paste(c(prefix, if (is.null(prefix) || name != "value") name), collapse = "_")
    if (is.list(field) && !is.null(names(field))) {
      cells_of(field, column)
    } else if (is.null(field) || (is.atomic(field) && length(field) == 1)) {
      structure(list(if (is.null(field)) NA else field), names = column)
    }
  }
  do.call(c, unname(Map(cell, names(record), record)))
}

summary.coevo_result <- function(object, ...) {
  fields <- unclass(object)
  lists <- Filter(function(field) inherits(field, "coevo_records"), fields)
  single <- if (length(lists) == length(fields) && length(lists[[1]]) == 1) lists[[1]][[1]] else fields
  values <- Filter(function(cell) !is.na(cell) && !grepl("\n", cell), cells_of(single))
  structure(list(values = values, lists = lengths(lists)), class = "summary.coevo_result")
}

print.summary.coevo_result <- function(x, digits = 4, ...) {
  shown <- c(vapply(x$values, format, "", digits = digits), vapply(x$lists, function(rows) sprintf("a list of %d", rows), ""))
  cat(sprintf("%s  %s\n", format(names(shown)), shown), sep = "")
  invisible(x)
}

summary.coevo_run <- function(object, ...) {
  if ("series" %in% coevo_tables(object)) coevo_analyze(object, ...) else summary(as.data.frame(object), ...)
}
