\name{lookup_options}
\alias{lookup_options}
\alias{tables_version}
\title{The tables and the simulation}
\description{Which tables answer a query, and how it is simulated where they do not cover it.}
\usage{
lookup_options(simulate = NULL, method = NULL, seed = NULL, precision = NULL,
               replicates = NULL, tables = NULL)
tables_version(options = NULL)
}
\arguments{
  \item{simulate}{\code{"off-table"}, the default, or \code{"always"} or \code{"never"}.}
  \item{method}{\code{"conditional"}, the default, or \code{"plain"}.}
  \item{seed}{Fixes a simulated answer to the last bit. The default is 0, and \code{set.seed} has no
    effect on it.}
  \item{precision}{The relative tail error that a simulation aims for: 0.001 is 0.1\%.}
  \item{replicates}{Simulate exactly this many samples instead.}
  \item{tables}{A folder of grids to use in place of the package's own. It is read at each call.}
  \item{options}{From \code{lookup_options}.}
}
\value{
  \code{lookup_options} gives a checked list, for the argument \code{options} of other functions.
  \code{tables_version} gives the name of the tables, for a report.
}
\examples{
shape(n = 9, level = 0.9, options = lookup_options(simulate = "always", seed = 1))
tables_version()
}
