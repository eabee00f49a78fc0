# Model A without lags on each row of the input. urca does not trim, so its path is cut to the trimmed range.
suppressMessages(library(urca))
paths <- as.matrix(read.table(file("stdin")))
edge <- floor(0.15 * ncol(paths))
seconds <- system.time(
  values <- apply(paths, 1, function(y) min(ur.za(y, model = "intercept", lag = 0)@tstats[(edge + 1):(length(y) - edge)]))
)[["elapsed"]]
cat("result", seconds, format(values, digits = 12), "\n")
