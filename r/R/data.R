# The commands on a user's own data, which may be in a file or in memory.

study <- function(command, given) {
  values <- given[[1]]
  given <- given[-1]
  if (command == "spectrum" && inherits(values, "ts") && is.null(given[["interval"]])) {
    given$interval <- 1 / attr(values, "tsp")[[3]]
  }
  if (is.character(values) || is.data.frame(values) || NCOL(values) > 1) {
    return(with_tables(command, c(list(values), given)))
  }
  if (!is.numeric(values)) {
    fail("the values must be numbers, a data frame or the path of a file", "coevo_bad_input")
  }
  as_result(checked(ask_command(command, c(list("values"), given), list(values = encoded(values)))))
}

# Counts can be a vector or a table with one dimension, whose names are those of the species.
study_counts <- function(command, given) {
  counts <- given[[1]]
  if (is.numeric(counts) && length(dim(counts)) < 2) {
    given[[1]] <- list2DF(c(if (!is.null(names(counts))) list(species = names(counts)), list(count = as.vector(counts))))
  }
  with_tables(command, with_scratch(given))
}

# A data frame or a matrix is sent with the call, and a name stands for it among the arguments.
with_tables <- function(command, given) {
  given <- lapply(given, function(value) if (inherits(value, "igraph")) edge_list(value) else value)
  tables <- NULL
  for (i in which(vapply(given, function(value) length(dim(value)) == 2, TRUE) & !nzchar(names_of(given)))) {
    name <- sprintf("table-%d", i)
    tables[[name]] <- columns_of(given[[i]])
    given[[i]] <- name
  }
  as_result(checked(ask_command(command, given, list(tables = tables))), command)
}

# A key whose value is a table takes a data frame or a matrix, by itself or as the entry file.
with_frame <- function(value) {
  if (length(dim(value)) == 2) {
    return(list(frame = columns_of(value)))
  }
  if (is.list(value) && !is.null(value[["file"]])) {
    value[["file"]] <- with_frame(value[["file"]])
  }
  value
}

columns_of <- function(table) {
  frame <- if (is.data.frame(table)) as.data.frame(table) else as.data.frame.matrix(table)

  # The row numbers that are left after a selection are no data, but the rows and columns of a matrix are the same species.
  if (is.matrix(table) && is.null(dimnames(table)) && nrow(table) == ncol(table)) {
    rownames(frame) <- names(frame)
  }
  row_names <- if (is.character(attr(frame, "row.names"))) list(column_of("", rownames(frame)))
  c(row_names, unname(Map(column_of, names(frame), frame)))
}

column_of <- function(name, cells) {
  if (is.numeric(cells) || is.logical(cells)) {
    return(list(name = name, values = encoded(cells)))
  }

  # In universal time the hours stay even where summer time begins.
  texts <- if (inherits(cells, "POSIXt")) format(as.POSIXct(cells), "%Y-%m-%dT%H:%M:%OS6Z", tz = "UTC") else as.character(cells)
  list(name = name, texts = jsonlite::toJSON(texts, na = "null"))
}

encoded <- function(numbers) jsonlite::base64_enc(writeBin(as.double(numbers), raw(), size = 8, endian = "little"))
