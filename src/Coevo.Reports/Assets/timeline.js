/* global part, readable, colour, describeCommunity, QuakeTour, ZoomingFigures, markQuakes, markTime */
/* exported Timeline */
// The figures along one run, and the choice of a time whose community is shown beside them.

class Timeline {
  /** @param {RunData} data */
  constructor(data) {
    this.data = data;
    this.times = data.moments.map((moment) => moment.generation);
    this.chosen = data.moments.length - 1;
    this.beforeClick = this.chosen;
    const quakes = data.quakes.map((quake) => quake.start);
    this.figures = new ZoomingFigures(data.figures, "", {
      below: (plot) => this.shade(plot),
      above: (plot) => {
        markQuakes(plot, quakes);
        if (this.chosen >= 0) markTime(plot, this.times[this.chosen]);
      },
      onClick: (time) => this.click(time),
    });

    // A double click only zooms out, so it takes back what its first click has done.
    for (const pane of this.figures.panes) pane.plot.over.addEventListener("dblclick", () => this.choose(this.beforeClick));
    part("#previous-community").onclick = () => this.choose(this.chosen - 1);
    part("#next-community").onclick = () => this.choose(this.chosen + 1);
    this.tour = new QuakeTour(data.quakes, (quake) => this.showQuake(quake));
    this.choose(this.chosen);
    this.tour.leave(-Infinity);
  }

  /** Each active spell leaves a gap of at least a pixel. @param {Plot} plot */
  shade(plot) {
    plot.ctx.fillStyle = colour("shade");
    for (const period of this.data.quiet) {
      const [left, right] = period.map((time) => Math.round(plot.valToPos(time, "x", true)));
      if (right - left > 4 * devicePixelRatio)
        plot.ctx.fillRect(left, plot.bbox.top, right - left - devicePixelRatio, plot.bbox.height);
    }
  }

  /** It shows the last stored community up to that time, as the option --at does. @param {number} time */
  click(time) {
    this.beforeClick = this.chosen;
    this.choose(Math.max(0, this.times.filter((stored) => stored <= time).length - 1));

    // On a narrow screen the panel is below the figures. A mouse may be about to click again, so only a finger goes there.
    const isBelow = getComputedStyle(part("#community")).position === "static";
    if (isBelow && matchMedia("(pointer: coarse)").matches) part("#community").scrollIntoView({ behavior: "smooth" });
  }

  /** Zooms in on it, and shows the community that follows it. @param {Quake} quake */
  showQuake(quake) {
    const { view, data: whole } = this.figures;
    const end = quake.end ?? quake.start;
    const width = Math.max(Math.min(view.to - view.from, (whole.to - whole.from) / 16), 2 * (end - quake.start));
    this.figures.zoom((quake.start + end - width) / 2, (quake.start + end + width) / 2);
    const after = this.times.findIndex((time) => time > end);
    this.choose(after < 0 ? this.times.length - 1 : after);
  }

  /** @param {number} index */
  choose(index) {
    const moment = this.data.moments[index];
    if (moment === undefined) return;
    this.chosen = index;
    this.figures.pivot = moment.generation;
    this.tour.leave(moment.generation);

    // A button that is truly disabled would lose the focus.
    part("#previous-community").ariaDisabled = String(index === 0);
    part("#next-community").ariaDisabled = String(index === this.times.length - 1);
    part("#community-time").textContent = `Generation ${readable(moment.generation)}`;
    part("#community-facts").replaceChildren(...describeCommunity(moment, this.data.cores[moment.core], this.data.interactions));
    part("#community").hidden = false;
    this.figures.redraw();
  }
}
