\name{tf_tests}
\alias{tf_tests}
\alias{tf_describe}
\title{List and Describe the Tests}
\description{
\code{tf_tests} lists the tests, your own included. \code{tf_describe} describes one with its options, or gives the
text of a named process or a built-in study.
}
% generated: usage
\usage{
tf_tests(..., define = NULL, plugin = NULL)

tf_describe(name, ..., define = NULL, plugin = NULL)
}
% end
\arguments{
\item{name}{The name of a test, a process or a study.}
% generated: settings
\item{...}{Nothing more. The settings below are given by name.}
\item{define}{A test of your own as NAME.tf, or a study file whose own tests can then be named.}
\item{plugin}{A jar with tests written in Java.}
% end
}
\value{A data frame with each test's name, family and title; or a string, which prints with its line breaks.}
\examples{
head(tf_tests())
tf_describe("kss")
}
