# Written from the declarations of the options. See analysis/tests/interfaces.

fit <- function(x, failed = NULL, counts = NULL, n = NULL, level = 0.95, side = "two",
                p = c(0.1, 0.01), at = NULL, method = NULL, shape = NULL, given = NULL,
                content = NULL, options = NULL, ..., data = NULL, data_kind = NULL, stopped = NULL,
                threshold = NULL, shortest = NULL, test_mean = NULL, region = NULL,
                size_ratio = NULL, cost_ratio = NULL, distribution = NULL, plot = NULL,
                plot_region = NULL, plot_cost = NULL, band = NULL, modes = NULL, time = NULL,
                status = NULL, count = NULL, failed_count = NULL, lower = NULL, upper = NULL,
                from = NULL, to = NULL, as_of = NULL, entry = NULL, limit = NULL, ignore = NULL,
                by = NULL, only = NULL, skip = NULL, skip_last = NULL, drop_missing = NULL,
                hidden = NULL, sheet = NULL, suspended = NULL, suspensions = NULL, below = NULL,
                censored = NULL, warranty = NULL, returns = NULL, run_out = NULL, inspected = NULL,
                list = NULL, decimal = NULL, date_order = NULL, title = NULL, subtitle = NULL,
                x_label = NULL, y_label = NULL, x_range = NULL, y_range = NULL, variable = NULL,
                simulate = NULL, no_simulate = NULL, replicates = NULL, precision = NULL,
                seed = NULL, tables = NULL, strict = NULL, report = NULL, format = NULL,
                output = NULL, threads = NULL) {
  .analyse("fit")
}

predict_limits <- function(x, failed = NULL, counts = NULL, ..., data = NULL, data_kind = NULL,
                           at_least = NULL, of = NULL, locations = NULL, smallest_of = NULL,
                           largest_of = NULL, j = NULL, statistic = NULL, observed = NULL, n = NULL,
                           side = NULL, method = NULL, distribution = NULL, stopped = NULL,
                           threshold = NULL, shape = NULL, level = NULL, false_positive_rate = NULL,
                           wells = NULL, constituents = NULL, events = NULL, new = NULL,
                           well = NULL, time = NULL, status = NULL, count = NULL,
                           failed_count = NULL, lower = NULL, upper = NULL, from = NULL, to = NULL,
                           as_of = NULL, entry = NULL, limit = NULL, ignore = NULL, by = NULL,
                           only = NULL, skip = NULL, skip_last = NULL, drop_missing = NULL,
                           hidden = NULL, sheet = NULL, suspended = NULL, suspensions = NULL,
                           below = NULL, censored = NULL, warranty = NULL, returns = NULL,
                           run_out = NULL, inspected = NULL, list = NULL, decimal = NULL,
                           date_order = NULL, simulate = NULL, no_simulate = NULL,
                           replicates = NULL, precision = NULL, seed = NULL, tables = NULL,
                           strict = NULL, report = NULL, format = NULL, output = NULL,
                           threads = NULL, options = NULL) {
  .analyse("predict")
}

forecast <- function(x, failed = NULL, counts = NULL, ..., data = NULL, data_kind = NULL, horizon,
                     period = NULL, ship = NULL, cost = NULL, side = NULL, distribution = NULL,
                     stopped = NULL, shape = NULL, level = NULL, modes = NULL, plot = NULL,
                     time = NULL, status = NULL, count = NULL, failed_count = NULL, lower = NULL,
                     upper = NULL, from = NULL, to = NULL, as_of = NULL, entry = NULL, limit = NULL,
                     ignore = NULL, by = NULL, only = NULL, skip = NULL, skip_last = NULL,
                     drop_missing = NULL, hidden = NULL, sheet = NULL, suspended = NULL,
                     suspensions = NULL, below = NULL, censored = NULL, warranty = NULL,
                     returns = NULL, run_out = NULL, inspected = NULL, list = NULL, decimal = NULL,
                     date_order = NULL, title = NULL, subtitle = NULL, x_label = NULL,
                     y_label = NULL, x_range = NULL, y_range = NULL, variable = NULL,
                     simulate = NULL, no_simulate = NULL, replicates = NULL, precision = NULL,
                     seed = NULL, tables = NULL, strict = NULL, report = NULL, format = NULL,
                     output = NULL, threads = NULL, options = NULL) {
  .analyse("forecast")
}

