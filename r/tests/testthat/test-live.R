test_that("a live page shows the end of a stored run until it is closed", {
  run <- short_run("predator-prey")
  page <- coevo_live(run, open = FALSE)
  frame <- function() jsonlite::fromJSON(readLines(sub("/?", "/frame?", page$url, fixed = TRUE), warn = FALSE))
  expect_equal(frame()$population, utils::tail(coevo_table(run)$population, 1))
  expect_output(print(page), page$url, fixed = TRUE)

  close(page)
  expect_error(suppressWarnings(frame()), "cannot open")
  expect_error(coevo_live("predator-prey", resouce = 1, open = FALSE), "did you mean resource", class = "coevo_bad_input")
})
