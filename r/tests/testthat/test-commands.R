test_that("a run has the tables and the results of the command", {
  lake <- short_run("predator-prey", resource = 4000, mutation_rate = 1 / 300)
  typed <- list(folder = tempfile())
  command(
    "run", "predator-prey", "--seed", "1", "--warmup", "0", "--generations", "4096", "--no-report", "--out", typed$folder,
    "--set", "resource=4000", "--set", "mutation_rate=0.0033333333333333335"
  )
  expect_identical(coevo_open(typed$folder)$runs[[1]]$parameters$mutation_rate, 1 / 300)
  expect_identical(lake$runs[[1]]$parameters$mutation_rate, 1 / 300)
  for (table in c("series", "snapshots", "species", "interactions", "exponents")) {
    expected <- exported(typed, table, na.strings = "")
    expected[] <- lapply(expected, function(column) if (all(column %in% c("true", "false"))) column == "true" else column)
    ours <- coevo_table(lake, table)
    keep <- !names(ours) %in% c("run", "run_name") & !vapply(ours, function(column) all(is.na(column)), TRUE)
    expect_equal(ours[keep], expected[keep], tolerance = 1e-15)
  }
  printed <- jsonlite::parse_json(command("community", lake$folder, "--json"), simplifyVector = TRUE, simplifyDataFrame = FALSE)
  as_text <- function(fields) jsonlite::toJSON(fields, digits = I(17))
  expect_identical(as_text(unclass(coevo_community(lake))[names(printed)]), as_text(printed))
  expect_output(print(coevo_analyze(lake)), "4,096\\s+recorded\\s+generations")
})

test_that("lists give sweeps, events and selections", {
  many <- short_run("mutualistic", replicates = 2, sweep = list(carrying_capacity = c(1000, 2000)))
  expect_length(many$runs, 4)
  expect_setequal(coevo_table(many, "series", where = list(carrying_capacity = 1000))$carrying_capacity, 1000)
  lake <- short_run("mutualistic")
  culled <- coevo_fork(lake, event = list(at = 16, cull = 1), generations = 100, report = FALSE, out = tempfile())
  expect_identical(culled$runs[[1]]$status, "extinct")
  expect_equal(max(coevo_table(coevo_resume(lake, generations = 8192, report = FALSE))$generation), 8192)
})

test_that("long genomes keep every digit", {
  run <- short_run("mutualistic", genome_length = 64)
  expect_identical(coevo_table(run, "snapshots")$genome, exported(run, "snapshots", colClasses = "character")$genome)
  sim <- simulation("mutualistic", genome_length = 64)
  coevo_introduce(sim, "18446744073709551615", 7)
  expect_identical(tail(coevo_species(sim)$genome, 1), "18446744073709551615")
  expect_error(coevo_introduce(sim, 2^60 + 1, 7), "lost digits", class = "coevo_bad_input")
})

test_that("bad input has the message of the command", {
  expect_error(short_run("mutualistic", fecundty = 3), "did you mean fecundity", class = "coevo_bad_input")
  expect_error(short_run("mutualistic", fecundity = NA), "not 'NA'", class = "coevo_bad_input")
  expect_error(coevo_open(tempfile()), "no such folder", class = "coevo_bad_input")
  expect_error(coevo_set(simulation("mutualistic"), 3), "needs its name", class = "coevo_bad_input")
})

test_that("vectors, time series, data frames and matrices are data", {
  program()
  values <- (seq_len(30000) / 30001)^(-1 / 1.5)
  alpha <- 1 + length(values) / sum(log(values))
  expect_equal(coevo_fit(values, xmin = 1)$alpha, alpha, tolerance = 1e-12)
  expect_equal(coevo_fit(data.frame(site = "a, b", size = values), xmin = 1)$alpha, alpha, tolerance = 1e-12)
  expect_message(expect_equal(coevo_fit(c(NA, values), xmin = 1)$skipped, 1), "1 missing")
  expect_equal(coevo_spectrum(ts(sin(seq_len(512)), frequency = 4))$interval, 0.25)

  edges <- data.frame(consumer = c("fox", "hare", "fox"), resource = c("hare", "grass", "grass"))
  names <- c("fox", "hare", "grass")
  eats <- matrix(c(0, 0, 0, 1, 0, 0, 1, 1, 0), 3, dimnames = list(names, names))
  measures <- function(...) suppressMessages(coevo_web(...))$webs[[1]][c("species", "links", "connectance", "basal")]
  expect_equal(measures(edges), list(species = 3, links = 3, connectance = 1 / 3, basal = 1 / 3))
  expect_equal(measures(eats, consumers = "rows"), measures(edges))
  expect_equal(measures(unname(eats), consumers = "rows"), measures(edges))
})

test_that("an interrupt leaves a checkpoint, and so does the end of R", {
  skip_on_os("windows")
  for (ending in c("interrupt", "kill")) {
    folder <- tempfile()
    session <- start_script(sprintf("coevo_run('mutualistic', seed = 1, generations = 1e12, out = '%s')", folder))
    wait_until(function() file.exists(file.path(folder, "spec.toml")))
    session[[ending]]()
    wait_until(function() coevo_open(folder)$runs[[1]]$status == "interrupted")
    session$wait(60000)
    expect_false(session$is_alive())
  }
})
