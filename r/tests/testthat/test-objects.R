pair <- function(effects) {
  species <- data.frame(name = c("grass", "hare"), population = c(2000, 500), coupling = c(0.9, NA), cost = c(0.05, 0.15))
  list(model = "predator-prey", mutation_rate = 0, matrix = effects, species = species)
}

test_that("a matrix goes in by its labels if it has any, and comes out with them", {
  program()
  effects <- matrix(c(-0.3, 0.7, -0.7, -0.1), 2, dimnames = rep(list(c("grass", "hare")), 2))
  for (given in list(unname(effects), effects, effects[2:1, ], as.data.frame(effects[, 2:1]))) {
    expect_identical(coevo_community(pair(given))$interactions, effects)
  }
  community <- coevo_community(pair(effects))
  expect_identical(as.data.frame(community)$fixed_point, unlist(community$fixed_point, use.names = FALSE))
  expect_output(print(summary(community)), sprintf("spectral_radius +%.4f", community$spectral_radius))
})

test_that("a list is a spec, in which a matrix of parameters keeps its rows", {
  spec <- list(
    equations = "gift[i] = D[1,2] + 0 * sum(r, sum(s, D[r,s]))\noffspring[i] = gift[i] * scale",
    indices = c(r = 2, s = 2),
    parameters = list(D = rbind(c(1, 2), c(3, 4)), scale = 0.5)
  )
  sim <- simulation(spec)
  expect_identical(coevo_evaluate(sim, "gift"), structure(2, names = format(coevo_species(sim)$genome)))
  expect_identical(coevo_evaluate(sim, "D"), c(D_1_1 = 1, D_1_2 = 2, D_2_1 = 3, D_2_2 = 4))
  expect_error(simulation(c(spec, mutaton_rate = 0)), "spec, mutaton_rate: ", class = "coevo_bad_input")
  expect_error(simulation(c(spec, list(founders = NULL))), "founders is NULL", class = "coevo_bad_input")
})

test_that("a sweep has a row for each set, and says what it holds", {
  many <- short_run(list(model = "mutualistic", sweep = list(carrying_capacity = c(500, 900), fecundity = 3)), replicates = 2)
  analysis <- summary(many)
  frame <- as.data.frame(analysis)
  expect_identical(frame$parameters_carrying_capacity, many$parameters$carrying_capacity)
  expect_identical(frame$mean_population_error, vapply(analysis$groups, function(group) group$mean_population$error, 0))
  expect_identical(as.data.frame(many), coevo_table(many, many$tables[[1]]))
  again <- coevo_run(many$spec, report = FALSE, out = tempfile())
  expect_identical(as.data.frame(again$runs)$state_hash, as.data.frame(many$runs)$state_hash)
})

test_that("the same call gives the stored run, and another needs overwrite", {
  program()
  folder <- tempfile()
  cell <- function(...) coevo_run("mutualistic", warmup = 0, generations = 100, report = FALSE, out = folder, ...)$runs[[1]]
  expect_identical(suppressMessages(cell()$state_hash), suppressMessages(cell()$state_hash))
  expect_error(cell(fecundity = 3), "fecundity = 4 (not 3)", fixed = TRUE, class = "coevo_bad_input")
  expect_equal(cell(fecundity = 3, overwrite = TRUE)$parameters$fecundity, 3)
})

test_that("a simulation starts from a run, loses an exact number, and has a theory", {
  run <- short_run("body-size")
  sim <- simulation(run, at = 2000)
  species <- coevo_species(sim)
  gap <- outer(species$x, species$x, "-")
  expect_equal(unname(coevo_evaluate(sim, "attack")), 0.5 * exp(-(gap - 2)^2) * (gap > 0), tolerance = 1e-13)
  coevo_remove(sim, species$genome[[which.max(species$population)]], 25)
  expect_identical(sim$population, sum(coevo_table(run, "sites", at = 2000)) - 25)
  expect_lt(abs(sum(unlist(coevo_community(sim)$populations)) / sim$population - 1), 0.05)
})

test_that("a web goes to igraph and comes back", {
  skip_if_not_installed("igraph")
  webs <- coevo_web(short_run("predator-prey"), at = 4096)
  graph <- igraph::as.igraph(webs, "full")
  expect_equal(igraph::vertex_attr(graph, "trophic_level"), unlist(webs$webs[[1]]$trophic_levels, use.names = FALSE))
  graph <- igraph::add_vertices(graph, 1, name = "alone")
  back <- suppressMessages(coevo_web(graph, lump = FALSE))$webs[[1]]
  expect_equal(c(back$species - 1, back$links), c(webs$webs[[1]]$species, webs$webs[[1]]$links))
  expect_equal(back$trophic_levels[names(webs$webs[[1]]$trophic_levels)], webs$webs[[1]]$trophic_levels)
  expect_error(coevo_web(igraph::make_ring(3)), "undirected", class = "coevo_bad_input")
})

test_that("ape names the trees of an ensemble by their runs", {
  skip_if_not_installed("ape")
  ours <- coevo_tree(short_run("branching", ancestry = TRUE, replicates = 2))
  expect_equal(ape::Ntip(ape::as.phylo(ours)), c("run-1" = ours$runs[[1]]$tips, "run-2" = ours$runs[[2]]$tips))
})

test_that("vegan takes the sites as they are", {
  skip_if_not_installed("vegan")
  run <- short_run("mutualistic", grid = c(3, 1))
  patches <- utils::tail(coevo_table(run, "patches"), 3)
  expect_equal(exp(vegan::diversity(coevo_table(run, "sites"))), structure(patches$diversity, names = patches$patch))
})
