\name{tf_evaluate}
\alias{tf_evaluate}
\title{The Whole Monte Carlo Study of One Test}
\description{
Simulates a test's critical values, its size under standard nulls and its power beside its rivals', and says where it wins and loses.
}
% generated: usage
\usage{
tf_evaluate(test, against = NULL, ..., grid = NULL, T = NULL, N = NULL, process = NULL,
  null_process = NULL, levels = NULL, define = NULL, plugin = NULL, replications = NULL,
  seed = NULL, generator = NULL, threads = NULL, dry_run = NULL, shard = NULL,
  title = NULL, format = NULL, digits = NULL, out = NULL, force = NULL, quiet = NULL)
}
% end
\arguments{
\item{test}{A call, or a test from \code{\link{tf_define}}.}
\item{against}{The rivals. By default they are the standard test and this one's nearest relatives.}
% generated: settings
\item{...}{Nothing more. The settings below are given by name.}
\item{grid}{A parameter of the alternatives: theta=0.01,0.1.}
\item{T}{The sample sizes of the critical values, the size and the power.}
\item{N}{Series in a panel or a system.}
\item{process}{An alternative in place of the standard ones, as for power. A list gives several.}
\item{null_process}{The process that gives the critical values for power.}
\item{levels}{By default 0.01,0.05,0.10 for critical values and 0.05 for rates.}
\item{define}{A test of your own as NAME.tf, or a study file whose own tests can then be named.}
\item{plugin}{A jar with tests written in Java.}
\item{replications}{How many replications, such as 50000 or 1e6.}
\item{seed}{The same seed gives the same digits anywhere. The default is 20030101.}
\item{generator}{fast draws normal shocks several times as quickly, and gives other digits. The default is standard.}
\item{threads}{By default one for each processor that may be used.}
\item{dry_run}{Print the plan with a measured estimate of time and memory, and stop.}
\item{shard}{Run part I of N into \code{out}, for 'tauforge merge'.}
\item{title}{The table's title.}
\item{format}{text (the default), markdown, csv, json, latex, html; xlsx and docx with \code{out}.}
\item{digits}{Decimals in tables. By default they follow the standard error.}
\item{out}{Also write the tables, results.csv and study.toml there. The same command then resumes.}
\item{force}{Replace what the folder of \code{out} holds.}
\item{quiet}{Show no progress.}
% end
}
\value{A \code{\link{tauforge_result}}.}
\examples{
head(as.data.frame(tf_evaluate("kss", against = "adf", T = 50, replications = 200)))
}
