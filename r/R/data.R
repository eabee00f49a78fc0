# Lays the user's data out as columns. Java applies the rules for dates and missing values.

# Returns the protocol's `description` of the data, and their `numbers`. One series is called `name`.
columns_of <- function(data, name) {
  if (length(data) == 0) refuse("the data are empty")
  layout <- if (is.null(panel_index(data))) plain_layout(data, name) else panel_layout(data, name)
  columns <- layout$columns
  rows <- unique(lengths(columns))
  if (length(rows) > 1 || length(names(columns)) < length(columns)) {
    refuse("the columns of the data must have names, and one length")
  }
  numeric <- vapply(columns, is.numeric, TRUE)
  described <- Map(
    function(name, column, plain) if (plain) list(name = name) else list(name = name, text = I(as_text(column))),
    names(columns), columns, numeric
  )
  list(
    description = c(list(rows = sum(rows), columns = unname(described)), layout$known),
    numbers = as.double(unlist(lapply(columns[numeric], as.double), use.names = FALSE))
  )
}

# A layout has the `columns`, and what is `known` of them that the reader would otherwise have to find out.
plain_layout <- function(data, name) {
  if (is.list(data)) {
    return(frame_layout(data))
  }
  if (!is.numeric(data) || length(dim(data)) > 2) {
    refuse("the data must be a numeric vector, a matrix, a time series, a data frame or a file's path")
  }
  labels <- if (inherits(data, "zoo")) zoo_labels(zoo::index(data)) else ts_labels(data)
  if (is.null(labels)) labels <- unsorted_years(if (is.matrix(data)) rownames(data) else names(data))
  columns <- c(if (!is.null(labels)) list(date = labels), series_of(data, name))
  names(columns) <- make.unique(names(columns))
  known <- list(dates = if (is.null(labels)) "none" else "date")
  if (is.null(labels) && isTRUE(stats::frequency(data) > 1)) known$frequency <- stats::frequency(data)
  list(columns = columns, known = known)
}

# Row names come last, so that a column of dates counts before them. A frequency counts only if there are no dates.
frame_layout <- function(data) {
  years <- unsorted_years(rownames(data))
  frequency <- unique(unlist(lapply(data, function(column) attr(column, "tsp")[3])))
  list(
    columns = c(as.list(data), if (!is.null(years)) list(row.names = years)),
    known = if (length(frequency) == 1 && frequency > 1) list(frequency = frequency)
  )
}

# Names such as 2006 or 200608 that do not rise are dates. If they rise, they may be a slice's row numbers.
unsorted_years <- function(names) {
  dated <- length(names) > 0 && all(grepl("^(1\\d|2[01])\\d\\d((0[1-9]|1[0-2])([0-3]\\d)?)?$", names))
  if (dated && is.unsorted(as.double(names))) names
}

panel_layout <- function(data, name) {
  index <- panel_index(data)
  columns <- if (is.list(data)) c(unclass(data)) else stats::setNames(list(data), name)
  columns[names(index)] <- index
  list(columns = columns, known = list(units = names(index)[1], dates = names(index)[2]))
}

# plm keeps a panel's units and dates in an attribute, of the frame or of each series. Returns those two columns.
panel_index <- function(data) {
  holders <- c(list(data), if (is.list(data)) unclass(data))
  index <- Find(is.data.frame, lapply(holders, attr, "index", exact = TRUE))
  if (!is.null(index)) c(unclass(index))[1:2]
}

series_of <- function(data, name) {
  values <- matrix(as.double(data), nrow = NROW(data))
  series <- lapply(seq_len(ncol(values)), function(j) values[, j])
  usual <- if (length(series) == 1) name else sprintf("y%d", seq_along(series))
  names(series) <- if (length(dim(data)) == 2 && !is.null(colnames(data))) colnames(data) else usual
  series
}

# An index that counts years, quarters or months gives dates only if it starts from a calendar year.
zoo_labels <- function(index) {
  counted <- !is.object(index) || inherits(index, c("yearmon", "yearqtr"))
  if (!counted || isTRUE(unclass(index)[1] >= 1000)) as_text(index)
}

# A ts has dates if it counts years, quarters or months from a calendar year.
ts_labels <- function(data) {
  span <- attr(data, "tsp")
  if (is.null(span) || span[1] < 1000 || !span[3] %in% c(1, 4, 12)) {
    return(NULL)
  }
  period_labels(span[1] + (seq_len(NROW(data)) - 1) / span[3], span[3])
}

period_labels <- function(years, frequency) {
  periods <- floor(years * frequency + 1e-6)
  if (frequency == 1) {
    return(sprintf("%d", periods))
  }
  sprintf(if (frequency == 4) "%dQ%d" else "%d-%02d", periods %/% frequency, periods %% frequency + 1)
}

as_text <- function(values) {
  if (inherits(values, "yearmon")) {
    period_labels(as.double(values), 12)
  } else if (inherits(values, "POSIXt")) {
    time_labels(as.POSIXct(values))
  } else {
    as.character(values)
  }
}

# When the clocks go back an hour comes twice, and only the offset from UTC tells the two apart.
time_labels <- function(times) {
  clock <- as.POSIXct(format(times, "%Y-%m-%d %H:%M:%S"), tz = "UTC")
  seconds <- floor(as.double(times))
  if (identical(rank(as.double(clock)), rank(seconds))) {
    return(as.character(times))
  }
  format(times, if (any(seconds < as.double(times), na.rm = TRUE)) "%Y-%m-%d %H:%M:%OS6%z" else "%Y-%m-%d %H:%M:%S%z")
}
