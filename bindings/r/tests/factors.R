library(weibulllookup, warn.conflicts = FALSE)

refuses <- function(code, words, kind = "argument") {
  error <- tryCatch(code, weibull_error = identity)
  stopifnot(inherits(error, sprintf("weibull_%s_error", kind)))
  if (!grepl(words, conditionMessage(error))) stop(error)
}

# The B-basis factor for 23 is from a separate simulation.
k <- tolerance(n = 23, p = 0.1, level = 0.95)
stopifnot(abs(k$value - 3.3528) < 2e-4, k$error < 1e-3, k$source == "table")
stopifnot(identical(tolerance(n = 23L, p = "B10", level = "95%"), k))

many <- shape(n = 20:22, r = 8, level = c(0.9, 0.95, 0.999999))
stopifnot(
  identical(many$source, c("table", "table", "simulation")),
  identical(many$value[2], shape(n = 21, r = 8, level = 0.95)$value),
  nrow(shape(n = numeric(), level = 0.9)) == 0
)
sides <- prediction(n = 9, at_least = 1, of = 2, side = factor(c("lower", "upper")), level = 0.5)
stopifnot(sides$value[1] > sides$value[2])
later <- function(ranks) order_statistic(10, ranks, j = 4:5, statistic = "u2", level = 0.9)
stopifnot(identical(later(1:3), later("1-3")))

stopifnot(identical(scale(matrix(1:6, 3), scale = FALSE), base::scale(matrix(1:6, 3), TRUE, FALSE)))

refuses(shape(n = 10, r = 11, level = 0.9), "r is 11")
refuses(shape(n = 10.5, level = 0.9), "whole number")
refuses(shape(n = 10, level = c(0.9, NA)), "at element 2")
refuses(shape(n = 10, r = NA, level = 0.9), "r is NaN")
refuses(shape(n = 5:7, level = c(0.9, 0.95)), "level has 2 values")
refuses(shape(n = Sys.Date(), level = 0.9), "n must hold numbers or text, not Date")
refuses(shape(n = 10, level = 1i), "complex")
refuses(scale(n = 10, rr = 5, level = 0.9), "unused argument rr")
refuses(lookup_options(simulate = "often"), "simulate")
refuses(lookup_options(tables = "nowhere"), "nowhere")
never <- lookup_options(simulate = "never")
refuses(shape(n = 10, level = 1e-6, options = never), "do not cover", "not_covered")

simulated <- function(seed, replicates = 1e4) {
  options <- lookup_options(simulate = "always", seed = seed, replicates = replicates)
  shape(n = 9, level = 0.9, options = options)$value
}
stopifnot(simulated(1) == simulated(1), simulated(1) != simulated(2))
# A forked process has none of its parent's threads.
forked <- parallel::mclapply(3:4, simulated, mc.cores = 2)
stopifnot(identical(forked, lapply(3:4, simulated)))

system(sprintf("(sleep 1; kill -INT %d) &", Sys.getpid()))
# Left to finish, this would take many minutes, and only then see the interrupt.
endless <- lookup_options(simulate = "always", replicates = 5e8)
began <- Sys.time()
answer <- tryCatch(shape(n = 1000, level = 0.9, options = endless), interrupt = function(why) NULL)
stopifnot(is.null(answer), difftime(Sys.time(), began, units = "secs") < 60)

for (quantity in weibulllookup:::.ask("catalogue", NULL, NULL)$quantities) {
  name <- chartr("-", "_", quantity$name)
  takes <- function(name) setdiff(names(formals(name)), c("options", "x", "..."))
  stopifnot(setequal(takes(name), setdiff(quantity$arguments, "level_of")))
  if ("level" %in% quantity$arguments) {
    stopifnot(setequal(takes(paste0(name, "_level")), sub("level", "value", takes(name))))
  }
}
