/* global part */
/* exported Connection */
// The page's only way to the server. The server has all the state, so a reload or a second tab loses nothing.

class Connection {
  constructor() {
    this.token = new URLSearchParams(location.search).get("token") ?? "";
    /** By these the server knows its own page, at whatever address a proxy shows it. */
    this.headers = { "Coevo-Origin": location.origin };
    this.isLost = false;
    /** Why the last order was refused. */
    this.refusal = "";
    /** Why the ecosystem cannot go on. */
    this.problem = "";
    this.lastOrder = Promise.resolve();
  }

  /** @param {string} path @param {Record<string, number>} numbers */
  address(path, numbers = {}) {
    const query = new URLSearchParams(Object.entries(numbers).map(([name, number]) => [name, String(number)]));
    query.set("token", this.token);
    return `${path}?${query}`;
  }

  /** Gives null while the server does not answer. @param {string} path @param {Record<string, number>} numbers */
  async get(path, numbers = {}) {
    try {
      const response = await fetch(this.address(path, numbers), { headers: this.headers, signal: AbortSignal.timeout(20_000) });
      return response.ok ? await response.json() : null;
    } catch {
      return null;
    }
  }

  /** Orders arrive in the sequence in which they were given. @param {Order} order */
  give(order) {
    return (this.lastOrder = this.lastOrder.then(async () => {
      try {
        const body = JSON.stringify(order);
        const response = await fetch(this.address("order"), { method: "POST", headers: this.headers, body });
        this.refusal = await response.text();
      } catch {
        this.isLost = true;
      }

      this.showMessage();
    }));
  }

  /**
   * Asks for a frame only when the last has been drawn, so a slow or hidden page just skips some.
   * @param {(frame: Frame) => void} show
   */
  async follow(show) {
    let sent = {};
    for (;;) {
      /** @type {Frame | null} */
      const frame = await this.get("frame", sent);
      this.isLost = frame === null;
      this.problem = frame?.problem ?? "";
      this.showMessage();
      if (frame === null) {
        await new Promise((resolve) => setTimeout(resolve, 2000));
        continue;
      }

      const slices = frame.keptSlices + frame.slices.length;
      sent = { after: frame.number, history: frame.historyEdition, slices, record: frame.recordEdition };
      show(frame);
      await new Promise(requestAnimationFrame);
    }
  }

  showMessage() {
    const lost =
      "The server does not answer, so this is the last that was seen. It has been stopped, or the connection is broken. " +
      "The page goes on by itself if the same server comes back.";
    const sentence = this.refusal && `${this.refusal[0].toUpperCase()}${this.refusal.slice(1).replace(/(?<![.?])$/, ".")}`;
    const message = this.isLost ? lost : `${this.problem} ${sentence}`.trim();
    if (part("#message").textContent !== message) part("#message").textContent = message;
    for (const controls of document.querySelectorAll("fieldset")) controls.disabled = this.isLost;
  }
}
