# A page on which an ecosystem is watched and disturbed. Each has a process of its own.

# A page goes on being served when its variable is gone, as it may have been opened without one.
served <- new.env()

serve <- function(command, given) {
  opens_browser <- if (is.null(given[["open"]])) interactive() else given[["open"]]
  channel <- new_channel()
  page <- checked(ask_command(command, given[names_of(given) != "open"], channel = channel))$result
  served[[page$url]] <- channel
  if (opens_browser) {
    # Other users can read a browser's arguments, so it gets a private file that leads to the address.
    utils::browseURL(page$opener)
  }
  structure(list(url = page$url), class = "coevo_live")
}

print.coevo_live <- function(x, ...) {
  cat(sprintf("A live page at %s\n", x$url))
  invisible(x)
}

close.coevo_live <- function(con, ...) {
  process <- served[[con$url]]$process
  if (!is.null(process)) {
    rm(list = con$url, envir = served)
    close(process$get_input_connection())
    process$wait()
  }
  invisible(con)
}
