# Every released function is there, and starts with its released formals. WEIBULL_RELEASED names
# their record, which is not in the package.
library(weibulllookup, warn.conflicts = FALSE)

record <- Sys.getenv("WEIBULL_RELEASED")
lines <- if (nzchar(record)) readLines(record) else character()
stopifnot(!nzchar(record) || length(lines) > 30)
for (words in strsplit(lines, "[:;] ")) {
  parts <- strsplit(words[1], ".", fixed = TRUE)[[1]]
  found <- if (length(parts) == 2) {
    utils::getS3method(parts[1], parts[2])
  } else {
    getExportedValue("weibulllookup", words[1])
  }
  defaults <- vapply(formals(found), deparse, "")
  formals <- paste0(names(defaults), ifelse(nzchar(defaults), " = ", ""), defaults)
  stopifnot(identical(formals[seq_along(words[-1])], words[-1]))
}
