# What R's graphics is given to draw, as its display list has it, against the CSV files of the report.

drawing_of <- function(figure) {
  grDevices::pdf(NULL)
  on.exit(grDevices::dev.off())
  grDevices::dev.control("enable")
  plot(figure, legend = NULL)
  calls <- lapply(grDevices::recordPlot()[[1]], function(entry) as.list(entry[[2]]))
  function(name) lapply(Filter(function(call) identical(call[[1]]$name, name), calls), function(call) call[-1])
}

rows_of <- function(calls, pick) do.call(rbind, lapply(calls, pick))

expect_same_rows <- function(drawn, expected) {
  in_order <- function(rows) {
    rows <- unname(as.matrix(stats::na.omit(as.data.frame(rows)))) + 0
    if (nrow(rows) > 0) rows[do.call(order, as.data.frame(signif(rows, 12))), , drop = FALSE]
  }
  testthat::expect_equal(in_order(drawn), in_order(expected), tolerance = 1e-13)
}

points_of <- function(marks) rows_of(marks, function(call) cbind(call[[1]]$x, call[[1]]$y))

expect_curves <- function(figure, calls, marks, table) {
  shown <- table[(table[[2]] > 0 | !figure$x$is_log) & (table[[3]] > 0 | !figure$y$is_log), ]
  expect_same_rows(points_of(marks), shown[2:3])
  tops <- rows_of(calls("C_segments"), function(call) cbind(call[[3]], call[[4]])[call[[2]] != call[[4]], , drop = FALSE])
  barred <- shown[which(shown[[3]] - shown[[4]] < shown[[3]] + shown[[4]]), ]
  expect_same_rows(tops, cbind(barred[[2]], barred[[3]] + barred[[4]]))
}

expect_web <- function(calls, marks, table) {
  testthat::expect_identical(calls("C_text")[[1]][[2]], as.character(table$label))
  node_at <- function(x, y) match(paste(x, y), paste(marks[[1]][[1]]$x, marks[[1]][[1]]$y))
  links <- rows_of(calls("C_segments"), function(call) cbind(node_at(call[[1]], call[[2]]), node_at(call[[3]], call[[4]])))
  prey <- strsplit(as.character(table$prey), " ")
  eaten <- cbind(as.integer(unlist(prey)), rep(table$number, lengths(prey)))
  expect_same_rows(links, eaten[which(eaten[, 1] != eaten[, 2]), , drop = FALSE])
}

# The colours of viridis run from the least value to the greatest.
expect_colours <- function(x, y, colours, table) {
  share <- (table[[3]] - min(table[[3]])) / diff(range(table[[3]]))
  shades <- grDevices::hcl.colors(256, "viridis")
  expected <- shades[1 + round(255 * replace(share, is.nan(share), 0.5))]
  expect_same_rows(cbind(x, y, match(colours, shades)), cbind(table[1:2], match(expected, shades)))
}

expect_shows <- function(figure, table) {
  calls <- drawing_of(figure)
  marks <- Filter(function(call) call[[2]] != "n", calls("C_plotXY"))
  if (names(table)[[1]] == "curve") {
    expect_curves(figure, calls, marks, table)
  } else if ("parent_row" %in% names(table)) {
    forks <- table[table$row != table$parent_row, ]
    times <- c(table$from, table$to, forks$from, forks$from)
    expect_same_rows(points_of(marks), cbind(times, c(table$row, table$row, forks$row, forks$parent_row)))
  } else if ("from" %in% names(table)) {
    expect_same_rows(points_of(marks), cbind(c(table$from, table$to), table[[1]]))
  } else if ("high" %in% names(table)) {
    bands <- table[table$id %in% table$id[duplicated(table$id)], ]
    corners <- rows_of(calls("C_polygon"), function(call) cbind(call[[1]], call[[2]]))
    expect_same_rows(corners, cbind(bands$generation, c(bands$low, bands$high)))
  } else if ("prey" %in% names(table)) {
    expect_web(calls, marks, table)
  } else if (!is.null(figure$y$ticks)) {
    tiles <- calls("C_rect")[[1]]
    value_at <- function(axis, edge) as.double(axis$names[match(edge + 0.5, axis$ticks)])
    columns <- c(figure$x$label, figure$y$label, intersect(c("value", "diversity"), names(table)))
    expect_colours(value_at(figure$x, tiles[[1]]), value_at(figure$y, tiles[[2]]), tiles$col, table[columns])
  } else if ("diversity" %in% names(table)) {
    spots <- Find(function(call) call[[2]] == "p", marks)
    expect_colours(spots[[1]]$x, spots[[1]]$y, spots[[5]], table[c("x", "y", "diversity")])
  } else {
    expect_same_rows(points_of(marks), table[c(figure$x$label, "value")])
  }
}

csv_of <- function(result, name) {
  utils::read.csv(file.path(dirname(attr(result, "page")), "figures", paste0(name, ".csv")), check.names = FALSE)
}

test_that("every figure of a run, a sweep, a network, a batch and a web shows its CSV", {
  run <- reported("body-size", ancestry = TRUE, event = list(at = 900, until = 1000, set = list(supply = 5)))
  sites <- data.frame(name = c("a", "b", "c"), x = 0:2, y = c(0, 1, 0))
  results <- list(
    run,
    reported("mutualistic", replicates = 2, sweep = list(carrying_capacity = c(500, 900, 2000), fecundity = 3:5)),
    reported("predator-prey", patches = sites, dispersal_distance = 1, migration_rate = 0.01),
    reported("mutualistic", grid = c(3, 2)),
    coevo_batch("mutualistic", seed = 1, generations = 500, draw = list(mutation_rate = "loguniform(1e-4, 1e-2)"), runs = 12),
    coevo_web(run, out = tempfile())
  )
  for (result in results) {
    figures <- result$figures
    expect_setequal(paste0(names(figures), ".svg"), dir(file.path(dirname(attr(result, "page")), "figures"), "svg$"))
    for (name in names(figures)) {
      table <- csv_of(result, name)
      expect_shows(figures[[name]], table)
      expect_identical(dim(as.data.frame(figures[[name]])), dim(table))
    }
  }
})

test_that("a figure that is slightly off is caught", {
  run <- reported("mutualistic")
  table <- csv_of(run, "diversity")
  table[50, 3] <- table[50, 3] + 1e-6
  expect_error(expect_shows(run$figures$diversity, table), class = "expectation_failure")
})

test_that("a figure goes into the present plot, and needs no report", {
  run <- short_run("mutualistic")
  grDevices::pdf(NULL)
  on.exit(grDevices::dev.off())
  expect_identical(plot(run, xlim = c(0, 9000))$name, "diversity")
  plot(run, "population", add = TRUE, col = "red")
  expect_identical(graphics::par("usr")[1:2], c(0, 9000))
  expect_error(plot(run, "divers"), "there are diversity", class = "coevo_bad_input")
})
