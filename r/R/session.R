# Keeps one Java process warm, and holds a conversation with it for each call.

session <- list2env(list(process = NULL, busy_in = 0, defined = list()))

.onUnload <- function(libpath) {
  if (owns_process()) close_process(session$process)
}

# A forked worker inherits its parent's process, and must leave it alone.
owns_process <- function() {
  !is.null(session$process) && session$process$owner == Sys.getpid()
}

# Java cannot change its working directory, so another directory takes another process.
process_in <- function(folder) {
  if (owns_process()) {
    process <- session$process
    if (process$ready && process$folder == folder && dir.exists(process$spool) && process$child$is_alive()) {
      return(process)
    }
    close_process(process)
  }
  session$process <- start_process(folder)
  greet(session$process)
  session$process
}

# Returns the result of a call, or signals its error.
answer <- function(call) {
  if (session$busy_in == Sys.getpid()) fail("a test of your own cannot call Tauforge; write it in the test language")
  on.exit(session$busy_in <- 0)
  session$busy_in <- Sys.getpid()
  process <- process_in(call$folder)
  reply <- converse(process, call)
  if (reply$type == "result") {
    return(reply)
  }
  switch(reply$kind,
    input = refuse(reply$text),
    replication = fail(
      reply$text, "tauforge_replication_error",
      replication = reply$replication, series = numbers_of(reply), parent = reply$cause
    ),
    fail(reply$text)
  )
}

converse <- function(process, call) {
  definitions <- unname(lapply(call$definitions, definition_fields))
  json <- to_json(c(list(type = "call", language = "R", definitions = definitions), call$fields))
  progress <- list2env(list(width = 0, next_line = 10))
  thrown <- list()
  finished <- FALSE
  on.exit({
    if (!finished) cancel(process)
    clear_progress(progress)
  })
  send(process, json, call$numbers)
  while (!finished) {
    reply <- receive(process)
    switch(reply$type,
      block = thrown <- answer_block(process, reply, call$definitions[[reply$test]], thrown),
      progress = show_progress(progress, reply$text, reply$seconds),
      notice = {
        clear_progress(progress)
        message("tauforge: ", reply$text)
      },
      finished <- TRUE
    )
  }
  if (!is.null(reply$number)) reply$cause <- thrown[[reply$number]]
  reply
}

# Returns the errors that the user's tests have thrown so far.
answer_block <- function(process, block, definition, thrown) {
  found <- evaluate(definition, matrix(numbers_of(block), nrow = block[["T"]]))
  json <- '{"type": "values"}'
  if (!is.null(found$error)) {
    thrown <- c(thrown, list(found$error))
    text <- paste0("the error '", conditionMessage(found$error), "'")
    json <- to_json(list(type = "values", thrown = text, number = length(thrown)))
  }
  send(process, json, found$values)
  thrown
}

# In an ASCII locale R keeps a script's other letters as unmarked bytes, which jsonlite would write as escapes.
to_json <- function(fields) {
  if (ascii_locale()) fields <- rapply(fields, function(text) `Encoding<-`(text, "UTF-8"), "character", how = "replace")
  jsonlite::toJSON(fields, auto_unbox = TRUE, null = "null", na = "null")
}

# One changing line at a prompt; in a log, lines that thin out.
show_progress <- function(progress, text, seconds) {
  if (interactive() || isatty(stderr())) {
    cat("\r", formatC(text, width = -progress$width), sep = "", file = stderr())
    progress$width <- nchar(text)
  } else if (seconds >= progress$next_line) {
    cat(text, "\n", sep = "", file = stderr())
    progress$next_line <- seconds + max(10, seconds %/% 20)
  }
}

clear_progress <- function(progress) {
  if (progress$width > 0) cat("\r", strrep(" ", progress$width), "\r", sep = "", file = stderr())
  progress$width <- 0
}
