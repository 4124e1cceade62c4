% Written from the declarations of the options. See analysis/tests/interfaces.
\name{factors}
\encoding{UTF-8}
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
\alias{unbiasing}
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
\alias{threshold_ratio}
\alias{threshold_ratio_level}
\usage{
shape(n, r = NULL, level, estimator = "mle", options = NULL, distribution = NULL)
shape_level(n, r = NULL, value, estimator = "mle", options = NULL, distribution = NULL)
scale(x, ..., n, r = NULL, level, estimator = "mle", options = NULL,
  distribution = NULL)
scale_level(n, r = NULL, value, estimator = "mle", options = NULL, distribution = NULL)
tolerance(n, r = NULL, p, level, estimator = "mle", options = NULL, distribution = NULL)
tolerance_level(n, r = NULL, p, value, estimator = "mle", options = NULL,
  distribution = NULL)
reliability(n, r = NULL, estimate, level, estimator = "mle", options = NULL,
  distribution = NULL)
reliability_level(n, r = NULL, estimate, value, estimator = "mle", options = NULL,
  distribution = NULL)
prediction(n, r = NULL, at_least, of, locations = 1, side = "upper", level,
  options = NULL, distribution = NULL)
prediction_level(n, r = NULL, at_least, of, locations = 1, side = "upper", value,
  options = NULL, distribution = NULL)
unbiasing(n, r = NULL, options = NULL)
ks(n, r = NULL, level, options = NULL, distribution = NULL)
ks_level(n, r = NULL, value, options = NULL, distribution = NULL)
cvm(n, r = NULL, level, options = NULL, distribution = NULL)
cvm_level(n, r = NULL, value, options = NULL, distribution = NULL)
ad(n, r = NULL, level, options = NULL, distribution = NULL)
ad_level(n, r = NULL, value, options = NULL, distribution = NULL)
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
threshold_ratio(n, r = NULL, first, level, options = NULL)
threshold_ratio_level(n, r = NULL, first, value, options = NULL)
}
\details{\describe{
  \item{shape}{q is the γ-quantile of β̂/β. With confidence γ, the shape is at least β̂/q. For an upper bound, take q at 1 − γ.}
  \item{scale}{t is the γ-quantile of β̂ ln(α̂/α). With confidence γ, the scale is at least α̂ exp(−t/β̂). For an upper bound, take t at 1 − γ.}
  \item{tolerance}{k is the γ-quantile of β̂ ln(α̂/x_p), where x_p is the p-quantile of life. With confidence γ, x_p is at least α̂ exp(−k/β̂). At γ = 0.95 that is the B-basis value for p = 0.1, and the A-basis value for p = 0.01.}
  \item{reliability}{With confidence γ, the reliability at a time x is at least L, where R̂ = exp(−exp(β̂ ln(x/α̂))) is its estimate. For an upper bound, take L at 1 − γ.}
  \item{prediction}{With confidence γ, at least l of m future values at each location are below α̂ exp(u/β̂).}
  \item{unbiasing}{B is one over the mean of β̂/β, so B β̂ is an unbiased estimate of the shape.}
  \item{ks}{c is the γ-quantile of the unmodified D, with both parameters estimated. Reject the Weibull model at significance 1 − γ if the statistic exceeds c.}
  \item{cvm}{c is the γ-quantile of the unmodified W², with both parameters estimated. Reject the Weibull model at significance 1 − γ if the statistic exceeds c.}
  \item{ad}{c is the γ-quantile of the unmodified A², with both parameters estimated. Reject the Weibull model at significance 1 − γ if the statistic exceeds c.}
  \item{shape_ratio}{q is the γ-quantile of (β̂₁/β₁)/(β̂₂/β₂) for independent samples. With confidence γ, β₁/β₂ is at least (β̂₁/β̂₂)/q, so reject equal shapes at significance 1 − γ if β̂₁/β̂₂ exceeds q.}
  \item{order_statistic}{u is the γ-quantile of ln(x_j/x)/W, where x_j is the j-th of n failure times, x the last one seen, and W the statistic's spread of the log times, as in Chiu et al. (2006). With confidence γ, x_j is at most x exp(u W).}
  \item{r_squared}{c is the γ-quantile of the squared correlation of the log times with Benard's plotting positions. Reject the Weibull model at significance γ if r² is below c.}
  \item{likelihood_ratio}{c is the γ-quantile of T, the greatest Weibull log-likelihood less the greatest lognormal one, over n, for complete Weibull samples. Reject the Weibull for the lognormal at significance γ if T is below c.}
  \item{shape_range}{c is the γ-quantile of the largest β̂ over the smallest, among k independent samples that share a shape. Reject equal shapes at significance 1 − γ if that ratio exceeds c.}
  \item{tolerance_interval}{Each side's limit is α̂ exp(−k/β̂). With confidence γ, at least the content's share of the population lies between the lower limit and the upper one.}
  \item{threshold_ratio}{c is the γ-quantile of the shape estimated from only the first r₁ failures, over β̂, when there is no threshold. Conclude that there is one, at significance 1 − γ, if that ratio exceeds c.}
}}
\arguments{
  \item{value}{The value whose level is wanted.}
  \item{options}{From \code{\link{lookup_options}}.}
  \item{x, ...}{With \code{x}, \code{scale} is \code{base::\link[base]{scale}}, which it masks. So name
    all its arguments for a factor.}
  \item{n}{Units on test.}
  \item{r}{Failures seen before the test stopped.}
  \item{level}{The pivot's lower-tail probability, such as 0.95.}
  \item{estimator}{Maximum likelihood, or rank regression on X or on Y: mle, rrx, rry.}
  \item{distribution}{The distribution that is fitted: weibull, exponential, lognormal, loglogistic, normal.}
  \item{p}{Fraction of the population below the quantile, such as 0.1 or B10.}
  \item{estimate}{The estimate of the reliability.}
  \item{at_least}{Values that must be within the limit at each site.}
  \item{of}{Values taken at each site.}
  \item{locations}{Sites where the limit must hold.}
  \item{side}{Which limit: upper, lower.}
  \item{n2}{Units in the second sample.}
  \item{r2}{Failures in the second sample.}
  \item{observed}{Ranks of the failures seen, such as 3-6,9-10.}
  \item{j}{Rank of the failure to predict.}
  \item{statistic}{The spread of Chiu et al. (2006): u1, u2, u3, u4, ua.}
  \item{truth}{The distribution that the sample really comes from: weibull, lognormal.}
  \item{groups}{Samples compared, each of the same size.}
  \item{content}{Fraction of the population between the two limits.}
  \item{first}{First failures, from which alone the shape is estimated a second time.}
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
