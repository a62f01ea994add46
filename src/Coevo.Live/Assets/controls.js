/* global part, readable, SteppedSlider, Parameter, Past, turnoverInWords */
/* exported Controls, field, say */
// The buttons, sliders and forms of the live page. Each gives an order, and then shows what the server says is so.

const speeds = [2, 5, 10, 20, 50, 100, 200, 500, 1e3, 2e3, 5e3, 1e4, 2e4, 5e4, 1e5, 2e5, 5e5, 1e6, Infinity];

/** @param {string} selector */
function field(selector) {
  return /** @type {HTMLInputElement} */ (part(selector));
}

/** Writing the same text again would make a screen reader repeat it. @param {string} selector @param {string} text */
function say(selector, text) {
  if (part(selector).textContent !== text) part(selector).textContent = text;
}

class Controls {
  /** @param {Connection} connection */
  constructor(connection) {
    this.connection = connection;
    /** @type {Frame | null} */
    this.frame = null;
    this.past = new Past(connection);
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
      "before-quake": () => ({ action: "back", value: String(this.past.quake?.lastSeen) }),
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
    this.past.show(frame);
    say("#news", newsOf(frame, this.past.quake));
    if (frame.saving !== null) say("#saving", frame.saving);
    if (frame.kept !== null) say("#kept", frame.kept);
    part("#before-quake").ariaDisabled = String(frame.quakeCount === 0);
    for (const parameter of this.parameters) parameter.show(frame.values[parameter.key]);
    if (!this.speed.isBusy) {
      const words = speedInWords(frame.speed ?? Infinity, frame.mode === "playing" ? frame.pace : 0);
      this.speed.show(frame.speed ?? Infinity);
      this.speed.input.setAttribute("aria-valuetext", words);
      say("#speed-text", words);
    }
  }
}

/** It names the speed that is reached where that falls short. @param {number} speed @param {number} pace */
function speedInWords(speed, pace) {
  if (pace > 0 && pace < 0.7 * speed) return `full: ${readable(Number(pace.toPrecision(2)))} a second`;
  return speed === Infinity ? "as fast as it can go" : `${readable(speed)} generations a second`;
}

/** @param {Frame} frame @param {Quake | null} quake */
function newsOf(frame, quake) {
  if (frame.mode === "seeking") return "Running at full speed until the next quake.";
  if (frame.generation === 0 && frame.mode === "paused") return `${part("#news").dataset.start} Press Play to go on from here.`;
  const last = quake
    ? `The last quake began in generation ${readable(quake.start)}. ${turnoverInWords(quake)}`
    : "There has been no quake so far.";
  return frame.isChanging ? `${last} The community is changing now; it is a quake if the next one lasts.` : last;
}
