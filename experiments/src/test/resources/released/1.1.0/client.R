# A program written for this release's R package. It prints each figure that it finds as CSV.
library(tauforge)

y <- window(LakeHuron, start = 1910)
saved <- tempfile()
by_text <- tf_define(name = "spread", statistic = "right r = max(y) - min(y)")
by_columns <- tf_define("last", function(x) x[nrow(x), ], "right", vectorised = TRUE, null_process = "white-noise")
one <- tf_test(data = y, tests = "adf(lags=1)", from = "1920", log = TRUE, replications = 200)

results <- list(
  critical_values = tf_critical_values(tests = list("kss", by_text, by_columns), T = 30, replications = 200, seed = 3),
  size = tf_size("adf", process = "random-walk(ma=0.5)", burn_in = 5, T = 30, replications = 200),
  power = tf_power("kss", process = "estar", grid = list(theta = c(0.1, 1)), T = 30, replications = 200),
  moments = tf_moments("adf(lags=aic, statistic=lags)", true_value = 0, T = 30, replications = 200),
  test = one,
  test_matrix = tf_test(EuStockMarkets[1:60, 1:2], "engle-granger", replications = 0),
  diagnose = tf_diagnose(y, det = "constant", lags = 1, level = 0.1, replications = 80),
  fit = tf_fit(log10(lynx), model = "lstar(p=2, d=2)", holdout = 0),
  run = tf_run(study = "estar-power", T = 30, replications = 200),
  reproduce = tf_reproduce(tables = "kpss-1992", as_published = TRUE, replications = 100),
  generate = tf_generate(process = "estar", T = 5, paths = 2),
  surface = tf_surface("kss", T = c(25, 30, 40, 60), degree = 2, levels = 0.1, replications = 400, out = saved),
  look_up = tf_surface(from = saved, T = 50, levels = 0.1, observed = -3)
)

show <- function(name, values) cat(sprintf("%s,%.15g\n", name, values), sep = "")
cat("name,value\n")
for (name in names(results)) {
  frame <- as.data.frame(results[[name]])
  show(name, head(na.omit(frame[[intersect(c("value", "y_2"), names(frame))]]), 2))
}
show("htest", c(one$statistic, one$p.value, one$parameter, one$critical_values[c("1%", "5%", "10%")]))

stopifnot(
  inherits(one, "tauforge_result"), inherits(one, "htest"), inherits(by_text, "tauforge_definition"),
  nzchar(c(one$text, one$markdown, one$html)), any(grepl("tabular", toLatex(one))),
  length(plot(one, which = 1, file = tempfile(fileext = ".svg"))) == 1,
  c("name", "family", "title") %in% names(tf_tests()), grepl("Kapetanios", tf_describe(name = "kss"))
)
