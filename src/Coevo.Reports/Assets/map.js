/* exported PatchMap */
/* global part, element, readable, nearest */
// The map of the patches. A report has a slider for the time, and the live page shows the present.

class PatchMap {
  /** @param {MapPlaces} places */
  constructor(places) {
    this.places = places;
    this.canvas = /** @type {HTMLCanvasElement} */ (part("#map"));
    this.slider = /** @type {HTMLInputElement | null} */ (document.querySelector("#map-time"));
    this.layers = /** @type {HTMLSelectElement} */ (part("#map-layer"));
    /** @type {MapTimes} */
    this.times = { species: [], frames: [] };
    /** A species keeps its colour from one frame of the live page to the next. @type {Map<string, number>} */
    this.hues = new Map();
    /** The lowest value of each measure so far, and the highest. @type {Map<string, number[]>} */
    this.ranges = new Map();
    /** @type {number | null} */
    this.pointed = null;
    this.isHeld = false;

    // A torus has one pixel for each patch, which the style sheet enlarges.
    const { width, height } = places;
    this.pixels = places.isTorus ? 1 : 1600 / Math.max(width, 1.5 * height);
    Object.assign(this.canvas, { width: Math.round(width * this.pixels), height: Math.round(height * this.pixels) });
    part(".chart").style.maxWidth = `${Math.min(62, 1.8 + (26 * width) / Math.max(height, places.isTorus ? 1 : 14))}rem`;
    part("#map-caption").textContent = places.caption;
    this.layers.onchange = () => this.draw();
    this.canvas.onpointermove = (event) => this.isHeld || this.choose(this.patchAt(event), false);
    this.canvas.onclick = (event) => this.choose(this.patchAt(event), !this.isHeld || this.patchAt(event) !== this.pointed);
    this.canvas.onkeydown = (event) => this.walk(event);
    if (places.isTorus) this.numberSides();
  }

  /** @param {MapTimes} times */
  show(times) {
    this.times = times;
    for (const name of times.species) if (!this.hues.has(name)) this.hues.set(name, this.hues.size);
    for (const name of Object.keys(times.frames[0].measures)) {
      if (!this.ranges.has(name)) this.layers.append(element("option", { value: name }, [name]));
      const values = [...(this.ranges.get(name) ?? []), ...times.frames.flatMap((frame) => frame.measures[name])];
      const known = values.filter((value) => value !== null);
      this.ranges.set(name, known.length ? [known.reduce((a, b) => Math.min(a, b)), known.reduce((a, b) => Math.max(a, b))] : []);
    }
    if (this.slider) this.prepareSlider(this.slider);
    this.draw();
  }

  numberSides() {
    const { width, height } = this.places;
    /** @param {number} count @param {number} most */
    const spread = (count, most) => [...Array(count).keys()].filter((i) => i % Math.ceil(count / most) === 0);
    const columns = spread(width, 12).map((x) => mapTick(`left: ${(100 * (x + 0.5)) / width}%; translate: -50%`, x));
    const rows = spread(height, 8).map((y) => mapTick(`bottom: ${(100 * (y + 0.5)) / height}%; translate: 0 50%`, y));
    part("#map-columns").append(...columns);
    part("#map-rows").append(...rows);
  }

