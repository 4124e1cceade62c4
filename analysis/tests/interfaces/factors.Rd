\arguments{
  \item{value}{The value whose level is wanted.}
  \item{options}{From \code{\link{lookup_options}}.}
  \item{x, ...}{With \code{x}, \code{scale} is \code{base::\link[base]{scale}}, which it masks. So name
    all its arguments for a factor.}
}
\title{Exact Weibull factors}
\description{
  Factors for confidence, tolerance and prediction limits, and critical values of tests, for a life
  test of \code{n} units that stops at the \code{r}-th failure. A function that ends in
  \code{_level} is an inverse. Each argument has one value, or as many as the longest, but
  \code{observed} is one numeric vector for all the rows, or text for each. By default all the units
  fail. Under Details, \eqn{\alpha} is the scale, \eqn{\beta} the shape and \eqn{\gamma} the level, and
  a hat marks an estimate.
}
\value{
  A data frame with a row for each query:
  \item{value}{The factor or, from an inverse, the level.}
  \item{error}{A bound on the distance from the truth, in the value's own units.}
  \item{source}{\code{"table"}, or \code{"simulation"} where the tables do not cover the query.}
}
\seealso{\code{\link{fit}} for bounds from a sample, and \link{weibulllookup} for the errors.}
\examples{
# The B-basis factor for 23 specimens
tolerance(n = 23, p = 0.1, level = 0.95)$value

shape(n = 20, r = c(5, 10, 20), level = 0.95)

# The p-value of an Anderson-Darling statistic
1 - ad_level(n = 23, value = 0.33)$value
}
