\name{tf_surface}
\alias{tf_surface}
\title{Fit or Look Up Response Surfaces}
\description{Fit critical values as functions of the sample size or, with \code{from}, look values up in saved ones.}
% generated: usage
\usage{
tf_surface(tests = NULL, ..., grid = NULL, T = NULL, N = NULL, levels = NULL,
  degree = NULL, from = NULL, observed = NULL, extrapolate = NULL, define = NULL,
  plugin = NULL, replications = NULL, seed = NULL, generator = NULL, threads = NULL,
  dry_run = NULL, shard = NULL, title = NULL, style = NULL, label = NULL, format = NULL,
  digits = NULL, out = NULL, force = NULL, quiet = NULL)
}
% end
\arguments{
\item{tests}{As in \code{\link{tf_critical_values}}.}
% generated: settings
\item{...}{Nothing more. The settings below are given by name.}
\item{grid}{A grid variable, such as a parameter of the equations: theta=0.01,0.1.}
\item{T}{The sample sizes to simulate, by default twelve from 25 to 1000; or those to look up.}
\item{N}{Series in a panel or system; each has its own surface.}
\item{levels}{The levels of the critical values; by default 0.01,0.05,0.10.}
\item{degree}{The highest power of 1/T, by default 3.}
\item{from}{Simulate nothing: look up the surfaces that \code{out} saved in this folder or file.}
\item{observed}{With \code{from}: statistics to find p-values of.}
\item{extrapolate}{With \code{from}: answer, with a mark, outside the simulated range.}
\item{define}{A test of your own as NAME.tf, or a study file whose own tests can then be named.}
\item{plugin}{A jar with tests written in Java.}
\item{replications}{How many replications, such as 50000 or 1e6.}
\item{seed}{The same seed gives the same digits anywhere. The default is 20030101.}
\item{generator}{fast draws normal shocks several times as quickly, and gives other digits. The default is standard.}
\item{threads}{By default one for each processor that may be used.}
\item{dry_run}{Print the plan with a measured estimate of time and memory, and stop.}
\item{shard}{Run part I of N into \code{out}, for 'tauforge merge'.}
\item{title}{The table's title.}
\item{style}{journal gives printed names and symbols, the best test in bold, and the standard errors in a note. The
  default is plain.}
\item{label}{The table's label in LaTeX, such as tab:power.}
\item{format}{text (the default), markdown, csv, json, latex, html; xlsx and docx with \code{out}.}
\item{digits}{Decimals in tables. By default they follow the standard error.}
\item{out}{Also write the tables, results.csv and study.toml there. The same command then resumes.}
\item{force}{Replace what the folder of \code{out} holds.}
\item{quiet}{Show no progress.}
% end
}
\value{A \code{\link{tauforge_result}}.}
\examples{
folder <- tempfile()
fitted <- tf_surface("kss", replications = 2000, out = folder)
tf_surface(from = folder, T = 137, observed = -3.1)
}
