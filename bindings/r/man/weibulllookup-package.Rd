\name{weibulllookup-package}
\alias{weibulllookup-package}
\alias{weibulllookup}
\docType{package}
\title{Exact small-sample Weibull factors and bounds}
\description{
  \code{\link{fit}} and the other \link{analyses} give bounds from complete or censored samples.
  The \link{factors} behind them
  come from tables in the package, with a stated error, and have the same bits as those of the
  \code{weibull} command.
}
\section{Errors}{
  An error is a condition of the class \code{weibull_error}, and of one of these:
  \describe{
    \item{\code{weibull_argument_error}}{An argument is not valid.}
    \item{\code{weibull_data_error}}{The observations are not valid, or have no answer by this method.}
    \item{\code{weibull_file_error}}{A file cannot be read rightly, or cannot be written.}
    \item{\code{weibull_not_covered_error}}{The query is off the tables, and simulation was forbidden.}
  }
  A simulation can be interrupted.
}
\examples{
tryCatch(fit(c(2, 2, 2)), weibull_data_error = conditionMessage)
}
