# WEIBULL_ANSWERS names the output of `weibull lookup --batch bindings/queries.csv`, with its
# numbers in hexadecimal: R's reading of decimals can be off in the last bit.
answers <- Sys.getenv("WEIBULL_ANSWERS")
if (nzchar(answers)) {
  rows <- utils::read.csv(answers, colClasses = "character")
  stopifnot(nrow(rows) > 500)
  for (i in seq_len(nrow(rows))) {
    row <- Filter(nzchar, as.list(rows[i, ]))
    row <- lapply(row, function(text) if (grepl("0x", text)) as.double(text) else text)
    name <- paste0(chartr("-", "_", row$quantity), if (!is.null(row$level_of)) "_level")
    arguments <- row[setdiff(names(row), c("quantity", "value", "error", "source"))]
    names(arguments) <- sub("level_of", "value", names(arguments))
    found <- do.call(getExportedValue("weibulllookup", name), arguments)
    if (!identical(as.list(found), row[c("value", "error", "source")])) {
      stop("row ", i, " differs from the command's")
    }
  }
  cat(nrow(rows), "rows have the bits of the command\n")
}
