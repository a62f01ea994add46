# Turns R's values into those of the channel, and its columns into a data frame.

to_json <- function(value) {
  as.character(jsonlite::toJSON(plain(value), auto_unbox = TRUE, null = "null", json_verbatim = TRUE))
}

plain <- function(value) {
  if (is.null(value) || inherits(value, "json")) {
    value
  } else if (is.data.frame(value)) {
    fail("a data frame is no value here; a sweep runs every combination, and a batch takes a design", "coevo_bad_input")
  } else if (inherits(value, "coevo_run")) {
    value$folder
  } else if (is.list(value)) {
    lapply(value, plain)
  } else if (length(value) != 1) {
    lapply(seq_along(value), function(i) plain(value[i]))
  } else {
    plain_scalar(unname(value))
  }
}

plain_scalar <- function(value) {
  if (is.object(value) || is.character(value) || !is.finite(value)) {
    paste(as.character(value))
  } else if (is.logical(value)) {
    value
  } else {
    structure(exact_text(value), class = "json")
  }
}

# jsonlite would keep 15 digits. The exponent of a large number lets the program refuse a genome that may have been rounded.
exact_text <- function(number) {
  short <- sprintf("%.15g", as.double(number))
  if (abs(number) >= 2^53) {
    sprintf("%.16e", number)
  } else if (jsonlite::parse_json(short) == number) {
    short
  } else {
    sprintf("%.17g", number)
  }
}

# A mistyped column is NULL in R, which must not come to mean every species or every patch.
without_null <- function(given) {
  if (!inherits(given, "coevo_run")) {
    for (name in names(Filter(function(value) length(value) == 0, given))) {
      fail(sprintf("%s is NULL or empty, as a mistyped column is; give it a value, or leave it out", name), "coevo_bad_input")
    }
    lapply(Filter(is.list, given), without_null)
  }
  given
}

read_columns <- function(reply, path) {
  input <- file(path, "rb")
  on.exit(close(input))
  read_column <- function(column) {
    switch(column$type,
      float64 = with_na(readBin(input, "double", reply$rows, size = 8, endian = "little")),
      bool = readBin(input, "raw", reply$rows) != 0,
      int32 = c(NA, as.character(column$levels))[readBin(input, "integer", reply$rows, size = 4, endian = "little") + 2]
    )
  }
  columns <- lapply(reply$columns, read_column)
  names(columns) <- vapply(reply$columns, function(column) column$name, "")
  table <- list2DF(columns, nrow = reply$rows)
  if (is.null(reply$row_labels)) {
    return(table)
  }
  structure(table[names(table) != reply$row_labels], row.names = labels_of(table[[reply$row_labels]]))
}

labels_of <- function(values) {
  if (is.character(values)) values else sprintf("%.0f", values)
}

with_na <- function(numbers) {
  if (anyNA(numbers)) replace(numbers, is.nan(numbers), NA) else numbers
}
