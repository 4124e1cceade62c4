# What the functions of the commands do with their arguments, and with their replies.

.analyse <- function(name) {
  call <- sys.call(-1)
  request <- .with_data(.arguments(parent.frame()), call)
  reply <- .ask(name, request, call)
  .warn(reply$doubts, call)
  result <- reply$result
  # A fit's conditional bounds and its notes are lists, which programs rely on.
  tabular <- if (name == "fit") setdiff(names(result), c("given", "typed_notes")) else names(result)
  result[tabular] <- lapply(result[tabular], .tabulated)
  keys <- c(quantiles = "p", reliability = "at")
  for (field in intersect(names(keys), names(Filter(function(rows) length(rows) == 0, result)))) {
    result[[field]] <- .bounds(list(), keys[[field]])
  }
  structure(
    result,
    class = c(paste0("weibull_", name), "weibull_result"), text = reply$text,
    request = request, checksums = .checksums(request)
  )
}

.read <- function() {
  call <- sys.call(-1)
  reply <- .ask("read", .with_data(.arguments(parent.frame()), call), call)
  .warn(reply$warnings, call)
  sample <- reply$sample
  sample$upper <- vapply(sample$upper, function(end) c(end, Inf)[1], 0)
  sample$variable <- reply$variable
  sample$columns <- lapply(reply$kept, `[[`, "values")
  names(sample$columns) <- vapply(reply$kept, `[[`, "", "name")
  text <- paste0(reply$notes, "\n", collapse = "")
  structure(sample, class = c("weibull_sample", "weibull_result"), text = text)
}

factor_table <- function(table, ..., across = NULL, digits = NULL, caption = NULL, label = NULL,
                         format = NULL, output = NULL, options = NULL) {
  request <- .arguments(environment())
  names(request) <- sub("^table$", "name", sub("^value$", "level_of", names(request)))
  reply <- .ask("table", request, sys.call())
  result <- reply$result
  values <- function(row) lapply(row, function(cell) if (is.list(cell)) cell$value else cell)
  result$rows <- .tabulated(lapply(result$rows, values))
  structure(result, class = c("weibull_table", "weibull_result"), text = reply$text)
}

presets <- function() {
  all <- .ask("catalogue", NULL, sys.call())$presets
  structure(vapply(all, `[[`, "", "about"), names = vapply(all, `[[`, "", "name"))
}

print.weibull_result <- function(x, ...) {
  cat(attr(x, "text"))
  invisible(x)
}

.warn <- function(doubts, call) {
  for (doubt in doubts) {
    doubt$message <- .with_readings(doubt$message, doubt$readings)
    fields <- c(doubt, list(class = "weibull_warning", call = call))
    warning(do.call(warningCondition, fields, quote = TRUE))
  }
}

# A list of rows that hold single values becomes a data frame, at any depth. A null is then NA.
.tabulated <- function(value) {
  if (!is.list(value) || length(value) == 0) {
    return(value)
  }
  is_single <- function(cell) !is.list(cell) && length(cell) <= 1
  is_row <- function(row) is.list(row) && !is.null(names(row)) && all(vapply(row, is_single, NA))
  if (!is.null(names(value)) || !all(vapply(value, is_row, NA))) {
    return(lapply(value, .tabulated))
  }
  column <- function(name) {
    cells <- lapply(value, `[[`, name)
    absent <- lengths(cells) == 0
    cells[absent] <- if (all(absent)) NA_real_ else NA
    unlist(cells)
  }
  list2DF(sapply(unique(unlist(lapply(value, names))), column, simplify = FALSE))
}

# A row for each set of bounds. A limit that was not asked for is NA.
.bounds <- function(rows, key) {
  column <- function(name, missing = NA_real_) {
    vapply(rows, function(row) c(row[[name]], missing)[1], missing, USE.NAMES = FALSE)
  }
  numbers <- sapply(c(key, "estimate", "lower", "upper"), column, simplify = FALSE)
  list2DF(c(numbers, list(exact = column("exact", NA))))
}

# The methods of a fit read its files again, and must find them as they were.
.checksums <- function(request) {
  files <- setdiff(c(request[["file"]], request[["suspensions"]]), names(request$contents))
  tools::md5sum(as.character(files))
}
