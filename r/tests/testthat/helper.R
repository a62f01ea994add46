program <- function() tryCatch(coevo:::find_program(), coevo_error = function(error) testthat::skip("there is no coevo program"))

command <- function(...) processx::run(program(), c(...))$stdout

exported <- function(run, table, ...) utils::read.csv(text = command("export", run$folder, table), ...)

short_run <- function(...) {
  program()
  coevo::coevo_run(..., seed = 1, warmup = 0, generations = 4096, report = FALSE, out = tempfile())
}

reported <- function(...) {
  program()
  coevo::coevo_run(..., seed = 1, warmup = 0, generations = 2048, out = tempfile())
}

simulation <- function(...) {
  program()
  coevo::coevo_simulation(..., seed = 1)
}

# A session of its own, which can be interrupted or killed.
start_script <- function(lines) {
  program()
  script <- tempfile(fileext = ".R")
  writeLines(c("library(coevo)", lines), script)
  processx::process$new(file.path(R.home("bin"), "Rscript"), script, stdout = "|", env = c("current", R_TESTS = ""))
}

wait_until <- function(condition) {
  deadline <- Sys.time() + 120
  while (!condition()) {
    stopifnot(Sys.time() < deadline)
    Sys.sleep(0.05)
  }
}
