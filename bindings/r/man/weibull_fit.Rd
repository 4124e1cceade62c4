\name{weibull_fit}
\alias{coef.weibull_fit}
\alias{confint.weibull_fit}
\alias{plot.weibull_fit}
\alias{predict.weibull_fit}
\alias{print.weibull_fit}
\alias{quantile.weibull_fit}
\title{Methods for a Weibull fit}
\description{Bounds, prediction limits and the probability plot, by the method of a \code{\link{fit}}.}
\usage{
\method{print}{weibull_fit}(x, ...)
\method{coef}{weibull_fit}(object, ...)
\method{confint}{weibull_fit}(object, parm = c("shape", "scale"), level = object$level, ...)
\method{quantile}{weibull_fit}(x, probs = x$quantiles$p, level = x$level, side = x$side, ...)
\method{predict}{weibull_fit}(object, at_least = NULL, of = NULL, locations = NULL, j = NULL,
        statistic = NULL, level = object$level, side = "upper", ...)
\method{plot}{weibull_fit}(x, main = NULL, xlab = NULL, ylab = NULL, xlim = NULL, ylim = NULL,
     col = "#0072B2", ...)
}
\arguments{
  \item{x, object}{From \code{\link{fit}}.}
  \item{parm}{Any of \code{"shape"}, \code{"scale"} and \code{"mean"}, or their numbers. Other
    distributions have \code{"mu"} and \code{"sigma"}.}
  \item{level}{The confidence level.}
  \item{probs}{The fractions whose quantiles are bounded.}
  \item{side}{\code{"two"}, \code{"lower"} or \code{"upper"}.}
  \item{at_least, of, locations}{At each of \code{locations} sites, at least \code{at_least} of
    \code{of} new values are within the limit. By default the limit is for the next value.}
  \item{j, statistic}{In place of those, the rank of a later failure of the same test, and the
    statistic of Chiu et al. (2006), \code{"u2"} by default.}
  \item{main, xlab, ylab, xlim, col}{As for any plot.}
  \item{ylim}{The ends of the vertical axis, in percent.}
  \item{...}{For \code{plot}, other graphical parameters. For \code{predict}, other arguments of
    \code{\link{predict_limits}}.}
}
\value{
  \code{coef} gives the estimates, and \code{confint} a matrix of two-sided limits. \code{quantile}
  and \code{predict} give data frames, in which a limit that was not asked for is \code{NA}.
  \code{print} and \code{plot} return the fit invisibly.
}
\examples{
hours <- c(0.22, 0.5, 0.88, 1, 1.32, 1.33, 1.54, 1.76, 2.5, 3)
components <- fit(hours, n = 13)
confint(components, level = 0.9)
quantile(components, c(0.01, 0.1), side = "lower")
predict(components, j = 12)
plot(components, xlab = "Hours")
}
