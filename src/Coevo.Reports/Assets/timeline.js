/* global part, element, readable, describeCommunity, QuakeTour, ZoomingFigures, markQuakes, markTime */
/* exported Timeline */
// The figures along one run, and the choice of a time or a quake whose community is shown beside them.

class Timeline {
  /** @param {RunData} data */
  constructor(data) {
    this.data = data;
    this.times = data.moments.map((moment) => moment.generation);
    this.chosen = data.moments.length - 1;
    this.beforeClick = this.chosen;

    /** The time of the community that is shown, if one is. */
    this.shown = NaN;
    this.tour = new QuakeTour(data.quakes, (quake) => this.showQuake(quake));
    const starts = data.quakes.map((quake) => quake.start);
    this.figures = new ZoomingFigures(data.figures, "", {
      above: (plot) => {
        markQuakes(plot, starts, this.tour.current);
        if (!Number.isNaN(this.shown)) markTime(plot, this.shown);
      },
      onClick: (time) => this.click(time),
    });

    // A double click only zooms out, so it takes back what its first click has done.
    for (const pane of this.figures.panes) pane.plot.over.addEventListener("dblclick", () => this.choose(this.beforeClick));

    // The choice can lie between two communities, if none was stored after a quake.
    part("#previous-community").onclick = () => this.choose(Math.ceil(this.chosen) - 1);
    part("#next-community").onclick = () => this.choose(Math.floor(this.chosen) + 1);
    this.choose(this.chosen);
    this.tour.leave(-Infinity);
  }

  /** It shows the last stored community up to that time, as the option --at does. @param {number} time */
  click(time) {
    this.beforeClick = this.chosen;
    this.choose(Math.max(0, this.times.filter((stored) => stored <= time).length - 1));
  }

  /** Zooms in on it, and shows its own successor or no community at all. @param {Quake} quake */
  showQuake(quake) {
    const { view, data: whole } = this.figures;
    const end = quake.end ?? quake.start;
    const width = Math.min(view.to - view.from, (whole.to - whole.from) / 16, 8 * ((quake.until ?? end) - quake.since));
    const reach = Math.max(width / 2, end - quake.start);
    this.figures.zoom((quake.start + end) / 2 - reach, (quake.start + end) / 2 + reach);

    // The second snapshot of a community is the first whose core is its own.
    const own = this.times.filter((time) => time >= end && time <= (quake.until ?? -1)).slice(0, 2);
    if (own.length > 0) {
      this.show(this.times.indexOf(own[own.length - 1]));
      return;
    }

    this.chosen = this.times.filter((time) => time < end).length - 0.5;
    const lifetime = `${readable(end)} to ${readable(quake.until)}`;
    const lacking = element("p", {}, [`The page holds no snapshot from the generations ${lifetime}, in which it lasted.`]);
    if (quake.end === null) this.fill("No successor", NaN, []);
    else this.fill("The new community", NaN, [lacking]);
  }

  /** @param {number} index */
  choose(index) {
    if (this.times[index] === undefined) return;

    this.tour.leave(this.times[index]);
    this.show(index);
  }

  /** @param {number} index */
  show(index) {
    const moment = this.data.moments[index];
    this.chosen = index;
    const facts = describeCommunity(moment, this.data.cores[moment.core], this.data.interactions);
    this.fill(`Generation ${readable(moment.generation)}`, moment.generation, facts);
  }

  /** @param {string} heading @param {number} time @param {Node[]} facts */
  fill(heading, time, facts) {
    this.shown = time;
    this.figures.pivot = this.tour.current?.start ?? time;

    // A button that is truly disabled would lose the focus.
    part("#previous-community").ariaDisabled = String(this.chosen <= 0);
    part("#next-community").ariaDisabled = String(this.chosen >= this.times.length - 1);
    part("#community-time").textContent = heading;
    part("#community-facts").replaceChildren(...facts);
    part("#community").hidden = false;
    this.figures.redraw();
  }
}
