# The way to the Rust half, and its errors as conditions.

.ask <- function(name, request, call) {
  if (length(request) > 0 && !all(nzchar(names(request)))) {
    .refuse("an argument has no name", call)
  }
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
  message <- .with_readings(message, error$readings)
  .refuse(message, call, chartr("-", "_", error$kind), readings = error$readings)
}

# Adds a line with the call for each way to read a file.
.with_readings <- function(message, readings) {
  line <- function(reading) {
    names <- c(predict = "predict_limits", read = "read_sample")
    name <- if (reading$command %in% names(names)) names[[reading$command]] else reading$command
    needed <- sapply(as.character(reading$needs), function(need) quote(VALUE), simplify = FALSE)
    call <- as.call(c(as.name(name), quote(x), reading$options, needed))
    sprintf("  %s: %s", reading$meaning, deparse1(call))
  }
  paste(c(message, vapply(readings, line, "")), collapse = "\n")
}

.refuse <- function(message, call, kind = "argument", ...) {
  classes <- c(sprintf("weibull_%s_error", kind), "weibull_error")
  stop(errorCondition(message, ..., class = classes, call = call))
}

# The arguments in a function's frame, with its dots, but for those that are missing or NULL.
.arguments <- function(frame) {
  dots <- if (exists("...", frame, inherits = FALSE)) eval(quote(list(...)), frame)
  given <- Filter(function(name) !eval(call("missing", as.name(name)), frame), ls(frame))
  Filter(Negate(is.null), c(mget(given, frame), dots))
}

# A misspelt level would otherwise give other bounds without a word.
.refuse_others <- function(call, ...) {
  if (...length() > 0) {
    .refuse(paste("unused argument", paste(names(list(...)), collapse = ", ")), call)
  }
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
.look_up <- function(quantity) {
  call <- sys.call(-1)
  if (exists("...", parent.frame(), inherits = FALSE)) {
    do.call(.refuse_others, c(list(call), eval(quote(list(...)), parent.frame())), quote = TRUE)
  }
  arguments <- .arguments(parent.frame())
  options <- arguments$options
  arguments$options <- NULL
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
  call <- sys.call()
  # A folder that holds no tables is a bad argument, like the others here.
  tryCatch(
    .ask("catalogue", list(options = options), call),
    weibull_file_error = function(error) .refuse(conditionMessage(error), call)
  )
  options
}

tables_version <- function(options = NULL) {
  .ask("catalogue", list(options = options), sys.call())$tables
}
