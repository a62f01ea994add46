/* exported describeCommunity */
/* global element, shape, readable */
// The panel of one community: its species, its fixed point and its interactions.

/** @param {Moment} moment @param {Core} core @returns {Node[]} */
function describeCommunity(moment, core) {
  const order = core.species.map((_, i) => i).sort((a, b) => moment.populations[b] - moment.populations[a]);
  const figures = Object.entries({ "spectral radius": core.radius, Θ: core.theta, Φ: core.fitness })
    .filter(([, value]) => value !== null)
    .map(([name, value]) => `${name} ${readable(value)}`);
  const unlisted = moment.richness - order.length - moment.others.length;
  const inCore = order.length > 0;
  const patch = document.querySelector("#map") ? " --patch X,Y" : "";
  const census = `${readable(moment.population)} individuals of ${readable(moment.richness)} species`;
  return [
    element("p", {}, [`${census}${inCore ? `, ${order.length} of them in the core` : ""}. ${core.verdict}`]),
    element("p", { class: "faint" }, [figures.join(" · ")]),
    ...(core.web === null ? [] : foodWeb(core.web, moment.populations)),
    element("div", { class: "scroll" }, [speciesTable(moment, core, order)]),
    element("p", { class: "faint" }, [unlisted > 0 ? `And ${readable(unlisted)} more${inCore ? " outside the core" : ""}.` : ""]),
    ...(core.links.length === 0
      ? []
      : [
          element("h3", {}, ["Interactions in the core"]),
          interactionMatrix(core, order),
          element("p", { class: "faint" }, ["The effect of a column on a row: blue helps, orange harms."]),
        ]),
    element("p", { class: "faint" }, [
      "For its invaders, or for any other snapshot: ",
      element("code", {}, [`coevo community DIR --at ${moment.generation}${patch}`]),
    ]),
  ];
}

/**
 * One drawing serves all snapshots with this core, so the areas are set here.
 * @param {string} svg
 * @param {number[]} populations
 */
function foodWeb(svg, populations) {
  const drawing = new DOMParser().parseFromString(svg, "image/svg+xml").documentElement;
  const scale = Number(drawing.getAttribute("data-radius")) / Math.sqrt(Math.max(...populations));
  drawing
    .querySelectorAll("circle")
    .forEach((node, i) => node.setAttribute("r", `${Math.max(2, scale * Math.sqrt(populations[i]))}`));
  const caption = "The core's food web, by trophic level. Basal species are green and top ones orange; areas show populations.";
  return [drawing, element("p", { class: "faint" }, [caption])];
}

/** @param {Moment} moment @param {Core} core @param {number[]} order */
function speciesTable(moment, core, order) {
  /** @type {[string, (i: number) => string | undefined][]} */
  const candidates = [
    ["fixed point", (i) => readable(core.fixedPoint?.[i])],
    ["η", (i) => (core.species[i].coupling || null)?.toFixed(2)],
    ["b", (i) => core.species[i].cost?.toFixed(3)],
  ];
  const columns = candidates.filter(([, value]) => order.some(value));
  /** @param {string} tag @param {string[]} cells @param {string} style */
  const row = (tag, cells, style = "") =>
    element(
      "tr",
      { class: style },
      cells.map((cell) => element(tag, { title: cell }, [cell])),
    );
  return element("table", {}, [
    row("th", ["species", "individuals", ...columns.map(([name]) => name)]),
    ...order.map((i) =>
      row("td", [core.species[i].name, readable(moment.populations[i]), ...columns.map(([, value]) => value(i) ?? "")]),
    ),
    ...moment.others.map(([name, population]) => row("td", [name, readable(population), ...columns.map(() => "")], "faint")),
  ]);
}

/** Rows and columns are in the order of the table. @param {Core} core @param {number[]} order */
function interactionMatrix(core, order) {
  const place = new Map(order.map((species, position) => [species, position]));
  const labelled = order.length <= 25;
  const margin = labelled ? 62 : 1;
  const cell = Math.min(52, (350 - margin) / order.length);
  const side = cell * order.length;
  const strongest = core.links.reduce((most, link) => Math.max(most, Math.abs(link[2])), 1);
  /** @param {number} species */
  const start = (species) => margin + cell * (place.get(species) ?? 0);
  const drawing = shape(
    "svg",
    { viewBox: `0 0 ${margin + side + 1} ${margin + side + 1}`, width: margin + side + 1, "font-size": 11 },
    [shape("rect", { x: margin, y: margin, width: side, height: side, style: "fill: var(--paper); stroke: var(--rule)" })],
  );
  for (const [affected, acting, strength] of core.links) {
    const [x, y] = [start(acting), start(affected)];
    const opacity = 0.12 + (0.68 * Math.abs(strength)) / strongest;
    const style = `fill: var(--${strength > 0 ? "blue" : "vermillion"}); fill-opacity: ${opacity}`;
    const title = `${core.species[acting].name} on ${core.species[affected].name}: ${readable(strength)}`;
    drawing.append(shape("rect", { x, y, width: cell, height: cell, style }, [shape("title", {}, [title])]));
    if (cell > 34) {
      drawing.append(shape("text", { x: x + cell / 2, y: y + cell / 2 + 4, "text-anchor": "middle" }, [strength.toFixed(2)]));
    }
  }

  for (const species of labelled ? order : []) {
    const name = core.species[species].name;
    const brief = name.length > 9 ? `${name.slice(0, 8)}…` : name;
    const middle = start(species) + cell / 2 + 4;
    drawing.append(
      shape("text", { x: margin - 4, y: middle, "text-anchor": "end" }, [brief]),
      shape("text", { transform: `translate(${middle} ${margin - 4}) rotate(-90)` }, [brief]),
    );
  }

  return drawing;
}
