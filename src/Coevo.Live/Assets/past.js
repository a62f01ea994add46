/* global part, element, readable, describeQuake */
/* exported Past */
// What has happened on the live page: the latest quake, what was done, and what was set aside by going back.

class Past {
  /** @param {Connection} connection */
  constructor(connection) {
    this.connection = connection;
    /** @type {Quake | null} */
    this.quake = null;
    /** @type {EventLine[]} */
    this.lines = [];
    /** How many of the lines had happened when they were listed. */
    this.happened = 0;
    /** The list as it was last drawn. It is drawn again only if it differs, so that no button vanishes under a click. */
    this.setAside = "";
  }

  /** @param {Frame} frame */
  show(frame) {
    this.quake = frame.quakeCount === 0 ? null : (frame.quake ?? this.quake);
    if (frame.quake) part("#turnover").replaceChildren(...describeQuake(frame.quake, `Quake ${readable(frame.quakeCount)}`));
    if (this.quake === null) part("#turnover").replaceChildren();

    this.lines = frame.lines ?? this.lines;
    const happened = this.lines.filter((line) => line.at <= frame.generation).length;
    if (frame.lines || happened !== this.happened) this.listEvents(happened);
    if (JSON.stringify(frame.setAside) !== this.setAside) this.listSetAside(frame.setAside);
  }

  /** The latest stands first. @param {number} happened */
  listEvents(happened) {
    this.happened = happened;
    const items = this.lines.map(({ at, label, place }, i) => {
      const words = `Generation ${readable(at)}${i < happened ? "" : ", still to come"}: ${label}. `;
      return element("li", {}, i < happened && place !== null ? [words, this.button("Undo", place)] : [words]);
    });
    this.replace("#events", [...items.slice(0, happened).reverse(), ...items.slice(happened)]);
  }

  /** @param {Frame["setAside"]} journeys */
  listSetAside(journeys) {
    this.setAside = JSON.stringify(journeys);
    const items = journeys.map(({ generation, interventions }, place) => {
      const done = `${readable(interventions)} ${interventions === 1 ? "disturbance" : "disturbances"}`;
      const words = `Set aside in generation ${readable(generation)}, after ${done}. `;
      return element("li", {}, [words, this.button("Return", place)]);
    });
    this.replace("#set-aside", items.reverse());
  }

  /** @param {"Undo" | "Return"} label @param {number} place */
  button(label, place) {
    const button = element("button", { type: "button" }, [label]);
    button.onclick = () => this.connection.give({ action: label.toLowerCase(), value: String(place) });
    return button;
  }

  /** @param {string} list @param {Node[]} items */
  replace(list, items) {
    if (part(list).contains(document.activeElement)) part("#back button").focus();
    part(list).replaceChildren(...items);
  }
}
