\name{tauforge_result}
\alias{tauforge_result}
\alias{as.data.frame.tauforge_result}
\alias{coef.tauforge_result}
\alias{fitted.tauforge_result}
\alias{residuals.tauforge_result}
\alias{plot.tauforge_result}
\alias{toLatex.tauforge_result}
\alias{tf_statistics}
\title{Results}
\description{A result prints as Tauforge's tables, and shows as HTML in R Markdown, Quarto and Jupyter.}
\usage{
\method{as.data.frame}{tauforge_result}(x, ...)
tf_statistics(x)
\method{coef}{tauforge_result}(object, table = FALSE, ...)
\method{residuals}{tauforge_result}(object, ...)
\method{fitted}{tauforge_result}(object, type = "fitted", ...)
\method{toLatex}{tauforge_result}(object, ...)
\method{plot}{tauforge_result}(x, which = NULL, file = NULL, ...)
}
\arguments{
\item{x, object}{A result.}
\item{table}{Whether to return a data frame of every regression's coefficients, with standard errors and t ratios.}
\item{type}{The regression's fitted values, or a series of the test's own: "trend", "sequence" or "path".}
\item{which}{The numbers of the plots to draw. By default all.}
\item{file}{A name that ends in .svg or .png, to save them under. Several become NAME-1.svg, NAME-2.svg and so on.}
\item{...}{Not used.}
}
\details{
The elements \code{text}, \code{markdown} and \code{html} hold the tables. One test on one series is also an
\code{htest}, with \code{statistic}, \code{p.value}, \code{parameter} (the lags) and \code{critical_values}.

\code{coef}, \code{residuals} and \code{fitted} read a fit, or the regression behind a test. They return a named
vector, or for several tests or series a data frame. \code{broom::tidy} gives a row for each statistic.
}
\value{
The rows of \file{results.csv} at full precision; every replication's statistics, from the study's
\code{save_statistics} file or else by running it again; the lines of the tables in LaTeX, of which the first names the
packages that they need; or, invisibly, the titles of the plots.
}
\examples{
result <- tf_power("kss", process = "estar", T = c(25, 50), replications = 1000)
as.data.frame(result)
head(tf_statistics(result))
toLatex(result)
plot(result, which = 1)
coef(tf_test(Nile, "adf(lags=1)", replications = 0), table = TRUE)
}
