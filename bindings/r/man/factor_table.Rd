\name{factor_table}
\alias{factor_table}
\alias{presets}
\alias{print.weibull_result}
\title{Tables of factors}
\description{A table for a report, as \code{weibull table} makes it.}
\usage{
factor_table(table, ..., across = NULL, digits = NULL, caption = NULL, label = NULL,
             format = NULL, output = NULL, options = NULL)
presets()
\method{print}{weibull_result}(x, ...)
}
\arguments{
  \item{table}{The name of a quantity, or of one of the \code{presets}.}
  \item{...}{For each of its arguments the values, or text such as \code{"5..20,25"}. They are
    crossed, and replace a preset's own.}
  \item{across}{The argument whose values run across a quantity's columns.}
  \item{digits}{Decimals, in place of those that the error supports.}
  \item{caption, label}{The caption, and the key by which LaTeX refers to it.}
  \item{format}{The format of \code{output}, or else the one in which the table prints.}
  \item{output}{A file to write the table to. By default its extension gives the format.}
  \item{options}{From \code{\link{lookup_options}}.}
  \item{x}{A table, or the result of an analysis.}
}
\value{
  \code{factor_table} gives a list of \code{caption}, \code{columns}, \code{notes} and \code{rows}, a
  data frame of the values. \code{presets} says what each published layout is, by its name.
}
\examples{
factor_table("tolerance", n = 20:23, p = c(0.01, 0.1), level = 0.95)
factor_table("klx-table-4", format = "latex")
}
