\name{tf_run}
\alias{tf_run}
\alias{tf_reproduce}
\alias{tf_verify}
\title{Run a Study File, Reproduce a Published Table, or Verify a Folder}
\description{
\code{tf_run} runs a study. \code{tf_reproduce} simulates published tables again, and judges each printed figure.
\code{tf_verify} simulates a finished run again, and stops with an error that names the first figure to differ.
}
\usage{
tf_run(study, ...)
tf_reproduce(tables, ...)
tf_verify(folder, ...)
}
\arguments{
\item{study}{The path of a study file, or the id of a built-in study.}
\item{tables}{Ids of published tables, \code{"all"}, or the path of a study file with published figures.}
\item{folder}{The folder that \code{out} named.}
\item{...}{Settings, which override the study's keys: \code{replications}, \code{seed} or \code{as_published}, say.}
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
