test_that("a row of a design is the run of its keys", {
  program()
  design <- expand.grid(resource = c(500.3, 1234.5), mutation = c("one-bit", "per-gene"))
  batch <- coevo_batch("predator-prey", design = design, warmup = 0, generations = 200, seed = 1, report = FALSE)
  results <- coevo_table(batch, "results")
  expect_equal(results$resource, design$resource)
  expect_equal(results$mutation, as.character(design$mutation))
  expect_true(startsWith(batch$folder, normalizePath(tempdir())))

  same <- coevo_run(
    "predator-prey",
    resource = 500.3, mutation = "one-bit", warmup = 0, generations = 200, seed = results$seed[1],
    out = tempfile(), report = FALSE
  )
  expect_equal(results$state_hash[1], same$runs[[1]]$state_hash)
})

test_that("counts in any form give the same answer", {
  program()
  prior <- coevo_batch("neutral", draw = list(mutation_rate = "loguniform(1e-3, 0.1)"), J = 100, runs = 700, generations = 300)
  counts <- c(oak = 21, ash = 9, elm = 4, yew = 1)
  fit <- coevo_infer(counts, prior)
  expect_equal(c(fit$individuals, fit$species), c(35, 4))
  expect_equal(vapply(fit$commonest, function(one) one$name, ""), names(counts))
  expect_equal(coevo_infer(unname(counts), prior)$models, fit$models)
  expect_equal(coevo_infer(table(rep(names(counts), counts)), prior)$models, fit$models)
  expect_equal(coevo_infer(rbind(wood = counts, park = counts + 1), prior, site = "wood")$models, fit$models)
  expect_equal(coevo_infer(as.data.frame(t(counts)), prior, prior)$models[[2]]$probability, 0.5)
  expect_error(coevo_infer(counts / 35, prior), "cannot take shares", class = "coevo_bad_input")
})
