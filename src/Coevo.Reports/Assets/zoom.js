/* global Pane, part, readable */
/* exported ZoomingFigures */
// Figures that share their stretch of time, and the buttons that zoom it.

class ZoomingFigures {
  /**
   * @param {FigureData} data
   * @param {string} prefix Starts the identifiers of its buttons.
   * @param {Partial<PaneOptions>} options What to draw besides the curves and the events, and what a click does.
   */
  constructor(data, prefix, options) {
    this.data = data;
    this.range = part(`#${prefix}range`);
    /** @type {View} */
    this.view = { from: data.from, to: data.to, isLog: data.isLog };
    /** The buttons keep this time in view. */
    this.pivot = NaN;
    this.panes = data.panes.map((look, i) => {
      const pane = new Pane(part(`#pane-${look.name}`), look, this.view, {
        height: look.curves.some((curve) => curve.mark === "line") ? 150 : 260,
        ...options,
        group: `${prefix}time`,
        namesTime: look.isDetail !== data.panes[i + 1]?.isDetail,
        namesEvents: i === 0,
        events: () => data.events,
        onDrag: (from, to) => this.zoom(from, to),
      });
      pane.show(look.curves.map((curve) => ({ ...curve, times: runningSums(curve.steps) })));
      pane.plot.over.addEventListener("dblclick", () => this.showAll());
      return pane;
    });

    part(`#${prefix}zoom-in`).onclick = () => this.move(0, 0.4);
    part(`#${prefix}zoom-out`).onclick = () => this.move(0, 2.5);
    part(`#${prefix}earlier`).onclick = () => this.move(-0.5, 1);
    part(`#${prefix}later`).onclick = () => this.move(0.5, 1);
    part(`#${prefix}whole`).onclick = () => this.showAll();
    this.showAll();
  }

  /** Where a time lies along the axis. @param {number} time */
  placeOf(time) {
    return this.view.isLog ? Math.log(time) : time;
  }

  /** @param {number} place */
  timeAt(place) {
    return this.view.isLog ? Math.exp(place) : place;
  }

  showAll() {
    this.zoom(this.data.from, this.data.to);
  }

  /** @param {number} shift In widths of the view. @param {number} factor */
  move(shift, factor) {
    const [from, to, chosen] = [this.view.from, this.view.to, this.pivot].map((time) => this.placeOf(time));
    const pivot = chosen > from && chosen < to ? chosen : (from + to) / 2;
    const start = pivot - (pivot - from) * factor + shift * (to - from);
    this.zoom(this.timeAt(start), this.timeAt(start + (to - from) * factor));
  }

  /** The view stays inside the run. @param {number} start @param {number} end */
  zoom(start, end) {
    const [from, to, first, last] = [start, end, this.data.from, this.data.to].map((time) => this.placeOf(time));
    const width = Math.min(Math.max(to - from, this.view.isLog ? 1 : 16), last - first);
    const left = Math.max(first, Math.min(from, last - width));
    this.view.from = this.timeAt(left);
    this.view.to = this.timeAt(left + width);
    for (const pane of this.panes) pane.move();
    this.range.textContent = `generations ${readable(Math.round(this.view.from))} to ${readable(Math.round(this.view.to))}`;
  }

  redraw() {
    for (const pane of this.panes) pane.redraw();
  }
}

/** @param {number[]} steps */
function runningSums(steps) {
  let sum = 0;
  return steps.map((step) => (sum += step));
}
