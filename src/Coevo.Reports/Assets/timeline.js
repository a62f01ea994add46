/* global uPlot, part, element, readable, colour, describeCommunity, PatchMap, QuakeTour, markQuakes */
// The linked figures along a run: zooming, and choosing a time.

/** @typedef {InstanceType<typeof uPlot>} Plot */
/** @typedef {Curve & { times: number[] }} TimedCurve */

class Timeline {
  /** @param {RunData} data */
  constructor(data) {
    this.data = data;
    this.from = data.from;
    this.to = data.to;
    this.chosen = data.moments.length - 1;
    /** @type {Plot[]} */
    this.plots = [];
    for (const pane of data.panes) this.plots.push(this.plot(pane));

    this.tour = new QuakeTour(data.quakes, (quake) => this.showQuake(quake));
    part("#zoom-in").onclick = () => this.move(0, 0.4);
    part("#zoom-out").onclick = () => this.move(0, 2.5);
    part("#earlier").onclick = () => this.move(-0.5, 1);
    part("#later").onclick = () => this.move(0.5, 1);
    part("#whole").onclick = () => this.zoom(-Infinity, Infinity);
    matchMedia("(prefers-color-scheme: dark)").onchange = () => this.redraw();
    new ResizeObserver(() => {
      for (const plot of this.plots) plot.setSize({ width: part(".panes").clientWidth, height: plot.height });
    }).observe(part(".panes"));
    this.zoom(this.from, this.to);
    this.choose(this.chosen);
    this.tour.leave(-Infinity);
  }

  /** @param {Pane} pane */
  plot(pane) {
    const curves = pane.curves.map((curve) => {
      let time = 0;
      return { ...curve, times: curve.steps.map((step) => (time += step)) };
    });
    const lines = curves.filter((curve) => curve.mark === "line" || curve.mark === "extremes");
    const drawnByHand = curves.filter((curve) => !lines.includes(curve));
    const highest = drawnByHand.flatMap((curve) => curve.values).reduce((a, b) => Math.max(a, b), -Infinity);
    const readouts = this.legend(
      pane,
      curves.filter((curve) => curve.mark !== "extremes"),
    );
    const axis = {
      stroke: () => colour("faint"),
      font: "12px system-ui, sans-serif",
      labelFont: "12px system-ui, sans-serif",
      labelSize: 16,
      grid: { show: false },
      ticks: { stroke: () => colour("rule"), size: 5, width: 1 },
      border: { show: true, stroke: () => colour("rule"), width: 1 },
      values: (/** @type {Plot} */ _, /** @type {number[]} */ ticks) => tickLabels(ticks),
    };
    const last = pane === this.data.panes.at(-1);
    const plot = new uPlot(
      {
        width: part(".panes").clientWidth,
        height: (lines.length > 0 ? 150 : 260) + (last ? 16 : 0),
        padding: [8, 20, 0, 0],
        legend: { show: false },
        cursor: { sync: { key: "time" }, y: false, points: { show: false }, drag: { setScale: false, dist: 4 } },
        scales: {
          x: { time: false, range: () => [this.from, this.to] },
          y: {
            range: (_, low, high) =>
              lines.length > 0
                ? uPlot.rangeNum(low ?? 0, Math.max(high ?? 1, highest), 0.05, true)
                : [-0.03 * highest, 1.03 * highest || 1],
          },
        },
        axes: [
          { ...axis, size: 26, space: 80, ...(last ? { label: "generation" } : {}) },
          { ...axis, size: 52, space: 26, label: pane.label },
        ],
        series: [
          {},
          ...lines.map((curve) => ({
            stroke: () => colour(curve.colour),
            alpha: curve.mark === "line" ? 1 : 0.3,
            spanGaps: true,
            points: { size: 3 },
          })),
        ],
        hooks: {
          drawClear: [(self) => lines.length > 0 && within(self, () => this.shade(self))],
          draw: [(self) => within(self, () => this.decorate(self, drawnByHand))],
          setSelect: [(self) => this.zoomToSelection(self)],
          setCursor: [(self) => readouts(self)],
        },
      },
      lines.length > 0 ? uPlot.join(lines.map((curve) => [curve.times, curve.values])) : [[this.from, this.to]],
      part(`#pane-${pane.name} .plot`),
    );

    let pressed = 0;
    plot.over.addEventListener("mousedown", (event) => (pressed = event.clientX));
    plot.over.addEventListener("dblclick", () => this.zoom(-Infinity, Infinity));
    plot.over.addEventListener("mouseup", (event) => {
      if (Math.abs(event.clientX - pressed) < 4) {
        const time = plot.posToVal(event.clientX - plot.over.getBoundingClientRect().left, "x");
        this.choose(
          nearest(
            this.data.moments.map((moment) => moment.generation),
            time,
          ),
        );
        if (getComputedStyle(part("#community")).position === "static") part("#community").scrollIntoView({ behavior: "smooth" });
      }
    });
    return plot;
  }

