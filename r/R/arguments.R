# Turns a function's arguments into a call.

# Returns the settings of the function that calls it, in the order that they were written, which is that of a table's
# rows. Unknown ones go too, so that Java can say what to write instead.
settings_given <- function() {
  frame <- parent.frame()
  declared <- names(formals(sys.function(sys.parent())))
  written <- names(match.call(function(...) NULL, sys.call(sys.parent()), envir = parent.frame(2)))
  known <- intersect(written, declared[-seq_len(match("...", declared))])
  c(sapply(known, get, envir = frame, simplify = FALSE), eval(quote(list(...)), frame))
}

# A setting of NULL is left out. Data that are not a path go as columns, and `name` names a lone series.
call_of <- function(command, words, settings, name = "y") {
  if (length(settings) > sum(nzchar(names(settings)))) {
    refuse("every setting needs a name; several tests go in one vector or list, as in c(\"adf\", \"kss\")")
  }
  if (!is.null(words) && length(words) == 0) refuse("the list of names is empty")
  settings <- Filter(Negate(is.null), settings)
  data <- NULL
  if (!is.null(settings[["data"]]) && !is_word(settings[["data"]])) {
    data <- columns_of(settings$data, name)
    settings$data <- NULL
  }
  if (!is.null(settings[["grid"]])) settings$grid <- as.list(settings$grid)
  if (!is.null(names(settings[["process"]]))) settings$process <- as.list(settings$process)
  passed <- list2env(list(definitions = list()))
  fields <- list(
    command = command,
    words = unname(plain(words, "tests", passed)),
    settings = Map(function(value, key) plain(value, key, passed), settings, names(settings))
  )
  fields$data <- data$description
  definitions <- session$defined
  definitions[names(passed$definitions)] <- passed$definitions
  list(fields = fields, numbers = as.double(data$numbers), definitions = definitions, folder = getwd())
}

# Returns a value as JSON can hold it, and notes the definitions within it.
plain <- function(value, key, passed) {
  if (inherits(value, "tauforge_definition")) {
    test <- attr(value, "definition")
    known <- passed$definitions[[test$name]]
    if (!is.null(known) && !identical(known, test)) refuse("two tests are named '", test$name, "'")
    passed$definitions[[test$name]] <- test
    test$name
  } else if (is.list(value)) {
    lapply(value, plain, key, passed)
  } else if (is.function(value)) {
    refuse("`", key, "` cannot be a function; make a test of it with tf_define()")
  } else if (!is.null(value) && (!is.atomic(value) || anyNA(value))) {
    refuse("`", key, "` cannot be ", if (is.atomic(value)) "NA" else paste("of class", class(value)[1]))
  } else {
    plain_vector(value)
  }
}

# Numbers go as text, as on the command line, since jsonlite would round them.
plain_vector <- function(value) {
  if (is.numeric(value) && !is.object(value)) {
    short <- sprintf("%.15g", value)
    as.vector(ifelse(as.double(short) == value, short, sprintf("%.17g", value)))
  } else if (is.logical(value)) {
    as.vector(value)
  } else {
    text <- as_text(value)
    ifelse(startsWith(text, "~/"), path.expand(text), text)
  }
}

name_of <- function(expression) {
  if (is.call(expression) && identical(expression[[1]], as.name("$"))) expression <- expression[[3]]
  if (is.name(expression) && nzchar(expression)) as.character(expression) else "y"
}
