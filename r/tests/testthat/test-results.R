test_that("a study has the command line's columns and digits", {
  grid <- list(theta = c(0.01, 0.1 + 0.2))
  ours <- tf_power(c("kss", "adf"), process = "estar(theta=theta)", T = c(50, 100), grid = grid, replications = 1e3)
  theirs <- command_line(
    "power", "kss", "adf", "--process", "estar(theta=theta)", "-T", "50,100",
    "--grid", "theta=0.01,0.30000000000000004", "-R", "1000"
  )
  ours <- as.data.frame(ours)
  expect_named(ours, names(theirs))
  expect_identical(ours[c("test", "value", "se")], theirs[c("test", "value", "se")])
  expect_identical(unique(ours$theta), grid$theta)
})

test_that("a time series has the command line's digits, and is an htest", {
  file <- withr::local_tempfile(fileext = ".csv")
  utils::write.csv(data.frame(year = 1871:1970, flow = as.vector(Nile)), file, row.names = FALSE)
  theirs <- command_line("test", file, "adf(lags=1)", "--log", "--from", "1880", "-R", "500")
  ours <- tf_test(Nile, "adf(lags=1)", log = TRUE, from = 1880, replications = 500)
  expect_s3_class(ours, "htest")
  expect_identical(ours$statistic, c(tau = theirs$value[1]))
  expect_identical(ours$p.value, theirs$p_value[1])
  expect_identical(ours$parameter, c(lags = 1L))
  expect_identical(ours$data.name, "log(Nile)")
  expect_named(ours$critical_values, c("1%", "5%", "10%"))
  expect_false(inherits(tf_test(Nile, replications = 0), "htest"))
})

test_that("text stays text in every form", {
  name <- "<b>\u015f & 5%"
  result <- tf_test(stats::setNames(data.frame(Nile), name), "kss", replications = 0)
  expect_identical(as.data.frame(result)$column, name)
  expect_output(print(result), "KSS test")
  expect_match(toLatex(result), "\\& 5\\%", fixed = TRUE, all = FALSE)
  knitr::opts_knit$set(rmarkdown.pandoc.to = "html")
  withr::defer(knitr::opts_knit$restore())
  expect_match(knitr::knit_print(result), "&lt;b&gt;\u015f &amp; 5%", fixed = TRUE)
})

test_that("a result outlives its process", {
  stored <- serialize(tf_test(Nile, "kss", replications = 0), NULL)
  close_process(session$process)
  file <- withr::local_tempfile(fileext = ".svg")
  plot(unserialize(stored), file = file)
  expect_match(readLines(file, warn = FALSE), "Nile", all = FALSE)
})

test_that("bad input is refused in R's words", {
  refused <- function(code, words) expect_error(code, words, class = "tauforge_invalid_input")
  refused(tf_size("adff"), "did you mean 'adf'")
  refused(tf_size("kss", "adf"), "needs a name")
  refused(tf_size(mean), "tf_define")
  refused(tf_size(character()), "empty")
  refused(tf_size("kss", seed = NA), "`seed` cannot be NA")
  refused(tf_size("kss", target_se = -1), "^`target_se`: ")
  refused(plot(suppressMessages(tf_generate())), "no plots")
})

test_that("the manual's examples run", {
  checkout <- Sys.getenv("TAUFORGE_CHECKOUT")
  skip_if(checkout == "", "the manual is not part of the package")
  pages <- file.path(checkout, c("README.md", "docs/r.md"))
  page <- paste(unlist(lapply(pages, readLines)), collapse = "\n")
  code <- regmatches(page, gregexpr("(?s)(?<=```r\n).*?(?=```)", page, perl = TRUE))[[1]]
  withr::local_pdf(NULL)
  expect_output(source(exprs = parse(text = code), local = TRUE, print.eval = TRUE), "Augmented Dickey-Fuller")
})

test_that("a whole study gives its differences and its statistics", {
  processes <- c(near = "arma(ar=0.9)", far = "arma(ar=0.5)")
  result <- tf_power("kss", process = processes, versus = "adf", critical_values = -2.9, T = 30, replications = 200)
  figures <- as.data.frame(result)
  statistics <- tf_statistics(result)
  rates <- tapply(statistics$value <= -2.9, statistics[c("process", "test")], mean)
  difference <- figures$value[figures$process == "far" & figures$measure == "difference"]
  expect_equal(difference, rates["far", "kss"] - rates["far", "adf"])
})

test_that("a test's regression and a fit come back as data", {
  flow <- as.numeric(Nile)
  plain <- stats::lm(diff(flow) ~ flow[-100])
  result <- tf_test(Nile, "adf(lags=0)", replications = 0)
  expect_equal(coef(result), c(`Nile[t-1]` = coef(plain)[[2]], constant = coef(plain)[[1]]))
  expect_equal(coef(result, table = TRUE)$se, unname(sqrt(diag(stats::vcov(plain))))[2:1])
  expect_equal(residuals(result), stats::setNames(residuals(plain), 1872:1970))
  expect_equal(unname(fitted(tf_test(Nile, "kpss", replications = 0), "trend")), rep(mean(flow), 100))
  expect_error(fitted(result, "sequence"), "it has fitted, residual")

  fit <- tf_fit(as.numeric(log10(lynx)), "lstar(p=2, d=2)", holdout = 0)
  expect_equal(unname(fitted(fit) + residuals(fit)), as.numeric(log10(lynx))[-(1:2)])

  several <- tf_test(Nile, c("adf(statistic=tau)", "kpss"), replications = 99)
  skip_if_not_installed("broom")
  expect_equal(broom::tidy(several)$method, c("adf", "kpss"))
  expect_equal(broom::tidy(several)$p.value, as.data.frame(several)$p_value)
  expect_equal(unname(broom::tidy(result)$statistic), unname(result$statistic))
  expect_equal(broom::tidy(fit)$estimate, unname(coef(fit)))
})
