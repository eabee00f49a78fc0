\name{tf_run}
\alias{tf_run}
\alias{tf_reproduce}
\alias{tf_verify}
\title{Run a Study File, Reproduce a Published Table, or Verify a Folder}
\description{
\code{tf_run} runs a study, whose keys the settings override.
\code{tf_reproduce} simulates published tables again, and judges each printed figure.
\code{tf_verify} simulates a finished run again, and stops with an error that names the first figure to differ.
}
% generated: usage
\usage{
tf_run(study, ..., tests = NULL, grid = NULL, T = NULL, N = NULL, process = NULL,
  burn_in = NULL, critical_values = NULL, null_process = NULL, versus = NULL,
  true_value = NULL, save_statistics = NULL, replay = NULL, as_published = NULL,
  data = NULL, levels = NULL, define = NULL, plugin = NULL, replications = NULL,
  seed = NULL, generator = NULL, threads = NULL, target_se = NULL, dry_run = NULL,
  shard = NULL, title = NULL, style = NULL, label = NULL, x_axis = NULL, rows = NULL,
  columns = NULL, format = NULL, digits = NULL, out = NULL, force = NULL, quiet = NULL,
  column = NULL, from = NULL, to = NULL, log = NULL, diff = NULL, close_gaps = NULL,
  missing = NULL, decimal = NULL, separator = NULL, encoding = NULL, sheet = NULL,
  header = NULL, date_column = NULL, date_order = NULL, unit_column = NULL,
  bootstrap = NULL, checks = NULL, asymptotic = NULL, differences = NULL, adjust = NULL,
  details = NULL, summary = NULL, det = NULL, lags = NULL, level = NULL,
  confidence = NULL, model = NULL, zero = NULL, holdout = NULL, max_iterations = NULL,
  save_process = NULL, degree = NULL, observed = NULL, extrapolate = NULL, against = NULL,
  paths = NULL, replication = NULL, null_draws = NULL)

tf_reproduce(tables, ..., as_published = NULL, both = NULL, replications = NULL,
  seed = NULL, generator = NULL, threads = NULL, format = NULL, digits = NULL, out = NULL,
  force = NULL, quiet = NULL)

tf_verify(folder, data = NULL, ..., from = NULL, plugin = NULL, threads = NULL,
  dry_run = NULL, shard = NULL, out = NULL, force = NULL, quiet = NULL)
}
% end
\arguments{
\item{study}{The path of a study file, or the id of a built-in study.}
\item{tables}{Ids of published tables, \code{"all"}, or the path of a study file with published figures.}
\item{folder}{The folder that \code{out} named.}
\item{data}{The data of a study that tests some. \code{tf_verify} needs them if they have moved, or were not a file.}
% generated: settings
\item{...}{Nothing more. The settings below are given by name.}
\item{tests}{(\code{tf_run}) Tests, each a name or a call.}
\item{grid}{(\code{tf_run}) A grid variable, such as a parameter of the equations: theta=0.01,0.1.}
\item{T}{(\code{tf_run}) Sample sizes: 50,100,200 or 50..500:50. The default is 100.}
\item{N}{(\code{tf_run}) Series in a panel (10 by default) or a system (2).}
\item{process}{(\code{tf_run}) A named process, as in 'estar(theta=[0.01,0.1])'; equations; or @file. The default is the
  test's null. A list gives several, each perhaps after a label: 'MA errors: random-walk(ma=-0.5)'.}
\item{burn_in}{(\code{tf_run}) Periods to run and drop before t = 1.}
\item{critical_values}{(\code{tf_run}) For size and power: simulated (the default), size-adjusted, asymptotic, finite-T,
  bootstrap, 'bootstrap(method=auto, resamples=199)', a list of those, or a number for each level.}
\item{null_process}{(\code{tf_run}) The process that those critical values are simulated from.}
\item{versus}{(\code{tf_run}) For size and power: also give each other test's rate less this one's, with its standard
  error.}
\item{true_value}{(\code{tf_run}) For moments: what the statistic estimates, such as rho or 0.5*T. Adds its bias and
  rmse.}
\item{save_statistics}{(\code{tf_run}) Write every replication's statistics to this CSV file.}
\item{replay}{(\code{tf_run}) Run replication N alone, and print its statistics.}
\item{as_published}{(\code{tf_run}, \code{tf_reproduce}) Apply each source's departures, so that the printed figures
  come back.}
\item{levels}{(\code{tf_run}) By default 0.01,0.05,0.10 for critical values and 0.05 for rates.}
\item{define}{(\code{tf_run}) A test of your own as NAME.tf, or a study file whose own tests can then be named.}
\item{plugin}{(\code{tf_run}, \code{tf_verify}) A jar with tests written in Java.}
\item{replications}{(\code{tf_run}, \code{tf_reproduce}) How many replications, such as 50000 or 1e6.}
\item{seed}{(\code{tf_run}, \code{tf_reproduce}) The same seed gives the same digits anywhere. The default is 20030101.}
\item{generator}{(\code{tf_run}, \code{tf_reproduce}) fast draws normal shocks several times as quickly, and gives other
  digits. The default is standard.}
\item{threads}{By default one for each processor that may be used.}
\item{target_se}{(\code{tf_run}) Run until each figure's standard error, on data each p-value's, is this small.
  \code{replications} is then a cap.}
\item{dry_run}{(\code{tf_run}, \code{tf_verify}) Print the plan with a measured estimate of time and memory, and stop.}
\item{shard}{(\code{tf_run}, \code{tf_verify}) Run part I of N into \code{out}, for 'tauforge merge'.}
\item{title}{(\code{tf_run}) The table's title.}
\item{style}{(\code{tf_run}) journal gives printed names and symbols, the best test in bold, and the standard errors in
  a note. The default is plain.}
\item{label}{(\code{tf_run}) The table's label in LaTeX, such as tab:power.}
\item{x_axis}{(\code{tf_run}) The variable to plot the figures against, such as T or theta.}
\item{rows}{(\code{tf_run}) The keys that label the rows of a study's table.}
\item{columns}{(\code{tf_run}) The keys that label its columns.}
\item{format}{(\code{tf_run}, \code{tf_reproduce}) text (the default), markdown, csv, json, latex, html; xlsx and docx
  with \code{out}.}
\item{digits}{(\code{tf_run}, \code{tf_reproduce}) Decimals in tables. By default they follow the standard error.}
\item{out}{(\code{tf_run}, \code{tf_reproduce}) Also write the tables, results.csv and study.toml there. The same
  command then resumes. (\code{tf_verify}) Another folder to keep the work in, so that it can be resumed or sharded.}
\item{force}{Replace what the folder of \code{out} holds.}
\item{quiet}{Show no progress.}
\item{column}{(\code{tf_run}) Columns by name or number, as in usd,eur or 'diff(log(gdp))'. By default all that hold
  numbers.}
\item{from}{(\code{tf_run}) The first date to use, such as 1990 or 2006Q3. (\code{tf_verify}) The saved surfaces of a
  look-up, if they have moved.}
\item{to}{(\code{tf_run}) The last date to use.}
\item{log}{(\code{tf_run}) Take natural logarithms.}
\item{diff}{(\code{tf_run}) Take differences, after \code{log}. Give 2 for second differences.}
\item{close_gaps}{(\code{tf_run}) Drop what is missing inside a series, such as holidays.}
\item{missing}{(\code{tf_run}) A code for a missing value, or none. Codes such as -99.99 are usually detected.}
\item{decimal}{(\code{tf_run}) point or comma. This and the next seven are usually detected.}
\item{separator}{(\code{tf_run}) A character, or tab, space or none.}
\item{encoding}{(\code{tf_run}) Such as utf-8 or windows-1254.}
\item{sheet}{(\code{tf_run}) A workbook's sheet, by name or number.}
\item{header}{(\code{tf_run}) The row that names the columns, or none.}
\item{date_column}{(\code{tf_run}) The column of dates, or none.}
\item{date_order}{(\code{tf_run}) dmy or mdy, for dates such as 01/02/2006.}
\item{unit_column}{(\code{tf_run}) The column that names a long panel's units, or none.}
\item{bootstrap}{(\code{tf_run}) auto for serial correlation, changing variance and drift; residual-wild, sieve, wild,
  'wild(order=2)', another that 'tauforge show TEST' lists, or none.}
\item{checks}{(\code{tf_run}) none: do not look for a drift, a changing variance or the like, nor add robust p-values.
  The default is auto.}
\item{asymptotic}{(\code{tf_run}) Also give asymptotic p-values, where a test has them.}
\item{differences}{(\code{tf_run}) 1 also tests the first differences, and 2 the second; adds the order of integration.
  The default is 0.}
\item{adjust}{(\code{tf_run}) holm, fdr or stepdown: adjust p-values across the series, or a panel's units. none gives
  the units' p-values alone.}
\item{details}{(\code{tf_run}) Also show the regression behind each test.}
\item{summary}{(\code{tf_run}) Print only the summary: series down, tests across.}
\item{det}{(\code{tf_run}) constant or trend; auto takes a trend for each series that has one. The default is auto.}
\item{lags}{(\code{tf_run}) Lagged differences: a number, or a criterion. The default is aic.}
\item{level}{(\code{tf_run}) The level of every decision. The default is 0.05.}
\item{confidence}{(\code{tf_run}) The coverage of the intervals. The default is 0.9.}
\item{model}{(\code{tf_run}) estar, lstar or mlstar, with the options below; or star, the better of the first two. The
  default is star.}
\item{zero}{(\code{tf_run}) Coefficients to hold at zero, as in mu1,phi1_2.}
\item{holdout}{(\code{tf_run}) How many last observations to forecast; by default a fifth, or 0 for none.}
\item{max_iterations}{(\code{tf_run}) For each starting point. The default is 500.}
\item{save_process}{(\code{tf_run}) Write the fitted model as a process, for \code{process} @FILE.}
\item{degree}{(\code{tf_run}) The highest power of 1/T, by default 3.}
\item{observed}{(\code{tf_run}) With \code{from}: statistics to find p-values of.}
\item{extrapolate}{(\code{tf_run}) With \code{from}: answer, with a mark, outside the simulated range.}
\item{against}{(\code{tf_run}) The rivals, as in fsollis,fkruse. By default adf, or kpss or ips, and the test's nearest
  relatives.}
\item{paths}{(\code{tf_run}) How many replications. The default is 1.}
\item{replication}{(\code{tf_run}) The number of the first, from 1: replays any one alone. The default is 1.}
\item{null_draws}{(\code{tf_run}) Use the draws that critical values are simulated from.}
\item{both}{(\code{tf_reproduce}) Run by default and as published, and count the agreement of each.}
% end
}
\value{A \code{\link{tauforge_result}}.}
\examples{
study <- tempfile(fileext = ".toml")
writeLines(c('measure = "critical-values"', 'tests = ["kss"]', "T = [50, 100]"), study)
folder <- tempfile()
tf_run(study, replications = 2000, out = folder)
tf_verify(folder)

head(as.data.frame(tf_reproduce("kpss-1992", replications = 200)))
}
