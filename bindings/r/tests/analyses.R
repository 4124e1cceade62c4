library(weibulllookup, warn.conflicts = FALSE)

near <- function(found, expected, within) stopifnot(abs(found / expected - 1) < within)
says <- function(code) tryCatch(code, weibull_error = conditionMessage)

lives <- data.frame(
  hours = c(120, 340, 410, 560, 800, 950, 45, 90, 130, 210, 260, 400),
  kV = rep(c(30, 36), each = 6), lot = c("a", "b")
)
file <- tempfile(fileext = ".csv")
utils::write.csv(lives, file, row.names = FALSE)
sample <- read_sample(file, keep = c("kV", "lot"))
stopifnot(identical(sample$lower, lives$hours), identical(sample$columns$lot, lives$lot))

# A file, a data frame, a sample that was read and plain columns all give one model.
model <- function(...) regress(..., where = list(kV = 20, lot = "b"), replicates = 1000)
from_file <- model(file, "log(kV),lot")
for (other in list(
  model(lives, c("log(kV)", "lot")), model(sample, "log(kV),lot"),
  model(lives$hours, "log(kV),lot", data = lives)
)) {
  stopifnot(identical(other$coefficients, from_file$coefficients))
}
stopifnot(is.data.frame(from_file$predictions[[1]]$quantiles))
if (requireNamespace("survival")) {
  theirs <- survival::survreg(survival::Surv(hours) ~ log(kV) + lot, lives)
  near(from_file$coefficients$estimate, coef(theirs), 1e-5)
  ours <- regress(survival::Surv(lives$hours), lives["kV"], replicates = 1000)
  near(ours$shape$estimate, 1 / survival::survreg(survival::Surv(hours) ~ kV, lives)$scale, 1e-5)
}

# Doubling every time of a group doubles its scale.
doubled <- compare(list(old = lives$hours, new = 2 * lives$hours), replicates = 1000)
near(doubled$groups[[2]]$ratio$estimate, 2, 1e-6)
by_label <- compare(c(lives$hours, 2 * lives$hours), group = gl(2, 12), replicates = 1000)
stopifnot(identical(by_label$shape, doubled$shape))

by_lot <- fit(file, by = "lot", ignore = "kV")
stopifnot(
  identical(by_lot$groups[[1]]$shape, fit(lives$hours[lives$lot == "a"])$shape),
  grepl("several fits", says(coef(by_lot)))
)

logs <- log(lives$hours)
lognormal <- fit(lives$hours, distribution = "lognormal")
near(coef(lognormal), c(mean(logs), sqrt(mean((logs - mean(logs))^2))), 1e-6)
near(confint(lognormal)["mu", ], stats::t.test(logs)$conf.int, 1e-3)
limit <- exp(mean(logs) + stats::qt(0.95, 11) * stats::sd(logs) * sqrt(13 / 12))
near(predict(lognormal)$upper, limit, 2e-3)
near(predict_limits(lives$hours, distribution = "lognormal")$upper, limit, 2e-3)
near(shape(10, level = 0.95, distribution = "normal")$value, sqrt(10 / qchisq(0.05, 9)), 1e-3)
grDevices::pdf(NULL)
plot(lognormal)
plot(fit(lives$hours, distribution = "normal"))

# With a known shape of 1 and a rate of 4 in 4,200 hours, each of four units fails in 100 hours with
# the probability 1 - exp(-100 * 4 / 4200).
coming <- forecast(c(1:4 * 20, rep(1000, 4)), rep(1:0, each = 4), horizon = 100, shape = 1)$forecast
stopifnot(is.data.frame(coming))
near(coming$expected, 4 * (1 - exp(-100 * 4 / 4200)), 0.05)
stopifnot(length(fit(lives$hours, modes = lives$lot)$modes) == 2)

plans <- demonstration_plan(shape = 2, reliability = 0.9, at = 1000, failures = 0:2)$plans
stopifnot(identical(vapply(plans, `[[`, 0, "n"), c(29, 46, 61)))
table <- factor_table("tolerance", n = 22:23, p = 0.1, level = 0.95)
near(table$rows[2, 2], 3.3528, 1e-4)
stopifnot("klx-table-6" %in% names(presets()))

# Files are written once, and the methods of a fit refuse data that have changed.
drawing <- tempfile(fileext = ".png")
one <- fit(file, only = "kV=30", ignore = "lot", plot = drawing, title = "Pumps")
stopifnot(identical(readBin(drawing, "raw", 4)[2:4], charToRaw("PNG")), file.remove(drawing))
stopifnot(is.matrix(confint(one)), !file.exists(drawing))
stopifnot(grepl("overwrite", says(fit(file, only = "kV=30", ignore = "lot", output = file))))
cat("70,30,a\n", file = file, append = TRUE)
stopifnot(grepl("has changed", says(confint(one))))

mixed <- data.frame(hours = c(lives$hours, 1000 * lives$hours), lot = rep(c("x", "y"), each = 12))
stopifnot(
  grepl("fit\\(x, by = \"lot\"", tryCatch(fit(mixed), weibull_warning = conditionMessage)),
  identical(says(fit(lives$hours, levle = 0.9)), "fit does not take levle")
)

for (command in weibulllookup:::.ask("catalogue", NULL, NULL)$commands) {
  takes <- names(formals(sub("^predict$", "predict_limits", command$name)))
  stopifnot(vapply(command$options, `[[`, "", "name") %in% takes)
}
