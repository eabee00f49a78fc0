\name{tf_generate}
\alias{tf_generate}
\title{Draw Sample Paths}
\description{Draw sample paths of a process. They are the replications that a study with the same seed sees.}
% generated: usage
\usage{
tf_generate(process = NULL, ..., grid = NULL, T = NULL, N = NULL, burn_in = NULL,
  paths = NULL, replication = NULL, null_draws = NULL, seed = NULL, generator = NULL,
  format = NULL, quiet = NULL)
}
% end
\arguments{
\item{process}{A call of a named process, or equations. By default a random walk.}
% generated: settings
\item{...}{Nothing more. The settings below are given by name.}
\item{grid}{A parameter of the process.}
\item{T}{The length of each path. The default is 100.}
\item{N}{The units of a panel. The default is 10.}
\item{burn_in}{Periods to run and drop before t = 1.}
\item{paths}{How many replications. The default is 1.}
\item{replication}{The number of the first, from 1: replays any one alone. The default is 1.}
\item{null_draws}{Use the draws that critical values are simulated from.}
\item{seed}{The same seed gives the same digits anywhere. The default is 20030101.}
\item{generator}{fast draws normal shocks several times as quickly, and gives other digits. The default is standard.}
\item{format}{csv, the only one.}
\item{quiet}{Show no progress.}
% end
}
\value{A \code{\link{tauforge_result}}, whose data frame has the column \code{t} and one for each series.}
\examples{
head(as.data.frame(tf_generate("estar(theta=0.1)", T = 200, paths = 3)))
}
