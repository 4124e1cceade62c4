# A vector or a Surv, as the ends between which each lifetime lies.

.sample <- function(x, failed, counts, call) {
  if (inherits(x, "Surv")) {
    if (!is.null(failed)) {
      .refuse("a Surv has its own status, and does not go with failed", call)
    }
    sample <- .surv_ends(x, call)
  } else {
    if (!is.numeric(x) || NCOL(x) != 1) {
      .refuse(sprintf("x must be a numeric vector or a Surv, not %s", class(x)[1]), call)
    }
    sample <- list(lower = as.double(x))
    if (!is.null(failed)) {
      .check_failed(failed, length(x), call)
      sample$upper <- ifelse(failed == 1, sample$lower, Inf)
    }
  }
  if (!is.null(counts) && !is.numeric(counts)) {
    .refuse(sprintf("counts must be numeric, not %s", class(counts)[1]), call)
  }
  sample$counts <- if (!is.null(counts)) as.double(counts)
  lapply(sample, I)
}

.check_failed <- function(failed, size, call) {
  if (length(failed) != size) {
    .refuse(sprintf("failed has %d values for %d times", length(failed), size), call)
  }
  unclear <- which(!failed %in% 0:1 | !(is.numeric(failed) || is.logical(failed)))
  if (length(unclear) > 0) {
    problem <- "failed is %s at element %d, and must be TRUE or FALSE, or 1 or 0"
    .refuse(sprintf(problem, failed[unclear[1]], unclear[1]), call)
  }
}

.surv_ends <- function(x, call) {
  type <- attr(x, "type")
  x <- unname(unclass(x))
  status <- x[, ncol(x)]
  unknown <- which(is.na(status) | is.na(x[, 1]))
  if (length(unknown) > 0) {
    .refuse(sprintf("x is missing at element %d", unknown[1]), call, "data")
  }
  time <- x[, 1]
  switch(type,
    right = list(lower = time, upper = ifelse(status == 1, time, Inf)),
    left = list(lower = ifelse(status == 1, time, 0), upper = time),
    # The codes are 0 for running, 1 for a failure, 2 for below the time and 3 for an interval.
    interval = list(
      lower = ifelse(status == 2, 0, time),
      upper = ifelse(status == 0, Inf, ifelse(status == 3, x[, 2], time))
    ),
    counting = list(lower = x[, 2], upper = ifelse(status == 1, x[, 2], Inf), entry = time),
    .refuse("a Surv with several kinds of event has no one lifetime: choose one kind", call)
  )
}
