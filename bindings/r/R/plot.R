# The probability plot, in base graphics. The Rust half says where everything goes.

plot.weibull_fit <- function(x, main = NULL, xlab = NULL, ylab = NULL, xlim = NULL, ylim = NULL,
                             col = "#0072B2", ...) {
  style <- list(
    format = "data", title = main, x_label = xlab, y_label = ylab, x_range = xlim, y_range = ylim
  )
  chart <- .again(x, sys.call(), plot = style)$plot
  if (length(chart$panels) > 1) {
    .refuse("this plot has several panels: give fit a file for it, as plot", sys.call())
  }
  height <- .heights[[chart$y$scale]]
  graphics::plot(
    chart$x$range, height(chart$y$range),
    type = "n", log = if (chart$x$scale == "log") "x" else "", xaxs = "i", yaxs = "i", yaxt = "n",
    main = chart$title, xlab = chart$x$label, ylab = chart$y$label, ...
  )
  percents <- c(outer(c(1, 2, 5), 10^(-9:0)), 10, 20, 30, 50, 70, 90, 99, 99.9)
  heights <- height(percents / 100)
  graphics::abline(h = heights, v = graphics::axTicks(1), col = "grey92")
  graphics::axis(2, heights, formatC(percents, format = "fg"), las = 1)
  graphics::mtext(chart$subtitle, line = 0.3, cex = 0.8)
  for (layer in chart$layers) {
    .draw(layer, height, .colour(layer$series, col))
  }
  graphics::box()
  .legend(chart$legend, col)
  invisible(x)
}

# The ordinate of each distribution's probability paper.
.extreme_value <- function(fraction) log(-log1p(-fraction))
.heights <- list(
  weibull = .extreme_value, exponential = .extreme_value,
  lognormal = stats::qnorm, normal = stats::qnorm, loglogistic = stats::qlogis
)

# The first series has the user's colour. Series are counted from 0.
.colour <- function(series, col) {
  others <- grDevices::palette.colors()[c(7, 4, 8, 2, 3, 9)]
  if (is.null(series) || series == 0) col else unname(others[(series - 1) %% length(others) + 1])
}

.symbols <- c(dots = 16, rings = 1, upward = 2, downward = 6, onward = 62, backward = 60)

.draw <- function(layer, height, col) {
  x <- as.double(layer$x)
  y <- as.double(layer$y)
  frame <- graphics::par("usr")[3:4]
  # Censored units stand in rows along the frame.
  y <- switch(layer$mark,
    onward = frame[2] - (y + 1) * diff(frame) / 40,
    backward = frame[1] + (y + 1) * diff(frame) / 40,
    pmin(pmax(height(y), frame[1] - 100), frame[2] + 100)
  )
  switch(layer$mark,
    area = graphics::polygon(x, y, col = .tint(col), border = NA),
    edge = graphics::lines(x, y, col = col, lwd = 0.6),
    line = graphics::lines(x, y, col = col, lwd = 2),
    graphics::points(x, y, col = col, pch = .symbols[[layer$mark]])
  )
}

# Opaque, since not every device can blend.
.tint <- function(col) grDevices::colorRampPalette(c("white", col))(8)[2]

.legend <- function(keys, col) {
  marks <- vapply(keys, function(key) key$marks[1], "")
  col <- vapply(keys, function(key) .colour(key$series, col), "")
  if (length(marks) > 0) {
    graphics::legend(
      "bottomright", vapply(keys, function(key) key$name, ""),
      pch = .symbols[marks], lty = ifelse(marks %in% names(.symbols), NA, 1),
      lwd = ifelse(marks == "area", 8, 2),
      col = ifelse(marks == "area", vapply(col, .tint, ""), col),
      bty = "n", cex = 0.8, inset = 0.03
    )
  }
}
