# The figures of a report, as the program describes them.

coevo_figures <- function(x) {
  if (inherits(x, "coevo_run") || is.character(x)) {
    figures_in(checked(ask_command("folder.figures", list(x))))
  } else {
    attr(x, "figures")
  }
}

figures_in <- function(reply) {
  as_figure <- function(figure) {
    figure$data <- list2DF(lapply(figure$data, function(column) if (length(column) == 0) logical() else column))
    structure(figure, class = "coevo_figure")
  }
  structure(lapply(reply$figures, as_figure), names = vapply(reply$figures, function(figure) figure$name, ""))
}

plot.coevo_result <- function(x, y = NULL, ...) {
  figures <- coevo_figures(x)
  if (length(figures) == 0) {
    fail("this has no figures", "coevo_bad_input")
  }
  if (!is.null(y) && !(y %in% names(figures))) {
    fail(sprintf("there is no figure '%s'; there are %s", y, paste(names(figures), collapse = ", ")), "coevo_bad_input")
  }
  plot(figures[[if (is.null(y)) 1 else y]], ...)
}

print.coevo_figure <- function(x, ...) {
  cat(strwrap(sprintf("The figure %s: %s. %s", x$name, x$title, x$caption)), sep = "\n")
  invisible(x)
}

as.data.frame.coevo_figure <- function(x, row.names = NULL, optional = FALSE, ...) x$data # nolint: object_name_linter.
