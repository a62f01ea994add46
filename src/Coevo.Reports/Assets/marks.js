/* global colour */
/* exported markEvents, markQuakes, markTime */
// What is drawn over the curves of a figure along the time.

/**
 * A line where each event begins, and a bar for as long as it lasts.
 * @param {Plot} plot @param {EventMark[]} events @param {boolean} named
 */
function markEvents(plot, events, named) {
  const { ctx, bbox } = plot;
  let free = -Infinity;
  for (const event of events) {
    const [left, right] = [event.from, event.to].map((time) => Math.round(plot.valToPos(time, "x", true)));
    ctx.fillStyle = colour("orange");
    ctx.fillRect(left, bbox.top, devicePixelRatio, bbox.height);
    ctx.fillRect(left, bbox.top + bbox.height - 4 * devicePixelRatio, right - left, 4 * devicePixelRatio);
    if (!named || right < bbox.left || left > bbox.left + bbox.width) continue;

    // A label stands to the right of its line, unless it would be cut off there.
    Object.assign(ctx, { fillStyle: colour("ink"), font: `${11 * devicePixelRatio}px system-ui`, textAlign: "left" });
    const width = ctx.measureText(event.label).width + 4 * devicePixelRatio;
    const after = Math.max(left, bbox.left) + 4 * devicePixelRatio;
    const start = after + width > bbox.left + bbox.width ? left - width : after;
    if (start > free) {
      ctx.fillText(event.label, start, bbox.top + bbox.height - 14 * devicePixelRatio);
      free = start + width;
    }
  }
}

/** A triangle hangs from the top for each quake. @param {Plot} plot @param {number[]} starts */
function markQuakes(plot, starts) {
  const { ctx, bbox } = plot;
  ctx.fillStyle = colour("ink");
  ctx.beginPath();
  for (const start of starts) {
    const left = plot.valToPos(start, "x", true);
    ctx.moveTo(left - 3.5 * devicePixelRatio, bbox.top);
    ctx.lineTo(left + 3.5 * devicePixelRatio, bbox.top);
    ctx.lineTo(left, bbox.top + 9 * devicePixelRatio);
  }

  ctx.fill();
}

/** The time that the reader has chosen. @param {Plot} plot @param {number} time */
function markTime(plot, time) {
  plot.ctx.fillStyle = colour("purple");
  plot.ctx.fillRect(plot.valToPos(time, "x", true) - devicePixelRatio, plot.bbox.top, 2 * devicePixelRatio, plot.bbox.height);
}
