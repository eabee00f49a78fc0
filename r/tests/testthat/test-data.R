test_that("any shape of a series gives one statistic, under its own dates", {
  y <- as.vector(Nile)
  expected <- found(y)$value
  shapes <- list(
    "1871" = Nile,
    "1960Q2" = ts(y, start = c(1960, 2), frequency = 4),
    "1999-12" = ts(y, start = c(1999, 12), frequency = 12),
    "1999-12" = zoo::as.zoo(ts(y, start = c(1999, 12), frequency = 12)),
    "2001-01-02" = zoo::zoo(y, as.Date("2001-01-01") + seq_along(y)),
    "2001-01-02" = data.frame(day = as.Date("2001-01-01") + seq_along(y), y)[100:1, ],
    "1" = ts(y, frequency = 7),
    "1" = as.integer(y),
    "1" = matrix(y),
    "1" = c(NA, y, NA)
  )
  for (j in seq_along(shapes)) {
    expect_identical(as.list(found(shapes[[j]])[c("value", "from")]), list(value = expected, from = names(shapes)[j]))
  }
})

test_that("a panel may be wide or long", {
  wide <- log(EuStockMarkets[1:60, ])
  long <- data.frame(market = factor(rep(colnames(wide), each = 60)), year = 1941:2000, price = as.vector(wide))
  expect_identical(found(long, "ips")$value, found(wide, "ips")$value)
  expect_identical(found(as.data.frame(wide), column = "SMI")$value, found(wide[, "SMI"])$value)
})

test_that("a panel of plm's keeps its units, with or without its index columns", {
  wide <- log(EuStockMarkets[1:60, ])
  index <- data.frame(market = factor(rep(colnames(wide), each = 60), colnames(wide)), period = factor(1:60))
  price <- structure(as.vector(wide), index = index, class = c("pseries", "numeric"))
  frame <- function(...) structure(data.frame(...), index = index, class = c("pdata.frame", "data.frame"))
  for (panel in list(price, frame(price = c(wide)), frame(index, price = c(wide)), list(price = price))) {
    expect_identical(found(panel, "ips")$value, found(wide, "ips")$value)
  }
})

test_that("a ts with no start still has its frequency", {
  expected <- found(c(AirPassengers), "hegy(period=12)")$value
  monthly <- ts(c(AirPassengers), frequency = 12)
  for (data in list(monthly, zoo::as.zoo(monthly), ts(c(NA, AirPassengers), frequency = 12))) {
    expect_identical(found(data, "hegy")$value, expected)
  }
})

test_that("hours run on through the change of the clocks", {
  y <- as.vector(Nile)
  for (step in c(3600, 2700)) {
    times <- as.POSIXct("2021-10-30", tz = "Europe/Berlin") + step * seq_along(y)
    for (data in list(data.frame(times, y)[100:1, ], zoo::zoo(y, times))) {
      expect_identical(found(data)$value, found(y)$value)
    }
  }
})

test_that("data of many slices arrive whole", {
  paths <- suppressMessages(as.data.frame(tf_generate(T = 40000)))
  test <- tf_define("weighted", function(y) sum(y * seq_along(y)), "right")
  expect_identical(found(paths$y, test)$value, sum(paths$y * paths$t))
})

test_that("a gap is refused until it is closed", {
  holed <- replace(Nile, 10, NA)
  expect_error(found(holed), "1880.*`close_gaps`", class = "tauforge_invalid_input")
  expect_message(closed <- tf_test(holed, "kss", close_gaps = TRUE, replications = 0), "were closed")
  expect_identical(unname(closed$statistic), found(Nile[-10])$value)
})

test_that("unfit data are refused", {
  for (data in list(letters, numeric(), list(1, 2), list(a = 1:2, b = 1:3), c(Nile, Inf), array(1, c(2, 2, 2)))) {
    expect_error(found(data), class = "tauforge_invalid_input")
  }
})

test_that("a ts in a frame keeps its frequency", {
  monthly <- ts(cumsum(sin((1:240)^2)), frequency = 12)
  found <- function(data) as.data.frame(tf_test(data, "hegy(lags=0)", replications = 0))$value
  expect_equal(found(data.frame(y = monthly)), found(monthly))
})

test_that("names that are years, newest first, put the rows in order", {
  y <- stats::setNames(c(LakeHuron), 1875:1972)
  found <- function(data) suppressMessages(tf_test(data, "adf(lags=0)", replications = 0))$statistic
  for (data in list(rev(y), cbind(rev(y)), data.frame(y = rev(y)))) expect_equal(found(data), found(LakeHuron))
  dated <- data.frame(year = 1875:1972, y = unname(y), row.names = 2100:2003)
  expect_equal(found(dated), found(LakeHuron))
})
