/* global part, element, readable, readWeb, setAreas, say */
/* exported Network */
// The live web and the list of its species. The server draws the web whenever its species change; the areas are set here.

class Network {
  /** @param {Connection} connection @param {(genome: string) => void} cull */
  constructor(connection, cull) {
    this.connection = connection;
    this.cull = cull;
    /** @type {DrawnWeb | null} */
    this.drawn = null;
    /** @type {Frame | null} */
    this.frame = null;
    this.isFetching = false;
    this.restsUntil = 0;
    /** @type {Map<string, HTMLTableRowElement>} */
    this.rows = new Map();

    // The drawing can be replaced between the press and the release, and then no click would come.
    /** @type {string | undefined} */
    let pressed;
    part("#web").onpointerdown = (event) => (pressed = event.button === 0 ? this.genomeAt(event) : undefined);
    part("#web").onpointerup = (event) => pressed !== undefined && pressed === this.genomeAt(event) && cull(pressed);
    part("#list").ontoggle = () => this.frame && this.list(this.frame.species);
  }

  /** @param {PointerEvent} event */
  genomeAt(event) {
    const node = document.elementFromPoint(event.clientX, event.clientY)?.closest("[data-species]");
    return node ? this.drawn?.genomes[Number(node.getAttribute("data-species"))] : undefined;
  }

  /** @param {Frame} frame @param {boolean} withList */
  show(frame, withList) {
    this.frame = frame;
    this.fetch();
    this.resize();
    if (withList) this.list(frame.species);
  }

  /** A large web takes long to draw, so the page then rests, and leaves the processor to the simulation. */
  async fetch() {
    const isResting = performance.now() < this.restsUntil && this.frame?.mode !== "paused";
    if (this.isFetching || isResting || (this.drawn?.edition ?? 0) >= (this.frame?.webEdition ?? 0)) return;
    this.isFetching = true;
    const start = performance.now();
    /** @type {DrawnWeb | null} */
    const drawn = await this.connection.get("web");
    this.isFetching = false;
    if (drawn === null) return;
    this.replace(drawn);
    this.restsUntil = performance.now() + Math.min(1000, Math.max(100, 5 * (performance.now() - start)));
    this.fetch();
  }

  /** @param {DrawnWeb} drawn */
  replace(drawn) {
    const links = readWeb(drawn.svg);
    const nodes = /** @type {Element} */ (links.cloneNode());
    for (const node of links.querySelectorAll("[data-species]")) {
      const circle = /** @type {Element} */ (node.cloneNode());
      circle.append(...node.querySelectorAll("title, circle"));
      nodes.append(circle);
    }

    this.drawn = drawn;
    part("#web").style.cssText = links.getAttribute("style") ?? "";
    part("#web").replaceChildren(links, nodes);
    this.resize();
  }

  /** A species that has died out vanishes at once, with its links. */
  resize() {
    if (!this.drawn || !this.frame) return;
    const present = new Map(this.frame.species.map((species) => [species.genome, species.population]));
    const populations = this.drawn.genomes.map((genome) => present.get(genome) ?? 0);
    const nodes = part("#web svg + svg");
    setAreas(nodes, populations);
    const changed = [...nodes.children].filter((node, i) => node.classList.contains("gone") !== (populations[i] === 0));
    for (const node of changed) {
      const species = node.getAttribute("data-species");
      for (const half of part("#web").querySelectorAll(`[data-species="${species}"]`)) half.classList.toggle("gone");
      for (const link of part("#web").querySelectorAll(`path.s${species}`)) {
        const ends = [...link.classList].filter((name) => name.startsWith("s"));
        link.classList.toggle("gone", ends.some((end) => populations[Number(end.slice(1))] === 0));
      }
    }

    const unshown = this.frame.richness - nodes.querySelectorAll("[data-species]:not(.gone)").length;
    const weak = this.drawn.linksLeftOut > 0 ? ` and the ${readable(this.drawn.linksLeftOut)} weakest links` : "";
    say("#unshown", `Not drawn now: ${readable(unshown)} species${weak}.`);
  }

  /** A species keeps its row for as long as it lives, and then leaves it empty for the next. @param {LiveSpecies[]} species */
  list(species) {
    if (!part("#list").hasAttribute("open")) return;
    const living = new Set(species.map((one) => one.genome));
    for (const [genome, row] of this.rows) {
      if (living.has(genome)) continue;
      if (row.contains(document.activeElement)) part("#list summary").focus();
      row.replaceChildren();
      this.rows.delete(genome);
    }

    for (const one of species) (this.rows.get(one.genome) ?? this.addRow(one)).cells[1].textContent = readable(one.population);
  }

  /** @param {LiveSpecies} species */
  addRow(species) {
    const button = element("button", { type: "button", "aria-label": `Kill ${species.name}` }, ["Kill"]);
    button.onclick = () => this.cull(species.genome);
    const cells = [species.name, "", button].map((content) => element("td", {}, [content]));
    const table = /** @type {HTMLTableSectionElement} */ (part("#species"));
    const row = [...table.rows].find((one) => one.cells.length === 0) ?? table.insertRow();
    row.append(...cells);
    this.rows.set(species.genome, row);
    return row;
  }
}
