# The commands on a user's own data, which may be in a file or in memory.

coevo_fit <- function(.values, ...) study("fit", .values, list(...))

coevo_spectrum <- function(.values, ...) {
  given <- list(...)
  if (inherits(.values, "ts") && is.null(given[["interval"]])) {
    given$interval <- 1 / attr(.values, "tsp")[[3]]
  }
  study("spectrum", .values, given)
}

coevo_web <- function(...) with_files("web", list(...))

study <- function(command, values, given) {
  if (is.character(values) || is.data.frame(values) || NCOL(values) > 1) {
    return(with_files(command, c(list(values), given)))
  }
  if (!is.numeric(values)) {
    fail("the values must be numbers, a data frame or the path of a file", "coevo_bad_input")
  }
  bytes <- writeBin(as.double(values), raw(), size = 8, endian = "little")
  as_result(checked(ask_command(command, c(list("values"), given), jsonlite::base64_enc(bytes))))
}

# A data frame or a matrix goes through the readers of files, so that it is understood as its CSV would be.
with_files <- function(command, given) {
  folder <- tempfile(paste0("coevo-", Sys.getpid(), "-"))
  dir.create(folder)
  on.exit(unlink(folder, recursive = TRUE))
  for (i in which(vapply(given, function(value) length(dim(value)) == 2, TRUE))) {
    path <- file.path(folder, sprintf("table-%d.csv", i))
    write_table(given[[i]], path)
    given[[i]] <- path
  }
  as_result(checked(ask_command(command, given)))
}

write_table <- function(table, path) {
  frame <- if (is.data.frame(table)) as.data.frame(table) else as.data.frame.matrix(table)

  # The row numbers that are left after a selection are no data, but the rows and columns of a matrix are the same species.
  if (is.matrix(table) && is.null(dimnames(table)) && nrow(table) == ncol(table)) {
    rownames(frame) <- names(frame)
  }
  has_names <- is.character(attr(frame, "row.names"))
  is_text <- !vapply(frame, is.numeric, TRUE)

  # write.csv would keep 15 digits.
  frame[!is_text] <- lapply(frame[!is_text], function(numbers) sprintf("%.17g", as.double(numbers)))
  utils::write.csv(frame, path, row.names = has_names, quote = which(is_text), fileEncoding = "UTF-8")
}