compare <- function(x, failed = NULL, counts = NULL, ..., data = NULL, data_kind = NULL,
                    group = NULL, columns = NULL, baseline = NULL, plot = NULL, distribution = NULL,
                    stopped = NULL, level = NULL, side = NULL, p = NULL, at = NULL, time = NULL,
                    status = NULL, count = NULL, failed_count = NULL, lower = NULL, upper = NULL,
                    from = NULL, to = NULL, as_of = NULL, entry = NULL, limit = NULL, ignore = NULL,
                    by = NULL, only = NULL, skip = NULL, skip_last = NULL, drop_missing = NULL,
                    hidden = NULL, sheet = NULL, suspended = NULL, suspensions = NULL, below = NULL,
                    censored = NULL, warranty = NULL, returns = NULL, run_out = NULL,
                    inspected = NULL, list = NULL, decimal = NULL, date_order = NULL, title = NULL,
                    subtitle = NULL, x_label = NULL, y_label = NULL, x_range = NULL, y_range = NULL,
                    variable = NULL, method = NULL, replicates = NULL, seed = NULL, strict = NULL,
                    report = NULL, format = NULL, output = NULL, threads = NULL, options = NULL) {
  .analyse("compare")
}

regress <- function(x, covariates = NULL, ..., counts = NULL, data = NULL, data_kind = NULL,
                    where = NULL, baseline = NULL, distribution = NULL, stopped = NULL,
                    level = NULL, side = NULL, p = NULL, at = NULL, plot = NULL, against = NULL,
                    plot_probability = NULL, plot_residuals = NULL, time = NULL, status = NULL,
                    count = NULL, failed_count = NULL, lower = NULL, upper = NULL, from = NULL,
                    to = NULL, as_of = NULL, entry = NULL, limit = NULL, ignore = NULL, by = NULL,
                    only = NULL, skip = NULL, skip_last = NULL, drop_missing = NULL, hidden = NULL,
                    sheet = NULL, suspended = NULL, suspensions = NULL, failed = NULL, below = NULL,
                    censored = NULL, warranty = NULL, returns = NULL, run_out = NULL,
                    inspected = NULL, list = NULL, decimal = NULL, date_order = NULL, title = NULL,
                    subtitle = NULL, x_label = NULL, y_label = NULL, x_range = NULL, y_range = NULL,
                    variable = NULL, method = NULL, replicates = NULL, seed = NULL, strict = NULL,
                    report = NULL, format = NULL, output = NULL, threads = NULL, options = NULL) {
  .analyse("regress")
}

demonstration_plan <- function(..., reliability, at, shape, level = NULL, failures = NULL,
                               test_time = NULL, n = NULL, strict = NULL, report = NULL,
                               format = NULL, output = NULL, threads = NULL, options = NULL) {
  .analyse("demonstration_plan")
}

precision_plan <- function(..., p = NULL, shape, level = NULL, ratio, failures = NULL, n = NULL,
                           simulate = NULL, no_simulate = NULL, replicates = NULL, precision = NULL,
                           seed = NULL, tables = NULL, strict = NULL, report = NULL, format = NULL,
                           output = NULL, threads = NULL, options = NULL) {
  .analyse("precision_plan")
}

read_sample <- function(x, ..., keep = NULL, roles = NULL, time = NULL, status = NULL, count = NULL,
                        failed_count = NULL, lower = NULL, upper = NULL, from = NULL, to = NULL,
                        as_of = NULL, entry = NULL, limit = NULL, ignore = NULL, only = NULL,
                        skip = NULL, skip_last = NULL, drop_missing = NULL, hidden = NULL,
                        sheet = NULL, suspended = NULL, failed = NULL, below = NULL,
                        censored = NULL, warranty = NULL, returns = NULL, run_out = NULL,
                        inspected = NULL, list = NULL, decimal = NULL, date_order = NULL) {
  .read()
}

