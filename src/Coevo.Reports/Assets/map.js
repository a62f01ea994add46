/* exported PatchMap */
/* global part, element, readable */
// The map of a grid, with a slider for the time.

/** @typedef {"dominant" | "population" | "richness" | "diversity"} Layer */

class PatchMap {
  /** @param {MapData} data */
  constructor(data) {
    this.data = data;
    this.canvas = /** @type {HTMLCanvasElement} */ (part("#map"));
    this.slider = /** @type {HTMLInputElement} */ (part("#map-time"));
    this.layers = /** @type {HTMLSelectElement} */ (part("#map-layer"));
    /** @type {number | null} */
    this.pointed = null;
    this.isHeld = false;

    // One pixel for each patch, which the style sheet enlarges.
    Object.assign(this.canvas, { width: data.width, height: data.height });
    part(".chart").style.maxWidth = `${Math.min(62, 1.8 + (26 * data.width) / data.height)}rem`;
    this.slider.max = String(data.frames.length - 1);
    this.slider.value = this.slider.max;
    this.slider.oninput = this.layers.onchange = () => this.draw();
    this.canvas.onpointermove = (event) => this.isHeld || this.choose(this.patchAt(event), false);
    this.canvas.onclick = (event) => this.choose(this.patchAt(event), !this.isHeld || this.patchAt(event) !== this.pointed);
    this.canvas.onkeydown = (event) => this.walk(event);
    this.drawScales();
    this.draw();
  }

  /** The numbers of columns and rows, and the generations along the slider, which need not be evenly spaced. */
  drawScales() {
    const { width, height, frames } = this.data;
    /** @param {number} count @param {number} most */
    const spread = (count, most) => [...Array(count).keys()].filter((i) => i % Math.ceil(count / most) === 0);
    /** @param {string} style @param {number} value */
    const tick = (style, value) => element("span", { style }, [readable(value)]);
    const columns = spread(width, 12).map((x) => tick(`left: ${(100 * (x + 0.5)) / width}%; translate: -50%`, x));
    const rows = spread(height, 8).map((y) => tick(`bottom: ${(100 * (y + 0.5)) / height}%; translate: 0 50%`, y));
    part("#map-columns").append(...columns);
    part("#map-rows").append(...rows);

    const last = frames.length - 1;
    for (const frame of new Set([0, Math.round(last / 2), last])) {
      const share = (100 * frame) / Math.max(1, last);
      part("#map-scale").append(tick(`left: ${share}%; translate: -${share}%`, frames[frame].generation));
    }
  }

  get frame() {
    return this.data.frames[Number(this.slider.value)];
  }

  draw() {
    const { width, height } = this.data;
    const layer = /** @type {Layer} */ (this.layers.value);
    const values = this.frame[layer];
    const { shade, key } = layer === "dominant" ? this.bySpecies(values) : this.byAmount(layer);
    const pen = /** @type {CanvasRenderingContext2D} */ (this.canvas.getContext("2d"));
    values.forEach((value, patch) => {
      pen.fillStyle = shade(value);
      pen.fillRect(patch % width, height - 1 - Math.floor(patch / width), 1, 1);
    });
    part("#map-generation").textContent = `generation ${readable(this.frame.generation)}`;
    part("#map-key").replaceChildren(
      ...key.map(([value, label]) => element("span", {}, [element("i", { style: `background: ${shade(value)}` }), label])),
    );
    this.describe();
  }

  /** Hues a golden angle apart, at three levels of lightness. The key names the most widespread. @param {number[]} places */
  bySpecies(places) {
    const shade = (/** @type {number} */ place) =>
      place < 0 ? "#222" : `oklch(${[0.6, 0.8, 0.7][place % 3]} 0.13 ${(245 + 137.5 * place) % 360})`;
    const widespread = [...Map.groupBy(places, (place) => place)].sort((a, b) => b[1].length - a[1].length).slice(0, 8);
    /** @type {[number, string][]} */
    const key = widespread.map(([place]) => [place, this.data.species[place] ?? "empty"]);
    return { shade, key };
  }

  /** One scale serves all times, so that they can be compared. @param {Layer} layer */
  byAmount(layer) {
    const most = this.data.frames.flatMap((frame) => frame[layer]).reduce((a, b) => Math.max(a, b), 1);
    const shade = (/** @type {number} */ value) =>
      `oklch(${0.28 + (0.64 * value) / most} ${0.12 + (0.05 * value) / most} ${310 - (205 * value) / most})`;
    /** @type {[number, string][]} */
    const key = [0, 0.25, 0.5, 0.75, 1].map((share) => [share * most, readable(share * most)]);
    return { shade, key };
  }

  /** @param {MouseEvent} event */
  patchAt(event) {
    const { width, height } = this.data;
    const place = (/** @type {number} */ share, /** @type {number} */ side) =>
      Math.max(0, Math.min(side - 1, Math.floor(share * side)));
    const box = this.canvas.getBoundingClientRect();
    const row = place((box.bottom - event.clientY) / box.height, height);
    return row * width + place((event.clientX - box.left) / box.width, width);
  }

  /** @param {KeyboardEvent} event */
  walk(event) {
    const { width, height } = this.data;
    const step = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowDown: [0, -1], ArrowUp: [0, 1] }[event.key];
    if (!step) return;
    event.preventDefault();
    const [x, y] = [(this.pointed ?? 0) % width, Math.floor((this.pointed ?? 0) / width)];
    this.choose(((y + step[1] + height) % height) * width + ((x + step[0] + width) % width), true);
  }

  /** @param {number} patch @param {boolean} isHeld */
  choose(patch, isHeld) {
    const { width, height } = this.data;
    this.pointed = patch;
    this.isHeld = isHeld;
    part("#map-held").hidden = !isHeld;
    Object.assign(part("#map-held").style, {
      left: `${(100 * (patch % width)) / width}%`,
      bottom: `${(100 * Math.floor(patch / width)) / height}%`,
      width: `${100 / width}%`,
      height: `${100 / height}%`,
    });
    this.describe();
  }

  describe() {
    const { frame, pointed: patch } = this;
    if (patch === null) return;
    const name = `${patch % this.data.width},${Math.floor(patch / this.data.width)}`;
    const census =
      `${readable(frame.population[patch])} individuals of ${readable(frame.richness[patch])} species, ` +
      `diversity ${readable(frame.diversity[patch])}, most of ${this.data.species[frame.dominant[patch]]}. `;
    part("#map-patch").replaceChildren(
      `Patch ${name}: `,
      ...(frame.population[patch] === 0
        ? ["empty."]
        : [census, element("code", {}, [`coevo community DIR --patch ${name} --at ${frame.generation}`])]),
    );
  }
}
