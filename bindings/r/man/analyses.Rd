% Written from the declarations of the options. See analysis/tests/interfaces.
\name{analyses}
\encoding{UTF-8}
\alias{analyses}
\alias{fit}
\alias{predict_limits}
\alias{forecast}
\alias{compare}
\alias{regress}
\alias{demonstration_plan}
\alias{precision_plan}
\alias{read_sample}
\usage{
fit(x, failed = NULL, counts = NULL, n = NULL, level = 0.95, side = "two",
  p = c(0.1, 0.01), at = NULL, method = NULL, shape = NULL, given = NULL,
  content = NULL, options = NULL, ..., data = NULL, data_kind = NULL, stopped = NULL,
  threshold = NULL, shortest = NULL, test_mean = NULL, region = NULL, size_ratio = NULL,
  cost_ratio = NULL, distribution = NULL, plot = NULL, plot_region = NULL,
  plot_cost = NULL, band = NULL, modes = NULL, time = NULL, status = NULL, count = NULL,
  failed_count = NULL, lower = NULL, upper = NULL, from = NULL, to = NULL, as_of = NULL,
  entry = NULL, limit = NULL, ignore = NULL, by = NULL, only = NULL, skip = NULL,
  skip_last = NULL, drop_missing = NULL, hidden = NULL, sheet = NULL, suspended = NULL,
  suspensions = NULL, below = NULL, censored = NULL, warranty = NULL, returns = NULL,
  run_out = NULL, inspected = NULL, list = NULL, decimal = NULL, date_order = NULL,
  title = NULL, subtitle = NULL, x_label = NULL, y_label = NULL, x_range = NULL,
  y_range = NULL, variable = NULL, simulate = NULL, no_simulate = NULL,
  replicates = NULL, precision = NULL, seed = NULL, tables = NULL, strict = NULL,
  report = NULL, format = NULL, output = NULL, threads = NULL)
predict_limits(x, failed = NULL, counts = NULL, ..., data = NULL, data_kind = NULL,
  at_least = NULL, of = NULL, locations = NULL, smallest_of = NULL, largest_of = NULL,
  j = NULL, statistic = NULL, observed = NULL, n = NULL, side = NULL, method = NULL,
  distribution = NULL, stopped = NULL, threshold = NULL, shape = NULL, level = NULL,
  false_positive_rate = NULL, wells = NULL, constituents = NULL, events = NULL,
  new = NULL, well = NULL, time = NULL, status = NULL, count = NULL,
  failed_count = NULL, lower = NULL, upper = NULL, from = NULL, to = NULL, as_of = NULL,
  entry = NULL, limit = NULL, ignore = NULL, by = NULL, only = NULL, skip = NULL,
  skip_last = NULL, drop_missing = NULL, hidden = NULL, sheet = NULL, suspended = NULL,
  suspensions = NULL, below = NULL, censored = NULL, warranty = NULL, returns = NULL,
  run_out = NULL, inspected = NULL, list = NULL, decimal = NULL, date_order = NULL,
  simulate = NULL, no_simulate = NULL, replicates = NULL, precision = NULL, seed = NULL,
  tables = NULL, strict = NULL, report = NULL, format = NULL, output = NULL,
  threads = NULL, options = NULL)
forecast(x, failed = NULL, counts = NULL, ..., data = NULL, data_kind = NULL, horizon,
  period = NULL, ship = NULL, cost = NULL, side = NULL, distribution = NULL,
  stopped = NULL, shape = NULL, level = NULL, modes = NULL, plot = NULL, time = NULL,
  status = NULL, count = NULL, failed_count = NULL, lower = NULL, upper = NULL,
  from = NULL, to = NULL, as_of = NULL, entry = NULL, limit = NULL, ignore = NULL,
  by = NULL, only = NULL, skip = NULL, skip_last = NULL, drop_missing = NULL,
  hidden = NULL, sheet = NULL, suspended = NULL, suspensions = NULL, below = NULL,
  censored = NULL, warranty = NULL, returns = NULL, run_out = NULL, inspected = NULL,
  list = NULL, decimal = NULL, date_order = NULL, title = NULL, subtitle = NULL,
  x_label = NULL, y_label = NULL, x_range = NULL, y_range = NULL, variable = NULL,
  simulate = NULL, no_simulate = NULL, replicates = NULL, precision = NULL, seed = NULL,
  tables = NULL, strict = NULL, report = NULL, format = NULL, output = NULL,
  threads = NULL, options = NULL)
compare(x, failed = NULL, counts = NULL, ..., data = NULL, data_kind = NULL,
  group = NULL, columns = NULL, baseline = NULL, plot = NULL, distribution = NULL,
  stopped = NULL, level = NULL, side = NULL, p = NULL, at = NULL, time = NULL,
  status = NULL, count = NULL, failed_count = NULL, lower = NULL, upper = NULL,
  from = NULL, to = NULL, as_of = NULL, entry = NULL, limit = NULL, ignore = NULL,
  by = NULL, only = NULL, skip = NULL, skip_last = NULL, drop_missing = NULL,
  hidden = NULL, sheet = NULL, suspended = NULL, suspensions = NULL, below = NULL,
  censored = NULL, warranty = NULL, returns = NULL, run_out = NULL, inspected = NULL,
  list = NULL, decimal = NULL, date_order = NULL, title = NULL, subtitle = NULL,
  x_label = NULL, y_label = NULL, x_range = NULL, y_range = NULL, variable = NULL,
  method = NULL, replicates = NULL, seed = NULL, strict = NULL, report = NULL,
  format = NULL, output = NULL, threads = NULL, options = NULL)
regress(x, covariates = NULL, ..., counts = NULL, data = NULL, data_kind = NULL,
  where = NULL, baseline = NULL, distribution = NULL, stopped = NULL, level = NULL,
  side = NULL, p = NULL, at = NULL, plot = NULL, against = NULL,
  plot_probability = NULL, plot_residuals = NULL, time = NULL, status = NULL,
  count = NULL, failed_count = NULL, lower = NULL, upper = NULL, from = NULL, to = NULL,
  as_of = NULL, entry = NULL, limit = NULL, ignore = NULL, by = NULL, only = NULL,
  skip = NULL, skip_last = NULL, drop_missing = NULL, hidden = NULL, sheet = NULL,
  suspended = NULL, suspensions = NULL, failed = NULL, below = NULL, censored = NULL,
  warranty = NULL, returns = NULL, run_out = NULL, inspected = NULL, list = NULL,
  decimal = NULL, date_order = NULL, title = NULL, subtitle = NULL, x_label = NULL,
  y_label = NULL, x_range = NULL, y_range = NULL, variable = NULL, method = NULL,
  replicates = NULL, seed = NULL, strict = NULL, report = NULL, format = NULL,
  output = NULL, threads = NULL, options = NULL)
demonstration_plan(..., reliability, at, shape, level = NULL, failures = NULL,
  test_time = NULL, n = NULL, strict = NULL, report = NULL, format = NULL,
  output = NULL, threads = NULL, options = NULL)
precision_plan(..., p = NULL, shape, level = NULL, ratio, failures = NULL, n = NULL,
  simulate = NULL, no_simulate = NULL, replicates = NULL, precision = NULL, seed = NULL,
  tables = NULL, strict = NULL, report = NULL, format = NULL, output = NULL,
  threads = NULL, options = NULL)
read_sample(x, ..., keep = NULL, roles = NULL, time = NULL, status = NULL, count = NULL,
  failed_count = NULL, lower = NULL, upper = NULL, from = NULL, to = NULL, as_of = NULL,
  entry = NULL, limit = NULL, ignore = NULL, only = NULL, skip = NULL, skip_last = NULL,
  drop_missing = NULL, hidden = NULL, sheet = NULL, suspended = NULL, failed = NULL,
  below = NULL, censored = NULL, warranty = NULL, returns = NULL, run_out = NULL,
  inspected = NULL, list = NULL, decimal = NULL, date_order = NULL)
}
\details{\describe{
  \item{fit}{Fit a data file: estimates, bounds, tests of fit and plots, as weibull fit does.}
  \item{predict_limits}{Limits for new values, or for a later failure of the same test, as weibull predict does.}
  \item{forecast}{The failures to come among the units still running, with limits, as weibull forecast does.}
  \item{compare}{Compare samples: ratios, tests of equality, and bounds with a common shape, as weibull compare does.}
  \item{regress}{Fit life against covariates, as in an accelerated test, as weibull regress does.}
  \item{demonstration_plan}{A test that shows a reliability, if no more than so many units fail, as weibull sample-size demonstration does.}
  \item{precision_plan}{A test that brings the lower bound on a life close enough to its estimate, as weibull sample-size precision does.}
}}
\arguments{
  \item{x}{The data. A numeric vector of lifetimes, or a \code{survival::Surv} with right, left or
    interval censoring; in \code{Surv(start, stop, event)} each row is a unit that came under
    observation at the age \code{start}. Or the name of a file, or a data frame, which is read as a
    file is. Or a sample from \code{read_sample}. For \code{compare}, also several files, or a named
    list of samples. A missing value is an error.

    Beside a vector, \code{failed} is \code{TRUE} or 1 for a failure, and \code{FALSE} or 0 for a unit
    still running; \code{upper} holds the upper ends of intervals, and \code{entry} the ages at entry.
    An argument that names a column, such as \code{group} or \code{by}, may hold its values, and
    \code{covariates} may be a data frame.}
  \item{counts}{How many units each element of \code{x} stands for.}
  \item{data}{A data frame or a list, with further columns beside \code{x} for other arguments to name.}
  \item{options}{From \code{\link{lookup_options}}.}
  \item{...}{Other spellings of the arguments, such as \code{confidence}.}
  \item{data_kind}{What the values are, which chooses the words of the results ("life", "strength", "concentration", "other"). Default: by their name.}
  \item{level}{In fit, predict_limits, forecast, compare, regress: The confidence level, such as 0.9 or 90\%. Default: 0.95. In demonstration_plan, precision_plan: The one-sided confidence, such as 0.9 or 90\%. Default: 0.95.}
  \item{side}{In fit, compare, regress: Which bounds to give ("two", "lower", "upper"). Default: two. In predict_limits: Which limits to give ("two", "lower", "upper"). Default: upper, but lower for smallest_of. In forecast: Which limits to give ("two", "lower", "upper"). Default: two.}
  \item{p}{In fit: Bound the time by which this fraction fails, such as 0.1 or B10. Default: 0.1, 0.01. In compare, regress: Bound the time by which this fraction fails, such as 0.1 or B10. Default: 0.1. In precision_plan: The life by which this fraction fails, such as 0.1 or B10. Default: 0.1.}
  \item{at}{In fit, compare, regress: Bound the fraction that survives this time. In demonstration_plan: The age at which to show it.}
  \item{given}{Also answer p and at for units that have already reached this age.}
  \item{method}{In fit: How to find the bounds ("pivotal", "conditional", "guarded", "likelihood", "rrx", "rry", "wald", "yang", "chen"). Default: by the censoring. In predict_limits: How to find the limits ("pivotal", "conditional", "guarded", "likelihood"). Default: by the censoring. In compare, regress: How to find the bounds where no exact pivot exists ("conditional", "guarded"). Default: guarded.}
  \item{stopped}{What ended the test: a planned number of failures (type II), or the clock (type I) ("failure", "time"). Default: as the times suggest.}
  \item{threshold}{In fit: An age before which nothing fails (the location of a three-parameter Weibull), or estimate ("estimate"). In predict_limits: An age before which nothing fails.}
  \item{shape}{In fit, predict_limits, forecast: Take the shape as known; the data then need no failure. In demonstration_plan, precision_plan: The shape that is assumed.}
  \item{shortest}{Give the shortest intervals, by the conditional method, in place of equal tails.}
  \item{test_mean}{Test the mean against this value.}
  \item{content}{Add a two-sided tolerance interval that holds this share of all values, such as 0.9 or 90\%.}
  \item{region}{Add the joint region for the shape and the scale.}
  \item{size_ratio}{Give every bound for a part this many times the specimens' volume, area or length; for sudden-death sets of m, 1/m.}
  \item{cost_ratio}{Find the best age of replacement, when a failure costs this many planned replacements.}
  \item{distribution}{In fit: The distribution to fit ("weibull", "exponential", "lognormal", "loglogistic", "normal", "all"). Default: weibull. In predict_limits, forecast, compare, regress: The distribution to fit ("weibull", "exponential", "lognormal", "loglogistic", "normal"). Default: weibull.}
  \item{n}{In fit: Units on test, when the data list only the first failures. In predict_limits: Units on test, when the data list only failures. In demonstration_plan: The units on test: solve for the test time. In precision_plan: The units on test: solve for the failure at which to stop.}
  \item{plot}{In fit: Draw the probability plot, as .svg or .png. In forecast: Draw the failures in each period, as .svg or .png. In compare: Draw the probability plot of all groups, as .svg or .png. In regress: Draw the first p quantile against a covariate, with its bounds, as .svg or .png.}
  \item{plot_region}{Draw the joint region, as .svg or .png.}
  \item{plot_cost}{Draw the cost of each age of replacement, as .svg or .png.}
  \item{band}{Whether the plot's bounds hold for each quantile alone, or for the whole line ("pointwise", "simultaneous"). Default: pointwise.}
  \item{modes}{Fit each mode of failure that this column names, and the system of them all.}
  \item{time}{The column of times or measurements.}
  \item{status}{The column that says which units failed, or none.}
  \item{count}{The column that says how many units a row stands for, or none.}
  \item{failed_count}{The column that says how many of a row's units failed; the rest were running.}
  \item{lower}{The column of the lower ends of intervals; 0 or empty if there is no lower end.}
  \item{upper}{The column of the upper ends of intervals; empty for a unit still running.}
  \item{from}{The column of the dates on which lives began; lifetimes are then in days.}
  \item{to}{The column of the dates on which lives ended.}
  \item{as_of}{The date, or the column of dates, until which a unit with no second date ran.}
  \item{entry}{The column of the ages at which units came under observation, or none.}
  \item{limit}{The column of the detection limits of non-detects, or none.}
  \item{ignore}{A column that has no bearing on the answer.}
  \item{by}{One analysis for each value of this column, in one table.}
  \item{only}{Just the rows that meet COLUMN=VALUE, or !=, < or >.}
  \item{skip}{Pass over the first N lines.}
  \item{skip_last}{Pass over the last N rows, and look for no other summary there.}
  \item{drop_missing}{Leave out rows with no value, and count them.}
  \item{hidden}{What to do with a workbook's hidden rows ("keep", "skip"). Default: keep, with a warning.}
  \item{sheet}{The sheet of a workbook.}
  \item{suspended}{The file lists only units that are still running.}
  \item{suspensions}{A second file, of the units that are still running; give one for each data file.}
  \item{failed}{The status values that mean a failure, or none; all the others are censored.}
  \item{below}{With failed: the status values that mean a value below the one given.}
  \item{censored}{Whether censored values are below a limit (left) or still running (right) ("left", "right").}
  \item{warranty}{The age at which a warranty's cover ends.}
  \item{returns}{Whether a warranty chart's returns failed within their period, or at its end ("intervals", "exact"). Default: intervals.}
  \item{run_out}{Values at or above this are run-outs: units that were still running.}
  \item{inspected}{Each unit was inspected once, so that a failure came at some time before its row's.}
  \item{list}{Take every cell as a time, however many there are in a row.}
  \item{decimal}{The decimal mark ("point", "comma").}
  \item{date_order}{Whether 01/02/2024 has the day or the month first ("dmy", "mdy").}
  \item{title}{The title; an empty one takes no room.}
  \item{subtitle}{The line under the title.}
  \item{x_label}{The title of the horizontal axis.}
  \item{y_label}{The title of the vertical axis.}
  \item{x_range}{The ends of the horizontal axis.}
  \item{y_range}{The ends of the vertical axis, in percent on a probability plot.}
  \item{variable}{The name of what was measured. Default: that of its column.}
  \item{simulate}{Simulate, even where the tables have the answer.}
  \item{no_simulate}{Fail where the tables have no answer, and never simulate.}
  \item{replicates}{In fit, predict_limits, forecast, precision_plan: Simulate exactly this many samples, in place of aiming for a precision. In compare, regress: Samples to simulate. Default: 400000, fewer for large data, and more for levels near 1.}
  \item{precision}{Relative tail error that a simulation aims for. Default: 0.01, or 0.03 if plain.}
  \item{seed}{Seed of the simulation. Default: 0.}
  \item{tables}{Use the grids in this folder in place of the embedded ones.}
  \item{strict}{Make any warning an error.}
  \item{report}{Also write a whole report, with the plots and the data, as .html or .tex.}
  \item{format}{The format of output, or else of the result's text. Default: by the extension of output.}
  \item{output}{Write the result's table to this file.}
  \item{threads}{Threads to simulate on; the answer does not depend on it. Default: all cores.}
  \item{at_least}{New values that must be within the limits at each location.}
  \item{of}{New values taken at each location. Default: 1, the next value.}
  \item{locations}{Locations at which the limits must hold. Default: 1.}
  \item{smallest_of}{Predict the smallest of this many new values.}
  \item{largest_of}{Predict the largest of this many new values.}
  \item{j}{Predict the failure of this rank in the test that is still running.}
  \item{statistic}{With j: Chiu's statistic ("u1", "u2", "u3", "u4", "ua"). Default: u2.}
  \item{observed}{With j and n: the ranks of the failures in the data, such as 3-6,9-10.}
  \item{false_positive_rate}{The site's probability of any false alarm in a year, such as 10\%; it sets the level.}
  \item{wells}{The wells that are compared with the limit. Default: 1.}
  \item{constituents}{The constituents that are monitored. Default: 1.}
  \item{events}{The comparisons of each well in a year. Default: 1.}
  \item{new}{A file of new results to hold against the upper limit, each well's in the order taken, with its retests.}
  \item{well}{The column of new that names the wells.}
  \item{horizon}{Count the failures from now until this much more time has passed.}
  \item{period}{Also count them in each period of this length. Default: that of a warranty chart, or from each horizon to the next.}
  \item{ship}{The new units that enter service at the start of each period, from now.}
  \item{cost}{The cost of each failure.}
  \item{group}{The column that says which group a unit is in.}
  \item{columns}{The columns that hold a sample each. Default: with no group, all, if they are alike.}
  \item{baseline}{In compare: The group that the others are compared with. Default: the first. In regress: The level that a categorical covariate's others are compared with. Default: its first.}
  \item{covariates}{The columns that the log life depends on. Default: none, for an intercept alone.}
  \item{where}{Give bounds at these values of the covariates, and acceleration factors to the first. Default: with p or at, each setting that was tested.}
  \item{against}{The covariate along that plot. Default: the first numeric one.}
  \item{plot_probability}{Draw the probability plot of each setting, with the model's lines, as .svg or .png.}
  \item{plot_residuals}{Draw the probability plot of the residuals, as .svg or .png.}
  \item{reliability}{The reliability to show, such as 0.9 or 90\%.}
  \item{failures}{In demonstration_plan: The most failures with which the test is passed. Default: 0. In precision_plan: Stop the test at this failure. Default: run every unit until it fails.}
  \item{test_time}{How long each unit is run. Default: the same as at.}
  \item{ratio}{The most that the estimate of the life may be, over its lower bound.}
  \item{keep}{Columns to keep, as groups or covariates.}
  \item{roles}{Roles for columns, by their numbers from 1.}
}
\title{Bounds, predictions, comparisons, regressions and plans}
\description{
  Each command of \code{weibull} is a function, and each of its flags an argument. \code{read_sample}
  reads a file once, for several analyses. Each doubt about a file is a warning of the class
  \code{weibull_warning}.
}
\value{
  A list of the classes \code{weibull_NAME} and \code{weibull_result}, which prints as the command
  does and has the fields of its JSON. Bounds are lists of \code{estimate}, \code{lower}, \code{upper}
  and \code{exact}, and rows of bounds are data frames, in which a limit that was not asked for is
  \code{NA}. \code{exact} and \code{notes} say whether the method is exact for these data, and why.
  The shape and the scale are those of \code{\link{dweibull}}.
}
\seealso{The \link[=confint.weibull_fit]{methods} for a fit, and \code{\link{factor_table}}.}
\examples{
# Ten failures among 13 airplane components (Mann and Fertig, 1973)
hours <- c(0.22, 0.5, 0.88, 1, 1.32, 1.33, 1.54, 1.76, 2.5, 3, 3, 3, 3)
failed <- rep(c(TRUE, FALSE), c(10, 3))
fit(hours, failed, side = "lower", p = 0.1)

lives <- data.frame(hours = c(120, 340, 410, 560, 45, 90, 130, 210), kV = rep(c(30, 36), each = 4))
regress(lives, "log(kV)", where = list(kV = 20), replicates = 2000)

demonstration_plan(shape = 2, reliability = 0.9, at = 1000)$n
}
