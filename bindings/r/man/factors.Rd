\name{factors}
\alias{factors}
\alias{shape}
\alias{shape_level}
\alias{scale}
\alias{scale_level}
\alias{tolerance}
\alias{tolerance_level}
\alias{reliability}
\alias{reliability_level}
\alias{prediction}
\alias{prediction_level}
\alias{ks}
\alias{ks_level}
\alias{cvm}
\alias{cvm_level}
\alias{ad}
\alias{ad_level}
\alias{shape_ratio}
\alias{shape_ratio_level}
\alias{order_statistic}
\alias{order_statistic_level}
\alias{r_squared}
\alias{r_squared_level}
\alias{likelihood_ratio}
\alias{likelihood_ratio_level}
\alias{shape_range}
\alias{shape_range_level}
\alias{tolerance_interval}
\alias{tolerance_interval_level}
\alias{unbiasing}
\title{Exact Weibull factors}
\description{
  Factors for confidence, tolerance and prediction limits, and critical values of tests, for a life
  test of \code{n} units that stops at the \code{r}-th failure. A function that ends in
  \code{_level} is an inverse.
}
\usage{
shape(n, r = NULL, level, estimator = "mle", options = NULL)
shape_level(n, r = NULL, value, estimator = "mle", options = NULL)
scale(x, ..., n, r = NULL, level, estimator = "mle", options = NULL)
scale_level(n, r = NULL, value, estimator = "mle", options = NULL)
tolerance(n, r = NULL, p, level, estimator = "mle", options = NULL)
tolerance_level(n, r = NULL, p, value, estimator = "mle", options = NULL)
reliability(n, r = NULL, estimate, level, estimator = "mle", options = NULL)
reliability_level(n, r = NULL, estimate, value, estimator = "mle", options = NULL)
prediction(n, r = NULL, at_least, of, locations = 1, side = "upper", level,
           options = NULL)
prediction_level(n, r = NULL, at_least, of, locations = 1, side = "upper", value,
                 options = NULL)
ks(n, r = NULL, level, options = NULL)
ks_level(n, r = NULL, value, options = NULL)
cvm(n, r = NULL, level, options = NULL)
cvm_level(n, r = NULL, value, options = NULL)
ad(n, r = NULL, level, options = NULL)
ad_level(n, r = NULL, value, options = NULL)
shape_ratio(n, r = NULL, n2, r2 = NULL, level, options = NULL)
shape_ratio_level(n, r = NULL, n2, r2 = NULL, value, options = NULL)
order_statistic(n, observed, j, statistic, level, options = NULL)
order_statistic_level(n, observed, j, statistic, value, options = NULL)
r_squared(n, r = NULL, level, options = NULL)
r_squared_level(n, r = NULL, value, options = NULL)
likelihood_ratio(n, r = NULL, truth, level, options = NULL)
likelihood_ratio_level(n, r = NULL, truth, value, options = NULL)
shape_range(n, r = NULL, groups, level, options = NULL)
shape_range_level(n, r = NULL, groups, value, options = NULL)
tolerance_interval(n, r = NULL, content, side, level, options = NULL)
tolerance_interval_level(n, r = NULL, content, side, value, options = NULL)
unbiasing(n, r = NULL, options = NULL)
}
\arguments{
  \item{n}{Units on test.}
  \item{r}{Failures seen before the test stopped. By default all the units fail.}
  \item{level}{The pivot's lower-tail probability. An upper bound takes one minus the confidence.}
  \item{value}{The value whose level is wanted.}
  \item{p}{The fraction of the population below the quantile.}
  \item{estimate}{The estimate of the reliability.}
  \item{at_least, of, locations}{At each of \code{locations} sites, at least \code{at_least} of \code{of} future
    values are within the limit.}
  \item{side}{Which limit: \code{"upper"} or \code{"lower"}. For a lower prediction limit, 95\%
    confidence is \code{level = 0.05}.}
  \item{n2, r2}{The units and failures of the second sample.}
  \item{observed}{The ranks of the failures seen: one numeric vector for all the rows, or text
    such as \code{"3-6,9-10"} for each.}
  \item{j}{The rank of the failure to predict.}
  \item{statistic}{The spread \eqn{W} of Chiu et al. (2006): \code{"u1"} to \code{"u4"}, or \code{"ua"}.}
  \item{estimator}{\code{"mle"}, or rank regression on X or on Y: \code{"rrx"} or \code{"rry"}.}
  \item{truth}{Where the sample comes from: \code{"weibull"} or \code{"lognormal"}.}
  \item{groups}{The samples compared, each of this design.}
  \item{content}{The fraction of the population between the two limits.}
  \item{options}{From \code{\link{lookup_options}}.}
  \item{x, ...}{With \code{x}, \code{scale} is \code{base::\link[base]{scale}}, which it masks. So name
    all its arguments for a factor.}
}
\details{
  Each argument has one value, or as many as the longest. Below, \code{shape} and \code{scale} are
  the estimates.
  \describe{
    \item{\code{shape}}{Factor \eqn{q} for the lower bound \code{shape / q}.}
    \item{\code{scale}}{Factor \eqn{t} for the lower bound \code{scale * exp(-t / shape)}.}
    \item{\code{tolerance}}{Factor \eqn{k} for the lower bound \code{scale * exp(-k / shape)} on the \code{p}-quantile.}
    \item{\code{reliability}}{A lower bound on a reliability, from its estimate.}
    \item{\code{prediction}}{Factor \eqn{u} for the prediction limit \code{scale * exp(u / shape)}.}
    \item{\code{ks}}{The critical value of the unmodified Kolmogorov-Smirnov statistic.}
    \item{\code{cvm}}{The same, for Cramer-von Mises.}
    \item{\code{ad}}{The same, for Anderson-Darling.}
    \item{\code{shape_ratio}}{Factor \eqn{q} for the lower bound \code{shape / shape2 / q} on a ratio of shapes.}
    \item{\code{order_statistic}}{Factor \eqn{u} for the upper limit \code{last * exp(u * W)} on a later failure.}
    \item{\code{r_squared}}{The critical squared correlation of the probability plot.}
    \item{\code{likelihood_ratio}}{A quantile of \code{log(L_weibull / L_lognormal) / n}, for a complete sample.}
    \item{\code{shape_range}}{A quantile of the largest of several estimated shapes over the smallest.}
    \item{\code{tolerance_interval}}{Factor \eqn{k} for one limit, \code{scale * exp(-k / shape)}, of a two-sided interval.}
    \item{\code{unbiasing}}{The factor that makes the estimated shape unbiased.}
  }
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
