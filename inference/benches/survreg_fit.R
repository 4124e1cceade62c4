# Prints the fits that survreg.fit makes in a second of CPU time, for 20 units at the given number of levels.
# The samples are drawn beforehand, and each search starts at the true parameters, as ours does.
library(survival)

x <- cbind(1, 0:19 %% as.integer(commandArgs(trailingOnly = TRUE)[1]))
set.seed(1)
samples <- replicate(2000, cbind(log(rexp(20)), 1), simplify = FALSE)
control <- survreg.control()
extreme <- survreg.distributions$extreme

fit <- function(y) {
  survreg.fit(x, y, weights = NULL, offset = NULL, init = c(0, 0, 0), controlvals = control,
              dist = extreme, scale = 0, nstrat = 1, strata = 0, parms = NULL)
}
stopifnot(all.equal(unname(fit(samples[[1]])$coefficients[1:2]),
                    unname(coef(survreg(Surv(exp(samples[[1]][, 1])) ~ x[, 2]))), tolerance = 1e-5))

seconds <- replicate(5, sum(system.time(for (y in samples) fit(y))[c("user.self", "sys.self")]))
cat(length(samples) / min(seconds), "\n")
