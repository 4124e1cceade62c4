library(weibulllookup, warn.conflicts = FALSE)

near <- function(found, expected, within) stopifnot(abs(found / expected - 1) < within)
says <- function(code) tryCatch(code, weibull_error = conditionMessage)

# The bearings of Lieblein and Zelen (1956). The expected values are from a separate program.
bearings <- c(
  17.88, 28.92, 33, 41.52, 42.12, 45.6, 48.48, 51.84, 51.96, 54.12, 55.56, 67.8, 68.64, 68.64,
  68.88, 84.12, 93.12, 98.64, 105.12, 105.84, 127.92, 128.04, 173.4
)
one <- fit(bearings, side = "lower", at = 40)
near(coef(one)[["shape"]], 2.102059, 1e-6)
near(quantile(one, 0.1)$lower, 16.614, 1e-3)
near(one$reliability$lower, 0.66178, 1e-3)
stopifnot(one$exact, is.na(one$quantiles$upper), any(grepl("2.10", capture.output(one))))

limits <- confint(one, level = 0.9)
stopifnot(identical(dimnames(limits), list(c("shape", "scale"), c("5 %", "95 %"))))
near(limits["shape", ], 2.102059 / shape(n = 23, level = c(0.95, 0.05))$value, 1e-6)
near(confint(one, 2, 0.9)[1], one$scale$lower, 1e-12)
u <- prediction(n = 23, at_least = 2, of = 3, level = 0.95)$value
near(predict(one, 2, 3)$upper, coef(one)[["scale"]] * exp(u / coef(one)[["shape"]]), 1e-9)

stopifnot(
  identical(fit(1:3, c(1, 1, 0), counts = c(1, 1, 2))$shape, fit(c(1:3, 3), 4:1 > 2)$shape),
  grepl("element 2", says(fit(c(1, 0, 3)))),
  grepl("element 2", says(fit(c(1, NA, 3)))),
  grepl("element 2", says(fit(c(1, NA, 3), c(1, 0, 1)))),
  grepl("element 3", says(fit(1:3, c(1, 0, NA)))),
  grepl("failed is 2", says(fit(1:3, c(1, 2, 1)))),
  grepl("not factor", says(fit(factor(c(10, 20, 30))))),
  grepl("not matrix", says(fit(cbind(1:3, 1)))),
  grepl("unused argument conf", says(confint(one, conf = 0.9))),
  inherits(tryCatch(fit(c(2, 2, 2)), error = identity), "weibull_data_error")
)

if (requireNamespace("survival")) {
  status <- rep(c(1, 1, 0), length.out = 23)
  lower <- ifelse(seq_along(bearings) %% 5 == 0, NA, bearings)
  upper <- ifelse(seq_along(bearings) %% 5 == 1, NA, bearings + 10 * (1 - status))
  samples <- list(
    survival::Surv(bearings, status),
    survival::Surv(bearings, status + 1, type = "left"),
    survival::Surv(lower, upper, type = "interval2")
  )
  grDevices::pdf(NULL)
  for (x in samples) {
    theirs <- survival::survreg(x ~ 1)
    ours <- fit(x, method = "wald")
    near(coef(ours), c(1 / theirs$scale, exp(coef(theirs))), 1e-5)
    plot(ours)
  }

  entry <- bearings * rep(c(0, 0.5), length.out = 23)
  deviance <- function(logs) {
    at <- exp(logs)
    survived <- function(age) pweibull(age, at[1], at[2], lower.tail = FALSE, log.p = TRUE)
    terms <- ifelse(status == 1, dweibull(bearings, at[1], at[2], log = TRUE), survived(bearings))
    -sum(terms - survived(entry))
  }
  best <- exp(optim(c(1, 4), deviance, control = list(reltol = 1e-14))$par)
  near(coef(fit(survival::Surv(entry, bearings, status))), best, 1e-4)

  stopifnot(
    grepl("element 2", says(fit(survival::Surv(1:3, c(1, NA, 1))))),
    grepl("several kinds", says(fit(survival::Surv(1:3, factor(c("none", "a", "b"))))))
  )
}
