\name{tf_evaluate}
\alias{tf_evaluate}
\title{The Whole Monte Carlo Study of One Test}
\description{
Simulates a test's critical values, its size under standard nulls and its power beside its rivals', and says where it wins and loses.
}
\usage{
tf_evaluate(test, against = NULL, ...)
}
\arguments{
\item{test}{A call, or a test from \code{\link{tf_define}}.}
\item{against}{The rivals. By default they are the standard test and this one's nearest relatives.}
\item{...}{Settings: \code{process} for other alternatives than the standard ones, \code{T}, \code{replications}, or \code{out} for a
folder with the report and its study file.}
}
\value{A \code{\link{tauforge_result}}.}
\examples{
head(as.data.frame(tf_evaluate("kss", against = "adf", T = 50, replications = 200)))
}
