# The package's functions. Their help is in man/.

tf_critical_values <- function(tests, ...) {
  result_of("critical-values", tests, list(...))
}

tf_size <- function(tests, ...) {
  result_of("size", tests, list(...))
}

tf_power <- function(tests, ...) {
  result_of("power", tests, list(...))
}

tf_moments <- function(tests, ...) {
  result_of("moments", tests, list(...))
}

tf_test <- function(data, tests = NULL, ...) {
  result_of("test", tests, list(data = data, ...), name_of(substitute(data)))
}

tf_diagnose <- function(data, ...) {
  result_of("diagnose", NULL, list(data = data, ...), name_of(substitute(data)))
}

tf_fit <- function(data, model = NULL, ...) {
  result_of("fit", NULL, list(data = data, model = model, ...), name_of(substitute(data)))
}

tf_evaluate <- function(test, against = NULL, ...) {
  result_of("evaluate", test, list(against = against, ...))
}

tf_run <- function(study, ...) {
  result_of("run", study, list(...))
}

tf_reproduce <- function(tables, ...) {
  result_of("reproduce", tables, list(...))
}

tf_verify <- function(folder, ...) {
  result_of("verify", folder, list(...))
}

tf_generate <- function(process = NULL, ...) {
  result_of("generate", NULL, list(process = process, ...))
}

tf_surface <- function(tests = NULL, ...) {
  result_of("surface", tests, list(...))
}

tf_tests <- function(...) {
  frame_of(answer(call_of("tests", NULL, list(...))))
}

tf_describe <- function(name, ...) {
  structure(answer(call_of("describe", name, list(...)))$text, class = c("tauforge_text", "character"))
}

print.tauforge_text <- function(x, ...) {
  cat(x)
  invisible(x)
}
