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

test_that("data frames and matrices give patches, routes and drivers", {
  sites <- data.frame(id = c("fen", "bog"), area = c(1000, 3000))
  flows <- matrix(c(0, 0.25, 1, 0), 2, byrow = TRUE, dimnames = list(sites$id, sites$id))
  weather <- data.frame(day = as.Date("2020-01-01") + 0:19, migration_rate = 0:19 / 100)
  run <- coevo_run("predator-prey",
    seed = 1, warmup = 0, generations = 20, sample_every = 1, out = tempfile(), report = FALSE,
    patches = list(file = sites, name = "id", resource = "area"),
    routes = list(file = flows, matrix = "probability"),
    drivers = list(file = weather, time = "day")
  )
  expect_equal(coevo_table(run, "routes")$probability, c(0.25, 0.75, 1))
  expect_equal(coevo_table(run, "series")$migration_rate[5], 0.05)

  sim <- coevo_simulation("predator-prey", seed = 1, routes = data.frame(from = c(1, 2), to = c(2, NA)))
  coevo_cull(coevo_set(sim, resource = 5, patch = 2), 1, patch = 1)
  expect_equal(coevo_population(sim), sum(coevo_species(sim, patch = "2")$population))
})
