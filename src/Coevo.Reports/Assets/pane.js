/* global uPlot, element, colour, markEvents, shadePeriods, nameAt, followFingers, showTooltip */
/* exported Pane, nearest */
// One figure along the time, with its axes, its legend and its curves. The report and the live page both draw with it.

class Pane {
  /** @param {HTMLElement} figure @param {PaneLook} look @param {View} view @param {PaneOptions} options */
  constructor(figure, look, view, options) {
    this.view = view;
    /** @type {TimedCurve[]} */
    this.curves = look.curves.map((curve) => ({ ...curve, times: [], values: [] }));
    this.lowest = look.hasZero ? 0 : Infinity;
    this.highest = options.highest ?? -Infinity;
    this.hasLines = this.curves.some(isLine);
    figure.querySelector(".legend")?.append(...this.legend());

    const frame = /** @type {HTMLElement} */ (figure.querySelector(".plot"));
    const axis = {
      stroke: () => colour("faint"),
      font: "12px system-ui, sans-serif",
      labelFont: "12px system-ui, sans-serif",
      labelSize: 16,
      grid: { show: false },
      ticks: { stroke: () => colour("rule"), size: 5, width: 1 },
      border: { show: true, stroke: () => colour("rule"), width: 1 },
      values: (/** @type {Plot} */ _, /** @type {(number | null)[]} */ ticks) => tickLabels(ticks),
    };
    this.plot = new uPlot(
      {
        width: frame.clientWidth || 300,
        height: options.height + (options.namesTime ? 16 : 0),
        padding: [8, 20, 0, 0],
        legend: { show: false },
        cursor: {
          sync: { key: options.group },
          y: false,
          points: { show: false },
          drag: { setScale: false, dist: 4, x: options.onDrag !== undefined },
        },
        scales: {
          x: { time: false, distr: view.isLog ? 3 : 1, range: () => [view.from, view.to] },
          y: {
            range: (_, low, high) =>
              this.hasLines
                ? uPlot.rangeNum(look.hasZero ? 0 : (low ?? 0), Math.max(high ?? 1, this.highest), 0.05, true)
                : withMargin(this.lowest, this.highest),
          },
        },
        axes: [
          { ...axis, size: 26, space: view.isLog ? 30 : 80, ...(options.namesTime ? { label: "generation" } : {}) },
          { ...axis, size: 52, space: 26, label: look.label },
        ],
        series: [
          {},
          ...this.curves.filter(isLine).map((curve) => ({
            stroke: () => colour(curve.colour),
            alpha: curve.mark === "line" ? 1 : 0.3,
            spanGaps: true,
            points: { size: 3 },
          })),
        ],
        hooks: {
          drawClear: [(plot) => within(plot, () => shadePeriods(plot, look.shaded ?? []))],
          draw: [
            (plot) => within(plot, () => this.drawByHand(plot)),
            (plot) => within(plot, () => markEvents(plot, options.events(), options.namesEvents)),
            (plot) => within(plot, () => options.above?.(plot)),
          ],
          setSelect: [
            (plot) => {
              const { left, width } = plot.select;
              if (width >= 4) options.onDrag?.(plot.posToVal(left, "x"), plot.posToVal(left + width, "x"));
            },
          ],
        },
      },
      [[], ...this.curves.filter(isLine).map(() => [])],
      frame,
    );

    let pressed = 0;
    const over = this.plot.over;
    over.addEventListener("mousedown", (event) => (pressed = event.clientX));
    over.addEventListener("mouseup", (event) => {
      const time = this.plot.posToVal(event.clientX - over.getBoundingClientRect().left, "x");
      if (Math.abs(event.clientX - pressed) < 4 && event.detail < 2) options.onClick?.(time);
    });
    for (const type of /** @type {const} */ (["pointermove", "pointerdown"])) {
      over.addEventListener(type, (event) => showTooltip(nameAt(this.plot, this.curves, options.events(), event), event));
    }
    if (options.onDrag) followFingers(this.plot, options.onDrag);
    new ResizeObserver(() => this.plot.setSize({ width: frame.clientWidth || 300, height: this.plot.height })).observe(frame);
    matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => this.redraw());
  }

  legend() {
    return this.curves.flatMap((curve) => {
      const symbol = element("i", { class: curve.mark, style: `color: var(--${curve.colour})` });
      const hasKey = curve.mark !== "extremes" && curve.label !== "";
      return hasKey ? element("span", {}, [symbol, curve.label]) : [];
    });
  }

  /** @param {CurvePoints[]} points One for each curve. */
  show(points) {
    this.curves.forEach((curve, i) => Object.assign(curve, points[i]));
    for (const curve of this.curves.filter((curve) => !isLine(curve))) {
      this.lowest = curve.values.reduce((a, b) => Math.min(a, b), this.lowest);
      this.highest = curve.values.reduce((a, b) => Math.max(a, b), this.highest);
    }

    const lines = this.curves.filter(isLine);
    const times = lines[0]?.times ?? [this.view.from, this.view.to];
    this.plot.setData(
      lines.every((curve) => curve.times === times)
        ? [times, ...lines.map((curve) => curve.values)]
        : uPlot.join(lines.map((curve) => [curve.times, curve.values])),
    );
  }

  /** Follows the view, and forgets any stretch that was dragged over. */
  move() {
    this.plot.setSelect({ left: 0, top: 0, width: 0, height: 0 }, false);
    this.plot.setScale("x", { min: this.view.from, max: this.view.to });
  }

  redraw() {
    this.plot.redraw(false, true);
  }

  /** Draws what uPlot does not: strokes, thresholds, rings and bands of errors. @param {Plot} plot */
  drawByHand(plot) {
    for (const curve of this.curves) {
      plot.ctx.fillStyle = plot.ctx.strokeStyle = colour(curve.colour);
      if (curve.errors) drawBand(plot, curve, curve.errors);
      if (curve.mark === "rings") drawRings(plot, curve);
      if (curve.mark === "strokes" || curve.mark === "dashes") drawStrokes(plot, curve);
    }
  }
}

