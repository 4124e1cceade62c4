# The fit of one sample, and its methods.

fit <- function(x, failed = NULL, counts = NULL, n = NULL, level = 0.95, side = "two",
                p = c(0.1, 0.01), at = NULL, method = NULL, shape = NULL, given = NULL,
                content = NULL, options = NULL) {
  call <- sys.call()
  request <- list(
    sample = .sample(x, failed, counts, call), n = n, level = level, side = side, p = p, at = at,
    method = method, shape = shape, given = given, content = content, options = options
  )
  reply <- .ask("fit", request, call)
  result <- reply$result
  result$quantiles <- .bounds(result$quantiles, "p")
  result$reliability <- .bounds(result$reliability, "at")
  structure(result, class = "weibull_fit", request = request, text = reply$text)
}

print.weibull_fit <- function(x, ...) {
  cat(attr(x, "text"))
  invisible(x)
}

coef.weibull_fit <- function(object, ...) {
  c(shape = object$shape$estimate, scale = object$scale$estimate)
}

confint.weibull_fit <- function(object, parm = c("shape", "scale"), level = object$level, ...) {
  call <- sys.call()
  .refuse_others(call, ...)
  names <- c("shape", "scale", "mean")
  parm <- if (is.numeric(parm)) names[parm] else parm
  if (!all(parm %in% names)) {
    .refuse("parm must be among shape, scale and mean", call)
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
  .bounds(.again(x, call, p = probs, level = level, side = side)$result$quantiles, "p")
}

predict.weibull_fit <- function(object, at_least = NULL, of = NULL, locations = NULL, j = NULL,
                                statistic = NULL, level = object$level, side = "upper", ...) {
  call <- sys.call()
  .refuse_others(call, ...)
  request <- c(
    attr(object, "request")[c("sample", "n", if (is.null(j)) "method", "shape", "options")],
    list(at_least = at_least, of = of, locations = locations, j = j, statistic = statistic),
    list(level = level, side = side)
  )
  .bounds(list(.ask("predict", request, call)$result), NULL)[c("lower", "upper", "exact")]
}

# The fit's own request, with some arguments changed.
.again <- function(object, call, ...) {
  request <- attr(object, "request")
  changes <- list(...)
  request[names(changes)] <- changes
  .ask("fit", request, call)
}

# A misspelt level would otherwise give other bounds without a word.
.refuse_others <- function(call, ...) {
  if (...length() > 0) {
    .refuse(paste("unused argument", paste(names(list(...)), collapse = ", ")), call)
  }
}

# A row for each set of bounds. A limit that was not asked for is NA.
.bounds <- function(rows, key) {
  column <- function(name, missing = NA_real_) {
    vapply(rows, function(row) c(row[[name]], missing)[1], missing, USE.NAMES = FALSE)
  }
  numbers <- sapply(c(key, "estimate", "lower", "upper"), column, simplify = FALSE)
  list2DF(c(numbers, list(exact = column("exact", NA))))
}
