\name{fit}
\alias{fit}
\title{Weibull bounds from a sample}
\description{
  Estimates, confidence bounds and tests of fit, as \code{weibull fit} gives them. The bounds are
  exact for complete and type II samples. The result says where they are not.
}
\usage{
fit(x, failed = NULL, counts = NULL, n = NULL, level = 0.95, side = "two",
    p = c(0.1, 0.01), at = NULL, method = NULL, shape = NULL, given = NULL,
    content = NULL, options = NULL)
}
\arguments{
  \item{x}{A numeric vector of lifetimes, or a \code{survival::Surv} with right, left or interval
    censoring. In \code{Surv(start, stop, event)} each row is a unit that came under observation at
    the age \code{start}. A missing value is an error.}
  \item{failed}{For a vector: \code{TRUE} or 1 for a failure, and \code{FALSE} or 0 for a unit still
    running. By default every unit failed.}
  \item{counts}{How many units each row stands for.}
  \item{n}{The units on test, if \code{x} lists only the first failures.}
  \item{level}{The confidence level.}
  \item{side}{Which bounds to give: \code{"two"}, \code{"lower"} or \code{"upper"}.}
  \item{p}{The fractions whose quantiles are bounded.}
  \item{at}{The times at which the reliability is bounded.}
  \item{method}{By default it is chosen by the kind of censoring. It is one of \code{"pivotal"},
    \code{"conditional"}, \code{"guarded"}, \code{"likelihood"}, \code{"wald"}, \code{"yang"},
    \code{"chen"}, \code{"rrx"} and \code{"rry"}.}
  \item{shape}{A known shape. With it, no failure is needed.}
  \item{given}{An age that a unit has reached, for bounds on its further life.}
  \item{content}{The fraction that a two-sided tolerance interval is to hold.}
  \item{options}{From \code{\link{lookup_options}}.}
}
\value{
  A list of the class \code{weibull_fit}, with the fields of the command's JSON. Among them are:
  \item{shape, scale, mean}{Each a list of \code{estimate}, \code{lower}, \code{upper} and \code{exact}.
    The shape and the scale are those of \code{\link{dweibull}}.}
  \item{quantiles, reliability}{Data frames of the same, for each \code{p} and each \code{at}.}
  \item{gof}{The tests of fit, with their p-values.}
  \item{method, exact, notes}{The method, whether it is exact for these data, and why.}
}
\seealso{Its \link[=confint.weibull_fit]{methods}.}
\examples{
# Ten failures among 13 airplane components (Mann and Fertig, 1973)
hours <- c(0.22, 0.5, 0.88, 1, 1.32, 1.33, 1.54, 1.76, 2.5, 3, 3, 3, 3)
failed <- rep(c(TRUE, FALSE), c(10, 3))
fit(hours, failed, side = "lower", p = 0.1)

if (requireNamespace("survival")) {
  coef(fit(survival::Surv(hours, failed)))
}
}
