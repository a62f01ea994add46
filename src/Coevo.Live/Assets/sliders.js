/* exported SteppedSlider, Parameter */
// The sliders of the live page, and the boxes of its parameters.

/** Presses of the arrow keys within so many milliseconds of each other make one change. */
const keyPause = 600;

/** A slider over a list of values. It follows the server, except while the reader is moving it. */
class SteppedSlider {
  /**
   * @param {HTMLInputElement} input @param {number[]} stops
   * @param {(stop: number) => void} preview @param {(stop: number) => Promise<void>} choose
   */
  constructor(input, stops, preview, choose) {
    this.input = input;
    this.stops = stops;
    this.choose = choose;
    this.value = stops[0];
    /** @type {"nothing" | "pointer" | "keys" | "scrolling"} */
    this.movedBy = "nothing";
    this.isDragged = false;
    this.pending = 0;
    /** @type {number | undefined} */
    this.timer = undefined;
    input.max = String(stops.length - 1);

    // The browser cancels a touch that turns into scrolling, but the slider has by then jumped to the finger.
    const putBack = () => {
      this.show(this.value);
      preview(this.value);
    };
    input.onpointercancel = () => {
      [this.movedBy, this.isDragged] = ["scrolling", false];
      putBack();
    };
    input.onpointerdown = () => ([this.movedBy, this.isDragged] = ["pointer", true]);
    input.onpointerup = () => (this.isDragged = false);
    input.onkeydown = () => void (this.movedBy = "keys");
    input.oninput = () => (this.movedBy === "scrolling" ? putBack() : preview(stops[input.valueAsNumber]));
    input.onblur = () => this.timer && this.send();
    input.onchange = () => {
      clearTimeout(this.timer);
      if (this.movedBy === "keys") this.timer = setTimeout(() => this.send(), keyPause);
      else if (this.movedBy !== "scrolling") this.send();
    };
  }

  get isBusy() {
    return this.isDragged || this.pending > 0 || this.timer !== undefined;
  }

  async send() {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.value = this.stops[this.input.valueAsNumber];
    this.pending++;
    await this.choose(this.value);
    this.pending--;
  }

  /** @param {number} value */
  show(value) {
    const above = this.stops.findIndex((stop) => stop >= value);
    this.value = value;
    this.input.valueAsNumber = above < 0 ? this.stops.length - 1 : above;
  }
}

class Parameter {
  /** @param {HTMLElement} box @param {Connection} connection */
  constructor(box, connection) {
    this.key = box.dataset.key ?? "";
    const set = (/** @type {string} */ value) => connection.give({ action: "set", key: this.key, value });
    const textOf = (/** @type {number} */ stop) => (stop === Infinity ? "inf" : String(stop));
    const range = /** @type {HTMLInputElement | null} */ (box.querySelector("[type=range]"));
    this.text = /** @type {HTMLInputElement} */ (box.querySelector("select, [type=text]"));
    this.isTyped = false;
    this.text.oninput = () => (this.isTyped = true);
    this.text.onblur = () => (this.isTyped = false);
    this.text.onchange = () => set(this.text.value).then(() => (this.isTyped = false));
    this.slider =
      range &&
      new SteppedSlider(
        range,
        (range.dataset.stops ?? "").split(" ").map(numberOf),
        (stop) => (this.text.value = textOf(stop)),
        (stop) => set(textOf(stop)),
      );
  }

  /** @param {string} value */
  show(value) {
    if (this.isTyped || this.slider?.isBusy) return;
    if (this.text.value !== value) this.text.value = value;
    this.slider?.show(numberOf(value));
    this.slider?.input.setAttribute("aria-valuetext", value);
  }
}

/** @param {string} text */
function numberOf(text) {
  return Number(text.replace("inf", "Infinity"));
}
