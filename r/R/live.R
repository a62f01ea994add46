# A page on which an ecosystem is watched and disturbed. Each has a process of its own.

# A page goes on being served when its variable is gone, as it may have been opened without one.
served <- new.env()

serve <- function(command, given) {
  opens_browser <- if (is.null(given[["open"]])) interactive() else given[["open"]]
  channel <- new_channel()
  reply <- checked(ask_command(command, given[names_of(given) != "open"], channel = channel))
  page <- reply$result
  served[[page$url]] <- channel
  if (opens_browser && !browse(page, reply$has_desktop)) {
    message("No browser can be started here. The page is at ", page$url)
  }
  structure(list(url = page$url), class = "coevo_live")
}

# Other users can read a browser's arguments, so it gets a private file that leads to the address. RStudio Server starts no
# program, and leads the user's own browser to the address through its proxy.
browse <- function(page, has_desktop) {
  address <- if (Sys.getenv("RSTUDIO_PROGRAM_MODE") == "server") page$url else if (has_desktop) page$opener
  !is.null(address) && !inherits(try(utils::browseURL(address), silent = TRUE), "try-error")
}

print.coevo_live <- function(x, ...) {
  cat(sprintf("A live page at %s\n", x$url))
  invisible(x)
}

close.coevo_live <- function(con, ...) {
  channel <- served[[con$url]]
  if (!is.null(channel) && channel$owner == Sys.getpid()) {
    rm(list = con$url, envir = served)
    if (channel$process$is_alive()) send(channel, to_json(list(call = "end")))
    channel$process$wait()
  }
  invisible(con)
}
