# One statistic on each row of the input: the quantile test by quantreg, or the RSS of five breaks by strucchange.
suppressMessages({
  library(quantreg)
  library(strucchange)
})

# The regression has a constant and one lag. Each ratio takes three fits, since its density needs two.
quantile_test <- function(y) {
  n <- length(y) - 2
  change <- diff(y)[-1]
  x <- cbind(y[2:(n + 1)], 1, diff(y)[1:n])
  spread <- 1 / sqrt(solve(crossprod(x))[1, 1])
  means <- colMeans(x)
  fit <- function(q) rq.fit.br(x, change, q)$coefficients
  max(vapply(1:9 / 10, function(q) {
    h <- bandwidth.rq(q, n)
    abs(2 * h / sum(means * (fit(q + h) - fit(q - h))) / sqrt(q * (1 - q)) * spread * fit(q)[1])
  }, 0))
}

five_breaks <- function(y) breakpoints(breakpoints(y ~ 1, h = 0.15, breaks = 5), breaks = 5)$RSS

statistic <- get(commandArgs(trailingOnly = TRUE))
paths <- unname(as.matrix(read.table(file("stdin"))))
invisible(apply(paths[1:3, ], 1, statistic))
time <- system.time(values <- apply(paths, 1, statistic))
cat("result", time[["user.self"]] + time[["sys.self"]], format(values, digits = 12), "\n")
