/* global colour */
/* exported markEvents, markQuakes, markTime, shadePeriods */
// What is drawn over and under the curves of a figure along the time.

/**
 * A line where each event begins, and a bar for as long as it lasts. Its label is a flag on that line, in the lowest row that
 * has room. An event for which no row is left is named by pointing at it.
 * @param {Plot} plot @param {EventMark[]} events @param {boolean} named
 */
function markEvents(plot, events, named) {
  const { ctx, bbox } = plot;
  const [pixel, bottom, edge] = [devicePixelRatio, bbox.top + bbox.height, bbox.left + bbox.width];
  const shown = events
    .map(({ label, from, to }) => ({ label, left: plot.valToPos(from, "x", true), right: plot.valToPos(to, "x", true) }))
    .filter(({ left, right }) => right >= bbox.left && left <= edge);
  ctx.fillStyle = colour("orange");
  for (const { left, right } of shown) {
    ctx.fillRect(Math.round(left), bbox.top, pixel, bbox.height);
    ctx.fillRect(left, bottom - 4 * pixel, right - left, 4 * pixel);
  }

  const rowHeight = 16 * pixel;
  const usedUntil = new Array(Math.max(0, Math.floor(bbox.height / rowHeight) - 1)).fill(-Infinity);
  Object.assign(ctx, { font: `${11 * pixel}px system-ui`, textAlign: "left", textBaseline: "middle" });
  for (const { label, left } of named ? shown : []) {
    const width = ctx.measureText(label).width + 8 * pixel;
    const start = Math.max(bbox.left, left + width > edge ? left - width : left);
    const row = usedUntil.findIndex((until) => until + 6 * pixel < start);
    if (row < 0) continue;

    usedUntil[row] = start + width;
    const top = bottom - 6 * pixel - (row + 1) * rowHeight;
    ctx.fillStyle = colour("flag");
    ctx.fillRect(start, top, width, rowHeight - 2 * pixel);
    ctx.fillStyle = colour("orange");
    ctx.fillRect(Math.round(left) - pixel, top, 3 * pixel, rowHeight - 2 * pixel);
    ctx.fillStyle = colour("ink");
    ctx.fillText(label, start + 4 * pixel, top + rowHeight / 2 - pixel);
  }
}

/**
 * A triangle hangs from the top for each quake, and a band covers the current one.
 * @param {Plot} plot @param {number[]} starts @param {Quake | null} current
 */
function markQuakes(plot, starts, current) {
  const { ctx, bbox } = plot;

  /** @param {number[]} times @param {number} size @param {string} shade */
  const hang = (times, size, shade) => {
    ctx.fillStyle = colour(shade);
    ctx.beginPath();
    for (const left of times.map((time) => plot.valToPos(time, "x", true))) {
      ctx.moveTo(left - 0.4 * size * devicePixelRatio, bbox.top);
      ctx.lineTo(left + 0.4 * size * devicePixelRatio, bbox.top);
      ctx.lineTo(left, bbox.top + size * devicePixelRatio);
    }
    ctx.fill();
  };

  hang(starts, 8, "ink");
  if (current === null) return;

  const [left, right] = [current.start, current.end ?? current.start].map((time) => plot.valToPos(time, "x", true));
  hang([current.start], 16, "purple");
  ctx.globalAlpha = 0.3;
  ctx.fillRect(left - 2 * devicePixelRatio, bbox.top, right - left + 4 * devicePixelRatio, bbox.height);
  ctx.globalAlpha = 1;
}

/** The time that the reader has chosen. @param {Plot} plot @param {number} time */
function markTime(plot, time) {
  plot.ctx.fillStyle = colour("purple");
  plot.ctx.fillRect(plot.valToPos(time, "x", true) - devicePixelRatio, plot.bbox.top, 2 * devicePixelRatio, plot.bbox.height);
}

/** Each leaves a gap of at least a pixel before the next. @param {Plot} plot @param {[number, number][]} periods */
function shadePeriods(plot, periods) {
  plot.ctx.fillStyle = colour("shade");
  for (const period of periods) {
    const [left, right] = period.map((time) => Math.round(plot.valToPos(time, "x", true)));
    if (right - left > 4 * devicePixelRatio) {
      plot.ctx.fillRect(left, plot.bbox.top, right - left - devicePixelRatio, plot.bbox.height);
    }
  }
}
