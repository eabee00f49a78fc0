# The Java process, and the framing of its messages: see docs/pipe.md. processx reads only text, so arrays arrive in
# the files of a spool folder. It also gives the process a group of its own, so that an interrupt reaches only R.

slice_bytes <- 65536

start_process <- function(folder) {
  java <- find_java()
  spool <- tempfile("tauforge", tempdir(check = TRUE))
  arguments <- c(java_arguments(), spool)
  dir.create(spool)
  process <- list2env(list(folder = folder, owner = Sys.getpid(), spool = spool, log = file.path(spool, "log")))
  process$child <- tryCatch(
    processx::process$new(
      java, arguments,
      stdin = "|", stdout = "|", stderr = process$log, wd = folder, env = java_environment(), encoding = "UTF-8",
      cleanup = FALSE, windows_hide_window = TRUE
    ),
    error = function(cause) fail(paste0(java, " could not be started. ", install_java), parent = cause)
  )
  process$input <- process$child$get_input_connection()
  process$output <- process$child$get_output_connection()
  process$ready <- FALSE
  process
}

greet <- function(process) {
  repeat {
    line <- read_line(process, paste("Java did not start.", install_java))
    if (startsWith(line, "tauforge-pipe")) break
  }
  if (line != "tauforge-pipe 1") fail_ended(process, "The jar is of another version of Tauforge than this package.")
  send(process, sprintf('{"type": "client", "pid": %d}', Sys.getpid()))
}

send <- function(process, json, numbers = double()) {
  text <- charToRaw(enc2utf8(json))
  body <- writeBin(numbers, raw(), endian = "little")
  frame <- c(writeBin(c(length(text), length(body)), raw(), endian = "little"), text, body)
  process$ready <- FALSE
  written <- 0
  while (written < length(frame)) {
    slice <- frame[(written + 1):min(length(frame), written + slice_bytes)]
    left <- tryCatch(processx::conn_write(process$input, slice), error = function(cause) fail_ended(process, died))
    written <- written + length(slice) - length(left)
    if (length(left) > 0) Sys.sleep(0.001)
  }
  process$ready <- TRUE
}

# Returns a message's fields, with its bytes as the field `body`.
receive <- function(process) {
  reply <- jsonlite::parse_json(read_line(process, died))
  reply$body <- raw()
  if (!is.null(reply[["file"]])) {
    file <- file.path(process$spool, reply[["file"]])
    on.exit(unlink(file))
    reply$body <- readBin(file, "raw", file.size(file))
  }
  reply
}

numbers_of <- function(reply) {
  readBin(reply$body, "double", length(reply$body) / 8, endian = "little")
}

read_line <- function(process, reason_if_ended) {
  repeat {
    processx::poll(list(process$output), -1)
    line <- tryCatch(processx::conn_read_lines(process$output, 1), error = function(cause) NULL)
    if (length(line) > 0) {
      return(line)
    }
    if (is.null(line) || !processx::conn_is_incomplete(process$output)) fail_ended(process, reason_if_ended)
  }
}

# Stops the call under way. If a message was left half written, or the user interrupts again, it ends the process.
cancel <- function(process) {
  cancelled <- FALSE
  on.exit(if (!cancelled) close_process(process))
  if (process$ready) {
    tryCatch(
      {
        send(process, '{"type": "cancel"}')
        while (!cancelled) cancelled <- receive(process)$type == "cancelled"
      },
      tauforge_error = function(ended) NULL
    )
  }
}

# The process first saves a run that has a folder.
close_process <- function(process) {
  process$ready <- FALSE
  close(process$input)
  close(process$output)
  process$child$wait(5000)
  process$child$kill()
  unlink(process$spool, recursive = TRUE)
}

died <- "Tauforge's Java process ended before it answered. The next call starts a new one."

fail_ended <- function(process, reason) {
  log <- if (file.exists(process$log)) readLines(process$log, warn = FALSE)
  log <- grep("incubator modules", log, value = TRUE, invert = TRUE, useBytes = TRUE)
  close_process(process)
  status <- paste0(reason, " Its exit status was ", process$child$get_exit_status(), ".")
  fail(paste(c(status, utils::tail(log, 20)), collapse = "\n"))
}
