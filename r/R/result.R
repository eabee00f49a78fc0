# What a call found.

result_of <- function(command, words, settings, name = "y") {
  call <- call_of(command, words, settings, name)
  reply <- answer(call)
  switch(command,
    tests = frame_of(reply),
    describe = structure(reply$text, class = c("tauforge_text", "character")),
    report_of(call, reply)
  )
}

report_of <- function(call, reply) {
  call$fields$report <- reply$report
  tables <- reply[intersect(c("text", "latex", "markdown", "html"), names(reply))]
  structure(
    c(htest_fields(reply$finding), list(frame = frame_of(reply)), tables),
    call = call,
    class = c("tauforge_result", if (!is.null(reply$finding)) "htest")
  )
}

htest_fields <- function(finding) {
  if (is.null(finding)) {
    return(list())
  }
  critical <- finding$critical_values
  levels <- vapply(critical, function(each) sprintf("%g%%", 100 * each$level), "")
  list(
    statistic = stats::setNames(or_na(finding[["value"]]), finding$statistic),
    parameter = c(lags = finding$lags),
    p.value = or_na(finding$p_value),
    method = finding$method,
    data.name = finding$series,
    critical_values = stats::setNames(vapply(critical, function(each) or_na(each$value), 0), levels)
  )
}

or_na <- function(number) {
  if (is.null(number)) NA_real_ else number
}

frame_of <- function(reply) {
  numbers <- numbers_of(reply)
  numbers[is.nan(numbers)] <- NA
  taken <- 0
  columns <- lapply(reply$columns, function(column) {
    values <- c(column$whole, column$text)
    if (is.null(values)) {
      taken <<- taken + reply$rows
      return(numbers[taken - reply$rows + seq_len(reply$rows)])
    }
    values[lengths(values) == 0] <- NA
    unlist(values)
  })
  list2DF(stats::setNames(columns, vapply(reply$columns, `[[`, "", "name")))
}

print.tauforge_result <- function(x, ...) {
  if (is.null(x$text)) print(x$frame, ...) else cat(x$text)
  invisible(x)
}

print.tauforge_text <- function(x, ...) {
  cat(x)
  invisible(x)
}

as.data.frame.tauforge_result <- function(x, ...) {
  x$frame
}

tf_statistics <- function(x) {
  call <- attr(x, "call")
  if (!inherits(x, "tauforge_result")) refuse("`x` must be the result of a study")
  file <- call$fields$settings[["save_statistics"]]
  if (is.null(file) || call$folder != getwd() || !file.exists(file)) {
    file <- tempfile(fileext = ".csv")
    on.exit(unlink(file))
    call$fields$settings[c("out", "force")] <- NULL
    call$fields$settings$save_statistics <- file
    call$fields$report <- NULL
    answer(call)
  }
  utils::read.csv(file, check.names = FALSE, na.strings = "", encoding = "UTF-8")
}

toLatex.tauforge_result <- function(object, ...) {
  structure(unlist(strsplit(as.character(object$latex), "\n", fixed = TRUE)), class = "Latex")
}

html_of_result <- function(obj, ...) {
  obj$html
}

knit_result <- function(x, ...) {
  if (is.null(x$html) || !knitr::is_html_output()) {
    return(print(x))
  }
  # The fence keeps Pandoc from reading the tables' stars and names as Markdown.
  knitr::asis_output(paste0("\n```{=html}\n", x$html, "```\n"))
}
