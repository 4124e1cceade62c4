# The argument x, and the columns beside it, as a request holds them.

.with_data <- function(request, call) {
  x <- request[["x"]]
  request$x <- NULL
  for (name in intersect(c("where", "baseline", "roles"), names(request))) {
    request[[name]] <- .records(request[[name]])
  }
  if (is.data.frame(x)) {
    c(request, list(file = "the data", contents = list("the data" = .as_csv(x, call))))
  } else if (is.character(x)) {
    c(request, list(file = path.expand(x)))
  } else if (is.list(x) && !inherits(x, "weibull_sample")) {
    if (is.null(names(x)) || !all(nzchar(names(x)))) {
      .refuse("x must be a numeric vector or a Surv, or a list of samples by name", call)
    }
    named <- function(one, name) c(.sample(one, list(), call), list(name = name))
    c(request, list(sample = unname(Map(named, x, names(x)))))
  } else if (!is.null(x)) {
    .with_sample(request, x, call)
  } else {
    request
  }
}

# Values by name are a list, and a data frame has one such list in each row.
.records <- function(value) {
  if (is.data.frame(value)) {
    lapply(seq_len(nrow(value)), function(row) as.list(value[row, , drop = FALSE]))
  } else if (is.null(names(value))) {
    value
  } else {
    as.list(value)
  }
}

# Numbers keep all their digits.
.as_csv <- function(frame, call) {
  quoted <- function(text) paste0("\"", gsub("\"", "\"\"", text), "\"")
  cells <- lapply(frame, function(column) {
    if (NCOL(column) != 1) {
      .refuse("each column of the data frame must be a vector: give a Surv itself as x", call)
    }
    if (!is.numeric(column)) {
      return(ifelse(is.na(column), "", quoted(as.character(column))))
    }
    short <- sprintf("%.15g", column)
    is_whole <- suppressWarnings(as.numeric(short)) == column
    ifelse(is.na(column), "", ifelse(is_whole, short, sprintf("%.17g", column)))
  })
  rows <- do.call(paste, c(unname(cells), sep = ","))
  paste0(c(paste(quoted(names(frame)), collapse = ","), rows), "\n", collapse = "")
}

.with_sample <- function(request, x, call) {
  beside <- intersect(c("failed", "counts", "upper", "entry"), names(request))
  sample <- .sample(x, request[beside], call)
  columns <- c(as.list(request[["data"]]), if (inherits(x, "weibull_sample")) x$columns)
  covariates <- request[["covariates"]]
  if (is.list(covariates)) {
    columns <- c(as.list(covariates), columns)
    term <- function(name, column) list(name = name, transform = if (is.factor(column)) "factor")
    request$covariates <- unname(Map(term, names(covariates), covariates))
  }
  column <- function(name, values) list(name = name, values = I(values))
  sample$columns <- unname(Map(column, names(columns), columns))
  c(request[setdiff(names(request), c(beside, "data"))], list(sample = sample))
}

# The ends between which each lifetime lies.
.sample <- function(x, beside, call) {
  if (inherits(x, "weibull_sample")) {
    if (length(beside) > 0) {
      .refuse(paste("a sample has its own columns, and does not go with", names(beside)[1]), call)
    }
    ends <- intersect(c("lower", "upper", "counts", "entry"), names(x))
    return(c(lapply(unclass(x)[ends], I), variable = x$variable))
  }
  if (inherits(x, "Surv")) {
    if (any(names(beside) != "counts")) {
      .refuse("a Surv has its own status, and does not go with failed, upper or entry", call)
    }
    sample <- .surv_ends(x, call)
  } else if (!is.numeric(x) || NCOL(x) != 1) {
    .refuse(sprintf("x must be a numeric vector or a Surv, not %s", class(x)[1]), call)
  } else {
    sample <- list(lower = as.double(x))
  }
  if (!is.null(beside$failed)) {
    if (!is.null(beside$upper)) {
      .refuse("give failed or upper, not both", call)
    }
    .check_failed(beside$failed, length(x), call)
    sample$upper <- ifelse(beside$failed == 1, sample$lower, Inf)
  }
  for (name in setdiff(names(beside), "failed")) {
    if (!is.numeric(beside[[name]])) {
      .refuse(sprintf("%s must be numeric, not %s", name, class(beside[[name]])[1]), call)
    }
    sample[[name]] <- as.double(beside[[name]])
  }
  c(lapply(sample, I), signed = inherits(x, "Surv"))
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
    left = list(lower = ifelse(status == 1, time, -Inf), upper = time),
    # The codes are 0 for running, 1 for a failure, 2 for below the time and 3 for an interval.
    interval = list(
      lower = ifelse(status == 2, -Inf, time),
      upper = ifelse(status == 0, Inf, ifelse(status == 3, x[, 2], time))
    ),
    counting = list(lower = x[, 2], upper = ifelse(status == 1, x[, 2], Inf), entry = time),
    .refuse("a Surv with several kinds of event has no one lifetime: choose one kind", call)
  )
}
