# The way to the Rust half, and its errors as conditions.

.ask <- function(name, request, call) {
  answer <- .Call(.native, name, .encoded(request, "an argument", call))
  error <- answer$error
  if (is.null(error)) {
    return(answer$reply)
  }
  if (error$kind == "stopped" && error$message == "interrupted") {
    signalCondition(structure(list(), class = c("interrupt", "condition")))
    invokeRestart("abort")
  }
  message <- .counted_from_one(paste(c(error$message, error$help), collapse = ": "))
  if (!is.null(answer$row) && request$size > 1) {
    message <- sprintf("%s (at element %.0f)", message, answer$row)
  }
  .refuse(message, call, chartr("-", "_", error$kind))
}

.refuse <- function(message, call, kind = "argument") {
  classes <- c(sprintf("weibull_%s_error", kind), "weibull_error")
  stop(errorCondition(message, class = classes, call = call))
}

.counted_from_one <- function(message) {
  found <- gregexpr("index [0-9]+", message)
  indices <- as.numeric(substring(regmatches(message, found)[[1]], 7))
  regmatches(message, found) <- list(sprintf("element %.0f", indices + 1))
  message
}

# Only plain values cross over. A date, a duration or a 64-bit integer would be taken for its bits.
.encoded <- function(value, name, call) {
  if (is.factor(value)) {
    value <- if (inherits(value, "AsIs")) I(as.character(value)) else as.character(value)
  }
  kinds <- c("NULL", "logical", "integer", "double", "character", "list")
  if (!typeof(value) %in% kinds || length(setdiff(oldClass(value), "AsIs")) > 0) {
    kind <- setdiff(class(value), "AsIs")
    .refuse(sprintf("%s must hold numbers or text, not %s", name, c(kind, typeof(value))[1]), call)
  }
  if (is.character(value)) {
    value[] <- enc2utf8(value)
  } else if (is.list(value)) {
    names <- if (is.null(names(value))) rep(name, length(value)) else names(value)
    value[] <- Map(.encoded, value, names, list(call))
  }
  value
}

# Each argument has one value for all the rows, or one for each.
.look_up <- function(quantity, options, ...) {
  call <- sys.call(-1)
  arguments <- Filter(Negate(is.null), list(...))
  sizes <- lengths(arguments[names(arguments) != "observed" | vapply(arguments, is.character, NA)])
  size <- if (any(sizes == 0)) 0 else max(sizes, 1)
  arguments <- lapply(.encoded(arguments, "", call), I)
  request <- list(quantity = quantity, arguments = arguments, size = size, options = options)
  reply <- .ask("lookups", request, call)
  list2DF(list(
    value = as.double(reply$value),
    error = as.double(reply$error),
    source = c("table", "simulation")[1 + as.logical(reply$simulated)]
  ))
}

lookup_options <- function(simulate = NULL, method = NULL, seed = NULL, precision = NULL,
                           replicates = NULL, tables = NULL) {
  options <- list(
    simulate = simulate, method = method, seed = seed, precision = precision,
    replicates = replicates,
    tables = if (!is.null(tables)) normalizePath(tables, mustWork = FALSE)
  )
  .ask("catalogue", list(options = options), sys.call())
  options
}

tables_version <- function(options = NULL) {
  .ask("catalogue", list(options = options), sys.call())$tables
}
