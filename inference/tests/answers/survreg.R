# Writes survreg.csv: the estimates and log-likelihoods of R's survival package, for the samples here.
library(survival)
read <- function(name) {
  table <- read.csv(name, colClasses = "character")
  first <- table[[1]]
  if (names(table)[1] == "lower") {
    return(Surv(ifelse(first == "0", NA, as.numeric(first)), as.numeric(table$upper), type = "interval2"))
  }
  value <- as.numeric(sub("<", "", first))
  running <- if (ncol(table) > 1) table[[2]] == "S" else rep(FALSE, length(value))
  Surv(ifelse(startsWith(first, "<"), NA, value), ifelse(running, NA, value), type = "interval2")
}
names <- c(weibull = "weibull", exponential = "exponential", lognormal = "lognormal",
           loglogistic = "loglogistic", normal = "gaussian")
files <- c("threshold", "type_ii", "fixed_time", "staggered", "non_detects", "one_inspection", "mixed")
cat("file,distribution,mu,sigma,log_likelihood\n")
for (file in paste0(files, ".csv")) {
  for (name in names(names)) {
    fit <- survreg(read(file) ~ 1, dist = names[[name]], rel.tolerance = 1e-13)
    cat(file, name, sprintf("%.10g", c(coef(fit), fit$scale, fit$loglik[1])), sep = ",")
    cat("\n")
  }
}
