# What was fitted to data, which Java gives when it is asked.

extract <- function(result, part) {
  call <- attr(result, "call")
  if (is.null(call$fields$report)) refuse("this is not the result of a test or a fit on data")
  call$fields$extract <- part
  frame_of(answer(call))
}

fit_keys <- function(rows) {
  intersect(c("column", "test", "options"), names(rows))
}

is_one_fit <- function(rows) {
  nrow(unique(rows[fit_keys(rows)])) == 1
}

coef.tauforge_result <- function(object, table = FALSE, ...) {
  rows <- extract(object, "coefficients")
  if (nrow(rows) == 0) refuse("this result has no regression")
  if (table || !is_one_fit(rows)) {
    return(rows)
  }
  first <- if (is.null(rows$regression)) rows else rows[rows$regression == 1, ]
  stats::setNames(first$value, first$term)
}

residuals.tauforge_result <- function(object, ...) {
  by_date(object, "residual")
}

fitted.tauforge_result <- function(object, type = "fitted", ...) {
  by_date(object, type)
}

by_date <- function(result, type) {
  rows <- extract(result, "observations")
  keys <- c(fit_keys(rows), "t", "date")
  known <- Filter(function(name) any(!is.na(rows[[name]])), setdiff(names(rows), keys))
  if (length(type) != 1 || !type %in% known) {
    refuse("this result has no '", toString(type), "' series", if (length(known) > 0) "; it has ", toString(known))
  }
  one <- is_one_fit(rows)
  rows <- rows[!is.na(rows[[type]]), c(keys, type)]
  if (one) stats::setNames(rows[[type]], rows$date) else `rownames<-`(rows, NULL)
}

tidy_result <- function(x, ...) {
  if (inherits(x, "htest")) {
    return(NextMethod())
  }
  rows <- x$frame
  if (all(c("statistic", "value", "p_value") %in% names(rows))) {
    if ("tail" %in% names(rows)) rows <- rows[!is.na(rows$tail), ]
    usual <- c(statistic = "term", value = "statistic", p_value = "p.value", test = "method", lags = "parameter")
  } else if ("section" %in% names(rows)) {
    rows <- rows[rows$section == "parameters", c("name", "value", "se", "p_value")]
    usual <- c(name = "term", value = "estimate", se = "std.error", p_value = "p.value")
  } else {
    return(rows)
  }
  renamed <- names(rows) %in% names(usual)
  names(rows)[renamed] <- usual[names(rows)[renamed]]
  `rownames<-`(rows, NULL)
}
