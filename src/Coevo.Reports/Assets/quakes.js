/* global part, readable */
/* exported QuakeTour */
// The buttons that jump from one quake of a run to the next.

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
