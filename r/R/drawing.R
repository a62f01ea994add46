# Draws a figure with R's graphics. There is one function for each kind of layer, and none knows what is measured.

markers <- c(circle = 16, ring = 1, square = 15, triangle = 17, diamond = 18)

# An arrowhead stands on the way, as those at the end would pile up on a species with many links.
arrow_place <- 0.58

plot.coevo_figure <- function(x, add = FALSE, col = NULL, legend = "best", ...) {
  figure <- legible(x)
  layers <- figure$layers
  is_curve <- vapply(layers, function(layer) layer$kind == "curve", TRUE)
  if (!is.null(col)) {
    layers[is_curve] <- lapply(layers[is_curve], recoloured, col)
  }
  if (!add) {
    draw_frame(figure, ...)
  }
  for (layer in layers) {
    draw <- switch(layer$kind,
      curve = draw_curve,
      area = draw_area,
      stretches = draw_stretches,
      quakes = draw_quakes,
      tiles = draw_tiles,
      spots = draw_spots,
      web = draw_web
    )
    draw(layer)
  }
  if (x$has_legend && !add && !is.null(legend)) {
    draw_legend(layers[is_curve], legend)
  }
  invisible(x)
}

# The devices pdf and postscript have only Latin letters, so the signs of the theory are spelled out for them.
legible <- function(figure) {
  if (grDevices::dev.cur() == 1) grDevices::dev.new()
  signs <- c(Theta = "\u0398", Phi = "\u03a6", alpha = "\u03b1", eta = "\u03b7", E = "\u2130", "-" = "\u2212", ">=" = "\u2265")
  in_latin <- function(text) {
    for (name in names(signs)) text <- gsub(signs[[name]], name, text, fixed = TRUE)
    iconv(text, "UTF-8", "latin1", sub = "?")
  }
  if (names(grDevices::dev.cur()) %in% c("pdf", "postscript")) rapply(figure, in_latin, "character", how = "replace") else figure
}

recoloured <- function(curve, colour) {
  curve$colour <- grDevices::adjustcolor(colour, grDevices::col2rgb(curve$colour, alpha = TRUE)[["alpha", 1]] / 255)
  curve
}

draw_frame <- function(figure, ...) {
  usual <- list(
    x = limits_of(figure, "x"), y = limits_of(figure, "y"), type = "n", main = figure$title,
    log = paste0(if (figure$x$is_log) "x", if (figure$y$is_log) "y", "")
  )
  for (side in c("x", "y")) {
    axis <- figure[[side]]
    usual[[paste0(side, "lab")]] <- if (axis$is_hidden) "" else axis$label
    usual[[paste0(side, "axt")]] <- if (axis$is_hidden || !is.null(axis$ticks)) "n" else "s"
    usual[[paste0(side, "axs")]] <- if (is.null(axis$limits)) "r" else "i"
  }
  do.call(graphics::plot.default, utils::modifyList(usual, list(...)))
  for (side in 1:2) {
    axis <- figure[[c("x", "y")[side]]]
    if (!is.null(axis$ticks)) graphics::axis(side, at = axis$ticks, labels = axis$names, las = 1, cex.axis = 0.8)
  }
}

limits_of <- function(figure, side) {
  axis <- figure[[side]]
  reach <- function(layer) {
    places <- layer[[side]]
    room <- if (layer$kind == "web") 3 * max(layer$sizes) else if (side == "y") layer[["error"]]

    # An error bar that nearly reaches zero would stretch a logarithmic axis without end.
    c(places, places + room, pmax(places - room, if (axis$is_log) places / 2 else -Inf))
  }
  values <- c(unlist(lapply(figure$layers, reach)), if (axis$has_zero) 0)
  values <- values[is.finite(values) & (values > 0 | !axis$is_log)]
  if (!is.null(axis$limits)) axis$limits else if (length(values) > 0) range(values) else c(1, 10)
}

# The places of the lower and the upper edge of the plot.
edges <- function() graphics::grconvertY(0:1, "npc")

draw_curve <- function(layer) {
  type <- if (is.null(layer$line)) "p" else if (is.null(layer$marker)) "l" else "o"
  graphics::lines(
    layer$x, layer$y,
    type = type, col = layer$colour, lty = c(layer$line, "solid")[[1]], lwd = layer$width,
    pch = markers[c(layer$marker, "circle")[[1]]], cex = layer$marker_size / 3.5
  )
  if (!is.null(layer$error)) {
    low <- layer$y - layer$error
    low[low <= 0 & graphics::par("ylog")] <- edges()[[1]]
    graphics::segments(layer$x, low, layer$x, layer$y + layer$error, col = layer$colour)
  }
}