  /** It runs evenly through the generations, and a key moves it by one frame. @param {HTMLInputElement} slider */
  prepareSlider(slider) {
    const times = this.times.frames.map((frame) => frame.generation);
    const [first, last] = [times[0], times[times.length - 1]];
    Object.assign(slider, { min: first, max: last, value: last });
    slider.oninput = () => this.draw();
    slider.onkeydown = (event) => {
      const step = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1 }[event.key];
      if (!step) return;

      event.preventDefault();
      slider.valueAsNumber = times[nearest(times, slider.valueAsNumber) + step] ?? slider.valueAsNumber;
      this.draw();
    };
    for (const share of last > first ? [0, 50, 100] : [0]) {
      const generation = Math.round(first + (share / 100) * (last - first));
      part("#map-scale").append(mapTick(`left: ${share}%; translate: -${share}%`, generation));
    }
  }

  get frame() {
    const { frames } = this.times;
    return frames[nearest(frames.map((frame) => frame.generation), this.slider?.valueAsNumber ?? 0)];
  }

  draw() {
    const { x, y, height, isTorus } = this.places;
    const layer = this.layers.value;
    const values = layer === "" ? this.frame.dominant : this.frame.measures[layer];
    const { shade, key } = layer === "" ? this.bySpecies(this.frame.dominant) : this.byAmount(layer);
    const pen = /** @type {CanvasRenderingContext2D} */ (this.canvas.getContext("2d"));
    pen.reset();
    pen.setTransform(this.pixels, 0, 0, -this.pixels, 0, height * this.pixels);
    this.drawRoutes(pen);
    values.forEach((value, patch) => {
      pen.fillStyle = value === null ? "#222" : shade(value);
      pen.beginPath();
      pen.roundRect(x[patch] - 0.5, y[patch] - 0.5, 1, 1, isTorus ? 0 : 0.5);
      pen.fill();
    });
    if (!isTorus && x.length <= 24) this.drawNames(pen);
    part("#map-generation").textContent = `generation ${readable(this.frame.generation)}`;
    part("#map-key").replaceChildren(
      ...key.map(([value, label]) => element("span", {}, [element("i", { style: `background: ${shade(value)}` }), label])),
    );
    this.describe();
  }

  /** @param {CanvasRenderingContext2D} pen */
  drawRoutes(pen) {
    const { x, y, links } = this.places;
    const drawn = new Set(links.map(([from, to]) => from * x.length + to));
    pen.strokeStyle = "#8889";
    for (const [from, to, share] of links) {
      pen.lineWidth = 0.03 + 0.12 * share;
      pen.beginPath();
      pen.moveTo(x[from], y[from]);
      pen.lineTo(x[to], y[to]);
      if (!drawn.has(to * x.length + from)) {
        const back = Math.atan2(y[from] - y[to], x[from] - x[to]);
        const [tipX, tipY] = [(x[from] + x[to]) / 2, (y[from] + y[to]) / 2];
        for (const side of [-0.5, 0.5]) {
          pen.moveTo(tipX, tipY);
          pen.lineTo(tipX + 0.35 * Math.cos(back + side), tipY + 0.35 * Math.sin(back + side));
        }
      }
      pen.stroke();
    }
  }

  /** A name that would cover another is left out. @param {CanvasRenderingContext2D} pen */
  drawNames(pen) {
    const { x, y, width, height, names } = this.places;
    const size = Math.max(0.4, (11 * width) / (this.canvas.clientWidth || this.canvas.width));
    pen.resetTransform();
    pen.font = `${size * this.pixels}px sans-serif`;
    pen.fillStyle = "#888";

    /** @type {number[][]} */
    const taken = [];
    names.forEach((name, patch) => {
      const length = Math.min(pen.measureText(name).width / this.pixels, width);
      const left = Math.max(0, Math.min(x[patch] - length / 2, width - length));
      const base = Math.max(0.8 * size, height - y[patch] - 0.62);
      if (taken.some(([from, to, line]) => from < left + length && left < to && Math.abs(line - base) < size)) return;

      taken.push([left, left + length, base]);
      pen.fillText(name, left * this.pixels, base * this.pixels, length * this.pixels);
    });
  }

  /** Hues a golden angle apart, at three levels of lightness. The key names the most widespread. @param {number[]} places */
  bySpecies(places) {
    const shade = (/** @type {number} */ place) => {
      const hue = this.hues.get(this.times.species[place]);
      return hue === undefined ? "#222" : `oklch(${[0.6, 0.8, 0.7][hue % 3]} 0.13 ${(245 + 137.5 * hue) % 360})`;
    };
    const widespread = [...Map.groupBy(places, (place) => place)].sort((a, b) => b[1].length - a[1].length).slice(0, 8);
    /** @type {[number, string][]} */
    const key = widespread.map(([place]) => [place, this.times.species[place] ?? "empty"]);
    return { shade, key };
  }

  /** One scale serves all times, so that they can be compared. @param {string} layer */
  byAmount(layer) {
    const [low = 0, high = 0] = this.ranges.get(layer) ?? [];
    const shade = (/** @type {number} */ value) => {
      const share = high > low ? (value - low) / (high - low) : 0.5;
      return `oklch(${0.34 + 0.56 * share} ${0.12 + 0.05 * share} ${310 - 205 * share})`;
    };
    const marks = new Set([0, 0.25, 0.5, 0.75, 1].map((share) => low + share * (high - low)));
    /** @type {[number, string][]} */
    const key = [...marks].map((value) => [value, readable(value)]);
    return { shade, key };
  }

  /** @param {MouseEvent} event */
  patchAt(event) {
    const { x, y, width, height } = this.places;
    const box = this.canvas.getBoundingClientRect();
    const across = (width * (event.clientX - box.left)) / box.width;
    const up = (height * (box.bottom - event.clientY)) / box.height;
    const distances = x.map((_, patch) => Math.hypot(x[patch] - across, y[patch] - up));
    return distances.indexOf(Math.min(...distances));
  }

  /** The keys move over a torus, and otherwise through the table of patches. @param {KeyboardEvent} event */
  walk(event) {
    const { isTorus, names } = this.places;
    const step = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowDown: [0, -1], ArrowUp: [0, 1] }[event.key];
    if (!step) return;
    event.preventDefault();
    const width = isTorus ? this.places.width : names.length;
    const height = names.length / width;
    const [column, row] = [(this.pointed ?? 0) % width, Math.floor((this.pointed ?? 0) / width)];
    const across = isTorus ? step[0] : step[0] + step[1];
    this.choose(((row + step[1] + height) % height) * width + ((column + across + width) % width), true);
  }

  /** @param {number} patch @param {boolean} isHeld */
  choose(patch, isHeld) {
    const { x, y, width, height } = this.places;
    this.pointed = patch;
    this.isHeld = isHeld;
    part("#map-held").hidden = !isHeld;
    Object.assign(part("#map-held").style, {
      left: `${(100 * (x[patch] - 0.5)) / width}%`,
      bottom: `${(100 * (y[patch] - 0.5)) / height}%`,
      width: `${100 / width}%`,
      height: `${100 / height}%`,
    });
    this.describe();
  }

  describe() {
    const { frame, pointed: patch } = this;
    if (patch === null || !frame) return;
    const name = this.places.names[patch];
    const { population, richness, diversity, ...others } = frame.measures;
    const number = (/** @type {(number | null)[]} */ values) => readable(values[patch] ?? 0);
    const census =
      frame.dominant[patch] < 0
        ? "empty"
        : `${number(population)} individuals of ${number(richness)} species, ` +
          `diversity ${number(diversity)}, most of ${this.times.species[frame.dominant[patch]]}`;
    const rest = Object.entries(others)
      .filter(([, values]) => values[patch] !== null)
      .map(([measure, values]) => `; ${measure} ${number(values)}`);
    const command = `coevo community DIR ${PatchMap.option(name)} --at ${frame.generation}`;
    part("#map-patch").replaceChildren(
      `Patch ${name}: ${census}${rest.join("")}.`,
      ...(this.slider && frame.dominant[patch] >= 0 ? [" ", element("code", {}, [command])] : []),
    );
  }

  /** The option that chooses a patch, which a shell reads as text whatever the name holds. @param {string} name */
  static option(name) {
    return /^\w[\w.,-]*$/.test(name) ? `--patch ${name}` : `--patch='${name.replaceAll("'", "'\\''")}'`;
  }
}

/** @param {string} style @param {number} value */
function mapTick(style, value) {
  return element("span", { style }, [readable(value)]);
}
