/* exported describeCommunity */
/* global element, shape, readable, readWeb, setAreas */
// The panel of one community: its species, its fixed point and its interactions.

const rowsAtFirst = 12;
let showsAllRows = false;

/** @param {Moment} moment @param {Core} core @param {Interactions} interactions @returns {Node[]} */
function describeCommunity(moment, core, interactions) {
  const order = core.species.map((_, i) => i).sort((a, b) => moment.populations[b] - moment.populations[a]);
  const figures = Object.entries({ "spectral radius": core.radius, Θ: core.theta, Φ: core.fitness })
    .filter(([, value]) => value !== null)
    .map(([name, value]) => `${name} ${readable(value)}`);
  const inCore = order.length > 0;
  const isOfMorphs = inCore && moment.morphs !== null;
  const unlisted = isOfMorphs ? 0 : moment.richness - order.length - moment.others.length;
  const share = isOfMorphs
    ? ` in ${moment.morphs} morph${moment.morphs === 1 ? "" : "s"}`
    : `, ${order.length} of them in the core`;
  const meaning = isOfMorphs
    ? "The core has each lasting morph as one species, with the traits of its peak."
    : "The core is made of species that have lasted since the snapshot before.";
  const choice = `DIR --at ${moment.generation} ${document.getElementById("map")?.dataset.option ?? ""}`.trim();
  const census = `${readable(moment.population)} individuals of ${readable(moment.richness)} species`;
  return [
    element("p", {}, [`${census}${inCore ? share : ""}. ${core.verdict}`]),
    note(figures.join(" · ")),
    ...(core.web === null ? [] : foodWeb(core.web.svg, moment.populations, choice)),
    ...speciesTable(moment, core),
    note(inCore ? meaning : ""),
    note(unlisted > 0 ? `Not listed are ${readable(unlisted)} rarer species${inCore ? " outside the core" : ""}.` : ""),
    ...(core.links.length === 0
      ? []
      : [
          element("h3", {}, ["Interactions in the core"]),
          element("div", { class: "scroll matrix" }, [interactionMatrix(core, order, interactions.isMatrix)]),
          note(`The effect of a column j on a row i: blue helps, and orange harms. These are ${interactions.words}.`),
        ]),
    note("For its invaders, with the run's folder as DIR: ", element("code", {}, [`coevo community ${choice}`])),
  ];
}

/** @param {(Node | string)[]} content */
function note(...content) {
  return element("p", { class: "faint" }, content);
}

/** @param {string} svg @param {number[]} populations @param {string} choice The arguments that name the snapshot. */
function foodWeb(svg, populations, choice) {
  const web = readWeb(svg);
  setAreas(web, populations);
  return [
    web,
    note(
      "The core's food web, by trophic level. Arrows lead from the food to its consumer, and areas show populations. ",
      "Green species eat no other, and orange ones are eaten by none. To write this web: ",
      element("code", {}, [`coevo web ${choice} --community core --write web.csv`]),
    ),
  ];
}

/** The commonest species come first, whether or not they are in the core. @param {Moment} moment @param {Core} core */
function speciesTable(moment, core) {
  /** @type {[string, (i: number) => string | undefined][]} */
  const candidates = [
    ["label", (i) => core.web?.letters?.[i]],
    ["fixed point", (i) => readable(core.fixedPoint?.[i])],
    ["η", (i) => (core.species[i].coupling || null)?.toFixed(2)],
    ["b", (i) => core.species[i].cost?.toFixed(3)],
  ];
  const columns = candidates.filter(([, value]) => core.species.some((_, i) => value(i)));
  const remark = core.species.length > 0 ? [element("td", { colspan: Math.max(1, columns.length) }, ["not in the core"])] : [];
  /** @param {string} name @param {number} population @param {Node[]} rest @param {string} kind */
  const entry = (name, population, rest, kind) => ({
    population,
    row: element("tr", { class: kind }, [
      element("td", { title: name }, [name]),
      element("td", {}, [readable(population)]),
      ...rest,
    ]),
  });
  const cellsOf = (/** @type {number} */ i) => columns.map(([, value]) => element("td", {}, [value(i) ?? ""]));
  const rows = [
    ...core.species.map((species, i) => entry(species.name, moment.populations[i], cellsOf(i), "core")),
    ...moment.others.map(([name, population]) => entry(name, population, remark.map((cell) => cell.cloneNode(true)), "outside")),
  ]
    .sort((a, b) => b.population - a.population)
    .map((one) => one.row);

  const headings = ["species", "individuals", ...columns.map(([name]) => name)].map((name) => element("th", {}, [name]));
  const table = element("table", {}, [element("tr", {}, headings), ...rows]);
  return rows.length > rowsAtFirst ? [table, foldingButton(rows)] : [table];
}

/** @param {Element[]} rows */
function foldingButton(rows) {
  const button = element("button", { type: "button", id: "all-species" });
  const fold = () => {
    for (const row of rows.slice(rowsAtFirst)) row.toggleAttribute("hidden", !showsAllRows);
    button.textContent = showsAllRows ? "Show fewer species" : `Show ${rows.length - rowsAtFirst} more species`;
  };
  button.onclick = () => {
    showsAllRows = !showsAllRows;
    fold();
  };
  fold();
  return button;
}

/**
 * Rows and columns are in the order of the table.
 * @param {Core} core @param {number[]} order @param {boolean} isMatrix Only M has a scale of its own, on which 1 is strong.
 */
function interactionMatrix(core, order, isMatrix) {
  const place = new Map(order.map((species, position) => [species, position]));
  const margin = 62;
  const cell = Math.max(12, Math.min(52, (335 - margin) / order.length));
  const side = cell * order.length;
  const strongest = core.links.reduce((most, link) => Math.max(most, Math.abs(link[2])), isMatrix ? 1 : 0);
  /** @param {number} species */
  const start = (species) => margin + cell * (place.get(species) ?? 0);
  const drawing = shape(
    "svg",
    {
      viewBox: `0 0 ${margin + side + 1} ${margin + side + 1}`,
      width: margin + side + 1,
      "font-size": 11,
      style: `min-width: ${0.92 * (margin + side + 1)}px`,
    },
    [shape("rect", { x: margin, y: margin, width: side, height: side, style: "fill: var(--paper); stroke: var(--rule)" })],
  );
  for (const [affected, acting, strength] of core.links) {
    const [x, y] = [start(acting), start(affected)];
    const opacity = 0.12 + (0.68 * Math.abs(strength)) / strongest;
    const style = `fill: var(--${strength > 0 ? "blue" : "vermillion"}); fill-opacity: ${opacity}`;
    const title = `${core.species[acting].name} on ${core.species[affected].name}: ${readable(strength)}`;
    drawing.append(shape("rect", { x, y, width: cell, height: cell, style, "data-tooltip": title }));
    if (cell > 34 && (isMatrix || strongest >= 0.1)) {
      const middle = { x: x + cell / 2, y: y + cell / 2 + 4, "text-anchor": "middle", "pointer-events": "none" };
      drawing.append(shape("text", middle, [strength.toFixed(2)]));
    }
  }

  for (const species of order) {
    const name = core.species[species].name;
    const brief = core.web?.letters?.[species] ?? (name.length > 9 ? `${name.slice(0, 4)}…${name.slice(-4)}` : name);
    const middle = start(species) + cell / 2 + 3;
    drawing.append(
      shape("text", { x: margin - 4, y: middle, "text-anchor": "end" }, [brief]),
      shape("text", { transform: `translate(${middle} ${margin - 4}) rotate(-90)` }, [brief]),
    );
  }

  return drawing;
}