/** @param {CurveLook} curve */
function isLine(curve) {
  return curve.mark === "line" || curve.mark === "extremes";
}

/** Each two points are the ends of a level stroke. @param {Plot} plot @param {TimedCurve} curve */
function drawStrokes(plot, curve) {
  const height = (curve.mark === "strokes" ? 2 : 1) * devicePixelRatio;
  for (let i = 0; i < curve.times.length; i += 2) {
    const left = plot.valToPos(curve.times[i], "x", true);
    const right = plot.valToPos(curve.times[i + 1], "x", true);
    const top = Math.round(plot.valToPos(curve.values[i], "y", true) - height / 2);
    if (right >= plot.bbox.left) plot.ctx.fillRect(left, top, Math.max(right - left, devicePixelRatio), height);
  }
}

/** @param {Plot} plot @param {TimedCurve} curve */
function drawRings(plot, curve) {
  plot.ctx.lineWidth = 2 * devicePixelRatio;
  curve.times.forEach((time, i) => {
    plot.ctx.beginPath();
    plot.ctx.arc(plot.valToPos(time, "x", true), plot.valToPos(curve.values[i], "y", true), 5 * devicePixelRatio, 0, 2 * Math.PI);
    plot.ctx.stroke();
  });
}

/** @param {Plot} plot @param {TimedCurve} curve @param {number[]} errors */
function drawBand(plot, curve, errors) {
  /** @param {number} side */
  const edge = (side) => curve.times.map((time, i) => [time, curve.values[i] + side * errors[i]]);
  plot.ctx.beginPath();
  for (const [time, value] of [...edge(1), ...edge(-1).reverse()]) {
    plot.ctx.lineTo(plot.valToPos(time, "x", true), plot.valToPos(value, "y", true));
  }

  plot.ctx.globalAlpha = 0.2;
  plot.ctx.fill();
  plot.ctx.globalAlpha = 1;
}

/** Draws inside the axes only. @param {Plot} plot @param {() => unknown} draw */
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

const tickFormats = /** @type {const} */ (["standard", "compact", "scientific"]).map(
  (notation) => new Intl.NumberFormat("en", { notation, maximumSignificantDigits: 10 }),
);

/** As short as they can be and still differ. A logarithmic axis leaves some ticks out. @param {(number | null)[]} ticks */
function tickLabels(ticks) {
  const largest = Math.max(...ticks.map((tick) => Math.abs(tick ?? 0)));
  const format = tickFormats[[1e4, 1e15].filter((least) => largest >= least).length];
  return ticks.map((tick) => (tick === null ? "" : format.format(tick)));
}

/** The ends of an axis that shows these values, or none. @param {number} low @param {number} high @returns {[number, number]} */
function withMargin(low, high) {
  const margin = 0.03 * (high - low) || 1;
  return low <= high ? [low - margin, high + margin] : [0, 1];
}