shape <- function(n, r = NULL, level, estimator = "mle", options = NULL, distribution = NULL) {
  .look_up("shape")
}

shape_level <- function(n, r = NULL, value, estimator = "mle", options = NULL,
                        distribution = NULL) {
  .look_up("shape")
}

scale <- function(x, ..., n, r = NULL, level, estimator = "mle", options = NULL,
                  distribution = NULL) {
  if (missing(x)) .look_up("scale") else base::scale(x, ...)
}

scale_level <- function(n, r = NULL, value, estimator = "mle", options = NULL,
                        distribution = NULL) {
  .look_up("scale")
}

tolerance <- function(n, r = NULL, p, level, estimator = "mle", options = NULL,
                      distribution = NULL) {
  .look_up("tolerance")
}

tolerance_level <- function(n, r = NULL, p, value, estimator = "mle", options = NULL,
                            distribution = NULL) {
  .look_up("tolerance")
}

reliability <- function(n, r = NULL, estimate, level, estimator = "mle", options = NULL,
                        distribution = NULL) {
  .look_up("reliability")
}

reliability_level <- function(n, r = NULL, estimate, value, estimator = "mle", options = NULL,
                              distribution = NULL) {
  .look_up("reliability")
}

prediction <- function(n, r = NULL, at_least, of, locations = 1, side = "upper", level,
                       options = NULL, distribution = NULL) {
  .look_up("prediction")
}

prediction_level <- function(n, r = NULL, at_least, of, locations = 1, side = "upper", value,
                             options = NULL, distribution = NULL) {
  .look_up("prediction")
}

unbiasing <- function(n, r = NULL, options = NULL) {
  .look_up("unbiasing")
}

ks <- function(n, r = NULL, level, options = NULL, distribution = NULL) {
  .look_up("ks")
}

ks_level <- function(n, r = NULL, value, options = NULL, distribution = NULL) {
  .look_up("ks")
}

cvm <- function(n, r = NULL, level, options = NULL, distribution = NULL) {
  .look_up("cvm")
}

cvm_level <- function(n, r = NULL, value, options = NULL, distribution = NULL) {
  .look_up("cvm")
}

ad <- function(n, r = NULL, level, options = NULL, distribution = NULL) {
  .look_up("ad")
}

ad_level <- function(n, r = NULL, value, options = NULL, distribution = NULL) {
  .look_up("ad")
}

shape_ratio <- function(n, r = NULL, n2, r2 = NULL, level, options = NULL) {
  .look_up("shape-ratio")
}

shape_ratio_level <- function(n, r = NULL, n2, r2 = NULL, value, options = NULL) {
  .look_up("shape-ratio")
}

order_statistic <- function(n, observed, j, statistic, level, options = NULL) {
  .look_up("order-statistic")
}

order_statistic_level <- function(n, observed, j, statistic, value, options = NULL) {
  .look_up("order-statistic")
}

r_squared <- function(n, r = NULL, level, options = NULL) {
  .look_up("r-squared")
}

r_squared_level <- function(n, r = NULL, value, options = NULL) {
  .look_up("r-squared")
}

likelihood_ratio <- function(n, r = NULL, truth, level, options = NULL) {
  .look_up("likelihood-ratio")
}

likelihood_ratio_level <- function(n, r = NULL, truth, value, options = NULL) {
  .look_up("likelihood-ratio")
}

shape_range <- function(n, r = NULL, groups, level, options = NULL) {
  .look_up("shape-range")
}

shape_range_level <- function(n, r = NULL, groups, value, options = NULL) {
  .look_up("shape-range")
}

tolerance_interval <- function(n, r = NULL, content, side, level, options = NULL) {
  .look_up("tolerance-interval")
}

tolerance_interval_level <- function(n, r = NULL, content, side, value, options = NULL) {
  .look_up("tolerance-interval")
}

threshold_ratio <- function(n, r = NULL, first, level, options = NULL) {
  .look_up("threshold-ratio")
}

threshold_ratio_level <- function(n, r = NULL, first, value, options = NULL) {
  .look_up("threshold-ratio")
}
