# The lookups. A function that ends in _level is an inverse.

shape <- function(n, r = NULL, level, estimator = "mle", options = NULL) {
  .look_up("shape", options, n = n, r = r, level = level, estimator = estimator)
}

shape_level <- function(n, r = NULL, value, estimator = "mle", options = NULL) {
  .look_up("shape", options, n = n, r = r, value = value, estimator = estimator)
}

scale <- function(x, ..., n, r = NULL, level, estimator = "mle", options = NULL) {
  # The name is also that of a function of base R, which must go on working.
  if (!missing(x)) {
    return(base::scale(x, ...))
  }
  .refuse_others(sys.call(), ...)
  .look_up("scale", options, n = n, r = r, level = level, estimator = estimator)
}

scale_level <- function(n, r = NULL, value, estimator = "mle", options = NULL) {
  .look_up("scale", options, n = n, r = r, value = value, estimator = estimator)
}

tolerance <- function(n, r = NULL, p, level, estimator = "mle", options = NULL) {
  .look_up("tolerance", options, n = n, r = r, p = p, level = level, estimator = estimator)
}

tolerance_level <- function(n, r = NULL, p, value, estimator = "mle", options = NULL) {
  .look_up("tolerance", options, n = n, r = r, p = p, value = value, estimator = estimator)
}

reliability <- function(n, r = NULL, estimate, level, estimator = "mle", options = NULL) {
  .look_up(
    "reliability", options, n = n, r = r, estimate = estimate, level = level,
    estimator = estimator
  )
}

reliability_level <- function(n, r = NULL, estimate, value, estimator = "mle",
                              options = NULL) {
  .look_up(
    "reliability", options, n = n, r = r, estimate = estimate, value = value,
    estimator = estimator
  )
}

prediction <- function(n, r = NULL, at_least, of, locations = 1, side = "upper", level,
                       options = NULL) {
  .look_up(
    "prediction", options, n = n, r = r, at_least = at_least, of = of, locations = locations,
    side = side, level = level
  )
}

prediction_level <- function(n, r = NULL, at_least, of, locations = 1, side = "upper",
                             value, options = NULL) {
  .look_up(
    "prediction", options, n = n, r = r, at_least = at_least, of = of, locations = locations,
    side = side, value = value
  )
}

ks <- function(n, r = NULL, level, options = NULL) {
  .look_up("ks", options, n = n, r = r, level = level)
}

ks_level <- function(n, r = NULL, value, options = NULL) {
  .look_up("ks", options, n = n, r = r, value = value)
}

cvm <- function(n, r = NULL, level, options = NULL) {
  .look_up("cvm", options, n = n, r = r, level = level)
}

cvm_level <- function(n, r = NULL, value, options = NULL) {
  .look_up("cvm", options, n = n, r = r, value = value)
}

ad <- function(n, r = NULL, level, options = NULL) {
  .look_up("ad", options, n = n, r = r, level = level)
}

ad_level <- function(n, r = NULL, value, options = NULL) {
  .look_up("ad", options, n = n, r = r, value = value)
}

shape_ratio <- function(n, r = NULL, n2, r2 = NULL, level, options = NULL) {
  .look_up("shape_ratio", options, n = n, r = r, n2 = n2, r2 = r2, level = level)
}

shape_ratio_level <- function(n, r = NULL, n2, r2 = NULL, value, options = NULL) {
  .look_up("shape_ratio", options, n = n, r = r, n2 = n2, r2 = r2, value = value)
}

order_statistic <- function(n, observed, j, statistic, level, options = NULL) {
  .look_up(
    "order_statistic", options, n = n, observed = observed, j = j, statistic = statistic,
    level = level
  )
}

order_statistic_level <- function(n, observed, j, statistic, value, options = NULL) {
  .look_up(
    "order_statistic", options, n = n, observed = observed, j = j, statistic = statistic,
    value = value
  )
}

r_squared <- function(n, r = NULL, level, options = NULL) {
  .look_up("r_squared", options, n = n, r = r, level = level)
}

r_squared_level <- function(n, r = NULL, value, options = NULL) {
  .look_up("r_squared", options, n = n, r = r, value = value)
}

likelihood_ratio <- function(n, r = NULL, truth, level, options = NULL) {
  .look_up("likelihood_ratio", options, n = n, r = r, truth = truth, level = level)
}

likelihood_ratio_level <- function(n, r = NULL, truth, value, options = NULL) {
  .look_up("likelihood_ratio", options, n = n, r = r, truth = truth, value = value)
}

shape_range <- function(n, r = NULL, groups, level, options = NULL) {
  .look_up("shape_range", options, n = n, r = r, groups = groups, level = level)
}

shape_range_level <- function(n, r = NULL, groups, value, options = NULL) {
  .look_up("shape_range", options, n = n, r = r, groups = groups, value = value)
}

tolerance_interval <- function(n, r = NULL, content, side, level, options = NULL) {
  .look_up(
    "tolerance_interval", options, n = n, r = r, content = content, side = side, level = level
  )
}

tolerance_interval_level <- function(n, r = NULL, content, side, value, options = NULL) {
  .look_up(
    "tolerance_interval", options, n = n, r = r, content = content, side = side, value = value
  )
}

unbiasing <- function(n, r = NULL, options = NULL) {
  .look_up("unbiasing", options, n = n, r = r)
}
