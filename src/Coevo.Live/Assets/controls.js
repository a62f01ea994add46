/* global part, element, readable */
/* exported Controls, field, say */
// The buttons, sliders and forms of the live page. Each gives an order, and then shows what the server says is so.

const speeds = [2, 5, 10, 20, 50, 100, 200, 500, 1e3, 2e3, 5e3, 1e4, 2e4, 5e4, 1e5, 2e5, 5e5, 1e6, Infinity];
const eventsListed = 5;

/** @param {string} selector */
function field(selector) {
  return /** @type {HTMLInputElement} */ (part(selector));
}

/** Writing the same text again would make a screen reader repeat it. @param {string} selector @param {string} text */
function say(selector, text) {
  if (part(selector).textContent !== text) part(selector).textContent = text;
}

/** A slider over a list of values. It follows the server, except while the reader is moving it. */
class SteppedSlider {
  /**
   * @param {HTMLInputElement} input @param {number[]} stops
   * @param {(stop: number) => void} preview @param {(stop: number) => Promise<void>} choose
   */
  constructor(input, stops, preview, choose) {
    this.input = input;
    this.stops = stops;
    this.isDragged = false;
    this.pending = 0;
    input.max = String(stops.length - 1);
    input.onpointerdown = () => (this.isDragged = true);
    input.onpointerup = input.onpointercancel = () => (this.isDragged = false);
    input.oninput = () => preview(stops[input.valueAsNumber]);
    input.onchange = async () => {
      this.pending++;
      await choose(stops[input.valueAsNumber]);
      this.pending--;
    };
  }

  get isBusy() {
    return this.isDragged || this.pending > 0;
  }

  /** @param {number} value */
  show(value) {
    const above = this.stops.findIndex((stop) => stop >= value);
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

class Controls {
  /** @param {Connection} connection */
  constructor(connection) {
    this.connection = connection;
    /** @type {Frame | null} */
    this.frame = null;
    const boxes = /** @type {HTMLElement[]} */ ([...document.querySelectorAll(".parameter")]);
    this.parameters = boxes.map((box) => new Parameter(box, connection));
    this.speed = new SteppedSlider(
      field("#speed"),
      speeds,
      (speed) => say("#speed-text", speedInWords(speed, 0)),
      (speed) => connection.give({ action: "speed", value: speed === Infinity ? "full" : String(speed) }),
    );

    /** @type {Record<string, () => Order>} */
    const orders = {
      // The button does what it says, even before the first frame has come.
      play: () => ({ action: part("#play").textContent === "Play" ? "play" : "pause" }),
      step: () => ({ action: "step" }),
      quake: () => ({ action: "quake" }),
      reseed: () => ({ action: "reseed" }),
      "before-quake": () => ({ action: "back", value: String(this.frame?.quake?.lastSeen) }),
      introduce: () => ({ action: "introduce", value: field("#individuals").value, species: field("#newcomer").value }),
      cull: () => ({ action: "cull", value: (field("#percent").valueAsNumber / 100).toPrecision(12) }),
      back: () => ({ action: "back", value: field("#moment").value.replaceAll(",", "") }),
      save: () => ({ action: "save", value: field("#folder").value }),
    };
    for (const [id, order] of Object.entries(orders)) {
      const control = part(`#${id}`);
      control.addEventListener(control.matches("form") ? "submit" : "click", (event) => {
        event.preventDefault();
        if (control.ariaDisabled !== "true") connection.give(order());
      });
    }
  }

  /** @param {Frame} frame */
  show(frame) {
    this.frame = frame;
    say("#play", frame.mode === "paused" ? "Play" : "Pause");
    say("#generation", readable(frame.generation));
    say("#population", readable(frame.population));
    say("#richness", readable(frame.richness));
    say("#diversity", frame.diversity.toFixed(1));
    say("#quakes", readable(frame.quakeCount));
    say("#news", newsOf(frame));
    if (frame.saving !== null) say("#saving", frame.saving);
    if (frame.kept !== null) say("#kept", frame.kept);
    part("#before-quake").ariaDisabled = String(frame.quake === null);
    for (const parameter of this.parameters) parameter.show(frame.values[parameter.key]);
    if (frame.events) this.listEvents(frame.events);
    if (!this.speed.isBusy) {
      const words = speedInWords(frame.speed ?? Infinity, frame.mode === "playing" ? frame.pace : 0);
      this.speed.show(frame.speed ?? Infinity);
      this.speed.input.setAttribute("aria-valuetext", words);
      say("#speed-text", words);
    }
  }

  /** @param {EventMark[]} events */
  listEvents(events) {
    const items = events.slice(-eventsListed).map((event) => {
      const button = element("button", { type: "button" }, ["Go back there"]);
      button.onclick = () => this.connection.give({ action: "back", value: String(event.from) });
      return element("li", {}, [`Generation ${readable(event.from)}: ${event.label}. `, button]);
    });
    if (part("#events").contains(document.activeElement)) part("#back button").focus();
    part("#events").replaceChildren(...items);
  }
}

/** It names the speed that is reached where that falls short. @param {number} speed @param {number} pace */
function speedInWords(speed, pace) {
  if (pace > 0 && pace < 0.7 * speed) return `full: ${readable(Number(pace.toPrecision(2)))} a second`;
  return speed === Infinity ? "as fast as it can go" : `${readable(speed)} generations a second`;
}

/** @param {Frame} frame */
function newsOf(frame) {
  if (frame.mode === "seeking") return "Running at full speed until the next quake.";
  if (frame.generation === 0 && frame.mode === "paused") return "These are the first individuals. Press Play to let them evolve.";
  const last = frame.quake
    ? `The last quake began by generation ${readable(frame.quake.start)}, and cost ${readable(frame.quake.lost)} species.`
    : "There has been no quake so far.";
  return frame.isChanging ? `${last} The community is changing now; it is a quake if the next one lasts.` : last;
}
