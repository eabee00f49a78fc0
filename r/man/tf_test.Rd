\name{tf_test}
\alias{tf_test}
\alias{tf_diagnose}
\alias{tf_persistence}
\alias{tf_fit}
\title{Test Data, or Fit a Smooth Transition Model}
\description{
\code{tf_test} tests data, with p-values simulated for their exact size. \code{tf_diagnose} tests for linearity and
then for a unit root, and says which results apply. \code{tf_persistence} estimates each series' autoregressive
root and half-life, with intervals. \code{tf_fit} fits a smooth transition model to one series.
}
% generated: usage
\usage{
tf_test(data, tests = NULL, ..., column = NULL, from = NULL, to = NULL, log = NULL,
  diff = NULL, close_gaps = NULL, missing = NULL, decimal = NULL, separator = NULL,
  encoding = NULL, sheet = NULL, header = NULL, date_column = NULL, date_order = NULL,
  unit_column = NULL, bootstrap = NULL, checks = NULL, asymptotic = NULL,
  differences = NULL, adjust = NULL, details = NULL, summary = NULL, levels = NULL,
  define = NULL, plugin = NULL, replications = NULL, seed = NULL, generator = NULL,
  threads = NULL, target_se = NULL, dry_run = NULL, shard = NULL, title = NULL,
  format = NULL, digits = NULL, out = NULL, force = NULL, quiet = NULL)

tf_diagnose(data, ..., column = NULL, from = NULL, to = NULL, log = NULL, diff = NULL,
  close_gaps = NULL, missing = NULL, decimal = NULL, separator = NULL, encoding = NULL,
  sheet = NULL, header = NULL, date_column = NULL, date_order = NULL, unit_column = NULL,
  bootstrap = NULL, checks = NULL, det = NULL, lags = NULL, level = NULL,
  replications = NULL, seed = NULL, generator = NULL, threads = NULL, target_se = NULL,
  dry_run = NULL, shard = NULL, format = NULL, digits = NULL, out = NULL, force = NULL,
  quiet = NULL)

tf_persistence(data, ..., column = NULL, from = NULL, to = NULL, log = NULL, diff = NULL,
  close_gaps = NULL, missing = NULL, decimal = NULL, separator = NULL, encoding = NULL,
  sheet = NULL, header = NULL, date_column = NULL, date_order = NULL, unit_column = NULL,
  det = NULL, confidence = NULL, lags = NULL, replications = NULL, seed = NULL,
  generator = NULL, threads = NULL, dry_run = NULL, shard = NULL, title = NULL,
  format = NULL, digits = NULL, out = NULL, force = NULL, quiet = NULL)

tf_fit(data, model = NULL, ..., column = NULL, from = NULL, to = NULL, log = NULL,
  diff = NULL, close_gaps = NULL, missing = NULL, decimal = NULL, separator = NULL,
  encoding = NULL, sheet = NULL, header = NULL, date_column = NULL, date_order = NULL,
  unit_column = NULL, zero = NULL, holdout = NULL, max_iterations = NULL,
  save_process = NULL, format = NULL, digits = NULL, out = NULL, force = NULL,
  quiet = NULL)
}
% end
\arguments{
\item{data}{A numeric vector, a matrix with a column for each series, a \code{ts} or \code{zoo} series, a data frame
  (wide, or a long panel), or a file's path. Missing values are trimmed from the ends of a series, and refused inside
  it unless \code{close_gaps = TRUE}.}
\item{tests}{As in \code{\link{tf_critical_values}}. By default adf, kpss and kss. \code{replications = 0} gives
  their statistics alone.}
\item{model}{estar, lstar or mlstar, perhaps with options. By default the better of the first two.}
% generated: settings
\item{...}{Nothing more. The settings below are given by name.}
\item{column}{Columns by name or number, as in usd,eur or 'diff(log(gdp))'. By default all that hold numbers.}
\item{from}{The first date to use, such as 1990 or 2006Q3.}
\item{to}{The last date to use.}
\item{log}{Take natural logarithms.}
\item{diff}{Take differences, after \code{log}. Give 2 for second differences.}
\item{close_gaps}{Drop what is missing inside a series, such as holidays.}
\item{missing}{A code for a missing value, or none. Codes such as -99.99 are usually detected.}
\item{decimal}{point or comma. This and the next seven are usually detected.}
\item{separator}{A character, or tab, space or none.}
\item{encoding}{Such as utf-8 or windows-1254.}
\item{sheet}{A workbook's sheet, by name or number.}
\item{header}{The row that names the columns, or none.}
\item{date_column}{The column of dates, or none.}
\item{date_order}{dmy or mdy, for dates such as 01/02/2006.}
\item{unit_column}{The column that names a long panel's units, or none.}
\item{bootstrap}{(\code{tf_test}) auto for serial correlation, changing variance and drift; residual-wild, sieve, wild,
  'wild(order=2)', another that 'tauforge show TEST' lists, or none. (\code{tf_diagnose}) auto to bootstrap every test,
  whatever the checks find; or sieve, wild and the like.}
\item{checks}{(\code{tf_test}, \code{tf_diagnose}) none: do not look for a drift, a changing variance or the like, nor
  add robust p-values. The default is auto.}
\item{asymptotic}{(\code{tf_test}) Also give asymptotic p-values, where a test has them.}
\item{differences}{(\code{tf_test}) 1 also tests the first differences, and 2 the second; adds the order of integration.
  The default is 0.}
\item{adjust}{(\code{tf_test}) holm, fdr or stepdown: adjust p-values across the series, or a panel's units. none gives
  the units' p-values alone.}
\item{details}{(\code{tf_test}) Also show the regression behind each test.}
\item{summary}{(\code{tf_test}) Print only the summary: series down, tests across.}
\item{levels}{(\code{tf_test}) The levels of the critical values; by default 0.01,0.05,0.10.}
\item{define}{(\code{tf_test}) A test of your own as NAME.tf, or a study file whose own tests can then be named.}
\item{plugin}{(\code{tf_test}) A jar with tests written in Java.}
\item{replications}{(\code{tf_test}, \code{tf_diagnose}, \code{tf_persistence}) How many replications, such as 50000 or
  1e6.}
\item{seed}{(\code{tf_test}, \code{tf_diagnose}, \code{tf_persistence}) The same seed gives the same digits anywhere.
  The default is 20030101.}
\item{generator}{(\code{tf_test}, \code{tf_diagnose}, \code{tf_persistence}) fast draws normal shocks several times as
  quickly, and gives other digits. The default is standard.}
\item{threads}{(\code{tf_test}, \code{tf_diagnose}, \code{tf_persistence}) By default one for each processor that may be
  used.}
\item{target_se}{(\code{tf_test}, \code{tf_diagnose}) Run until each figure's standard error, on data each p-value's, is
  this small. \code{replications} is then a cap.}
\item{dry_run}{(\code{tf_test}, \code{tf_diagnose}, \code{tf_persistence}) Print the plan with a measured estimate of
  time and memory, and stop.}
\item{shard}{(\code{tf_test}, \code{tf_diagnose}, \code{tf_persistence}) Run part I of N into \code{out}, for 'tauforge
  merge'.}
\item{title}{(\code{tf_test}, \code{tf_persistence}) The table's title.}
\item{format}{text (the default), markdown, csv, json, latex, html; xlsx and docx with \code{out}.}
\item{digits}{Decimals in tables. By default they follow the standard error.}
\item{out}{Also write the tables, results.csv and study.toml there. The same command then resumes.}
\item{force}{Replace what the folder of \code{out} holds.}
\item{quiet}{Show no progress.}
\item{det}{(\code{tf_diagnose}) constant or trend; auto takes a trend for each series that has one. The default is auto.
  (\code{tf_persistence}) none, constant or trend. The default is constant.}
\item{lags}{(\code{tf_diagnose}, \code{tf_persistence}) Lagged differences: a number, or a criterion. The default is
  aic.}
\item{level}{(\code{tf_diagnose}) The level of every decision. The default is 0.05.}
\item{confidence}{(\code{tf_persistence}) The coverage of the intervals. The default is 0.9.}
\item{zero}{(\code{tf_fit}) Coefficients to hold at zero, as in mu1,phi1_2.}
\item{holdout}{(\code{tf_fit}) How many last observations to forecast; by default a fifth, or 0 for none.}
\item{max_iterations}{(\code{tf_fit}) For each starting point. The default is 500.}
\item{save_process}{(\code{tf_fit}) Write the fitted model as a process, for \code{process} @FILE.}
% end
}
\value{A \code{\link{tauforge_result}}, which for one test on one series is also an \code{htest}.}
\examples{
tf_test(Nile, c("adf", "kpss"), replications = 2000)
tf_test(UKgas, "adf(det=trend)", log = TRUE, from = "1965Q1", replications = 2000)$p.value
tf_diagnose(LakeHuron, lags = 1, replications = 200)
tf_persistence(LakeHuron, lags = 1, replications = 200)
tf_fit(log10(lynx), "lstar(p=2, d=2)", holdout = 0)
}
