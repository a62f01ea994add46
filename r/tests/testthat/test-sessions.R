# What a session of R does around the package: it sets seeds, saves objects and forks workers.

test_that("an absent seed comes from R's generator, and a given one leaves that alone", {
  program()
  seeds_after <- function(seed) {
    set.seed(seed)
    run <- coevo_run("mutualistic", warmup = 0, generations = 10, report = FALSE, out = tempfile())
    list(
      run$runs[[1]]$seed,
      coevo_fork(run, replicates = 2, report = FALSE, out = tempfile())$runs[[2]]$landscape_seed,
      coevo_fork(run, report = FALSE, out = tempfile())$runs[[1]]$seed,
      coevo_batch("mutualistic", runs = 1, warmup = 0, generations = 10, report = FALSE)$seed,
      coevo_spec(coevo_simulation("mutualistic"))
    )
  }
  expect_identical(seeds_after(1), seeds_after(1))
  expect_false(any(mapply(identical, seeds_after(1), seeds_after(2))))
  before <- .Random.seed
  coevo_analyze(short_run("mutualistic"))
  expect_identical(.Random.seed, before)
})

test_that("a saved simulation goes on with the same bits, here and in another session", {
  sim <- simulation("predator-prey") |> coevo_advance(300) |> coevo_cull(0.5) |> coevo_copy(seed = 4) |> coevo_advance(20)
  sim |> coevo_set(resource = 900) |> coevo_remove(coevo_species(sim)$genome[[1]], 3) |> coevo_advance(7)
  file <- tempfile()
  saveRDS(sim, file)
  coevo_advance(sim, 50)
  expect_identical(coevo_species(coevo_advance(readRDS(file), 50)), coevo_species(sim))
  expect_identical(sim$generation, 377)
  session <- start_script(sprintf("cat(coevo_advance(readRDS(%s), 50)$population)", deparse(file)))
  expect_identical(as.double(session$read_all_output()), sim$population)
})

test_that("forked workers use a simulation of their parent, and leave no zombie", {
  skip_on_os(c("windows", "mac"))
  session <- start_script(c(
    "invisible(parallel::mclapply(1:2, identity, mc.cores = 2))",
    "sim <- coevo_advance(coevo_simulation('mutualistic', seed = 1), 100)",
    "theirs <- parallel::mclapply(1:2, function(i) coevo_advance(sim, 50)$population, mc.cores = 2)",
    "children <- function() scan(sprintf('/proc/%d/task/%1$d/children', Sys.getpid()), quiet = TRUE)",
    "for (wait in 1:100) if (length(children()) > 1) Sys.sleep(0.1)",
    "cat(unlist(theirs) - coevo_advance(sim, 50)$population, length(children()))"
  ))
  expect_identical(session$read_all_output(), "0 0 1")
})

test_that("a page closes while a forked worker lives, and gives its address where there is no browser", {
  skip_on_os(c("windows", "mac"))
  session <- start_script(c(
    "Sys.unsetenv(c('DISPLAY', 'WAYLAND_DISPLAY'))",
    "page <- withCallingHandlers(coevo_live('mutualistic', open = TRUE), message = function(m) cat(conditionMessage(m)))",
    "worker <- parallel::mcparallel(Sys.sleep(100))",
    "close(page)",
    "cat(tools::pskill(worker$pid))"
  ))
  expect_match(session$read_all_output(), "The page is at http://127.0.0.1:.*\nTRUE")
})

test_that("RStudio Server is given the address, which it leads through its proxy", {
  session <- start_script(c(
    "Sys.setenv(RSTUDIO_PROGRAM_MODE = 'server')",
    "options(browser = function(url) opened <<- url)",
    "cat(coevo_live('mutualistic', open = TRUE)$url == opened)"
  ))
  expect_identical(session$read_all_output(), "TRUE")
})

test_that("a variable that is not UTF-8 is passed over", {
  skip_on_os("windows")
  program()
  script <- "cat(length(coevo::coevo_models()$models) > 0, l10n_info()[['UTF-8']])"
  line <- sprintf("OLD=$(printf 'caf\\351') LC_ALL=C.UTF-8 R_TESTS= %s/Rscript -e %s", R.home("bin"), shQuote(script))
  expect_identical(system(line, intern = TRUE), "TRUE TRUE")
})

test_that("the package can be cited", {
  expect_match(format(utils::citation("coevo"), "text"), "developers (2027)", fixed = TRUE)
})
