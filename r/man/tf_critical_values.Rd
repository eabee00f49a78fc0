\name{tf_critical_values}
\alias{tf_critical_values}
\alias{tf_size}
\alias{tf_power}
\alias{tf_moments}
\title{Simulate Critical Values, Size, Power or Moments}
\description{
Simulate the critical values of tests, how often they reject a true or a false null, or the mean and variance of their
statistics.
}
% generated: usage
\usage{
tf_critical_values(tests, ..., grid = NULL, T = NULL, N = NULL, process = NULL,
  burn_in = NULL, critical_values = NULL, null_process = NULL, versus = NULL,
  true_value = NULL, save_statistics = NULL, replay = NULL, levels = NULL, define = NULL,
  plugin = NULL, replications = NULL, seed = NULL, generator = NULL, threads = NULL,
  target_se = NULL, dry_run = NULL, shard = NULL, title = NULL, style = NULL,
  label = NULL, x_axis = NULL, rows = NULL, columns = NULL, format = NULL, digits = NULL,
  out = NULL, force = NULL, quiet = NULL)

tf_size(tests, ..., grid = NULL, T = NULL, N = NULL, process = NULL, burn_in = NULL,
  critical_values = NULL, null_process = NULL, versus = NULL, true_value = NULL,
  save_statistics = NULL, replay = NULL, levels = NULL, define = NULL, plugin = NULL,
  replications = NULL, seed = NULL, generator = NULL, threads = NULL, target_se = NULL,
  dry_run = NULL, shard = NULL, title = NULL, style = NULL, label = NULL, x_axis = NULL,
  rows = NULL, columns = NULL, format = NULL, digits = NULL, out = NULL, force = NULL,
  quiet = NULL)

tf_power(tests, ..., grid = NULL, T = NULL, N = NULL, process = NULL, burn_in = NULL,
  critical_values = NULL, null_process = NULL, versus = NULL, true_value = NULL,
  save_statistics = NULL, replay = NULL, levels = NULL, define = NULL, plugin = NULL,
  replications = NULL, seed = NULL, generator = NULL, threads = NULL, target_se = NULL,
  dry_run = NULL, shard = NULL, title = NULL, style = NULL, label = NULL, x_axis = NULL,
  rows = NULL, columns = NULL, format = NULL, digits = NULL, out = NULL, force = NULL,
  quiet = NULL)

tf_moments(tests, ..., grid = NULL, T = NULL, N = NULL, process = NULL, burn_in = NULL,
  critical_values = NULL, null_process = NULL, versus = NULL, true_value = NULL,
  save_statistics = NULL, replay = NULL, levels = NULL, define = NULL, plugin = NULL,
  replications = NULL, seed = NULL, generator = NULL, threads = NULL, target_se = NULL,
  dry_run = NULL, shard = NULL, title = NULL, style = NULL, label = NULL, x_axis = NULL,
  rows = NULL, columns = NULL, format = NULL, digits = NULL, out = NULL, force = NULL,
  quiet = NULL)
}
% end
\arguments{
\item{tests}{Names or calls such as \code{"fsollis(k=1..5)"}, or tests from \code{\link{tf_define}}; a vector or a
  list of several.}
% generated: settings
\item{...}{Nothing more. The settings below are given by name.}
\item{grid}{A grid variable, such as a parameter of the equations: theta=0.01,0.1.}
\item{T}{Sample sizes: 50,100,200 or 50..500:50. The default is 100.}
\item{N}{Series in a panel (10 by default) or a system (2).}
\item{process}{A named process, as in 'estar(theta=[0.01,0.1])'; equations; or @file. The default is the test's null. A
  list gives several, each perhaps after a label: 'MA errors: random-walk(ma=-0.5)'.}
\item{burn_in}{Periods to run and drop before t = 1.}
\item{critical_values}{For size and power: simulated (the default), size-adjusted, asymptotic, finite-T, bootstrap,
  'bootstrap(method=auto, resamples=199)', a list of those, or a number for each level.}
\item{null_process}{The process that those critical values are simulated from.}
\item{versus}{For size and power: also give each other test's rate less this one's, with its standard error.}
\item{true_value}{For moments: what the statistic estimates, such as rho or 0.5*T. Adds its bias and rmse.}
\item{save_statistics}{Write every replication's statistics to this CSV file.}
\item{replay}{Run replication N alone, and print its statistics.}
\item{levels}{By default 0.01,0.05,0.10 for critical values and 0.05 for rates.}
\item{define}{A test of your own as NAME.tf, or a study file whose own tests can then be named.}
\item{plugin}{A jar with tests written in Java.}
\item{replications}{How many replications, such as 50000 or 1e6.}
\item{seed}{The same seed gives the same digits anywhere. The default is 20030101.}
\item{generator}{fast draws normal shocks several times as quickly, and gives other digits. The default is standard.}
\item{threads}{By default one for each processor that may be used.}
\item{target_se}{Run until each figure's standard error, on data each p-value's, is this small. \code{replications} is
  then a cap.}
\item{dry_run}{Print the plan with a measured estimate of time and memory, and stop.}
\item{shard}{Run part I of N into \code{out}, for 'tauforge merge'.}
\item{title}{The table's title.}
\item{style}{journal gives printed names and symbols, the best test in bold, and the standard errors in a note. The
  default is plain.}
\item{label}{The table's label in LaTeX, such as tab:power.}
\item{x_axis}{The variable to plot the figures against, such as T or theta.}
\item{rows}{The keys that label the rows of a study's table.}
\item{columns}{The keys that label its columns.}
\item{format}{text (the default), markdown, csv, json, latex, html; xlsx and docx with \code{out}.}
\item{digits}{Decimals in tables. By default they follow the standard error.}
\item{out}{Also write the tables, results.csv and study.toml there. The same command then resumes.}
\item{force}{Replace what the folder of \code{out} holds.}
\item{quiet}{Show no progress.}
% end
}
\value{A \code{\link{tauforge_result}}.}
\examples{
tf_critical_values(c("kss", "adf(det=trend)"), T = c(50, 100), levels = 0.05, replications = 2000)
tf_size("adf(lags=aic)", process = "random-walk(ma=-0.5)", T = 100, replications = 2000)
tf_power("kss", process = "estar(theta=theta)", grid = list(theta = c(0.01, 0.1)), replications = 2000)
tf_moments("adf(det=[constant, trend])", T = c(25, 100), replications = 2000)
}
