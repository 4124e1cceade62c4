# The methods of a fit.

print.weibull_fit <- function(x, ...) {
  NextMethod()
}

coef.weibull_fit <- function(object, ...) {
  vapply(unclass(object)[.parameters(object, sys.call())], `[[`, 0, "estimate")
}

confint.weibull_fit <- function(object, parm = c("shape", "scale"), level = object$level, ...) {
  call <- sys.call()
  .refuse_others(call, ...)
  names <- c(.parameters(object, call), "mean")
  parm <- if (missing(parm)) names[1:2] else if (is.numeric(parm)) names[parm] else parm
  if (!all(parm %in% names)) {
    .refuse(sprintf("parm must be among %s, %s and mean", names[1], names[2]), call)
  }
  result <- .again(object, call, level = level, side = "two", p = list())$result
  limits <- as.matrix(.bounds(result[parm], NULL)[c("lower", "upper")])
  tails <- format(100 * c(1 - result$level, 1 + result$level) / 2, trim = TRUE, digits = 6)
  dimnames(limits) <- list(parm, paste(tails, "%"))
  limits
}

quantile.weibull_fit <- function(x, probs = x$quantiles$p, level = x$level, side = x$side, ...) {
  call <- sys.call()
  .refuse_others(call, ...)
  .parameters(x, call)
  .bounds(.again(x, call, p = probs, level = level, side = side)$result$quantiles, "p")
}

predict.weibull_fit <- function(object, at_least = NULL, of = NULL, locations = NULL, j = NULL,
                                statistic = NULL, level = object$level, side = "upper", ...) {
  call <- sys.call()
  .parameters(object, call)
  # All that the fit assumed goes on, so that what a prediction cannot heed is refused.
  asked <- c(
    "level", "side", "p", "at", "given", "content", "region", "shortest", "test_mean",
    "cost_ratio", "band"
  )
  request <- .request(object, call)
  request[c(asked, if (!is.null(j)) "method")] <- NULL
  more <- list(
    at_least = at_least, of = of, locations = locations, j = j, statistic = statistic,
    level = level, side = side, ...
  )
  request[names(more)] <- more
  .bounds(list(.ask("predict", request, call)$result), NULL)[c("lower", "upper", "exact")]
}

# The names of the two parameters, of a fit that has one pair of them.
.parameters <- function(object, call) {
  names <- intersect(c("shape", "scale", "mu", "sigma"), names(object))
  if (length(names) != 2) {
    .refuse("this result holds several fits: take their bounds from its fields", call)
  }
  names
}

# The fit's own request, with some arguments changed.
.again <- function(object, call, ...) {
  request <- .request(object, call)
  changes <- list(...)
  request[names(changes)] <- changes
  .ask("fit", request, call)
}

# The fit's own request, without the files that it wrote.
.request <- function(object, call) {
  request <- attr(object, "request")
  if (!identical(unname(.checksums(request)), as.character(attr(object, "checksums")))) {
    .refuse("the file of this fit has changed or is gone: fit it again", call, "file")
  }
  fit <- Find(function(command) command$name == "fit", .ask("catalogue", NULL, call)$commands)
  for (option in Filter(function(option) option$for_output, fit$options)) {
    request[[option$name]] <- NULL
  }
  request
}
