test_that("a simulation with interventions is repeated by its spec", {
  sim <- simulation("predator-prey")
  coevo_advance(sim, 5000)
  first <- coevo_species(sim)$genome[[1]]
  sim |> coevo_cull(1 / 3, genome = first) |> coevo_introduce(100000, 50) |> coevo_set(resource = 3000)
  twin <- coevo_advance(coevo_copy(sim, seed = 2), 500)
  expect_identical(c(sim$generation, coevo_generation(twin)), c(5000, 5500))

  snapshots <- coevo_table(coevo_run(coevo_spec(twin), report = FALSE, out = tempfile()), "snapshots")
  last <- snapshots[snapshots$generation == 5500, ]
  expect_identical(coevo_species(twin)$genome, last$genome)
  expect_identical(coevo_species(twin)$population, last$population)
  expect_identical(twin$population, sum(last$population))
})

test_that("a row of the matrix holds the effects on one species", {
  sim <- simulation("mutualistic", carrying_capacity = 2000)
  coevo_advance(sim, 20000)
  n <- coevo_species(sim)$population
  fitness <- as.vector(coevo_interactions(sim) %*% n) / sum(n) - sum(n) / 2000
  expect_gt(sim$richness, 1)
  expect_equal(coevo_species(sim)$probability, stats::plogis(fitness), tolerance = 1e-12)
})

test_that("an extinct simulation has empty tables, and a closed one says so", {
  sim <- coevo_cull(simulation("mutualistic"), 1)
  expect_identical(c(nrow(coevo_species(sim)), dim(coevo_interactions(sim))), c(0L, 0L, 0L))
  coevo_close(sim)
  expect_output(print(sim), "0 individuals of 0 species")
  expect_error(coevo_advance(sim), "no open simulation", class = "coevo_error")
})

test_that("a simulation goes on after an interrupt, with the same bits", {
  skip_on_os("windows")
  session <- start_script(c(
    "sim <- coevo_simulation('mutualistic', seed = 1)",
    "system(sprintf('(sleep 1; kill -s INT %d)', Sys.getpid()), wait = FALSE)",
    "tryCatch(coevo_advance(sim, 1e12), interrupt = function(condition) invisible())",
    "coevo_advance(sim, 100)",
    "cat(sprintf('%.17g', c(sim$generation, sim$diversity)))"
  ))
  ended <- scan(text = session$read_all_output(), quiet = TRUE)
  expect_equal(coevo_advance(simulation("mutualistic"), ended[[1]])$diversity, ended[[2]], tolerance = 1e-15)
})

test_that("typed equations run from their text, and show their environment", {
  typed <- coevo_simulation(coevo_models("gaia", equations = TRUE)$models[[1]]$spec, seed = 1) |> coevo_advance(5)
  built_in <- coevo_simulation("gaia", seed = 1) |> coevo_advance(5)
  expect_equal(coevo_environment(typed), coevo_environment(built_in))
  expect_identical(coevo_environment(coevo_simulation("renewable-resource", R = 7))["R"], c(R = 7))
  expect_length(coevo_environment(coevo_simulation("mutualistic")), 0)
})

test_that("a mistyped column kills no one", {
  sim <- simulation("mutualistic")
  mistyped <- coevo_species(sim)$genomes[1]
  expect_error(coevo_cull(sim, 1, mistyped), "genome is NULL", class = "coevo_bad_input")
  expect_error(short_run("mutualistic", event = list(at = 5, cull = 1, genome = mistyped)), "NULL", class = "coevo_bad_input")
  expect_equal(sim$population, 100)
  expect_identical(coevo_interaction_kind(sim), "matrix")
})

test_that("the type of a genome follows from the spec and not from its value", {
  spec <- tempfile(fileext = ".toml")
  writeLines(c("model = 'mutualistic'", "species = [{ genome = 1, population = 100 }]"), spec)
  type_at <- function(bits) is.character(coevo_species(simulation(spec, genome_length = bits))$genome)
  expect_identical(c(type_at(49), type_at(50), type_at(64)), c(FALSE, TRUE, TRUE))
})

test_that("a species goes by its inherited traits", {
  sim <- simulation("branching")
  sim |> coevo_introduce(c(x = -0.5), 30) |> coevo_introduce(list(x = 2), 5) |> coevo_cull(1, "x=2")
  expect_identical(coevo_species(sim)[c("x", "population")], data.frame(x = c(1, -0.5), population = c(100, 30)))

  run <- coevo_run(coevo_spec(coevo_advance(sim, 100)), report = FALSE, out = tempfile())
  traits <- coevo_table(run, "traits")
  expect_identical(sum(traits$population[traits$generation == 100]), sim$population)
})

test_that("a vector sets a parameter with an index", {
  sim <- simulation("shared-resources", supply = rep(50, 6))
  expect_equal(sum(coevo_species(sim)$offspring) * 100, 300)
})