draw_area <- function(layer) graphics::polygon(layer$x, layer$y, col = layer$colour, border = NA)

draw_stretches <- function(layer) {
  graphics::rect(layer$from, edges()[[1]], layer$to, edges()[[2]], col = grDevices::adjustcolor(layer$colour, 0.18), border = NA)
  if (layer$has_starts) {
    graphics::abline(v = layer$from, col = layer$colour)
    rows <- graphics::grconvertY(0.07 * seq_along(layer$from) - 0.04, "npc")
    graphics::text(layer$from, rows, layer$labels, adj = c(0, 0), cex = 0.75, xpd = TRUE)
  }
}

draw_quakes <- function(layer) graphics::rug(layer$x, side = 3, col = layer$colour, lwd = 1, quiet = TRUE)

shades_of <- function(values, ends = range(values, na.rm = TRUE)) {
  share <- if (diff(ends) > 0) (values - ends[[1]]) / diff(ends) else values - ends[[1]] + 0.5
  grDevices::hcl.colors(256, "viridis")[1 + round(255 * share)]
}

draw_tiles <- function(layer) {
  graphics::rect(layer$x - 0.5, layer$y - 0.5, layer$x + 0.5, layer$y + 0.5, col = shades_of(layer$value), border = NA)
  draw_scale(layer)
}

draw_spots <- function(layer) {
  size <- min(2.2, max(0.4, 14 / sqrt(length(layer$x))))
  graphics::points(layer$x, layer$y, pch = 16, cex = size, col = shades_of(layer$value))
  draw_scale(layer)
}

draw_web <- function(layer) {
  food <- unlist(layer$from) + 1
  eater <- unlist(layer$to) + 1
  on_the_way <- function(places) places[food] + arrow_place * (places[eater] - places[food])
  graphics::segments(layer$x[food], layer$y[food], layer$x[eater], layer$y[eater], col = layer$colour, lwd = 0.7)
  graphics::arrows(layer$x[food], layer$y[food], on_the_way(layer$x), on_the_way(layer$y), 0.06, 20, col = layer$colour)
  rings <- ifelse(layer$has_ring, "black", NA)
  graphics::points(layer$x, layer$y, pch = 21, cex = layer$sizes / 4, bg = layer$colours, col = rings)
  graphics::text(layer$x, layer$y, layer$labels, pos = 3, offset = 0.7, cex = 0.65)
}

# The corner that the fewest points of the curves lie in.
emptiest_corner <- function(curves) {
  across <- graphics::grconvertX(unlist(lapply(curves, function(curve) curve$x)), to = "npc")
  up <- graphics::grconvertY(unlist(lapply(curves, function(curve) curve$y)), to = "npc")
  sides <- cbind(right = across > 0.6, left = across < 0.4)
  covered <- c(top = colSums(sides & up > 0.7, na.rm = TRUE), bottom = colSums(sides & up < 0.3, na.rm = TRUE))
  sub(".", "", names(which.min(covered)), fixed = TRUE)
}

draw_legend <- function(curves, place) {
  named <- Filter(function(curve) !is.null(curve$label), curves)
  each <- function(name, absent) vapply(named, function(curve) c(curve[[name]], absent)[[1]], absent)
  graphics::legend(
    if (place == "best") emptiest_corner(curves) else place,
    legend = each("label", ""), col = each("colour", ""), lty = each("line", "blank"), pch = markers[each("marker", "")],
    bg = grDevices::adjustcolor("white", 0.75), box.lty = 0, cex = 0.8, inset = 0.01
  )
}

# The scale of the colours stands above the plot, where it hides none of them.
draw_scale <- function(layer) {
  ends <- range(layer$value, na.rm = TRUE)
  steps <- unique(seq(ends[[1]], ends[[2]], length.out = 4))
  graphics::mtext(layer$scale, side = 4, line = 0.3, cex = graphics::par("cex"))
  graphics::legend(
    "bottom",
    legend = format(steps, digits = 3), col = shades_of(steps, ends), pch = 15, pt.cex = 1.5,
    horiz = TRUE, inset = 1, xpd = NA, bty = "n", cex = 0.8, y.intersp = 0
  )
}
