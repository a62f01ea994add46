# One line that is drawn over and over, and wiped at the end.

bar_width <- 20

# The program reports ten times a second, and work that ends within half a second gets no bar.
silent_reports <- 4

progress_bar <- function(wanted) {
  reports <- 0
  drawn <- 0
  show <- function(fraction, text) {
    reports <<- reports + 1
    if (if (is.null(wanted)) interactive() && reports > silent_reports else wanted) {
      done <- floor(bar_width * fraction)
      line <- sprintf("[%s%s] %3.0f%% %s", strrep("#", done), strrep("-", bar_width - done), 100 * fraction, text)
      line <- substr(line, 1, getOption("width") - 1)
      cat("\r", format(line, width = drawn), sep = "", file = stderr())
      drawn <<- nchar(line)
    }
  }
  wipe <- function() {
    if (drawn > 0) {
      cat("\r", strrep(" ", drawn), "\r", sep = "", file = stderr())
      drawn <<- 0
    }
  }
  list(show = show, wipe = wipe)
}
