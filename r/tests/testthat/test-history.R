test_that("ape reads the tree, and agrees on its measures", {
  skip_if_not_installed("ape")
  for (model in c("predator-prey", "tangled-nature")) {
    run <- short_run(model, ancestry = TRUE, mutation_rate = 0.02)
    file <- tempfile(fileext = ".nwk")
    ours <- coevo_tree(run, write = file)
    tree <- ape::read.tree(file)
    lineages <- coevo_table(run, "lineages")
    expect_setequal(as.numeric(tree$tip.label), lineages$id[lineages$censored])
    expect_true(ape::is.binary(tree) && ape::is.ultrametric(tree) && ours$tips > 10)
    expect_equal(ours$common_ancestor_age, max(ape::branching.times(tree)))
    expect_equal(ours$gamma, ape::gammaStat(tree))
    expect_equal(ours$colless, sum(abs(apply(ape::balance(tree), 1, diff))))
    forks <- ours$generation + 1 - ape::branching.times(tree)
    for (step in ours$lineages_through_time) {
      expect_equal(step$lineages, 1 + sum(forks <= step$generation))
    }
  }
})

test_that("ape reads extinct tips, and the trees of several roots", {
  skip_if_not_installed("ape")
  run <- short_run("mutualistic", ancestry = TRUE, founders = 3)
  file <- tempfile(fileext = ".nwk")
  ours <- coevo_tree(run, extinct = TRUE, write = file)
  trees <- ape::read.tree(file)
  expect_length(trees, ours$roots)
  expect_equal(sum(ape::Ntip(trees)), nrow(coevo_table(run, "lineages")))
})

test_that("quakes, ageing and forecasts are there", {
  many <- short_run("mutualistic", replicates = 4, snapshot_every = 16)
  expect_equal(coevo_forecast(many, lead = 32)$quakes, nrow(coevo_table(many, "quakes")))
  expect_true("quake_rate" %in% coevo_table(many, "ageing")$quantity)
  expect_true(all(coevo_table(many, "stability")$invasion_hazard >= 0, na.rm = TRUE))
})
