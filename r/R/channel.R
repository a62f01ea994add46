# Talks to "coevo serve", which is described in docs/reference/channel.md of the repository.

bad_input_status <- 2

# A forked worker must not share the process of its parent, so each channel is filed under the process that started it.
channels <- new.env()

find_program <- function() {
  chosen <- Sys.getenv("COEVO_PROGRAM")
  included <- system.file("program", c("coevo", "coevo.exe"), package = "coevo")
  found <- if (nzchar(chosen)) c(Sys.which(chosen), chosen) else c(included, Sys.which("coevo"))
  found <- found[file.exists(found)]
  if (length(found) == 0) {
    fail("the coevo program was not found; put it on the PATH, or its path into the variable COEVO_PROGRAM")
  }
  file.path(normalizePath(dirname(found[[1]])), basename(found[[1]]))
}

# parallel reaps its forked workers only if processx passes their signals on, which processx decides as it is loaded.
.onLoad <- function(libname, pkgname) {
  if (!nzchar(Sys.getenv("PROCESSX_NOTIFY_OLD_SIGCHLD"))) {
    Sys.setenv(PROCESSX_NOTIFY_OLD_SIGCHLD = "true")
    on.exit(Sys.unsetenv("PROCESSX_NOTIFY_OLD_SIGCHLD"))
  }
  loadNamespace("processx")
}

# Commands and simulations have a process each, as stopping a command may end its process.
channel_for <- function(purpose) {
  key <- paste(purpose, Sys.getpid(), Sys.getenv("COEVO_PROGRAM"))
  if (is.null(channels[[key]]) || !channels[[key]]$process$is_alive()) {
    channels[[key]] <- new_channel()
    channels[[key]]$key <- key
  }
  channels[[key]]
}

# A channel that was saved and read again, or that a worker has inherited, leads to no process of this session.
is_own <- function(channel) channel$owner == Sys.getpid() && identical(channel, channels[[channel$key]])

new_channel <- function() {
  channel <- new.env()
  channel$owner <- Sys.getpid()
  channel$is_midway <- FALSE
  program <- find_program()

  # RGui on Windows has no standard error to pass on.
  errors <- if (processx::is_valid_fd(2L)) ""

  # The program is not killed when R ends. The end of its input makes it write a checkpoint and exit.
  channel$process <- processx::process$new(
    program, c("serve", "--attached"),
    stdin = "|", stdout = "|", stderr = errors, wd = dirname(program), cleanup = FALSE, encoding = "UTF-8"
  )
  channel
}

# Sends a call and waits for its last line. An interrupt stops the work, and leaves the channel ready for the next.
ask <- function(channel, call, progress = NULL) {
  columns_file <- tempfile(paste0("coevo-", Sys.getpid(), "-"))
  line <- to_json(c(call, list(columns_file = columns_file, integers = FALSE)))
  bar <- progress_bar(progress)
  on.exit({
    bar$wipe()
    settle(channel)
    unlink(columns_file)
  })
  settle(channel)
  channel$is_midway <- TRUE
  send(channel, line)
  reply <- receive(channel, bar)
  channel$is_midway <- FALSE
  if (!is.null(reply$columns)) {
    reply$table <- read_columns(reply, columns_file)
  }
  reply
}

send <- function(channel, line) {
  bytes <- charToRaw(enc2utf8(paste0(line, "\n")))
  sent <- 0
  while (sent < length(bytes)) {
    piece <- bytes[seq(sent + 1, min(sent + 65536, length(bytes)))]
    sent <- sent + length(piece) - length(channel$process$write_input(piece))
  }
}

# Gives NULL once the program has ended.
next_line <- function(channel) {
  while (channel$process$is_incomplete_output()) {
    line <- channel$process$read_output_lines(1)
    if (length(line) > 0) {
      return(line)
    }
    channel$process$poll_io(200)
  }
  channel$process$wait()
  NULL
}

receive <- function(channel, bar) {
  while (!is.null(line <- next_line(channel))) {
    reply <- jsonlite::parse_json(line, simplifyVector = TRUE, simplifyDataFrame = FALSE, bigint_as_char = TRUE)
    if (!is.null(reply$status)) {
      return(reply)
    } else if (!is.null(reply$notice)) {
      bar$wipe()
      message(reply$notice)
    } else {
      bar$show(reply$progress, reply$text)
    }
  }
  fail(paste("the coevo program has ended, with exit status", channel$process$get_exit_status()))
}

# Stops an unfinished call, and skips what is left of its reply.
settle <- function(channel) {
  if (channel$is_midway && channel$process$is_alive()) {
    token <- basename(tempfile("stop"))
    send(channel, paste0("\n", to_json(list(call = "stop", token = token))))
    repeat {
      line <- next_line(channel)
      if (is.null(line) || grepl(token, line, fixed = TRUE)) break
    }
  }
  channel$is_midway <- FALSE
}

checked <- function(reply) {
  if (reply$status != 0) {
    text <- if (is.null(reply$message)) "a signal stopped the work; a run keeps its last checkpoint" else reply$message
    fail(text, if (reply$status == bad_input_status) "coevo_bad_input")
  }
  reply
}

fail <- function(text, kind = NULL) {
  stop(errorCondition(text, class = c(kind, "coevo_error")))
}
