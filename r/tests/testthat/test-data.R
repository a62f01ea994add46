test_that("hours stay even where summer time begins", {
  program()
  set.seed(7)
  logger <- data.frame(when = as.POSIXct("2019-03-25", tz = "Europe/Oslo") + 3600 * 0:299, oxygen = cumsum(rnorm(300)))
  expect_equal(coevo_spectrum(logger$oxygen)$exponent, 2.081119, tolerance = 1e-6)
  expect_equal(coevo_spectrum(logger, time = "when")$exponent, 2.081119, tolerance = 1e-6)
})

test_that("a name that is a number is a name", {
  program()
  expect_equal(coevo_fit(data.frame(`7` = c(2.5, 3.5, 9), check.names = FALSE))$n, 3)
})

test_that("a data frame is not crossed into a sweep", {
  design <- data.frame(mutation_rate = c(0.001, 0.002), carrying_capacity = c(500, 1000))
  expect_error(short_run("mutualistic", sweep = design), "every combination", class = "coevo_bad_input")
})
