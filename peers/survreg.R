# usage: Rscript survreg.R pivots N P REPLICATES SEED    prints the seconds, then the pivots
#        Rscript survreg.R bound P TIME...               prints the seconds, then the Wald bound
library(survival)
task <- commandArgs(TRUE)[1]
numbers <- as.numeric(commandArgs(TRUE)[-1])
seconds <- function() sum(proc.time()[1:2])

# survreg's own fitter, without the formula and the model frame, started at the true parameters.
fit <- local({
  control <- survreg.control(rel.tolerance = 1e-6)
  function(y, init) {
    survreg.fit(matrix(1, length(y)), cbind(y, 1), NULL, NULL, init, control,
                survreg.distributions$extreme, assign = NULL)
  }
})

if (task == "pivots") {
  w <- log(-log1p(-numbers[2]))
  set.seed(numbers[4])
  start <- seconds()
  answers <- vapply(seq_len(numbers[3]), function(i) {
    estimates <- fit(log(rexp(numbers[1])), c(0, 0))$coefficients
    (estimates[1] - w) / exp(estimates[2])
  }, 0)
  cat(seconds() - start, answers, "\n")
} else {
  w <- log(-log1p(-numbers[1]))
  repeats <- 2000
  start <- seconds()
  for (i in seq_len(repeats)) {
    model <- fit(log(numbers[-1]), NULL)
    slope <- c(1, w * exp(model$coefficients[2]))
    error <- sqrt(drop(slope %*% model$var %*% slope))
    bound <- exp(model$coefficients[1] + slope[2] - qnorm(0.95) * error)
  }
  cat((seconds() - start) / repeats, bound, "\n")
}