  /** Returns what writes the values under the pointer into the legend. @param {Pane} pane @param {TimedCurve[]} curves */
  legend(pane, curves) {
    const values = curves.map(() => element("output", {}));
    part(`#pane-${pane.name} .legend`).append(
      ...curves.map((curve, i) =>
        element("span", {}, [element("i", { style: `background: var(--${curve.colour})` }), `${curve.label} `, values[i]]),
      ),
    );
    return (/** @type {Plot} */ plot) => {
      const left = plot.cursor.left ?? -1;
      curves.forEach((curve, i) => {
        const shown = left >= 0 && curve.mark === "line" && innerWidth > 700;
        values[i].textContent = shown ? readable(curve.values[nearest(curve.times, plot.posToVal(left, "x"))]) : "";
      });
    };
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

  /** A line where each event begins, and a bar for as long as it lasts. The first figure names them. @param {Plot} plot */
  markEvents(plot) {
    const { ctx, bbox } = plot;
    const isFirst = plot.root.closest("figure") === part(".panes figure");
    let free = -Infinity;
    for (const event of this.data.events) {
      const [left, right] = [event.from, event.to].map((time) => Math.round(plot.valToPos(time, "x", true)));
      ctx.fillStyle = colour("orange");
      ctx.fillRect(left, bbox.top, devicePixelRatio, bbox.height);
      ctx.fillRect(left, bbox.top + bbox.height - 4 * devicePixelRatio, right - left, 4 * devicePixelRatio);
      const start = Math.max(left, bbox.left) + 4 * devicePixelRatio;
      if (isFirst && right >= bbox.left && start > free) {
        Object.assign(ctx, { fillStyle: colour("ink"), font: `${11 * devicePixelRatio}px system-ui`, textAlign: "left" });
        ctx.fillText(event.label, start, bbox.top + bbox.height - 14 * devicePixelRatio);
        free = start + ctx.measureText(event.label).width;
      }
    }
  }

  /** Draws the lines of species, thresholds and the chosen time. @param {Plot} plot @param {TimedCurve[]} curves */
  decorate(plot, curves) {
    for (const curve of curves) {
      plot.ctx.fillStyle = colour(curve.colour);
      const height = (curve.mark === "strokes" ? 2 : 1) * devicePixelRatio;
      for (let i = 0; i < curve.times.length; i += 2) {
        const [left, right] = [i, i + 1].map((end) => plot.valToPos(curve.times[end], "x", true));
        const top = Math.round(plot.valToPos(curve.values[i], "y", true) - height / 2);
        plot.ctx.fillRect(left, top, Math.max(right - left, devicePixelRatio), height);
      }
    }

    this.markEvents(plot);
    markQuakes(plot, this.data.quakes);
    if (this.chosen >= 0) {
      plot.ctx.fillStyle = colour("purple");
      const left = plot.valToPos(this.data.moments[this.chosen].generation, "x", true);
      plot.ctx.fillRect(left - devicePixelRatio, plot.bbox.top, 2 * devicePixelRatio, plot.bbox.height);
    }
  }

  /** The other figures mirror a selection while it is dragged, so all are cleared. @param {Plot} plot */
  zoomToSelection(plot) {
    const { left, width } = plot.select;
    if (width >= 4) {
      this.zoom(plot.posToVal(left, "x"), plot.posToVal(left + width, "x"));
      for (const other of this.plots) other.setSelect({ left: 0, top: 0, width: 0, height: 0 }, false);
    }
  }

  /** Zooming keeps the chosen time in view. @param {number} shift In widths of the view. @param {number} factor */
  move(shift, factor) {
    const width = this.to - this.from;
    const chosen = this.data.moments[this.chosen]?.generation;
    const pivot = chosen > this.from && chosen < this.to ? chosen : this.from + width / 2;
    const from = pivot - (pivot - this.from) * factor + shift * width;
    this.zoom(from, from + width * factor);
  }

  /** @param {number} from @param {number} to */
  zoom(from, to) {
    const width = Math.min(Math.max(to - from, 16), this.data.to - this.data.from);
    this.from = Math.max(this.data.from, Math.min(from, this.data.to - width));
    this.to = this.from + width;
    for (const plot of this.plots) plot.setScale("x", { min: this.from, max: this.to });
    part("#range").textContent = `generations ${readable(Math.round(this.from))} to ${readable(Math.round(this.to))}`;
  }

  /** Zooms in on it, and shows the community that follows it. @param {Quake} quake */
  showQuake(quake) {
    const end = quake.end ?? quake.start;
    const width = Math.max(Math.min(this.to - this.from, (this.data.to - this.data.from) / 16), 2 * (end - quake.start));
    this.zoom((quake.start + end - width) / 2, (quake.start + end + width) / 2);
    const after = this.data.moments.findIndex((moment) => moment.generation > end);
    this.choose(after < 0 ? this.data.moments.length - 1 : after);
  }

  /** @param {number} index */
  choose(index) {
    const moment = this.data.moments[index];
    if (moment === undefined) return;
    this.chosen = index;
    this.tour.leave(moment.generation);
    const steps = [-1, 1].map((step) => {
      const button = element("button", { type: "button", "aria-label": `${step < 0 ? "Previous" : "Next"} community` }, [
        step < 0 ? "‹" : "›",
      ]);
      button.toggleAttribute("disabled", this.data.moments[index + step] === undefined);
      button.onclick = () => this.choose(index + step);
      return button;
    });
    part("#community").replaceChildren(
      element("h3", {}, [element("span", {}, [`Generation ${readable(moment.generation)}`]), ...steps]),
      ...describeCommunity(moment, this.data.cores[moment.core]),
    );
    this.redraw();
  }

  redraw() {
    for (const plot of this.plots) plot.redraw(false, true);
  }
}

/** Draws inside the axes only. @param {Plot} plot @param {() => void} draw */
function within(plot, draw) {
  plot.ctx.save();
  plot.ctx.beginPath();
  plot.ctx.rect(plot.bbox.left, plot.bbox.top, plot.bbox.width, plot.bbox.height);
  plot.ctx.clip();
  draw();
  plot.ctx.restore();
}

/** The index of the nearest among rising times. @param {number[]} times @param {number} time */
function nearest(times, time) {
  let [low, high] = [0, times.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    [low, high] = times[middle] <= time ? [middle, high] : [low, middle];
  }

  return time - times[low] <= times[high] - time ? low : high;
}

/** As short as they can be and still differ. @param {number[]} ticks */
function tickLabels(ticks) {
  const largest = Math.max(...ticks.map(Math.abs));
  const notation = largest >= 1e15 ? "scientific" : largest >= 1e4 ? "compact" : "standard";
  return ticks.map((tick) => tick.toLocaleString("en", { notation, maximumSignificantDigits: 10 }));
}

async function showTimeline() {
  const bytes = Uint8Array.from(atob(part("#data").textContent ?? ""), (character) => character.charCodeAt(0));
  const unpacked = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  /** @type {RunData} */
  const data = await new Response(unpacked).json();
  new Timeline(data);
  if (data.map !== null) new PatchMap(data.map);
}

showTimeline();
