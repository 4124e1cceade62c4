\arguments{
  \item{x}{The data. A numeric vector of lifetimes, or a \code{survival::Surv} with right, left or
    interval censoring; in \code{Surv(start, stop, event)} each row is a unit that came under
    observation at the age \code{start}. Or the name of a file, or a data frame, which is read as a
    file is. Or a sample from \code{read_sample}. For \code{compare}, also several files, or a named
    list of samples. A missing value is an error.

    Beside a vector, \code{failed} is \code{TRUE} or 1 for a failure, and \code{FALSE} or 0 for a unit
    still running; \code{upper} holds the upper ends of intervals, and \code{entry} the ages at entry.
    An argument that names a column, such as \code{group} or \code{by}, may hold its values, and
    \code{covariates} may be a data frame.}
  \item{counts}{How many units each element of \code{x} stands for.}
  \item{data}{A data frame or a list, with further columns beside \code{x} for other arguments to name.}
  \item{options}{From \code{\link{lookup_options}}.}
  \item{...}{Other spellings of the arguments, such as \code{confidence}.}
}
\title{Bounds, predictions, comparisons, regressions and plans}
\description{
  Each command of \code{weibull} is a function, and each of its flags an argument. \code{read_sample}
  reads a file once, for several analyses. Each doubt about a file is a warning of the class
  \code{weibull_warning}.
}
\value{
  A list of the classes \code{weibull_NAME} and \code{weibull_result}, which prints as the command
  does and has the fields of its JSON. Bounds are lists of \code{estimate}, \code{lower}, \code{upper}
  and \code{exact}, and rows of bounds are data frames, in which a limit that was not asked for is
  \code{NA}. \code{exact} and \code{notes} say whether the method is exact for these data, and why.
  The shape and the scale are those of \code{\link{dweibull}}.
}
\seealso{The \link[=confint.weibull_fit]{methods} for a fit, and \code{\link{factor_table}}.}
\examples{
# Ten failures among 13 airplane components (Mann and Fertig, 1973)
hours <- c(0.22, 0.5, 0.88, 1, 1.32, 1.33, 1.54, 1.76, 2.5, 3, 3, 3, 3)
failed <- rep(c(TRUE, FALSE), c(10, 3))
fit(hours, failed, side = "lower", p = 0.1)

lives <- data.frame(hours = c(120, 340, 410, 560, 45, 90, 130, 210), kV = rep(c(30, 36), each = 4))
regress(lives, "log(kV)", where = list(kV = 20), replicates = 2000)

demonstration_plan(shape = 2, reliability = 0.9, at = 1000)$n
}
