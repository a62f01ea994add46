/* global part, readable, colour */
/* exported QuakeTour, markQuakes */
// The marks of quakes on a figure along a run, and the buttons that jump between them.

class QuakeTour {
  /** @param {Quake[]} quakes @param {(quake: Quake) => void} show */
  constructor(quakes, show) {
    this.quakes = quakes;
    this.show = show;
    /** The generation from which the next jump starts. */
    this.place = -Infinity;
    if (quakes.length > 0) {
      // After the last comes the first again.
      const later = () => quakes.findIndex((quake) => quake.start > this.place);
      const earlier = () => quakes.filter((quake) => quake.start < this.place).length - 1;
      part("#next-quake").onclick = () => this.visit(Math.max(0, later()));
      part("#previous-quake").onclick = () => this.visit((earlier() + quakes.length) % quakes.length);
    }
  }

  /** The reader has chosen another time. @param {number} generation */
  leave(generation) {
    this.place = generation;
    if (this.quakes.length > 0) part("#quake").textContent = "";
  }

  /** @param {number} index */
  visit(index) {
    const quake = this.quakes[index];
    this.show(quake);
    this.place = quake.start;
    const outcome = quake.end === null ? "all died out" : `${readable(quake.before)} to ${readable(quake.after)} individuals`;
    part("#quake").textContent =
      `Quake ${readable(index + 1)} of ${readable(this.quakes.length)}, in generation ${readable(quake.start)}: ` +
      `${outcome}, ${readable(quake.lost)} species lost.`;
  }
}

/** A triangle hangs from the top for each. @param {Plot} plot @param {Quake[]} quakes */
function markQuakes(plot, quakes) {
  const { ctx, bbox } = plot;
  ctx.fillStyle = colour("ink");
  ctx.beginPath();
  for (const quake of quakes) {
    const left = plot.valToPos(quake.start, "x", true);
    ctx.moveTo(left - 3.5 * devicePixelRatio, bbox.top);
    ctx.lineTo(left + 3.5 * devicePixelRatio, bbox.top);
    ctx.lineTo(left, bbox.top + 9 * devicePixelRatio);
  }

  ctx.fill();
}
